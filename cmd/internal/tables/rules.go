package tables

import (
	"cmp"
	"io"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Applicable writes each instrument's answer with its reason.
func Applicable(w io.Writer, style terminal.Style, ship, day string, answers []schema.Applicability) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s, under the law as of %s", ship, day)
	for _, a := range answers {
		t.Blank()
		t.answer(a)
	}
	return t.Flush()
}

func (t sheet) answer(a schema.Applicability) {
	answer, colour := phrase.Answer(a), terminal.Normal
	switch {
	case a.Applies == nil:
		colour = terminal.Yellow
	case *a.Applies:
		answer, colour = answer+", edition "+a.Edition, terminal.Green
	}
	t.Line(0, colour, "%s: %s", a.Instrument, answer)
	t.Line(2, terminal.Normal, "%s", phrase.Joined(": ", phrase.Joined(", ", a.Title, a.Clause), a.Reason))
	if a.Missing != "" {
		t.Line(2, terminal.Yellow, "Missing: %s", a.Missing)
	}
}

// RuleList writes one row per rule.
func RuleList(w io.Writer, style terminal.Style, heading string, rules []schema.Rule) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s", heading)
	t.ruleTable(rules)
	return t.Flush()
}

func (t sheet) ruleTable(rules []schema.Rule) {
	rows := [][]string{{"rule", "in force", "basis", "title"}}
	for _, r := range rules {
		rows = append(rows, []string{r.ID, r.Period(), r.Basis, r.Title})
	}
	t.Blank()
	t.Table("llll", rows)
}

// Rules describes rules in full. source, if not nil, gives the Rego of each.
func Rules(w io.Writer, style terminal.Style, rules []schema.Rule, source func(schema.Rule) string) error {
	t := newSheet(w, style)
	for i, r := range rules {
		if i > 0 {
			t.Blank()
		}
		t.rule(r)
		if source == nil {
			continue
		}
		t.Blank()
		for line := range strings.Lines(source(r)) {
			t.Raw(strings.TrimRight("    "+phrase.Plain(strings.ReplaceAll(strings.TrimRight(line, "\r\n"), "\t", "    ")), " ") + "\n")
		}
	}
	return t.Flush()
}

func (t sheet) rule(r schema.Rule) {
	basis := "read in the text"
	if r.Basis != "read" {
		basis = "unconfirmed: not checked against the official text"
	}
	t.Line(0, terminal.Bold, "%s  %s", cmp.Or(r.ID, r.Instrument), r.Title)
	t.Line(2, terminal.Normal, "%s", r.Summary)
	t.Line(2, terminal.Normal, "Citation: %s", r.Citation)
	t.Line(2, terminal.Normal, "In force: %s", r.Period())
	t.Line(2, terminal.Normal, "Basis:    %s", basis)
	t.Line(2, terminal.Normal, "Rule:     %s:%d", r.File, r.Line)
	for _, reading := range r.Interpretations {
		t.Line(2, terminal.Normal, "Interpretation: %s", reading)
	}
}

// RuleChanges writes the rules that came into force and those that ended
// between two days and, if there is one, what that does to a ship.
func RuleChanges(w io.Writer, style terminal.Style, from, to string, added, removed []schema.Rule, ship *schema.Comparison) error {
	t := newSheet(w, style)
	for i, rules := range [][]schema.Rule{added, removed} {
		days := []string{to, from}
		t.Line(0, terminal.Bold, "In force on %s but not on %s: %d rules", days[i], days[1-i], len(rules))
		if len(rules) > 0 {
			t.ruleTable(rules)
		}
		t.Blank()
	}
	if ship != nil {
		t.comparison(*ship)
	}
	return t.Flush()
}
