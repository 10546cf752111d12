package rules

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage/inmem"

	"github.com/marginline/marginline/schema"
)

// entry is a rule, or the scope of an instrument, with its package.
type entry struct {
	schema.Rule
	// caveat opens every message of an instrument.
	caveat  string
	path    ast.Ref
	defines map[string]bool
	own     bool
}

func (e *entry) inEdition(edition string) bool {
	return e.Editions == nil || slices.Contains(e.Editions, edition)
}

// header is the custom part of a package's annotation.
type header struct {
	ID              string   `json:"id"`
	Instrument      string   `json:"instrument"`
	Clause          string   `json:"clause"`
	Citation        string   `json:"citation"`
	From            string   `json:"from"`
	Until           string   `json:"until"`
	Editions        []string `json:"editions"`
	Basis           string   `json:"basis"`
	Caveat          string   `json:"caveat"`
	Interpretations []string `json:"interpretations"`
}

var ruleID = regexp.MustCompile(`^([a-z0-9-]+)/([^@/\s]+)(@[^@/\s]+)?$`)

func (s *Set) readCatalogue(modules map[string]*ast.Module) error {
	faults := s.checkNamespaces(modules)
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		e, message := readEntry(modules[name])
		switch e.own = s.files[name].folder != ""; {
		case message != "":
			faults = append(faults, e.problem(message, "see the annotation in docs/writing-rules.md"))
		case e.ID != "":
			s.rules = append(s.rules, e)
		case e.Instrument != "":
			s.instruments = append(s.instruments, e)
		}
	}
	slices.SortStableFunc(s.rules, compareEntries)
	slices.SortStableFunc(s.instruments, compareEntries)
	faults = append(faults, s.conflicts()...)
	if len(faults) > 0 && !slices.ContainsFunc(faults, func(p schema.Problem) bool { return s.files[p.File].folder != "" }) {
		return fmt.Errorf("built-in rules: %s", faults.Error())
	}

	// Rules read their own dates from here, so that each date stands once.
	dates := map[string]any{}
	for _, e := range slices.Concat(s.instruments, s.rules) {
		span := map[string]any{"from": e.From}
		if e.Until != "" {
			span["until"] = e.Until
		}
		dates[cmp.Or(e.ID, e.Instrument)] = span
	}
	s.store = inmem.NewFromObjectWithOpts(map[string]any{"catalogue": dates}, inmem.OptReturnASTValuesOnRead(true))
	return faults.Err()
}

func (e *entry) problem(message, remedy string) schema.Problem {
	return schema.Problem{File: e.File, Line: e.Line, Message: message, Remedy: remedy}
}

// readEntry reads a module's annotation. A helper package gives an entry with
// no id and no instrument; a faulty annotation gives a message.
func readEntry(m *ast.Module) (entry, string) {
	e := entry{path: m.Package.Path, defines: map[string]bool{}}
	e.File, e.Line = m.Package.Location.File, m.Package.Location.Row
	for _, rule := range m.Rules {
		name := rule.Head.Ref()[0].String()
		if name == "findings" && !e.defines[name] {
			e.Line = rule.Location.Row
		}
		e.defines[name] = true
	}
	i := slices.IndexFunc(m.Annotations, func(a *ast.Annotations) bool { return a.Scope == "package" && a.Custom != nil })
	if i < 0 {
		if e.defines["findings"] {
			return e, "the package has findings but no annotation with an id and a citation"
		}
		return e, ""
	}
	var h header
	text, err := json.Marshal(m.Annotations[i].Custom)
	if err == nil {
		decoder := json.NewDecoder(bytes.NewReader(text))
		decoder.DisallowUnknownFields()
		err = decoder.Decode(&h)
	}
	if err != nil {
		return e, fmt.Sprintf("the annotation cannot be read (%v); clauses, editions and dates need quotes", err)
	}
	e.ID, e.Instrument, e.caveat = h.ID, h.Instrument, h.Caveat
	e.Title, e.Summary, e.Citation = m.Annotations[i].Title, m.Annotations[i].Description, h.Citation
	e.From, e.Until, e.Editions, e.Basis, e.Interpretations = h.From, h.Until, h.Editions, h.Basis, h.Interpretations
	if parts := ruleID.FindStringSubmatch(h.ID); parts != nil {
		e.Instrument, e.Clause = parts[1], cmp.Or(h.Clause, parts[2])
	}
	return e, e.fault()
}

func isDate(text string) bool {
	_, err := time.Parse(time.DateOnly, text)
	return err == nil
}

func (e *entry) fault() string {
	switch {
	case e.Instrument == "" || e.ID != "" && e.Clause == "":
		return fmt.Sprintf("the id %q is not of the form instrument/clause", e.ID)
	case e.Title == "" || e.Summary == "":
		return "the annotation needs a title and a description"
	case e.Citation == "":
		return "the annotation has no citation"
	case !isDate(e.From):
		return fmt.Sprintf(`from is %q, not a date in quotes such as "2009-01-01"`, e.From)
	case e.Until != "" && (!isDate(e.Until) || e.Until < e.From):
		return fmt.Sprintf("until is %q, not a date in quotes on or after from", e.Until)
	case e.Basis != "read" && e.Basis != "unconfirmed":
		return "basis must be read or unconfirmed"
	case e.ID != "" && !e.defines["findings"]:
		return "the rule defines no findings"
	case e.ID == "" && (!e.defines["applicability"] || !e.defines["edition"]):
		return "an instrument must define applicability and edition"
	}
	return ""
}

func (s *Set) conflicts() (faults schema.Problems) {
	blame := func(a, b *entry, message string) {
		if a.own && !b.own {
			a, b = b, a
		}
		faults = append(faults, b.problem(fmt.Sprintf("%s %s:%d", message, a.File, a.Line), "give it an id, a package and dates of its own"))
	}
	all := slices.Concat(s.instruments, s.rules)
	for j := range all {
		for i := range j {
			a, b := &all[i], &all[j]
			switch {
			case a.path.Equal(b.path):
				blame(a, b, "its package is also that of")
			case a.Instrument != b.Instrument:
			case a.own != b.own && a.ID == "":
				blame(a, b, "the instrument "+a.Instrument+" is built in, and cannot be added to or replaced: see")
			case a.ID == b.ID:
				blame(a, b, "the id "+cmp.Or(a.ID, a.Instrument)+" is already that of")
			case a.Clause == b.Clause && (a.InForce(b.From) || b.InForce(a.From)) && (b.Editions == nil || slices.ContainsFunc(b.Editions, a.inEdition)):
				blame(a, b, "its dates overlap those of the other version of clause "+a.Clause+" at")
			}
		}
	}
	return faults
}

// Rules lists every version of every rule, in the order of reports.
func (s *Set) Rules() []schema.Rule { return listed(s.rules) }

// Instruments describes the scope of each instrument. They have no id or clause.
func (s *Set) Instruments() []schema.Rule { return listed(s.instruments) }

func listed(entries []entry) []schema.Rule {
	rules := make([]schema.Rule, len(entries))
	for i, e := range entries {
		rules[i] = e.Rule
	}
	return rules
}

// Source returns the Rego of a rule or an instrument.
func (s *Set) Source(rule schema.Rule) string { return s.files[rule.File].text }
