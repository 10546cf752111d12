package reports

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/marginline/marginline/schema"
)

// Index writes an attained index: its summary, the table of cases, and the
// damages that lose the most. For A/Amax it is the statement of MSC/Circ.574.
func Index(w io.Writer, style Style, x schema.Index) error {
	t := newTerminal(w, style)
	t.line(0, bold, "%s: subdivision index by %s", x.Ship, x.Method)
	if x.Unconfirmed {
		t.line(0, yellow, "%s", unconfirmedIndex)
	}
	limits := make([]string, len(x.Zones))
	for i, limit := range x.Zones {
		limits[i] = fixed(limit, 2)
	}
	t.line(0, plain, "Limits of the %d zones, from aft: %s", len(x.Zones)-1, strings.Join(limits, ", "))
	t.blank()
	if x.AAmax != nil {
		t.ratioCases(x.Cases)
		t.blank()
		t.statement(x.AAmax)
		return t.flush()
	}

	shown := slices.DeleteFunc(slices.Concat(x.Cases, x.TrimmedCases), func(c schema.IndexCase) bool {
		return !t.All && c.Zones[1]-c.Zones[0] > 1 && c.P*c.R >= 0
	})
	t.indexCases(shown)
	if hidden := len(x.Cases) + len(x.TrimmedCases) - len(shown); hidden > 0 {
		t.line(0, faint, "--all also lists the %d cases of three or more zones", hidden)
	}
	t.blank()
	t.line(0, bold, "Damages that lose the most index")
	rows := [][]string{{"zones", "from x", "to x", "loss", "least s", "mostly limited by"}}
	for _, g := range greatestLosses(x.Cases) {
		rows = append(rows, []string{
			zonesOf(g.Zones), fixed(x.Zones[g.Zones[0]-1], 2), fixed(x.Zones[g.Zones[1]], 2), fixed(g.Loss, 5), fixed(g.LeastS, 3), g.LimitedBy,
		})
	}
	t.table("lrrrrl", rows)
	t.blank()
	t.calculations(x)
	return t.flush()
}

func zonesOf(zones [2]int) string {
	if zones[0] == zones[1] {
		return strconv.Itoa(zones[0])
	}
	return fmt.Sprintf("%d-%d", zones[0], zones[1])
}

func (t *terminal) indexCases(cases []schema.IndexCase) {
	rows := [][]string{{"cond.", "trim", "zones", "side", "b", "H", "p", "r", "v", "s", "limited by", "contribution"}}
	for _, c := range cases {
		rows = append(rows, []string{
			c.Condition, fixed(c.Trim, 2), zonesOf(c.Zones), c.Side, fixed(c.B, 2), fixedOr(c.H, 2, "top"),
			fixed(c.P, 5), fixed(c.R, 4), fixed(c.V, 4), fixed(c.S, 4), c.LimitedBy, fixed(c.Contribution, 6),
		})
	}
	t.table("lrllrrrrrrlr", rows)
}

// zoneGroup sums the cases of one run of zones.
type zoneGroup struct {
	Zones            [2]int
	Loss, Chance     float64
	LeastS           float64
	LimitedBy        string
	greatestCaseLoss float64
}

// S is the mean over the group's cases, weighted by their probability.
func (g zoneGroup) S() float64 {
	if g.Chance <= 0 {
		return g.LeastS
	}
	return max(0, min(1, 1-g.Loss/g.Chance))
}

func zoneGroups(cases []schema.IndexCase) []zoneGroup {
	var list []zoneGroup
	at := map[[2]int]int{}
	for _, c := range cases {
		if _, known := at[c.Zones]; !known {
			at[c.Zones], list = len(list), append(list, zoneGroup{Zones: c.Zones, LeastS: 1})
		}
		g := &list[at[c.Zones]]
		if g.Loss, g.Chance, g.LeastS = g.Loss+c.Loss, g.Chance+c.Loss+c.Contribution, min(g.LeastS, c.S); c.Loss > g.greatestCaseLoss {
			g.greatestCaseLoss, g.LimitedBy = c.Loss, c.LimitedBy+" in "+c.Condition
		}
	}
	return list
}

func greatestLosses(cases []schema.IndexCase) []zoneGroup {
	const most = 10
	list := slices.DeleteFunc(zoneGroups(cases), func(g zoneGroup) bool { return g.Loss <= 0 })
	slices.SortStableFunc(list, func(a, b zoneGroup) int { return cmp.Compare(b.Loss, a.Loss) })
	return list[:min(most, len(list))]
}

func (t *terminal) calculations(x schema.Index) {
	rows := [][]string{{"condition", "draught", "trim", "GM", "weight", "partial index"}}
	for _, calculation := range x.Calculations {
		for _, p := range calculation.Partials {
			rows = append(rows, []string{p.Condition, fixed(p.Draught, 3), fixed(p.Trim, 2), fixed(p.GM, 3), fixed(p.Weight, 1), fixed(p.Attained, 5)})
		}
	}
	t.table("lrrrrr", rows)
	t.blank()
	for _, calculation := range x.Calculations[1:] {
		t.line(0, plain, "A = %s at a trim of %s m", fixed(calculation.Attained, 5), fixed(calculation.Trim, 2))
	}
	t.line(0, bold, "A = %s, R = %s; the cases cover a probability of %s",
		fixed(x.Attained, 5), fixedOr(x.Required, 5, "unknown"), fixed(x.ProbabilityCovered, 5))
}

func (t *terminal) ratioCases(cases []schema.IndexCase) {
	rows := [][]string{{"zones", "side", "b", "a", "p", "r", "s", "limited by", "δA", "notional s"}}
	for _, c := range cases {
		rows = append(rows, []string{
			zonesOf(c.Zones), c.Side, fixed(c.B, 2), fixedOr(c.A, 4, ""), fixed(c.P, 5), fixed(c.R, 4), fixed(c.S, 4), c.LimitedBy,
			fixed(c.Contribution, 6), fixedOr(c.NotionalS, 4, ""),
		})
	}
	t.table("llrrrrrlrr", rows)
}

// statement follows the items of the circular's report form.
func (t *terminal) statement(r *schema.Ratio) {
	rows := [][]string{
		{"", "Statement of MSC/Circ.574", ""},
		{"1", "Ls, B1, B2 and depth to the bulkhead deck, m", joined(", ", fixed(r.SubdivisionLength, 2), fixed(r.Breadth, 2), fixed(r.DeckBreadth, 2), fixed(r.Depth, 2))},
		{"2", "main compartments", strconv.Itoa(r.Compartments)},
		{"3", "length that relies on longitudinal subdivision, % of Ls", fixed(100*r.LongitudinalShare, 1)},
		{"4", "keel laid", r.Ship.KeelLaid},
		{"5", "delivered", cmp.Or(r.Ship.Delivered, "not given")},
		{"6", "lifeboat capacity", countOr(r.Ship.LifeboatCapacity)},
		{"7", "passengers, crew", countOr(r.Ship.Passengers) + ", " + countOr(r.Ship.Crew)},
		{"8", "deepest subdivision draught, m", fixed(r.Draught, 3)},
		{"9", "SOLAS rules", "chapter II-1 before 2009"},
		{"10", "compartment standard", strconv.Itoa(r.Standard)},
		{"11", "actual KG, m", fixed(r.ActualKG, 3)},
		{"12", "cargo under the bulkhead deck", yesOrNo(r.CargoUnderDeck)},
		{"13", "A", fixed(r.Attained, 5)},
		{"14", "notional KG, m", fixedOr(r.NotionalKG, 3, "none meets SOLAS 90")},
	}
	for i, reading := range r.Readings {
		if i == 0 {
			rows = append(rows, []string{"15", "Amax", fixed(reading.AMax, 5)}, []string{"16", "A/Amax, %", fixed(100*reading.Ratio, 2)})
		} else {
			rows = append(rows, []string{"17", "A/Amax by " + reading.Name + ", %", fixed(100*reading.Ratio, 2)})
		}
	}
	t.table("rll", rows)
}

func countOr(n *int) string {
	if n == nil {
		return "not given"
	}
	return strconv.Itoa(*n)
}

func yesOrNo(flag bool) string {
	if flag {
		return "yes"
	}
	return "no"
}

// Notification writes the data of Annex III of Directive 2003/25/EC.
func Notification(w io.Writer, style Style, n schema.Notification) error {
	t, p := newTerminal(w, style), n.Particulars
	doubleEnded := "not given"
	if n.Ship.DoubleEnded != nil {
		doubleEnded = yesOrNo(*n.Ship.DoubleEnded)
	}
	t.table("ll", [][]string{
		{"I. General", n.Ship.Name},
		{"option", cmp.Or(n.Option, "not given")},
		{"IMO number, call sign", cmp.Or(n.Ship.IMO, "not given") + ", " + cmp.Or(n.Ship.CallSign, "not given")},
		{"L, Ls, B and draught, m", joined(", ", fixed(p.Length, 2), fixed(p.SubdivisionLength, 2), fixed(p.Breadth, 2), fixed(p.Draught, 2))},
		{"persons", countOr(n.Persons)},
		{"gross tonnage", fixedOr(n.Ship.GrossTonnage, 0, "not given")},
		{"double-ended", doubleEnded},
		{"long lower hold", yesOrNo(n.LongLowerHold)},
	})
	if n.Index != nil {
		t.probabilisticData(n)
	}
	if a := n.SectionA; a != nil {
		t.blank()
		t.table("ll", [][]string{
			{"III. Section A", ""}, {"method", a.Method}, {"water on deck avoided", yesOrNo(a.WaterAvoided)},
			{"significant wave height, m", fixed(a.SignificantWaveHeight, 2)},
		})
	}
	t.blank()
	t.line(0, yellow, "Still to add: %s", strings.Join(n.Missing, "; "))
	return t.flush()
}

func (t *terminal) probabilisticData(n schema.Notification) {
	t.blank()
	t.line(0, bold, "II. Probabilistic data (--format json adds every case with its spaces)")
	if n.Index.Unconfirmed {
		t.line(0, yellow, "%s", unconfirmedIndex)
	}
	t.calculations(*n.Index)
	t.blank()
	rows := [][]string{{"zones damaged", "attainable w·p·v", "attained"}}
	for _, z := range n.Zones {
		rows = append(rows, []string{strconv.Itoa(z.Zones), fixed(z.Attainable, 5), fixed(z.Attained, 5)})
	}
	t.table("rrr", rows)
	t.blank()
	rows = [][]string{{"one- and two-zone damages, %", "not investigated", "s = 0", "0 < s < 1", "s = 1"}}
	for _, s := range n.Shares {
		rows = append(rows, []string{s.Of, fixed(100*s.NotInvestigated, 2), fixed(100*s.SZero, 2), fixed(100*s.SBetween, 2), fixed(100*s.SOne, 2)})
	}
	t.table("lrrrr", rows)
	if n.LongLowerHold {
		t.line(0, plain, "Cases with s = 0 and p > 0: %d", len(n.LostCases))
	}
}
