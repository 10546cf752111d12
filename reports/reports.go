// Package reports renders findings and results. It computes and judges nothing.
// Text from a submission stays text in every format.
package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// group holds the findings of one clause, quantity and status.
type group struct {
	// Worst is the one with the least margin.
	Worst *schema.Finding
	// Findings are in the order of the report.
	Findings []*schema.Finding
	// Of counts the clause's findings on that quantity, of any status.
	Of    int
	Title string
}

// Section is the status, or pending for findings that are set aside.
func (g group) Section() string { return phrase.Section(g.Worst) }

// groups sorts a report's findings by section, and within it as the rules ran.
func groups(r *schema.Report) []group {
	type key struct{ rule, quantity, section string }
	titles := map[string]string{}
	for _, rule := range r.Rules {
		titles[rule.ID] = rule.Title
	}
	var list []group
	index, totals := map[key]int{}, map[key]int{}
	for i := range r.Findings {
		f := &r.Findings[i]
		k := key{f.RuleID, f.Quantity, phrase.Section(f)}
		at, known := index[k]
		if !known {
			at, index[k], list = len(list), len(list), append(list, group{Worst: f, Title: titles[f.RuleID]})
		}
		g := &list[at]
		if g.Findings = append(g.Findings, f); phrase.Severity(f, g.Worst) < 0 {
			g.Worst = f
		}
		totals[key{f.RuleID, f.Quantity, ""}]++
	}
	for i := range list {
		list[i].Of = totals[key{list[i].Worst.RuleID, list[i].Worst.Quantity, ""}]
	}
	slices.SortStableFunc(list, func(a, b group) int {
		return slices.Index(phrase.Sections, a.Section()) - slices.Index(phrase.Sections, b.Section())
	})
	return list
}

// Tally says how many findings the worst one stands for.
func (g group) Tally() string {
	switch n := len(g.Findings); {
	case g.Of == 1:
		return ""
	case n == g.Of:
		return fmt.Sprintf("worst of %d", n)
	case n == 1:
		return fmt.Sprintf("1 of %d", g.Of)
	default:
		return fmt.Sprintf("%d of %d, worst shown", n, g.Of)
	}
}

// counts sums up a report: "3 fail, 120 pass".
func counts(r *schema.Report) string {
	tally := map[string]int{}
	for i := range r.Findings {
		tally[r.Findings[i].Status]++
	}
	var parts []string
	for _, status := range phrase.Sections {
		if n := tally[status]; n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, status))
		}
	}
	return strings.Join(parts, ", ")
}

// applied lists the instruments that bind the ship, with their editions.
func applied(r *schema.Report) string {
	var names []string
	for _, a := range r.Instruments {
		if a.Applies != nil && *a.Applies {
			names = append(names, a.Instrument+" ("+a.Edition+")")
		}
	}
	return cmp.Or(strings.Join(names, ", "), "none")
}
