package reports

import (
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// Compare lists what differs between two reports. Figures within tolerance of
// each other count as equal.
func Compare(before, after *schema.Report, tolerance float64) schema.Comparison {
	outcome := func(r *schema.Report) schema.Outcome {
		return schema.Outcome{File: r.File, AsOf: r.AsOf, Tool: r.Tool, Verdict: r.Verdict, Caveats: phrase.Caveats(r)}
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

func changedAnswers(before, after []schema.Applicability) []string {
	words := func(a schema.Applicability) string {
		if a.Applies != nil && *a.Applies {
			return "applies in edition " + a.Edition
		}
		return phrase.Answer(a)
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
