// Package reports renders findings and results. It computes and judges nothing.
// Text from a submission stays text in every format.
package reports

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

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
func (g group) Section() string { return sectionOf(g.Worst) }

const pending = "set aside"

func sectionOf(f *schema.Finding) string {
	if f.Status == schema.NotApplicable && f.WouldBe != "" {
		return pending
	}
	return f.Status
}

// sections is the order in which people read them.
var sections = []string{schema.Fail, schema.Undecided, schema.Accepted, pending, schema.Pass, schema.NotApplicable}

// severity orders findings worst first. One that fails with no figure, as a
// lost ship does, is worse than any margin.
func severity(a, b *schema.Finding) int {
	rank := func(f *schema.Finding) int { return slices.Index(sections, cmp.Or(f.WouldBe, f.Status)) }
	if c := cmp.Compare(rank(a), rank(b)); c != 0 {
		return c
	}
	switch {
	case a.Margin == nil && b.Margin == nil:
		return 0
	case a.Margin == nil:
		return -1
	case b.Margin == nil:
		return 1
	}
	// Of margins equal but for rounding, as a mirrored pair's are, the first stays worst.
	const rounding = 1e-7
	if d := *a.Margin - *b.Margin; d > rounding || d < -rounding {
		return cmp.Compare(d, 0)
	}
	return 0
}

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
		k := key{f.RuleID, f.Quantity, sectionOf(f)}
		at, known := index[k]
		if !known {
			at, index[k], list = len(list), len(list), append(list, group{Worst: f, Title: titles[f.RuleID]})
		}
		g := &list[at]
		if g.Findings = append(g.Findings, f); severity(f, g.Worst) < 0 {
			g.Worst = f
		}
		totals[key{f.RuleID, f.Quantity, ""}]++
	}
	for i := range list {
		list[i].Of = totals[key{list[i].Worst.RuleID, list[i].Worst.Quantity, ""}]
	}
	slices.SortStableFunc(list, func(a, b group) int { return slices.Index(sections, a.Section()) - slices.Index(sections, b.Section()) })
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
		return fmt.Sprintf("worst of %d, among %d", n, g.Of)
	}
}

// counts sums up a report: "3 fail, 120 pass".
func counts(r *schema.Report) string {
	tally := map[string]int{}
	for i := range r.Findings {
		tally[r.Findings[i].Status]++
	}
	var parts []string
	for _, status := range sections {
		if n := tally[status]; n > 0 {
			parts = append(parts, fmt.Sprintf("%d %s", n, status))
		}
	}
	return strings.Join(parts, ", ")
}

// unconfirmedMark follows every finding that rests on an unconfirmed formula.
const unconfirmedMark = "rests on an unconfirmed formula"

const unconfirmedCaveat = "Some findings rest on formulas that are not confirmed against the official text."

// caveats qualify the verdict, in every format.
func caveats(r *schema.Report) []string {
	var list []string
	if r.Partial {
		list = append(list, "Partial run: only some of the rules ran, so the verdict cannot be compliant.")
	}
	if r.Unconfirmed {
		list = append(list, unconfirmedCaveat)
	}
	if slices.Contains(r.Selection.With, "eu-2008-draft") {
		list = append(list, "Includes eu-2008-draft, which is a draft and not law.")
	}
	if slices.ContainsFunc(r.Findings, func(f schema.Finding) bool { return f.Status == schema.Accepted }) {
		list = append(list, "Some findings are accepted by a recorded decision of the Administration, and would not pass without it.")
	}
	if !slices.ContainsFunc(r.Findings, func(f schema.Finding) bool { return f.Status != schema.NotApplicable }) {
		list = append(list, "No rule applies to this ship, so nothing was assessed.")
	}
	return list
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

// clauseOf gives "solas90 8.6.2".
func clauseOf(f *schema.Finding) string { return f.Instrument + " " + f.Clause }

// marginOf is signed, and empty where there is none.
func marginOf(f *schema.Finding) string {
	if f.Margin == nil {
		return ""
	}
	text, _ := schema.Figures(*f.Margin, 0, f.Unit)
	if !strings.HasPrefix(text, "-") {
		text = "+" + text
	}
	return text
}

// messageOf adds what qualifies a finding to its message.
func messageOf(f *schema.Finding) string {
	text := f.Message
	if f.RequiredBy != "" {
		text += " [required by " + f.RequiredBy + "]"
	}
	if unconfirmed(f) {
		text += " [" + unconfirmedMark + "]"
	}
	return text
}

func placeOf(l *schema.Location) string {
	switch {
	case l == nil:
		return ""
	case l.Line == 0:
		return l.File
	default:
		return fmt.Sprintf("%s:%d", l.File, l.Line)
	}
}

// Plain shows control characters, line breaks and direction overrides as
// escapes, so that text from a file cannot steer a terminal or forge a line.
func Plain(text string) string {
	hidden := func(r rune) bool {
		return unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r == unicode.ReplacementChar || r == 0xFFFE || r == 0xFFFF
	}
	if !strings.ContainsFunc(text, hidden) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if hidden(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}
