package reports

import (
	"fmt"
	"io"

	"github.com/marginline/marginline/schema"
)

// FloodableLength writes a floodable-length curve.
func FloodableLength(w io.Writer, style Style, c schema.FloodableCurve) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s: floodable length in condition %s, at a permeability of %g", c.Ship, c.Condition, c.Permeability)
	t.blank()
	rows := [][]string{{"x m", "length m", "limited by"}}
	for _, p := range c.Points {
		rows = append(rows, []string{fixed(p.X, 2), fixed(p.Length, 3), p.LimitedBy})
	}
	t.table("rrl", rows)
	return t.flush()
}

// governedBy names the clause, quantity and damage that set a limit.
func governedBy(l schema.Limit) string {
	f := l.Governing
	if f == nil {
		return "GM of zero"
	}
	var where string
	if f.Subject != nil {
		subject := *f.Subject
		subject.Condition = ""
		where = subject.String()
	}
	text := joined(": ", joined(" ", clauseOf(f), f.Quantity), where)
	if f.Status == schema.Undecided {
		text += " [undecided]"
	}
	if f.Unconfirmed {
		text += " [" + unconfirmedMark + "]"
	}
	return text
}

func suggestion(l schema.Limit) string {
	if l.KG == nil {
		return fmt.Sprintf("%s: no KG would pass; %s", l.Condition, governedBy(l))
	}
	return fmt.Sprintf("%s: %s m or less, in place of %s m; then %s governs", l.Condition, fixed(*l.KG, 3), fixedOr(l.ActualKG, 3, ""), governedBy(l))
}

// Limits writes a limit curve, and the margin of each condition.
func Limits(w io.Writer, style Style, c schema.LimitCurve) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s: limiting KG under the law as of %s", c.Ship, c.AsOf)
	t.line(0, plain, "KG includes the free-surface correction. Lengths are in metres.")
	if c.Unconfirmed {
		t.line(0, yellow, "%s", unconfirmedCaveat)
	}
	t.blank()
	rows := [][]string{{"draught", "trim", "KM", "most KG", "least GM", "governed by"}}
	for _, l := range c.Points {
		rows = append(rows, []string{fixed(l.Draught, 3), fixed(l.Trim, 2), fixed(l.KM, 3), fixedOr(l.KG, 3, "none"), fixedOr(l.GM, 3, "none"), governedBy(l)})
	}
	t.table("rrrrrl", rows)
	t.blank()
	rows = [][]string{{"condition", "draught", "trim", "KG", "most KG", "margin", "governed by"}}
	for _, l := range c.Conditions {
		rows = append(rows, []string{
			l.Condition, fixed(l.Draught, 3), fixed(l.Trim, 2), fixedOr(l.ActualKG, 3, ""), fixedOr(l.KG, 3, "none"), fixedOr(l.Margin, 3, "none"), governedBy(l),
		})
	}
	t.table("lrrrrrl", rows)
	for _, l := range c.Conditions {
		if l.KG == nil {
			t.blank()
			t.line(0, red, "No KG passes in %s: %s", l.Condition, messageOf(l.Governing))
		}
	}
	return t.flush()
}
