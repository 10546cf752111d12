package tables

import (
	"io"
	"math"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// TestProgramme writes what a basin needs for a ship's model tests.
func TestProgramme(w io.Writer, style terminal.Style, p schema.TestProgramme) error {
	t := newSheet(w, style)
	for i, m := range p.Methods {
		if i > 0 {
			t.Blank()
		}
		t.Line(0, terminal.Bold, "%s: model test by the %s method, at 1:%g", p.Ship, m.Method, m.Scale)
		c := m.Loading
		t.Line(0, terminal.Normal, "Intact: draught %s m, trim %s m, KG %s m, GM %s m.", phrase.Fixed(c.Draught, 3), phrase.Fixed(c.Trim, 2), roundedUp(c.KG+c.FreeSurfaceCorrection, 3), phrase.Fixed(c.GM, 3))
		if len(m.WorseConditions) > 0 {
			t.Line(0, terminal.Yellow, "A damage leaves less area in %s; ask the Administration whether to test that too.", strings.Join(m.WorseConditions, ", "))
		}
		t.Blank()
		t.testDamages(m.Damages)
		t.Blank()
		if m.OpeningSlope == 0 {
			t.Line(0, terminal.Normal, "The opening is a rectangle from the side, and a triangle from above.")
		} else {
			t.Line(0, terminal.Normal, "The opening is a trapezoid from the side, its edges %g° from the vertical, and a triangle from above.", m.OpeningSlope)
		}
		t.scaled(m.Sizes)
		for _, sea := range m.Seas {
			t.Blank()
			t.Line(0, terminal.Normal, "JONSWAP, %s, γ %g: at least %d runs for each damage, each in another wave train.", sea.Spectrum, sea.Gamma, sea.Runs)
			t.scaled(sea.Figures)
		}
	}
	return t.Flush()
}

func (t sheet) testDamages(damages []schema.ProgrammeDamage) {
	rows := [][]string{{"damage", "side", "x m", "area m·rad", "freeboard m", "heel °", "test heel °", "flooded"}}
	for _, p := range damages {
		d, least := p.Damage, "unknown"
		if p.TestHeel != nil {
			least = roundedUp(*p.TestHeel, 2)
		}
		rows = append(rows, []string{
			d.Role, d.Side, phrase.Fixed(d.Centre, 2), phrase.Fixed(d.Area, 4), phrase.FixedOr(d.Freeboard, 3, "lost"), phrase.FixedOr(d.Heel, 2, "lost"), least, strings.Join(d.Flooded, "+"),
		})
	}
	t.Table("llrrrrrl", rows)
}

func (t sheet) scaled(figures []schema.ScaledFigure) {
	rows := [][]string{{"", "ship", "model", ""}}
	for _, f := range figures {
		rows = append(rows, []string{f.Name, phrase.Fixed(f.Full, 3), phrase.Fixed(f.Model, 4), f.Unit})
	}
	t.Table("lrrl", rows)
}

// roundedUp writes a value that the model must reach, so that one built to the printed figure does.
func roundedUp(value float64, places int) string {
	const noise = 1e-7
	unit := math.Pow10(-places)
	return phrase.Fixed(math.Ceil(value/unit-noise)*unit, places)
}
