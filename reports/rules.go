package reports

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema"
)

// Applicable writes each instrument's answer with its reason.
func Applicable(w io.Writer, style Style, ship, day string, answers []schema.Applicability) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s, under the law as of %s", ship, day)
	for _, a := range answers {
		t.blank()
		t.answer(a)
	}
	return t.flush()
}

func (t *terminal) answer(a schema.Applicability) {
	answer, colour := answerOf(a), plain
	switch {
	case a.Applies == nil:
		colour = yellow
	case *a.Applies:
		answer, colour = answer+", edition "+a.Edition, green
	}
	t.line(0, colour, "%s: %s", a.Instrument, answer)
	t.line(2, plain, "%s", joined(": ", joined(", ", a.Title, a.Clause), a.Reason))
	if a.Missing != "" {
		t.line(2, yellow, "Missing: %s", a.Missing)
	}
}

// RuleList writes one row per rule.
func RuleList(w io.Writer, style Style, heading string, rules []schema.Rule) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s", heading)
	t.ruleTable(rules)
	return t.flush()
}

func (t *terminal) ruleTable(rules []schema.Rule) {
	rows := [][]string{{"rule", "in force", "basis", "title"}}
	for _, r := range rules {
		rows = append(rows, []string{r.ID, r.Period(), r.Basis, r.Title})
	}
	t.blank()
	t.table("llll", rows)
}

// Rules describes rules in full. source, if not nil, gives the Rego of each.
func Rules(w io.Writer, style Style, rules []schema.Rule, source func(schema.Rule) string) error {
	t := newTerminal(w, style)
	for i, r := range rules {
		if i > 0 {
			t.blank()
		}
		t.rule(r)
		if source == nil {
			continue
		}
		t.blank()
		for line := range strings.Lines(source(r)) {
			t.raw(strings.TrimRight("    "+Plain(strings.ReplaceAll(strings.TrimRight(line, "\r\n"), "\t", "    ")), " ") + "\n")
		}
	}
	return t.flush()
}

func (t *terminal) rule(r schema.Rule) {
	basis := "read in the text"
	if r.Basis != "read" {
		basis = "unconfirmed: not checked against the official text"
	}
	t.line(0, bold, "%s  %s", cmp.Or(r.ID, r.Instrument), r.Title)
	t.line(2, plain, "%s", r.Summary)
	t.line(2, plain, "Citation: %s", r.Citation)
	t.line(2, plain, "In force: %s", r.Period())
	t.line(2, plain, "Basis:    %s", basis)
	t.line(2, plain, "Rule:     %s:%d", r.File, r.Line)
	for _, reading := range r.Interpretations {
		t.line(2, plain, "Interpretation: %s", reading)
	}
}

// RuleChanges writes the rules that came into force and those that ended
// between two days and, if there is one, what that does to a ship.
func RuleChanges(w io.Writer, style Style, from, to string, added, removed []schema.Rule, ship *schema.Comparison) error {
	t := newTerminal(w, style)
	for i, rules := range [][]schema.Rule{added, removed} {
		days := []string{to, from}
		t.line(0, bold, "In force on %s but not on %s: %d rules", days[i], days[1-i], len(rules))
		if len(rules) > 0 {
			t.ruleTable(rules)
		}
		t.blank()
	}
	if ship != nil {
		t.comparison(*ship)
	}
	return t.flush()
}

// Worst returns the gravest of some findings, which must not be empty.
func Worst(findings []*schema.Finding) *schema.Finding {
	return slices.MinFunc(findings, func(a, b *schema.Finding) int {
		if c := slices.Index(sections, sectionOf(a)) - slices.Index(sections, sectionOf(b)); c != 0 {
			return c
		}
		return severity(a, b)
	})
}

// Explanation writes one finding, from its clause down to the submission's lines.
func Explanation(w io.Writer, style Style, x schema.Explanation) error {
	t, f := newTerminal(w, style), &x.Finding
	t.line(0, colours[f.Status], "%s: %s", clauseOf(f), strings.ToUpper(f.Status))
	t.finding(f, messageOf(f), "")
	t.blank()
	t.rule(x.Rule)
	if x.Instrument.Instrument != "" {
		t.blank()
		t.answer(x.Instrument)
	}
	t.blank()
	t.line(0, bold, "Figures")
	for _, step := range x.Steps {
		value := ""
		if step.Value != nil {
			value = schema.Figure(*step.Value, step.Unit)
		}
		t.line(2, plain, "%s", joined(" = ", step.Name, value))
		t.line(6, faint, "%s", joined("; ", step.Formula, placeOf(step.Source)))
	}
	if f.Actual != nil && f.Limit != nil {
		actual, limit := schema.Figures(*f.Actual, *f.Limit, f.Unit)
		if f.Bound == schema.AtMost {
			actual, limit = limit, actual
		}
		t.line(2, plain, "margin = %s − %s = %s", actual, limit, marginOf(f))
	}
	if f.Source != nil {
		t.line(2, plain, "submitted at %s", placeOf(f.Source))
	} else if len(x.Steps) == 0 && f.Actual == nil {
		t.line(2, plain, "none")
	}
	return t.flush()
}
