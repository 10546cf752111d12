package deterministic_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/deterministic"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// areaError, m·rad, is that which the manual states for the engine.
const areaError = 2e-5

var waterPlan = schema.Plan{
	Permeabilities: []schema.Permeability{{Use: "void", Value: 0.95}, {Use: "ro-ro", Value: 0.9}},
	Damage: &schema.DamagePlan{
		Length: 6, Penetration: 4, Compartments: 1,
		WaterOnDeck: &schema.WaterOnDeckPlan{Height: 0.5, LowFreeboard: 0.3, HighFreeboard: 2},
	},
}

// ferry is the barge of sliced, with its bulkhead deck at 7 m.
func ferry(top, kg, tcg float64, rest string) string {
	return fmt.Sprintf(`
format: 1
ship: {name: Barge, type: ro-ro-passenger, keel_laid: 2006-03-01}
hull: {box: {length: 100, breadth: 20, depth: 12}, top: %g}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 100, breadth: 20, bulkhead_deck: 7}
conditions: [{id: ds, displacement: 10250, lcg: 50, kg: %g, tcg: %g}]
`, top, kg, tcg) + rest
}

// toStarboard solves one damage with water on deck.
func toStarboard(t *testing.T, text string, ids ...string) *schema.WaterOnDeck {
	t.Helper()
	v := shiptest.Vessel(t, text)
	study, err := deterministic.New(v, v.Mirror(), waterPlan, []damage.Damage{{Flooded: damage.SetNamed(v, ids), From: [2]bool{true, true}}})
	shiptest.Check(t, err)
	cases, _, err := study.Run(t.Context(), v.Conditions, func() {})
	shiptest.Check(t, err)
	i := slices.IndexFunc(cases, func(c schema.Case) bool { return c.Subject.Side == schema.Starboard })
	if i < 0 || cases[i].WaterOnDeck == nil {
		t.Fatalf("no water on deck to starboard in %+v", cases)
	}
	return cases[i].WaterOnDeck
}

func whole(x0, x1, share, z0, z1 float64) block {
	return prism(x0, x1, share, rectangle(-10, 10, z0, z1))
}

const joined = "\nboundaries: [{id: B, between: [CAR, UP], class: open}]"

func TestWaterOnDeckAgainstSlices(t *testing.T) {
	ramp := func(x float64) float64 { return 7 + max(0, x-40)/60 }
	for _, c := range []struct {
		name, spaces string
		top, kg, tcg float64
		blocks       []block
		// also is flooded besides V and CAR.
		also []string
		// The water stands over edge, and the freeboard is that of damaged.
		edge, damaged [][3]float64
	}{{
		name: "raised by 2 cm", top: 12, kg: 7.8,
		spaces: "[{id: V, use: void, x: [44, 56], z: [0, 7.02]}, {id: CAR, use: ro-ro, x: [6, 100], z: [7.02, 12]}, {id: AFT, use: ro-ro, x: [0, 6], z: [7, 12]}]",
		blocks: []block{whole(44, 56, -0.95, 0, 7.02), held(whole(6, 100, -0.9, 7.02, 12))},
		edge:   edgeAt(6, 100, 7.02), damaged: edgeAt(44, 56, 7.02),
	}, {
		name: "past the top", top: 8.2, kg: 7.25,
		spaces: "[{id: V, use: void, x: [6, 14], z: [0, 7]}, {id: CAR, use: ro-ro, z: [7, 12]}]",
		blocks: []block{whole(6, 14, -0.95, 0, 7), held(whole(0, 100, -0.9, 7, 12)), whole(0, 100, 0.9, 8.2, 12)},
		edge:   edgeAt(0, 100, 7), damaged: edgeAt(6, 14, 7),
	}, {
		name: "wholly over the top", top: 7, kg: 5.5, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [20, 30], z: [0, 7]}, {id: CAR, use: ro-ro, z: [7, 12]}]",
		blocks: []block{whole(20, 30, -0.95, 0, 7), held(whole(0, 100, -0.9, 7, 12)), whole(0, 100, 0.9, 7, 12)},
		edge:   edgeAt(0, 100, 7), damaged: edgeAt(20, 30, 7),
	}, {
		name: "not buoyant", top: 12, kg: 7.5, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [20, 30], z: [0, 7]}, {id: CAR, use: ro-ro, x: [0, 85], z: [7, 12], buoyant: false}]",
		blocks: []block{whole(20, 30, -0.95, 0, 7), held(whole(0, 85, -0.9, 7, 12)), whole(0, 85, -0.1, 7, 12)},
		edge:   edgeAt(0, 85, 7), damaged: edgeAt(20, 30, 7),
	}, {
		name: "camber", top: 12, kg: 7.5, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [20, 30], z: [0, 7]}, {id: CAR, use: ro-ro, section: [[-10, 7.1], [-4, 7.4], [4, 7.4], [10, 7.1], [10, 12], [-10, 12]]}]",
		blocks: []block{whole(20, 30, -0.95, 0, 7), held(prism(0, 100, -0.9, section{{-10, 7.1}, {-4, 7.4}, {4, 7.4}, {10, 7.1}, {10, 12}, {-10, 12}}))},
		edge:   edgeAt(0, 100, 7.1), damaged: edgeAt(20, 30, 7.1),
	}, {
		name: "ramp", top: 12, kg: 7.5, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [70, 82], z: [0, 7]}, {id: CAR, use: ro-ro, profile: [[0, 7], [40, 7], [100, 8], [100, 12], [0, 12]]}]",
		blocks: []block{whole(70, 82, -0.95, 0, 7), {0, 100, -0.9, func(x float64) section { return rectangle(-10, 10, ramp(x), 12) }, true}},
		edge:   append(edgeAt(0, 40, 7), edgeAt(100, 100, 8)...), damaged: append(edgeAt(70, 70, 7.5), edgeAt(82, 82, 7.7)...),
	}, {
		name: "two rooms, one over the other", top: 12, kg: 7.2, also: []string{"UP"},
		spaces: "[{id: V, use: void, x: [6, 14], z: [0, 7]}, {id: CAR, use: ro-ro, z: [7, 9]}, {id: UP, use: ro-ro, z: [9, 12]}]" + joined,
		blocks: []block{whole(6, 14, -0.95, 0, 7), held(whole(0, 100, -0.9, 7, 12))},
		edge:   edgeAt(0, 100, 7), damaged: edgeAt(6, 14, 7),
	}, {
		name: "a watertight deck between them", top: 12, kg: 7.2, also: []string{"UP"},
		spaces: "[{id: V, use: void, x: [6, 14], z: [0, 7]}, {id: CAR, use: ro-ro, z: [7, 9]}, {id: UP, use: ro-ro, z: [9, 12]}]",
		blocks: []block{whole(6, 14, -0.95, 0, 7), held(whole(0, 100, -0.9, 7, 9)), whole(0, 100, -0.9, 9, 12)},
		edge:   edgeAt(0, 100, 7), damaged: edgeAt(6, 14, 7),
	}, {
		name: "a longer room overhead, past the top", top: 9, kg: 7.2, also: []string{"UP"},
		spaces: "[{id: V, use: void, x: [6, 14], z: [0, 7]}, {id: CAR, use: ro-ro, x: [5, 100], z: [7, 9]}, {id: UP, use: void, z: [9, 12]}]" + joined,
		blocks: []block{whole(6, 14, -0.95, 0, 7), held(whole(5, 100, -0.9, 7, 9)), held(whole(0, 100, -0.95, 9, 12)), whole(0, 100, 0.95, 9, 12)},
		edge:   edgeAt(5, 100, 7), damaged: edgeAt(6, 14, 7),
	}, {
		name: "a raised room beside the deck", top: 12, kg: 7.6, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [6, 14], z: [0, 7]}, {id: CAR, use: void, y: [-10, -6], z: [7.11, 12]}, {id: DRY, use: ro-ro, y: [-6, 6], z: [7, 12]}]",
		blocks: []block{whole(6, 14, -0.95, 0, 7), held(prism(0, 100, -0.95, rectangle(-10, -6, 7.11, 12)))},
		edge:   edgeAt(0, 100, 7), damaged: edgeAt(6, 14, 7),
	}, {
		name: "a sunk room beside the deck", top: 12, kg: 7.6, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [6, 14], z: [0, 6.9]}, {id: CAR, use: void, y: [-10, -6], z: [6.9, 12]}, {id: DRY, use: ro-ro, y: [-6, 6], z: [7, 12]}]",
		blocks: []block{whole(6, 14, -0.95, 0, 6.9), prism(0, 100, -0.95, rectangle(-10, -6, 6.9, 7)), held(prism(0, 100, -0.95, rectangle(-10, -6, 7, 12)))},
		edge:   edgeAt(0, 100, 7), damaged: edgeAt(0, 100, 7),
	}, {
		name: "under the bulkhead deck", top: 12, kg: 6.5, tcg: -0.03,
		spaces: "[{id: V, use: void, x: [30, 34], z: [0, 6.2]}, {id: CAR, use: ro-ro, x: [2, 100], z: [6.2, 12]}]",
		blocks: []block{whole(30, 34, -0.95, 0, 6.2), held(whole(2, 100, -0.9, 6.2, 12))},
		edge:   edgeAt(2, 100, 6.2), damaged: edgeAt(30, 34, 6.2),
	}} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			ship := sliced{kg: c.kg, tcg: c.tcg, edge: c.edge, blocks: append(c.blocks, whole(0, 100, 1, 0, c.top))}
			wet, freeboard := ship.withWater(c.damaged)
			rest, end, top, area := wet.curve()
			got := toStarboard(t, ferry(c.top, c.kg, c.tcg, "spaces: "+c.spaces), append(c.also, "V", "CAR")...)
			t.Logf("fr %.4f m, range %.3f°, GZ %.4f m, area %.5f m·rad", freeboard, (end-rest)*180/math.Pi, top, area)
			// The 80 steps of the sliced curve set the lever's tolerance.
			shiptest.Near(t, "residual freeboard", *got.ResidualFreeboard, freeboard, 1e-4)
			shiptest.Near(t, "range", got.Residual.Range, (end-rest)*180/math.Pi, 0.005)
			shiptest.Near(t, "greatest lever", got.Residual.GZMax, top, 5e-4)
			shiptest.Near(t, "area", got.Residual.AreaTo22, area, areaError)
		})
	}
}

const halves = `spaces:
  - {id: V, use: void, x: [20, 30], z: [0, 7]}
  - {id: A, use: ro-ro, x: [0, 60], z: [7, 12]}
  - {id: B, use: ro-ro, x: [60, 100], z: [7, 12]%s}
`

func floodsWith(t *testing.T, v *vessel.Vessel, id string) (sets [][]string) {
	t.Helper()
	damages, err := damage.Generate(t.Context(), v, *waterPlan.Damage, "")
	shiptest.Check(t, err)
	for _, d := range damages {
		if d.Flooded.Has(v.Space(id)) {
			sets = append(sets, d.Flooded.IDs(v))
		}
	}
	slices.SortFunc(sets, slices.Compare)
	return sets
}

func TestABreachReachesSpacesOverTheTop(t *testing.T) {
	got := fmt.Sprint(floodsWith(t, shiptest.Vessel(t, ferry(7, 6.5, 0, fmt.Sprintf(halves, ""))), "A"))
	if want := "[[A] [A B] [A V]]"; got != want {
		t.Errorf("damages %s, want %s", got, want)
	}
}

func TestAPartialBarrierNeverHelps(t *testing.T) {
	open := ferry(12, 7.5, -0.03, fmt.Sprintf(halves, ""))
	partial := open + "barriers: [{id: HALF, between: [A, B], y: [-10, 4]}]"
	if got, want := fmt.Sprint(floodsWith(t, shiptest.Vessel(t, partial), "A")), "[[A B] [A B V]]"; got != want {
		t.Errorf("damages %s, want %s", got, want)
	}
	ship := sliced{kg: 7.5, tcg: -0.03, edge: edgeAt(0, 100, 7), blocks: []block{
		whole(0, 100, 1, 0, 12), whole(20, 30, -0.95, 0, 7), held(whole(0, 60, -0.9, 7, 12)), held(whole(60, 100, -0.9, 7, 12)),
	}}
	passing, _ := ship.withWater(edgeAt(20, 30, 7))
	_, _, top, area := passing.curve()
	got := toStarboard(t, partial, "V", "A", "B").Residual
	shiptest.Near(t, "greatest lever", got.GZMax, top, 5e-4)
	shiptest.Near(t, "area", got.AreaTo22, area, areaError)

	// Flooded on one side only, the water reaches the gap at once.
	if alone := toStarboard(t, open+"barriers: [{id: HALF, between: [A, B], y: [-4, 10]}]", "V", "A").Residual; alone.EndAt != "HALF" {
		t.Errorf("the range ends at %q, want the gap", alone.EndAt)
	}
}

// Water that passes to a low deck aft takes the common level down with it.
func TestWaterMayStayBehindAPartialBarrier(t *testing.T) {
	const spaces = `spaces:
  - {id: V, use: void, x: [44, 56], z: [0, 7]}
  - {id: A, use: ro-ro, x: [0, 8], z: [6, 12]}
  - {id: B, use: ro-ro, x: [8, 100], z: [7, 12]}
`
	ship := sliced{kg: 7.5, tcg: -0.03, edge: edgeAt(8, 100, 7), blocks: []block{
		whole(0, 100, 1, 0, 12), whole(44, 56, -0.95, 0, 7), whole(0, 8, -0.9, 6, 12), held(whole(8, 100, -0.9, 7, 12)),
	}}
	confined, _ := ship.withWater(edgeAt(44, 56, 7))
	_, _, _, area := confined.curve()
	passing := toStarboard(t, ferry(12, 7.5, -0.03, spaces), "V", "A", "B").Residual
	got := toStarboard(t, ferry(12, 7.5, -0.03, spaces+"barriers: [{id: HALF, between: [A, B], y: [-10, 4]}]"), "V", "A", "B").Residual
	if shiptest.Near(t, "area", got.AreaTo22, area, areaError); passing.AreaTo22 < area+1e-4 {
		t.Errorf("the area is %g if the water passes and %g if not, so the case shows nothing", passing.AreaTo22, area)
	}
}

func TestWaterMayNotSpillIntoASpaceWithoutBuoyancy(t *testing.T) {
	for way, id := range map[string]string{
		"barriers: [{id: LOW, between: [A, B], height: 0.3}]":                         "LOW",
		"openings: [{id: DOOR, type: unprotected, at: [60, -9, 7.2], joins: [A, B]}]": "DOOR",
	} {
		got := toStarboard(t, ferry(12, 6.5, -0.03, fmt.Sprintf(halves, ", buoyant: false")+way), "V", "A").Residual
		if got.EndAt != id {
			t.Errorf("the range ends at %q, want %s", got.EndAt, id)
		}
	}
}

func TestNoWaterRisesThroughADrainedSpace(t *testing.T) {
	v := shiptest.Vessel(t, ferry(12, 7.2, 0, `spaces:
  - {id: CAR, use: ro-ro, y: [-6, 10], z: [7, 9]}
  - {id: SIDE, use: void, y: [-10, -6], z: [7.2, 9]}
  - {id: UP, use: ro-ro, z: [9, 12]}`+joined))
	plan := *waterPlan.Damage.WaterOnDeck
	plan.Drained = []string{"CAR"}
	for id, holds := range map[string]bool{"UP": false, "SIDE": true} {
		f := flooding.New(v, damage.SetNamed(v, []string{"CAR", id}), nil)
		if got := f.Deck(plan, 6).Along != nil; got != holds {
			t.Errorf("%s holds water: %t", id, got)
		}
	}
}
