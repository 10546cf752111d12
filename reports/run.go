package reports

import (
	"slices"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// Run is what one check of some files gave.
type Run struct {
	Reports []schema.Report
	// Unchecked holds the faults of the files that gave no report. The formats
	// show them, so that the rest is not taken for the whole.
	Unchecked schema.Problems
}

const notChecked = "not checked"

// Governing returns the worst finding of each clause, quantity and status, the failures first.
func Governing(r *schema.Report) []*schema.Finding {
	var list []*schema.Finding
	for _, g := range groups(r) {
		list = append(list, g.Worst)
	}
	return list
}

// ranked lists a group's findings, the worst first.
func (g group) ranked() []*schema.Finding {
	others := slices.DeleteFunc(slices.Clone(g.Findings), func(f *schema.Finding) bool { return f == g.Worst })
	slices.SortStableFunc(others, phrase.Severity)
	return append([]*schema.Finding{g.Worst}, others...)
}

// open reports whether the group needs someone's attention.
func (g group) open() bool { return g.Section() == schema.Fail || g.Section() == schema.Undecided }

// Unconfirmed reports whether the worst finding, or any that it stands for, rests on an unconfirmed formula.
func (g group) Unconfirmed() bool { return slices.ContainsFunc(g.Findings, phrase.Unconfirmed) }

// Message is that of the worst finding, with what qualifies the others too.
func (g group) Message() string {
	if g.Unconfirmed() && !g.Worst.Unconfirmed {
		return phrase.Message(g.Worst) + " [another of these " + phrase.UnconfirmedMark + "]"
	}
	return phrase.Message(g.Worst)
}

// sentence words a finding in full, on one line.
func sentence(f *schema.Finding, message string) string {
	if margin := phrase.Margin(f); margin != "" {
		message += " (margin " + margin + ")"
	}
	return phrase.Plain(phrase.Joined("; ", message, f.Subject.String()))
}

// gather divides a list by a key, in the order in which the keys first come.
func gather[T any, K comparable](list []T, key func(T) K) (parts [][]T) {
	at := map[K]int{}
	for _, item := range list {
		k := key(item)
		if _, known := at[k]; !known {
			at[k], parts = len(parts), append(parts, nil)
		}
		parts[at[k]] = append(parts[at[k]], item)
	}
	return parts
}

// verdictLine gives the verdict with its counts and all that qualifies it.
func verdictLine(r *schema.Report) string {
	return phrase.Plain(phrase.Joined(" ", append([]string{phrase.Joined(": ", r.Ship+" is "+r.Verdict+" under the law as of "+r.AsOf, counts(r)) + "."}, phrase.Caveats(r)...)...))
}

func noticeLine(n schema.Notice) string {
	return phrase.Plain(phrase.Joined(": ", phrase.Place(n.Source), n.Message))
}
