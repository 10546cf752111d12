package deterministic

import (
	"maps"
	"math"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Solving half of a symmetrical network must give the cases of solving all of it, under their own names.
func TestTheMirrorChangesNoCase(t *testing.T) {
	v := shiptest.Vessel(t, shiptest.Barge+`conditions: [{id: ds, draught: 5, kg: 6.5}]
bulkheads: [40, 60, 70]
spaces:
  - {id: S, use: liquid, x: [40, 60], y: [-10, -7]}
  - {id: P, use: liquid, x: [40, 60], y: [7, 10]}
  - {id: MS, use: machinery, x: [40, 60], y: [-7, 0]}
  - {id: MP, use: machinery, x: [40, 60], y: [0, 7]}
  - {id: FS, use: void, x: [60, 70], y: [-10, 0]}
  - {id: FP, use: void, x: [60, 70], y: [0, 10]}
boundaries: [{id: FIRE, between: [MS, MP], class: a-class}]
openings: [{id: OS, type: unprotected, at: [50, -7, 6], joins: [S, MS]}, {id: OP, type: unprotected, at: [50, 7, 6], joins: [MP, P]}]
pipes:
  - {id: PS, serves: [FS], diameter: 0.1, route: [[62, -8, 1], [50, -8, 1]]}
  - {id: PP, serves: [FP], diameter: 0.1, route: [[62, 8, 1], [50, 8, 1]]}
cross_flooding: [{id: D, between: [S, P], ends: [[50, -7, 1], [50, 7, 1]], self_acting: true, sections: [{area: 1, k: 1}]}]
air_pipes: [{space: S, area: 1, k: 1}, {space: P, area: 1, k: 1}]`)
	plan := schema.Plan{Permeabilities: shiptest.Whole, Damage: &schema.DamagePlan{Length: 6, Penetration: 4, Compartments: 1}}
	damages, err := damage.Generate(t.Context(), v, *plan.Damage, damage.Tanks(v, true))
	shiptest.Check(t, err)
	levers := func(mirror *vessel.Mirror) map[string]float64 {
		study, err := New(v, mirror, plan, damages)
		shiptest.Check(t, err)
		cases, _, err := study.Run(t.Context(), v.Conditions, func() {})
		shiptest.Check(t, err)
		found := map[string]float64{}
		for _, c := range cases {
			found[c.Subject.String()] = c.Residual.GZMax
		}
		return found
	}
	if v.Mirror() == nil {
		t.Fatal("the ship is not taken as symmetrical")
	}
	half, whole := levers(v.Mirror()), levers(nil)
	if _, listed := whole["ds, P cutting PP, port, S full"]; !listed || !maps.EqualFunc(half, whole, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 }) {
		t.Errorf("with the mirror the cases are\n%q\nand without it\n%q", slices.Sorted(maps.Keys(half)), slices.Sorted(maps.Keys(whole)))
	}
}
