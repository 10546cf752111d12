package reports

import (
	"io"
	"math"
	"strings"

	"github.com/marginline/marginline/schema"
)

// TestProgramme writes what a basin needs for a ship's model tests.
func TestProgramme(w io.Writer, style Style, p schema.TestProgramme) error {
	t := newTerminal(w, style)
	for i, m := range p.Methods {
		if i > 0 {
			t.blank()
		}
		t.line(0, bold, "%s: model test by the %s method, at 1:%g", p.Ship, m.Method, m.Scale)
		c := m.Loading
		t.line(0, plain, "Intact: draught %s m, trim %s m, KG %s m, GM %s m.", fixed(c.Draught, 3), fixed(c.Trim, 2), roundedUp(c.KG+c.FreeSurfaceCorrection, 3), fixed(c.GM, 3))
		if len(m.WorseConditions) > 0 {
			t.line(0, yellow, "A damage leaves less area in %s; ask the Administration whether to test that too.", strings.Join(m.WorseConditions, ", "))
		}
		t.blank()
		t.testDamages(m.Damages)
		t.blank()
		if m.OpeningSlope == 0 {
			t.line(0, plain, "The opening is a rectangle from the side, and a triangle from above.")
		} else {
			t.line(0, plain, "The opening is a trapezoid from the side, its edges %g° from the vertical, and a triangle from above.", m.OpeningSlope)
		}
		t.scaled(m.Sizes)
		for _, sea := range m.Seas {
			t.blank()
			t.line(0, plain, "JONSWAP, %s, γ %g: at least %d runs for each damage, each in another wave train.", sea.Spectrum, sea.Gamma, sea.Runs)
			t.scaled(sea.Figures)
		}
	}
	return t.flush()
}

func (t *terminal) testDamages(damages []schema.ProgrammeDamage) {
	rows := [][]string{{"damage", "side", "x m", "area m·rad", "freeboard m", "heel °", "test heel °", "flooded"}}
	for _, p := range damages {
		d, least := p.Damage, "unknown"
		if p.TestHeel != nil {
			least = roundedUp(*p.TestHeel, 2)
		}
		rows = append(rows, []string{
			d.Role, d.Side, fixed(d.Centre, 2), fixed(d.Area, 4), fixedOr(d.Freeboard, 3, "lost"), fixedOr(d.Heel, 2, "lost"), least, strings.Join(d.Flooded, "+"),
		})
	}
	t.table("llrrrrrl", rows)
}

func (t *terminal) scaled(figures []schema.ScaledFigure) {
	rows := [][]string{{"", "ship", "model", ""}}
	for _, f := range figures {
		rows = append(rows, []string{f.Name, fixed(f.Full, 3), fixed(f.Model, 4), f.Unit})
	}
	t.table("lrrl", rows)
}

// roundedUp writes a value that the model must reach, so that one built to the printed figure does.
func roundedUp(value float64, places int) string {
	const noise = 1e-7
	unit := math.Pow10(-places)
	return fixed(math.Ceil(value/unit-noise)*unit, places)
}
