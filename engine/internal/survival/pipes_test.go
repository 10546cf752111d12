package survival

import (
	"fmt"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

// With M flooded the barge floats upright at 5.56 m. With AFT too, it is lost.
func TestACutPipeFloodsWhatItServes(t *testing.T) {
	const ship = shiptest.Barge + `conditions: [{id: ds, draught: 5, kg: 6.5}]
spaces: [{id: AFT, use: void, x: [0, 45]}, {id: M, use: void, x: [45, 55]}]
pipes: [{id: p, serves: [AFT], area: %g, route: [[40, 0, %g], [44, 0, %[2]g], [44, 0, 1], [50, 0, 1]]}]`
	for name, c := range map[string]struct{ area, height, allowance, want float64 }{
		"under water":        {0.001, 5.5, 710e-6, 0},
		"over the water":     {0.001, 7, 710e-6, 1},
		"minor":              {0.0007, 5.5, 710e-6, 1},
		"with no allowance ": {0.0007, 5.5, 0, 0},
	} {
		v, plan := shiptest.Vessel(t, fmt.Sprintf(ship, c.area, c.height)), passengerPlan()
		plan.MinorFlooding = c.allowance
		solver, err := NewSolver(v, v.Mirror(), v.Conditions[0], plan, "MSC.362")
		shiptest.Check(t, err)
		set := damage.SetOf(v.Space("M")).With(damage.Cutting(v.Stretches[0].Connection))
		worst, err := solver.Worst(set)
		shiptest.Check(t, err)
		listed, err := solver.OfDamage(damage.Damage{Flooded: set})
		if err != nil || worst.S != c.want || listed.S != c.want {
			t.Errorf("%s: s is %g and %g, want %g (%v)", name, worst.S, listed.S, c.want, err)
		}
	}
}

// The tank's vent is under water whenever M is flooded.
func TestTheVentOfABreachedTankDoesNotCount(t *testing.T) {
	v := shiptest.Vessel(t, shiptest.Barge+`conditions: [{id: ds, draught: 5, kg: 6.5}]
spaces: [{id: T, use: liquid, x: [45, 55], z: [0, 1]}, {id: M, use: void, x: [45, 55], z: [1, 12]}]
openings: [{id: vent, type: weathertight, at: [50, 0, 5.2], joins: [T]}]`)
	solver, err := NewSolver(v, v.Mirror(), v.Conditions[0], passengerPlan(), "MSC.362")
	shiptest.Check(t, err)
	tank, room := damage.SetOf(v.Space("T")), damage.SetOf(v.Space("M"))
	for _, c := range []struct {
		struck damage.Set
		want   float64
	}{{room.With(tank), 1}, {room, 0}, {room.With(tank), 1}} {
		worst, err := solver.Worst(c.struck)
		shiptest.Check(t, err)
		listed, err := solver.OfDamage(damage.Damage{Flooded: room, Full: c.struck.Among(tank)})
		shiptest.Check(t, err)
		searched, err := solver.OfDamage(damage.Damage{Flooded: c.struck, Tanks: c.struck.Among(tank)})
		if err != nil || worst.S != c.want || listed.S != c.want || searched.S != c.want {
			t.Errorf("striking %v: s is %g, %g and %g, want %g (%v)", c.struck.IDs(v), worst.S, listed.S, searched.S, c.want, err)
		}
	}
}

// The same barge, with a pipe that is open in both spaces and is not cut.
func TestAnOpenPipeIsLetOffIfItsFloodingIsMinor(t *testing.T) {
	const pipe = "\n  - {id: %s, serves: [AFT, M], area: %g, route: [[44, 0, 1], [46, 0, 1]]}"
	for name, c := range map[string]struct {
		pipes           string
		allowance, want float64
	}{
		"minor":             {fmt.Sprintf(pipe, "p", 0.0007), 710e-6, 1},
		"too large":         {fmt.Sprintf(pipe, "p", 0.00072), 710e-6, 0},
		"too large in all":  {fmt.Sprintf(pipe+pipe, "p", 0.0004, "q", 0.0004), 710e-6, 0},
		"with no allowance": {fmt.Sprintf(pipe, "p", 0.0007), 0, 0},
	} {
		v, plan := shiptest.Vessel(t, shiptest.Barge+`conditions: [{id: ds, draught: 5, kg: 6.5}]
spaces: [{id: AFT, use: void, x: [0, 45]}, {id: M, use: void, x: [45, 55]}]
pipes:`+c.pipes), passengerPlan()
		plan.MinorFlooding = c.allowance
		solver, err := NewSolver(v, v.Mirror(), v.Conditions[0], plan, "MSC.362")
		shiptest.Check(t, err)
		if worst, err := solver.Worst(damage.SetOf(v.Space("M"))); err != nil || worst.S != c.want {
			t.Errorf("%s: s is %g, want %g (%v)", name, worst.S, c.want, err)
		}
	}
}
