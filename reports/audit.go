package reports

import (
	"encoding/json"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/marginline/marginline/schema"
)

// Audited holds every difference between a saved report and a fresh one.
type Audited struct {
	// Figures are findings that came or went, and their statuses and figures, which Compare also lists.
	Figures []schema.Difference
	// Differences are all the others.
	Differences []schema.Difference
	// OfRulesAlone is set if rules that were reworded, or added and do not apply, would explain them all.
	OfRulesAlone bool
}

// Audit compares the text of a saved JSON report with a fresh report, in every
// field but the tool's version. It knows no list of fields, so none escapes it.
// Numbers within tolerance are equal, and samePlace says which paths are.
func Audit(saved []byte, fresh *schema.Report, tolerance float64, samePlace func(saved, fresh string) bool) (Audited, error) {
	text, err := json.Marshal(fresh)
	if err != nil {
		return Audited{}, err
	}
	var sides [2]*tree
	for i, text := range [][]byte{saved, text} {
		if sides[i], err = treeOf(text); err != nil {
			return Audited{}, err
		}
	}
	a := auditor{Audited{Differences: []schema.Difference{}, OfRulesAlone: true}, tolerance, samePlace}
	a.compare("", sides[0], sides[1])
	return a.Audited, nil
}

type auditor struct {
	Audited
	tolerance float64
	samePlace func(saved, fresh string) bool
}

var (
	pathField    = regexp.MustCompile(`(^|\.)file$`)
	findingField = regexp.MustCompile(`^findings\[\d+\]$`)
	figureField  = regexp.MustCompile(`^findings\[\d+\](\.(status|would_be|actual|limit|margin))?$`)
	// wordingField is what tells of the rules, and not of the ship.
	wordingField = regexp.MustCompile(`^(rules_digest$|rule_files\b|rules\b|instruments\[\d+\]\.(title|reason|clause)$)|` +
		`^(findings\[\d+\]|kg_limits\[\d+\]\.governing)\.(message|citation|rule_id|rule\.(file|line))$`)
	// newSection is a part of a report that a later release may have added.
	newSection = regexp.MustCompile(`^\w+$`)
)

func (a *auditor) compare(field string, old, now *tree) {
	switch {
	case old == nil || now == nil:
	case old.token == now.token:
		a.compareChildren(field, old, now)
		return
	case a.equivalent(field, old.token, now.token):
		return
	}
	a.record(field, old, now)
}

func (a *auditor) equivalent(field string, old, now json.Token) bool {
	switch old := old.(type) {
	case float64:
		now, ok := now.(float64)
		return ok && math.Abs(old-now) <= a.tolerance
	case string:
		now, ok := now.(string)
		return ok && (field == "tool" || pathField.MatchString(field) && a.samePlace(old, now))
	}
	return false
}

// compareChildren numbers the items of a list as the saved report does, and new ones as the fresh one does.
func (a *auditor) compareChildren(field string, old, now *tree) {
	if len(old.items)+len(now.items) == 0 {
		return
	}
	place := func(t *tree, i int) string {
		switch {
		case t.token == list:
			return fmt.Sprintf("%s[%d]", field, i)
		case field == "":
			return t.keys[i]
		}
		return field + "." + t.keys[i]
	}
	unmatched := map[string][]int{}
	for i, name := range now.names() {
		unmatched[name] = append(unmatched[name], i)
	}
	var order []int
	matched := make([]bool, len(now.items))
	for i, name := range old.names() {
		var partner *tree
		if waiting := unmatched[name]; len(waiting) > 0 {
			partner, matched[waiting[0]], unmatched[name], order = now.items[waiting[0]], true, waiting[1:], append(order, waiting[0])
		}
		a.compare(place(old, i), old.items[i], partner)
	}
	for i, item := range now.items {
		if !matched[i] {
			a.compare(place(now, i), nil, item)
		}
	}
	if old.token == list && !slices.IsSorted(order) {
		a.Differences = append(a.Differences, schema.Difference{Field: field, Old: "one order", New: "another"})
	}
}

func (a *auditor) record(field string, old, now *tree) {
	const longest = 200
	d := schema.Difference{Field: field, Old: shortened(old.String(), longest), New: shortened(now.String(), longest)}
	if figureField.MatchString(field) {
		a.Figures = append(a.Figures, d)
	} else {
		a.Differences = append(a.Differences, d)
	}
	idle := func(f *tree) bool {
		return f == nil || f.text("status") == schema.NotApplicable && f.text("would_be") == ""
	}
	a.OfRulesAlone = a.OfRulesAlone && (wordingField.MatchString(field) ||
		findingField.MatchString(field) && idle(old) && idle(now) ||
		newSection.MatchString(field) && old == nil && now.token == list && field != "notices")
}
