package tables

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Index writes an attained index: its summary, the table of cases, and the
// damages that lose the most. For A/Amax it is the statement of MSC/Circ.574.
func Index(w io.Writer, style terminal.Style, x schema.Index) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s: subdivision index by %s", x.Ship, x.Method)
	if x.Unconfirmed {
		t.Line(0, terminal.Yellow, "%s", phrase.UnconfirmedIndex)
	}
	t.notHeld(x.NotHeld)
	limits := make([]string, len(x.Zones))
	for i, limit := range x.Zones {
		limits[i] = phrase.Fixed(limit, 2)
	}
	t.Line(0, terminal.Normal, "Limits of the %d zones, from aft: %s", len(x.Zones)-1, strings.Join(limits, ", "))
	t.Blank()
	if x.AAmax != nil {
		t.ratioCases(x.Cases)
		t.Blank()
		t.statement(x.AAmax)
		return t.Flush()
	}

	shown := slices.DeleteFunc(slices.Concat(x.Cases, x.TrimmedCases), func(c schema.IndexCase) bool {
		return !t.All && c.Zones[1]-c.Zones[0] > 1 && c.P*c.R >= 0
	})
	t.indexCases(shown)
	if hidden := len(x.Cases) + len(x.TrimmedCases) - len(shown); hidden > 0 {
		t.Line(0, terminal.Faint, "--all also lists the %d cases of three or more zones", hidden)
	}
	t.Blank()
	t.Line(0, terminal.Bold, "Damages that lose the most index")
	rows := [][]string{{"zones", "from x", "to x", "loss", "least s", "mostly limited by"}}
	for _, g := range phrase.GreatestLosses(x.Cases) {
		rows = append(rows, []string{
			phrase.Zones(g.Zones), phrase.Fixed(x.Zones[g.Zones[0]-1], 2), phrase.Fixed(x.Zones[g.Zones[1]], 2), phrase.Fixed(g.Loss, 5), phrase.Fixed(g.LeastS, 3), g.LimitedBy,
		})
	}
	t.Table("lrrrrl", rows)
	t.Blank()
	t.calculations(x)
	return t.Flush()
}

func (t sheet) indexCases(cases []schema.IndexCase) {
	rows := [][]string{{"cond.", "trim", "zones", "side", "b", "H", "p", "r", "v", "s", "limited by", "contribution"}}
	for _, c := range cases {
		rows = append(rows, []string{
			c.Condition, phrase.Fixed(c.Trim, 2), phrase.Zones(c.Zones), c.Side, phrase.Fixed(c.B, 2), phrase.FixedOr(c.H, 2, "top"),
			phrase.Fixed(c.P, 5), phrase.Fixed(c.R, 4), phrase.Fixed(c.V, 4), phrase.Fixed(c.S, 4), c.LimitedBy, phrase.Fixed(c.Contribution, 6),
		})
	}
	t.Table("lrllrrrrrrlr", rows)
}

func (t sheet) calculations(x schema.Index) {
	rows := [][]string{{"condition", "draught", "trim", "GM", "weight", "partial index"}}
	for _, calculation := range x.Calculations {
		for _, p := range calculation.Partials {
			rows = append(rows, []string{p.Condition, phrase.Fixed(p.Draught, 3), phrase.Fixed(p.Trim, 2), phrase.Fixed(p.GM, 3), phrase.Fixed(p.Weight, 1), phrase.Fixed(p.Attained, 5)})
		}
	}
	t.Table("lrrrrr", rows)
	t.Blank()
	for _, calculation := range x.Calculations[1:] {
		t.Line(0, terminal.Normal, "A = %s at a trim of %s m", phrase.Fixed(calculation.Attained, 5), phrase.Fixed(calculation.Trim, 2))
	}
	t.Line(0, terminal.Bold, "A = %s, R = %s; the cases cover a probability of %s",
		phrase.Fixed(x.Attained, 5), phrase.FixedOr(x.Required, 5, "unknown"), phrase.Fixed(x.ProbabilityCovered, 5))
}

func (t sheet) ratioCases(cases []schema.IndexCase) {
	rows := [][]string{{"zones", "side", "b", "a", "p", "r", "s", "limited by", "δA", "notional s"}}
	for _, c := range cases {
		rows = append(rows, []string{
			phrase.Zones(c.Zones), c.Side, phrase.Fixed(c.B, 2), phrase.FixedOr(c.A, 4, ""), phrase.Fixed(c.P, 5), phrase.Fixed(c.R, 4), phrase.Fixed(c.S, 4), c.LimitedBy,
			phrase.Fixed(c.Contribution, 6), phrase.FixedOr(c.NotionalS, 4, ""),
		})
	}
	t.Table("llrrrrrlrr", rows)
}

// statement follows the items of the circular's report form.
func (t sheet) statement(r *schema.Ratio) {
	rows := [][]string{
		{"", "Statement of MSC/Circ.574", ""},
		{"1", "Ls, B1, B2 and depth to the bulkhead deck, m", phrase.Joined(", ", phrase.Fixed(r.SubdivisionLength, 2), phrase.Fixed(r.Breadth, 2), phrase.Fixed(r.DeckBreadth, 2), phrase.Fixed(r.Depth, 2))},
		{"2", "main compartments", strconv.Itoa(r.Compartments)},
		{"3", "length that relies on longitudinal subdivision, % of Ls", phrase.Fixed(100*r.LongitudinalShare, 1)},
		{"4", "keel laid", r.Ship.KeelLaid},
		{"5", "delivered", cmp.Or(r.Ship.Delivered, "not given")},
		{"6", "lifeboat capacity", phrase.CountOr(r.Ship.LifeboatCapacity)},
		{"7", "passengers, crew", phrase.CountOr(r.Ship.Passengers) + ", " + phrase.CountOr(r.Ship.Crew)},
		{"8", "deepest subdivision draught, m", phrase.Fixed(r.Draught, 3)},
		{"9", "SOLAS rules", "chapter II-1 before 2009"},
		{"10", "compartment standard", strconv.Itoa(r.Standard)},
		{"11", "actual KG, m", phrase.Fixed(r.ActualKG, 3)},
		{"12", "cargo under the bulkhead deck", yesOrNo(r.CargoUnderDeck)},
		{"13", "A", phrase.Fixed(r.Attained, 5)},
		{"14", "notional KG, m", phrase.FixedOr(r.NotionalKG, 3, "none meets SOLAS 90")},
	}
	for i, reading := range r.Readings {
		if i == 0 {
			rows = append(rows, []string{"15", "Amax", phrase.Fixed(reading.AMax, 5)}, []string{"16", "A/Amax, %", phrase.Fixed(100*reading.Ratio, 2)})
		} else {
			rows = append(rows, []string{map[int]string{1: "17"}[i], "remark: A/Amax by " + reading.Name + ", %", phrase.Fixed(100*reading.Ratio, 2)})
		}
	}
	t.Table("rll", rows)
}

func yesOrNo(flag bool) string {
	if flag {
		return "yes"
	}
	return "no"
}
