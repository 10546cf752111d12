package tables

import (
	"io"
	"slices"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// FloodableLength writes a floodable-length curve.
func FloodableLength(w io.Writer, style terminal.Style, c schema.FloodableCurve) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s: floodable length in condition %s, at a permeability of %g", c.Ship, c.Condition, c.Permeability)
	t.Blank()
	rows := [][]string{{"x m", "length m", "limited by"}}
	for _, p := range c.Points {
		rows = append(rows, []string{phrase.Fixed(p.X, 2), phrase.Fixed(p.Length, 3), p.LimitedBy})
	}
	t.Table("rrl", rows)
	return t.Flush()
}

// Limits writes a limit curve, and the margin of each condition.
func Limits(w io.Writer, style terminal.Style, c schema.LimitCurve) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s: limiting KG under the law as of %s", c.Ship, c.AsOf)
	t.Line(0, terminal.Normal, "KG includes the free-surface correction. Lengths are in metres.")
	if c.Unconfirmed {
		t.Line(0, terminal.Yellow, "%s", phrase.UnconfirmedCaveat)
	}
	t.notHeld(c.NotHeld)
	t.Blank()
	rows := [][]string{{"draught", "trim", "KM", "max KG", "min GM", "governed by"}}
	for _, l := range c.Points {
		rows = append(rows, []string{phrase.Fixed(l.Draught, 3), phrase.Fixed(l.Trim, 2), phrase.Fixed(l.KM, 3), phrase.FixedOr(l.KG, 3, "none"), phrase.FixedOr(l.GM, 3, "none"), phrase.GovernedBy(l)})
	}
	t.Table("rrrrrl", rows)
	t.Blank()
	rows = [][]string{{"condition", "draught", "trim", "KG", "max KG", "margin", "governed by"}}
	for _, l := range c.Conditions {
		rows = append(rows, []string{
			l.Condition, phrase.Fixed(l.Draught, 3), phrase.Fixed(l.Trim, 2), phrase.FixedOr(l.ActualKG, 3, ""), phrase.FixedOr(l.KG, 3, "none"), phrase.FixedOr(l.Margin, 3, "none"), phrase.GovernedBy(l),
		})
	}
	t.Table("lrrrrrl", rows)
	if slices.ContainsFunc(slices.Concat(c.Points, c.Conditions), func(l schema.Limit) bool { return l.Governing != nil && l.Governing.Status == schema.Undecided }) {
		t.Line(0, terminal.Faint, "[undecided]: just above that KG the finding does not fail, but is left open.")
	}
	for _, l := range c.Conditions {
		// The others have no limit because the index fails with this one.
		if l.KG == nil && l.Governing != nil && (l.Governing.Subject == nil || slices.Contains([]string{"", l.Condition}, l.Governing.Subject.Condition)) {
			t.Blank()
			t.Line(0, terminal.Red, "No KG passes in %s: %s", l.Condition, phrase.Message(l.Governing))
		}
	}
	for _, remark := range phrase.LimitRemarks(c) {
		t.Blank()
		t.Line(0, terminal.Yellow, "%s", remark)
	}
	return t.Flush()
}
