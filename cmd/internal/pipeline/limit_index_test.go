package pipeline_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/schema"
)

// coaster is a box with six holds under the index of 2009, and is too old for the intact criteria.
func coaster(t *testing.T, ds, dp, dl float64, more ...string) *pipeline.Ship {
	t.Helper()
	return openCoaster(t, coasterText(ds, dp, dl, more...))
}

func coasterText(ds, dp, dl float64, more ...string) string {
	return fmt.Sprintf(`format: 1
ship: {name: Box, type: cargo, keel_laid: 2009-06-01, delivered: 2010-06-01, gross_tonnage: 6000, crew: 20}
service: {voyage: international}
hull: {box: {length: 120, breadth: 18, depth: 9}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 120, breadth: 18, bulkhead_deck: 9}
bulkheads: [8, 34, 60, 86, 113]
spaces:
  - {id: B1, use: void, x: [0, 8], z: [0, 1]}
  - {id: H1, use: dry-cargo, x: [0, 8], z: [1, 9]}
  - {id: B2, use: void, x: [8, 34], z: [0, 1]}
  - {id: H2, use: dry-cargo, x: [8, 34], z: [1, 9]}
  - {id: B3, use: void, x: [34, 60], z: [0, 1]}
  - {id: H3, use: dry-cargo, x: [34, 60], z: [1, 9]}
  - {id: B4, use: void, x: [60, 86], z: [0, 1]}
  - {id: H4, use: dry-cargo, x: [60, 86], z: [1, 9]}
  - {id: B5, use: void, x: [86, 113], z: [0, 1]}
  - {id: H5, use: dry-cargo, x: [86, 113], z: [1, 9]}
  - {id: B6, use: void, x: [113, 120], z: [0, 1]}
  - {id: H6, use: dry-cargo, x: [113, 120], z: [1, 9]}
openings: []
critical_points: []
conditions:
  - {id: ds, draught: 5.5, kg: %g}
  - {id: dp, draught: 4.9, kg: %g}
  - {id: dl, draught: 4, trim: 1, kg: %g}
%s`, ds, dp, dl, strings.Join(more, "\n"))
}

func openCoaster(t *testing.T, text string) *pipeline.Ship {
	t.Helper()
	path := filepath.Join(t.TempDir(), "coaster.yaml")
	must(t, os.WriteFile(path, []byte(text), 0o600))
	ship, err := (&pipeline.Pipeline{AsOf: "2012-06-01", Rules: compiled}).Open(t.Context(), path, engine.NeedArrangement)
	must(t, err)
	return ship
}

func unstable(t *testing.T, ship *pipeline.Ship) bool {
	t.Helper()
	report, _, err := ship.Check(t.Context())
	must(t, err)
	return slices.ContainsFunc(report.Findings, func(f schema.Finding) bool {
		return f.Status != schema.Pass && f.Actual != nil && slices.Contains([]string{"5-1", "6.1", "7.2", "9.8"}, f.Clause)
	})
}

func TestCurveOfAnIndexHoldsAsAWhole(t *testing.T) {
	var first []float64
	for _, typed := range []float64{5, 7.9} { // one passes and one fails
		curve, err := coaster(t, typed, typed, typed).Limits(t.Context(), nil, nil)
		must(t, err)
		var kgs []float64
		for _, limit := range curve.Basis {
			kgs = append(kgs, *limit.KG)
		}
		if first == nil {
			first = kgs
		} else if !slices.Equal(kgs, first) {
			t.Errorf("the limits are %v and %v, by the KG that was typed", first, kgs)
		}
		var points []string
		for i, p := range curve.Points {
			points = append(points, fmt.Sprintf("  - {id: p%d, draught: %g, trim: %g, kg: %g}", i, p.Draught, p.Trim, *p.KG))
		}
		if unstable(t, coaster(t, kgs[0], kgs[1], kgs[2], points...)) {
			t.Errorf("the ship fails at %v with %v", kgs, points)
		}
		for i := range kgs {
			higher := slices.Clone(kgs)
			if higher[i] += 0.001; curve.Basis[i].Governing != nil && !unstable(t, coaster(t, higher[0], higher[1], higher[2])) {
				t.Errorf("the ship still passes at %v", higher)
			}
		}
	}
}

// A box has KM = T/2 + B²/12T. The submitted GMs are 2.659091 at 5.5 m and 2.960204 at
// 4.9 m, so 2.809647 at 5.2 m, where KM is 7.792308.
func TestServiceConditionIsHeldToTheSubmittedLine(t *testing.T) {
	curve, err := coaster(t, 5, 5, 5, "  - {id: laden, draught: 5.2, kg: 4}").Limits(t.Context(), []float64{5.2}, nil)
	must(t, err)
	if own, point := curve.Conditions[3], curve.Points[0]; *own.KG != 4.982 || *point.KG < 6 {
		t.Errorf("the condition may have %g m, and the curve %g m", *own.KG, *point.KG)
	}
}

// Half a per cent of Ls is 0.6 m, and dl has a trim of 1 m.
func TestNoLimitOutsideTheTrimsOfTheIndex(t *testing.T) {
	curve, err := coaster(t, 5, 5, 5).Limits(t.Context(), []float64{4, 5.5}, []float64{0, 1})
	must(t, err)
	for i, outside := range []bool{true, false, false, true} {
		if p := curve.Points[i]; p.Outside != outside || (p.KG == nil) != outside {
			t.Errorf("got %+v", p)
		}
	}
}

func TestSuggestedKGsPassTogether(t *testing.T) {
	kgs := map[string]float64{"ds": 7.6, "dp": 7.9, "dl": 5, "laden": 7.7}
	ship := func() *pipeline.Ship {
		return coaster(t, kgs["ds"], kgs["dp"], kgs["dl"], fmt.Sprintf("  - {id: laden, draught: 5.2, kg: %g}", kgs["laden"]))
	}
	failing := ship()
	report, _, err := failing.Check(t.Context())
	must(t, err)
	limits, err := failing.SuggestKG(t.Context(), &report)
	must(t, err)
	for _, limit := range limits {
		if *limit.KG >= kgs[limit.Condition] {
			t.Errorf("%s is told to rise to %g m", limit.Condition, *limit.KG)
		}
		kgs[limit.Condition] = *limit.KG
	}
	if !unstable(t, failing) || unstable(t, ship()) {
		t.Errorf("the verdict does not turn with %v", kgs)
	}
}

func limitsOf(t *testing.T, ship *pipeline.Ship) schema.LimitCurve {
	t.Helper()
	curve, err := ship.Limits(t.Context(), nil, nil)
	must(t, err)
	for _, limit := range slices.Concat(curve.Points, curve.Conditions) {
		if limit.KG == nil {
			t.Fatalf("no limit at %g m: %s", limit.Draught, limit.Reason)
		}
	}
	return curve
}

// Halfway from dl to dp the calculated trims are 0.5 and 2 m, so 1.45 m belongs to the second, though it is nearer to 0 than to 3.
func TestTrimmedServiceConditionTurnsAtItsLimit(t *testing.T) {
	for _, loading := range []string{"draught: 4.45, trim: 1.45", "draught: 4.1, trim: 0.9", "displacement: 9100, lcg: 57.6"} {
		ship := func(kg float64) *pipeline.Ship {
			return coaster(t, 5, 5, 5, fmt.Sprintf("  - {id: sv, %s, kg: %g}", loading, kg), "subdivision: {trims: [3]}")
		}
		limit := *limitsOf(t, ship(4)).Conditions[3].KG
		if unstable(t, ship(limit)) || !unstable(t, ship(limit+0.001)) {
			t.Errorf("%s: the verdict does not turn at %g m", loading, limit)
		}
	}
}

// The rule reads dl, which the search of sv alone lacks, and which has more KG on the curve than as submitted.
func TestServiceLimitPassesAWholeCheck(t *testing.T) {
	ship := coaster(t, 5, 5, 5, "  - {id: sv, draught: 5.2, kg: 4}")
	ship.Rules = withRule(t, `[require.at_most({"condition": c.id}, kg, c.kg, data.lib.cases.conditions.dl.kg - 0.5) | some c in input.conditions; c.id == "sv"]`)
	if limit := limitsOf(t, ship).Conditions[3]; *limit.KG != 4.5 || limit.Governing.RuleID != "acme/1" {
		t.Errorf("the limit is %g m, by %s", *limit.KG, limit.Governing.RuleID)
	}
}

func TestConditionByDisplacementGetsASuggestion(t *testing.T) {
	ship := func(kg float64) *pipeline.Ship {
		return coaster(t, 5, 5, 5, fmt.Sprintf("  - {id: ballast, displacement: 9100, lcg: 57.6, kg: %g}", kg))
	}
	report, _, err := ship(6).Check(t.Context())
	must(t, err)
	limits, err := ship(6).SuggestKG(t.Context(), &report)
	must(t, err)
	if len(limits) != 1 || limits[0].KG == nil || unstable(t, ship(*limits[0].KG)) || !unstable(t, ship(*limits[0].KG+0.001)) {
		t.Errorf("got %+v", limits)
	}
}

// The draughts of the points are rounded, up for some of these weights and down for others.
func TestLightestPointHasTheTrimOfDl(t *testing.T) {
	for _, weight := range []string{"8856.1", "8856.2", "8856.3"} {
		text := strings.Replace(coasterText(5, 5, 5), "draught: 4, trim: 1", "lcg: 57.5, displacement: "+weight, 1)
		curve := limitsOf(t, openCoaster(t, text))
		if point, dl := curve.Points[0], curve.Conditions[2]; math.Abs(point.Trim-dl.Trim) > 0.001 {
			t.Errorf("%s t: the trim is %g m, and not %g m", weight, point.Trim, dl.Trim)
		}
	}
}

func TestDecisionOnTheIndexIsNotSpent(t *testing.T) {
	const exemption = `decisions: [{instrument: solas2009, clause: "6.1", kind: exemption, authority: F, reference: R}]`
	plain, exempt := limitsOf(t, coaster(t, 5, 5, 5)), limitsOf(t, coaster(t, 5, 5, 5, exemption))
	for i, point := range exempt.Points {
		if want := *plain.Points[i].KG; *point.KG != want {
			t.Errorf("at %g m the limit is %g m, and not %g m", point.Draught, *point.KG, want)
		}
	}
	if exempt.Accepted != nil {
		t.Errorf("the curve rests on %+v", exempt.Accepted)
	}
	if f := plain.Points[4].Governing; f.Source == nil || f.Source.Line != 23 {
		t.Errorf("the point at ds is placed at %+v", f.Source)
	}
}
