package survival

import (
	"math"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

// With S flooded the barge heels some 12°; with P too, it is upright at a draught of 5.32 m.
const winged = shiptest.Barge + `
conditions: [{id: ds, draught: 5, kg: 6.5}]
spaces:
  - {id: S, use: void, x: [40, 60], y: [-10, -7], z: [0, 8]}
  - {id: P, use: void, x: [40, 60], y: [7, 10], z: [0, 8]}
  - {id: CAR, use: ro-ro, x: [40, 60], z: [8, 12]}
`

func passengerPlan() schema.SurvivalPlan {
	return schema.SurvivalPlan{
		Formulas: "2009", Permeabilities: shiptest.Whole, Target: schema.Target{Range: 16, Lever: 0.12}, Heel: [2]float64{3, 15},
		Stages:           &schema.StageTarget{Fractions: []float64{0.5}, Target: schema.Target{Range: 7, Lever: 0.05}, Heel: 15, Instant: 60},
		EqualizationTime: 600, EscapeRoutes: true,
	}
}

func solve(t *testing.T, text string, plan schema.SurvivalPlan, flooded string) Factor {
	t.Helper()
	v := shiptest.Vessel(t, text)
	solver, err := NewSolver(v, v.Mirror(), v.Conditions[0], plan, "MSC.362")
	shiptest.Check(t, err)
	var set damage.Set
	for id := range strings.SplitSeq(flooded, ",") {
		set = set.With(damage.SetOf(v.Space(id)))
	}
	f, err := solver.Of(set)
	shiptest.Check(t, err)
	return f
}

func TestWhatMakesSZero(t *testing.T) {
	for added, want := range map[string]string{
		"openings: [{id: V, type: weathertight, at: [50, 0, 5.3]}]":                     "opening V",
		"openings: [{id: V, type: weathertight, at: [50, 0, 5.4]}]":                     "",
		"openings: [{id: V, type: weathertight, at: [50, 0, 5.3], joins: [S]}]":         "",
		"critical_points: [{id: R, kind: escape-route, at: [[9, 0, 9], [50, 0, 5.3]]}]": "escape route R",
		"critical_points: [{id: H, kind: escape-hatch, at: [[50, 0, 5.3]]}]":            "escape hatch H",
		"critical_points: [{id: H, kind: escape-hatch, at: [[50, 0, 5.3]], space: S}]":  "",
		"critical_points: [{id: C, kind: control, at: [[50, 0, 5.4]]}]":                 "",
	} {
		if f := solve(t, winged+added, passengerPlan(), "S,P"); f.Reason() != want || (f.S == 0) != (want != "") || want == "" && f.S != 1 {
			t.Errorf("with %s: %+v, want %q", added, f, want)
		}
	}
}

func TestRoRoTargetsAndMoment(t *testing.T) {
	// An opening 2 m over the water and 8 m out cuts the range to atan(2/8).
	vent, extent := "openings: [{id: V, type: unprotected, at: [50, 8, 7]}]\n", math.Atan(0.25)*180/math.Pi
	plan := passengerPlan()
	plan.RoRoTarget = &schema.Target{Range: 20, Lever: 0.2}
	shiptest.Near(t, "a ro-ro space", solve(t, winged+vent, plan, "CAR").S, math.Pow(extent/20, 0.25), 1e-6)
	plan.RoRoTarget = nil
	shiptest.Near(t, "before 2020", solve(t, winged+vent, plan, "CAR").S, math.Pow(extent/16, 0.25), 1e-6)

	const bm, gm = 400.0 / 12 / 5, 2.5 + 400.0/12/5 - 6.5
	lever := math.Sin(math.Atan(0.25)) * (gm + bm*0.25*0.25/2)
	plan.Moment = &schema.MomentTarget{Reserve: 0.04}
	shiptest.Near(t, "under a moment", solve(t, winged+vent+"heeling_moments: {wind: 10250}", plan, "CAR").S, math.Pow(extent/16, 0.25)*(lever-0.04), 1e-5)
}

func TestEqualization(t *testing.T) {
	duct := func(area string) string {
		return winged + "air_pipes: [{space: P, area: 9, k: 1}]\ncross_flooding: [{id: D, between: [S, P], self_acting: true, ends: [[50, -7, 0], [50, 7, 0]], sections: [{k: 3, area: " + area + "}]}]\n"
	}
	alone := solve(t, winged, passengerPlan(), "S")
	if alone.LimitedBy != "heel" || alone.S > 0.9 {
		t.Fatalf("without a duct: %+v", alone)
	}
	// 319 m³ cross under a head of about 4 m, so in about 144 s for each m² of duct.
	hatch := "critical_points: [{id: H, kind: escape-hatch, at: [[50, -10, 6]]}]"
	if f := solve(t, duct("3")+hatch, passengerPlan(), "S"); f.S != 1 {
		t.Errorf("within 60 s the heeled stage does not count: %+v", f)
	}
	if f := solve(t, duct("0.27")+hatch, passengerPlan(), "S"); f.Reason() != "stage escape hatch H" {
		t.Errorf("after 60 s of a slow duct the ship is still heeled: %+v", f)
	}
	if f := solve(t, duct("2")+hatch, passengerPlan(), "S"); f.S != 1 {
		t.Errorf("after 60 s of a duct that takes 72 s, 97 %% has crossed: %+v", f)
	}
	for _, valved := range []string{"self_acting: false, opening_time: 0", "self_acting: true, one_way: true"} {
		if f := solve(t, strings.Replace(duct("3"), "self_acting: true", valved, 1)+hatch, passengerPlan(), "S"); f.Reason() != "stage escape hatch H" {
			t.Errorf("with %s nothing is instant: %+v", valved, f)
		}
	}
	late := strings.Replace(duct("3"), "self_acting: true", "self_acting: false, opening_time: 600", 1)
	shiptest.Near(t, "with a valve that opens after 10 minutes", solve(t, late, passengerPlan(), "S").S, alone.S, 1e-9)
	if f := solve(t, duct("1"), passengerPlan(), "S"); f.S != 1 {
		t.Errorf("within 10 minutes the final state is the equalized one: %+v", f)
	}
	if f := solve(t, duct("0.02"), passengerPlan(), "S"); f.LimitedBy != "unequalized heel" || f.S <= alone.S || f.S >= 1 {
		t.Errorf("a slow duct gives %+v, which is not between %v and 1", f, alone.S)
	}
	unvented := strings.Replace(duct("3"), "space: P", "space: S", 1)
	shiptest.Near(t, "with no air pipe", solve(t, unvented, passengerPlan(), "S").S, alone.S, 1e-9)
}

func TestOpeningsInEveryStage(t *testing.T) {
	text := winged + `air_pipes: [{space: P, area: 9, k: 1}]
cross_flooding: [{id: D, between: [S, P], ends: [[50, -7, 0], [50, 7, 0]], sections: [{k: 3, area: 1}]}]
openings: [{id: V, type: weathertight, at: [50, -10, 6]}]`
	plan := passengerPlan()
	if f := solve(t, text, plan, "S"); f.S != 1 {
		t.Errorf("before 2024: %+v", f)
	}
	if plan.Stages.Openings = true; solve(t, text, plan, "S").Reason() != "stage opening V" {
		t.Error("from 2024 the opening counts in the heeled stage")
	}
}
