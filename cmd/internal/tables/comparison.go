package tables

import (
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Comparison writes what differs: for each clause the gravest change, or every
// change if the style says so.
func Comparison(w io.Writer, style terminal.Style, c schema.Comparison) error {
	t := newSheet(w, style)
	t.comparison(c)
	return t.Flush()
}

func (t sheet) differences(differences []schema.Difference) {
	const most = 20
	var lines []string
	for _, d := range differences {
		if t.All || len(lines) < most {
			lines = append(lines, fmt.Sprintf("%s: %s → %s", d.Field, cmp.Or(d.Old, "absent"), cmp.Or(d.New, "absent")))
		}
	}
	t.list("FIELDS THAT DIFFER", lines)
	if hidden := len(differences) - len(lines); hidden > 0 {
		t.Line(0, terminal.Faint, "--all also lists the other %d", hidden)
	}
}

func (t sheet) comparison(c schema.Comparison) {
	t.Line(0, terminal.Normal, "Old: %s as of %s", c.Old.File, c.Old.AsOf)
	t.Line(0, terminal.Normal, "New: %s as of %s", c.New.File, c.New.AsOf)
	if c.Old.Verdict == c.New.Verdict {
		t.Line(0, terminal.Colours[c.New.Verdict], "Verdict: %s in both", c.New.Verdict)
	} else {
		t.Line(0, terminal.Colours[c.New.Verdict], "Verdict: %s → %s", c.Old.Verdict, c.New.Verdict)
	}
	for i, side := range []schema.Outcome{c.Old, c.New} {
		for _, caveat := range side.Caveats {
			t.Line(0, terminal.Yellow, "%s: %s", []string{"Old", "New"}[i], caveat)
		}
	}
	t.list("INPUTS THAT DIFFER", c.Inputs)
	t.list("RULE FILES THAT DIFFER", c.RuleFiles)
	t.list("INSTRUMENTS", c.Instruments)
	t.differences(c.Differences)
	flipped := c.Flipped
	if !t.All {
		flipped = slices.DeleteFunc(slices.Clone(flipped), idle)
	}
	t.changes("STATUS CHANGED", flipped)
	t.changes("FIGURES MOVED", c.Moved)
	t.Blank()
	t.Line(0, terminal.Normal, "%d findings changed status, came or went; %d more moved", len(flipped), len(c.Moved))
	if hidden := len(c.Flipped) - len(flipped); hidden > 0 {
		t.Line(0, terminal.Faint, "--all also lists the %d that came or went and do not apply", hidden)
	}
}

// idle is a change between absent and plainly not applicable.
func idle(c schema.Change) bool {
	return (c.Old == nil || c.New == nil) && phrase.Section(cmp.Or(c.New, c.Old)) == schema.NotApplicable
}

func (t sheet) list(heading string, items []string) {
	if len(items) > 0 {
		t.Blank()
		t.Line(0, terminal.Bold, "%s", heading)
	}
	for _, item := range items {
		t.Line(2, terminal.Normal, "%s", item)
	}
}

func statusOf(f *schema.Finding) string {
	switch {
	case f == nil:
		return "absent"
	case phrase.Section(f) == phrase.SetAside:
		return "set aside (would " + f.WouldBe + ")"
	default:
		return f.Status
	}
}

func (t sheet) changes(heading string, changes []schema.Change) {
	if len(changes) == 0 {
		return
	}
	t.Blank()
	t.Line(0, terminal.Bold, "%s", heading)
	latest := func(c schema.Change) *schema.Finding { return cmp.Or(c.New, c.Old) }
	var order []string
	alike := map[string][]schema.Change{}
	for _, c := range changes {
		title := phrase.Joined(" ", phrase.Clause(latest(c)), latest(c).Quantity) + ": " + statusOf(c.Old)
		if statusOf(c.Old) != statusOf(c.New) {
			title += " → " + statusOf(c.New)
		}
		if alike[title] == nil {
			order = append(order, title)
		}
		alike[title] = append(alike[title], c)
	}
	slices.SortStableFunc(order, func(a, b string) int {
		return slices.Index(phrase.Sections, phrase.Section(latest(alike[a][0]))) - slices.Index(phrase.Sections, phrase.Section(latest(alike[b][0])))
	})
	for _, title := range order {
		group := alike[title]
		slices.SortStableFunc(group, func(a, b schema.Change) int { return phrase.Severity(latest(a), latest(b)) })
		if len(group) > 1 {
			title += fmt.Sprintf(" (%d findings)", len(group))
		}
		t.Line(2, terminal.Normal, "%s", title)
		if !t.All {
			group = group[:1]
		}
		for _, c := range group {
			t.Line(4, terminal.Faint, "%s", phrase.Joined(": ", latest(c).Subject.String(), describeChange(c)))
		}
	}
}

func describeChange(c schema.Change) string {
	if c.Old == nil || c.New == nil || c.Old.Margin == nil || c.New.Margin == nil {
		return phrase.Message(cmp.Or(c.New, c.Old))
	}
	old, now := phrase.Figures(*c.Old.Margin, *c.New.Margin, c.New.Unit)
	text := "margin " + old + " → " + now
	if phrase.Unconfirmed(c.New) {
		text += " [" + phrase.UnconfirmedMark + "]"
	}
	return text
}
