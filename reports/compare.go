package reports

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"github.com/marginline/marginline/schema"
)

// Compare lists what differs between two reports. Figures within tolerance of
// each other count as equal.
func Compare(before, after *schema.Report, tolerance float64) schema.Comparison {
	outcome := func(r *schema.Report) schema.Outcome {
		return schema.Outcome{File: r.File, AsOf: r.AsOf, Tool: r.Tool, Verdict: r.Verdict, Caveats: caveats(r)}
	}
	c := schema.Comparison{
		Old: outcome(before), New: outcome(after),
		Inputs: changedFiles(before.Inputs, after.Inputs), RuleFiles: changedFiles(before.RuleFiles, after.RuleFiles),
		Instruments: changedAnswers(before.Instruments, after.Instruments), Flipped: []schema.Change{}, Moved: []schema.Change{},
	}
	differ := func(a, b *float64) bool { return (a == nil) != (b == nil) || a != nil && math.Abs(*a-*b) > tolerance }
	for _, pair := range pairUp(before.Findings, after.Findings) {
		switch old, now := pair.Old, pair.New; {
		case old == nil || now == nil || old.Status != now.Status || old.WouldBe != now.WouldBe:
			c.Flipped = append(c.Flipped, pair)
		case differ(old.Actual, now.Actual) || differ(old.Limit, now.Limit) || differ(old.Margin, now.Margin):
			c.Moved = append(c.Moved, pair)
		}
	}
	return c
}

// pairUp matches findings by key, in the order of the new report and then of the old.
func pairUp(before, after []schema.Finding) []schema.Change {
	unmatched := map[string][]*schema.Finding{}
	for i := range before {
		key := before[i].Key()
		unmatched[key] = append(unmatched[key], &before[i])
	}
	pairs := make([]schema.Change, len(after))
	for i := range after {
		pairs[i].New = &after[i]
		if key := after[i].Key(); len(unmatched[key]) > 0 {
			pairs[i].Old, unmatched[key] = unmatched[key][0], unmatched[key][1:]
		}
	}
	for i := range before {
		if slices.Contains(unmatched[before[i].Key()], &before[i]) {
			pairs = append(pairs, schema.Change{Old: &before[i]})
		}
	}
	return pairs
}

func changedFiles(before, after []schema.Digest) []string {
	names := []string{}
	for _, d := range slices.Concat(before, after) {
		if !slices.Contains(before, d) || !slices.Contains(after, d) {
			names = append(names, d.File)
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func answerOf(a schema.Applicability) string {
	switch {
	case a.Applies == nil:
		return "unknown"
	case *a.Applies:
		return "applies"
	case a.Due != "":
		return "not yet due"
	default:
		return "does not apply"
	}
}

func changedAnswers(before, after []schema.Applicability) []string {
	words := func(a schema.Applicability) string {
		if a.Applies != nil && *a.Applies {
			return "applies in edition " + a.Edition
		}
		return answerOf(a)
	}
	changes := []string{}
	for _, now := range after {
		i := slices.IndexFunc(before, func(a schema.Applicability) bool { return a.Instrument == now.Instrument })
		if i >= 0 && words(before[i]) != words(now) {
			changes = append(changes, fmt.Sprintf("%s: %s → %s (%s)", now.Instrument, words(before[i]), words(now), now.Reason))
		}
	}
	return changes
}

// Comparison writes what differs: for each clause the gravest change, or every
// change if the style says so.
func Comparison(w io.Writer, style Style, c schema.Comparison) error {
	t := newTerminal(w, style)
	t.comparison(c)
	return t.flush()
}

func (t *terminal) comparison(c schema.Comparison) {
	t.line(0, plain, "Old: %s as of %s", c.Old.File, c.Old.AsOf)
	t.line(0, plain, "New: %s as of %s", c.New.File, c.New.AsOf)
	if c.Old.Verdict == c.New.Verdict {
		t.line(0, colours[c.New.Verdict], "Verdict: %s in both", c.New.Verdict)
	} else {
		t.line(0, colours[c.New.Verdict], "Verdict: %s → %s", c.Old.Verdict, c.New.Verdict)
	}
	for i, side := range []schema.Outcome{c.Old, c.New} {
		for _, caveat := range side.Caveats {
			t.line(0, yellow, "%s: %s", []string{"Old", "New"}[i], caveat)
		}
	}
	t.list("INPUTS THAT DIFFER", c.Inputs)
	t.list("RULE FILES THAT DIFFER", c.RuleFiles)
	t.list("INSTRUMENTS", c.Instruments)
	flipped := c.Flipped
	if !t.All {
		flipped = slices.DeleteFunc(slices.Clone(flipped), idle)
	}
	t.changes("STATUS CHANGED", flipped)
	t.changes("FIGURES MOVED", c.Moved)
	t.blank()
	t.line(0, plain, "%d findings changed status, came or went; %d more moved", len(flipped), len(c.Moved))
	if hidden := len(c.Flipped) - len(flipped); hidden > 0 {
		t.line(0, faint, "--all also lists the %d that came or went and do not apply", hidden)
	}
}

// idle is a change between absent and plainly not applicable.
func idle(c schema.Change) bool {
	return (c.Old == nil || c.New == nil) && sectionOf(cmp.Or(c.New, c.Old)) == schema.NotApplicable
}

func (t *terminal) list(heading string, items []string) {
	if len(items) > 0 {
		t.blank()
		t.line(0, bold, "%s", heading)
	}
	for _, item := range items {
		t.line(2, plain, "%s", item)
	}
}

func statusOf(f *schema.Finding) string {
	switch {
	case f == nil:
		return "absent"
	case sectionOf(f) == pending:
		return "set aside (would " + f.WouldBe + ")"
	default:
		return f.Status
	}
}

func (t *terminal) changes(heading string, changes []schema.Change) {
	if len(changes) == 0 {
		return
	}
	t.blank()
	t.line(0, bold, "%s", heading)
	latest := func(c schema.Change) *schema.Finding { return cmp.Or(c.New, c.Old) }
	var order []string
	alike := map[string][]schema.Change{}
	for _, c := range changes {
		title := joined(" ", clauseOf(latest(c)), latest(c).Quantity) + ": " + statusOf(c.Old)
		if statusOf(c.Old) != statusOf(c.New) {
			title += " → " + statusOf(c.New)
		}
		if alike[title] == nil {
			order = append(order, title)
		}
		alike[title] = append(alike[title], c)
	}
	slices.SortStableFunc(order, func(a, b string) int {
		return slices.Index(sections, sectionOf(latest(alike[a][0]))) - slices.Index(sections, sectionOf(latest(alike[b][0])))
	})
	for _, title := range order {
		group := alike[title]
		slices.SortStableFunc(group, func(a, b schema.Change) int { return severity(latest(a), latest(b)) })
		if len(group) > 1 {
			title += fmt.Sprintf(" (%d findings)", len(group))
		}
		t.line(2, plain, "%s", title)
		if !t.All {
			group = group[:1]
		}
		for _, c := range group {
			t.line(4, faint, "%s", joined(": ", latest(c).Subject.String(), describeChange(c)))
		}
	}
}

func describeChange(c schema.Change) string {
	if c.Old == nil || c.New == nil || c.Old.Margin == nil || c.New.Margin == nil {
		return messageOf(cmp.Or(c.New, c.Old))
	}
	old, now := schema.Figures(*c.Old.Margin, *c.New.Margin, c.New.Unit)
	text := "margin " + old + " → " + now
	if unconfirmed(c.New) {
		text += " [" + unconfirmedMark + "]"
	}
	return text
}
