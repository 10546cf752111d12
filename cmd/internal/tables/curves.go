package tables

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Hydrostatics writes a hydrostatic table.
func Hydrostatics(w io.Writer, style terminal.Style, rows []schema.Hydrostatics) error {
	t := newSheet(w, style)
	table := [][]string{
		{"draught", "volume", "displ.", "LCB", "TCB", "KB", "waterplane", "LCF", "BMt", "BMl", "KMt", "TPC", "MCT"},
		{"m", "m³", "t", "m", "m", "m", "m²", "m", "m", "m", "m", "t/cm", "t·m/cm"},
	}
	for _, r := range rows {
		table = append(table, []string{
			phrase.Fixed(r.Draught, 3), phrase.Fixed(r.Volume, 2), phrase.Fixed(r.Displacement, 2), phrase.Fixed(r.LCB, 3), phrase.Fixed(r.TCB, 3), phrase.Fixed(r.KB, 3),
			phrase.Fixed(r.WaterplaneArea, 2), phrase.Fixed(r.LCF, 3), phrase.Fixed(r.BMT, 3), phrase.Fixed(r.BML, 2),
			phrase.Fixed(r.KB+r.BMT, 3), phrase.Fixed(r.TPC, 2), phrase.Fixed(r.MCT, 1),
		})
	}
	t.Table(strings.Repeat("r", len(table[0])), table)
	return t.Flush()
}

// Stability writes a righting-lever curve with its figures.
func Stability(w io.Writer, style terminal.Style, s schema.Stability) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s, condition %s, %s", s.Ship, s.Condition, cmp.Or(strings.Join(s.Flooded, "+"), "intact"))
	t.Line(0, terminal.Normal, "Displacement  %s t", phrase.Fixed(s.Displacement, 1))
	if water := s.WaterOnDeck; water != nil && water.ResidualFreeboard != nil {
		t.Line(0, terminal.Normal, "Water on deck %s m, for a residual freeboard of %s m and waves of %g m",
			phrase.Fixed(water.Height, 3), phrase.Fixed(*water.ResidualFreeboard, 3), water.SignificantWaveHeight)
	}
	if e := s.Equilibrium; e == nil {
		t.Line(0, terminal.Red, "The ship is lost: it has no stable equilibrium within 60° of upright.")
	} else {
		t.Line(0, terminal.Normal, "Equilibrium   heel %s°, draught %s m, trim %s m, GM %s m", phrase.Fixed(e.Heel, 2), phrase.Fixed(e.Draught, 3), phrase.Fixed(e.Trim, 3), phrase.Fixed(e.GM, 3))
		if e.MarginLine != nil {
			where := map[bool]string{true: "over the water", false: "under water"}[*e.MarginLine >= 0]
			t.Line(0, terminal.Normal, "Margin line   %s m %s", phrase.Fixed(math.Abs(*e.MarginLine), 3), where)
		}
		t.Line(0, terminal.Normal, "Range         %s° to %s, ending %s", phrase.Fixed(s.Range, 2), s.Side, phrase.Joined(" ", phrase.RangeEnds[s.End], s.EndAt))
		t.Line(0, terminal.Normal, "Greatest GZ   %s m at %s°", phrase.Fixed(s.GZMax, 3), phrase.Fixed(s.AngleOfGZMax, 1))
		t.Line(0, terminal.Normal, "Area          %s m·rad to 22°, %s m·rad to 27°", phrase.Fixed(s.AreaTo22, 4), phrase.Fixed(s.AreaTo27, 4))
	}
	t.Blank()
	table := [][]string{{"heel °", "GZ m"}}
	for _, point := range s.Curve {
		table = append(table, []string{phrase.Fixed(point.Heel, 1), phrase.FixedOr(point.GZ, 4, "sinks")})
	}
	t.Table("rr", table)
	return t.Flush()
}

// Damages lists damage cases: those of full extent, or all if the style says so.
func Damages(w io.Writer, style terminal.Style, list schema.DamageList) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s: %d-compartment standard, damage %s m long and %s m deep",
		list.Ship, list.Plan.Compartments, phrase.Fixed(list.Plan.Length, 2), phrase.Fixed(list.Plan.Penetration, 2))
	t.Blank()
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
		compartments, flooded := strconv.Itoa(d.Compartments), strings.Join(d.Flooded, ",")
		if d.Milder != nil && d.Milder.Compartments > d.Compartments {
			compartments += " or " + strconv.Itoa(d.Milder.Compartments)
		}
		if len(d.Cut) > 0 {
			flooded = strings.TrimSpace(flooded + " cutting " + strings.Join(d.Cut, ","))
		}
		if len(d.SearchedTanks) > 0 {
			flooded += fmt.Sprintf(" (worst filling of %d tanks)", len(d.SearchedTanks))
		}
		table = append(table, []string{phrase.Fixed(d.X[0], 2), phrase.Fixed(d.X[1], 2), compartments, extent, side, flooded})
	}
	t.Table("rrrlll", table)
	t.Blank()
	summary := fmt.Sprintf("%d damages, each examined in %s", len(list.Cases), strings.Join(list.Conditions, ", "))
	if hidden := len(list.Cases) - len(table) + 1; hidden > 0 {
		summary += fmt.Sprintf("; --all also lists the %d of lesser extent", hidden)
	}
	t.Line(0, terminal.Normal, "%s", summary)
	return t.Flush()
}
