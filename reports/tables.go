package reports

import (
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/marginline/marginline/schema"
)

// Hydrostatics writes a hydrostatic table.
func Hydrostatics(w io.Writer, style Style, rows []schema.Hydrostatics) error {
	t := newTerminal(w, style)
	table := [][]string{
		{"draught", "volume", "displ.", "LCB", "TCB", "KB", "waterplane", "LCF", "BMt", "BMl", "TPC", "MCT"},
		{"m", "m³", "t", "m", "m", "m", "m²", "m", "m", "m", "t/cm", "t·m/cm"},
	}
	for _, r := range rows {
		table = append(table, []string{
			fixed(r.Draught, 3), fixed(r.Volume, 2), fixed(r.Displacement, 2), fixed(r.LCB, 3), fixed(r.TCB, 3), fixed(r.KB, 3),
			fixed(r.WaterplaneArea, 2), fixed(r.LCF, 3), fixed(r.BMT, 3), fixed(r.BML, 2), fixed(r.TPC, 2), fixed(r.MCT, 1),
		})
	}
	t.table(strings.Repeat("r", len(table[0])), table)
	return t.flush()
}

var rangeEnds = map[string]string{
	"lever": "where the lever turns negative", "opening": "where the water reaches opening", "barrier": "where the water tops barrier",
	"limit": "at the limit of 60°", "founders": "where the ship sinks",
}

// Stability writes a righting-lever curve with its figures.
func Stability(w io.Writer, style Style, s schema.Stability) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s, condition %s, %s", s.Ship, s.Condition, cmp.Or(strings.Join(s.Flooded, "+"), "intact"))
	t.line(0, plain, "Displacement  %s t", fixed(s.Displacement, 1))
	if water := s.WaterOnDeck; water != nil && water.ResidualFreeboard != nil {
		t.line(0, plain, "Water on deck %s m, for a residual freeboard of %s m and waves of %g m",
			fixed(water.Height, 3), fixed(*water.ResidualFreeboard, 3), water.SignificantWaveHeight)
	}
	if e := s.Equilibrium; e == nil {
		t.line(0, red, "The ship is lost: it has no stable equilibrium within 60° of upright.")
	} else {
		t.line(0, plain, "Equilibrium   heel %s°, draught %s m, trim %s m, GM %s m", fixed(e.Heel, 2), fixed(e.Draught, 3), fixed(e.Trim, 3), fixed(e.GM, 3))
		if e.MarginLine != nil {
			t.line(0, plain, "Margin line   %s m over the water", fixed(*e.MarginLine, 3))
		}
		t.line(0, plain, "Range         %s° to %s, ending %s", fixed(s.Range, 2), s.Side, joined(" ", rangeEnds[s.End], s.EndAt))
		t.line(0, plain, "Greatest GZ   %s m at %s°", fixed(s.GZMax, 3), fixed(s.AngleOfGZMax, 1))
		t.line(0, plain, "Area          %s m·rad to 22°, %s m·rad to 27°", fixed(s.AreaTo22, 4), fixed(s.AreaTo27, 4))
	}
	t.blank()
	table := [][]string{{"heel °", "GZ m"}}
	for _, point := range s.Curve {
		table = append(table, []string{fixed(point.Heel, 1), fixedOr(point.GZ, 4, "sinks")})
	}
	t.table("rr", table)
	return t.flush()
}

// Damages lists damage cases: those of full extent, or all if the style says so.
func Damages(w io.Writer, style Style, list schema.DamageList) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s: %d-compartment standard, damage %s m long and %s m deep",
		list.Ship, list.Plan.Compartments, fixed(list.Plan.Length, 2), fixed(list.Plan.Penetration, 2))
	t.blank()
	table := [][]string{{"from x", "to x", "comp.", "extent", "struck from", "flooded"}}
	for _, d := range list.Cases {
		extent := "lesser"
		if d.FullExtent {
			extent = "full"
		} else if !t.All {
			continue
		}
		side := "either side"
		if len(d.Sides) == 1 {
			side = d.Sides[0]
		}
		table = append(table, []string{fixed(d.X[0], 2), fixed(d.X[1], 2), strconv.Itoa(d.Compartments), extent, side, strings.Join(d.Flooded, ",")})
	}
	t.table("rrrlll", table)
	t.blank()
	summary := fmt.Sprintf("%d damages, each examined in %s", len(list.Cases), strings.Join(list.Conditions, ", "))
	if hidden := len(list.Cases) - len(table) + 1; hidden > 0 {
		summary += fmt.Sprintf("; --all also lists the %d of lesser extent", hidden)
	}
	t.line(0, plain, "%s", summary)
	return t.flush()
}
