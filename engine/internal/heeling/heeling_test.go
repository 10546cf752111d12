package heeling

import (
	"testing"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

var (
	near  = shiptest.Near
	loads = schema.Loads{PersonMass: 0.075, CrowdDensity: 4, WindPressure: 120, Gravity: 9810}
)

func TestCrowding(t *testing.T) {
	upper := schema.MusterArea{X: [2]float64{0, 30}, Y: [2]float64{-15, 12}}
	lower := schema.MusterArea{X: [2]float64{0, 20}, Y: [2]float64{-12, 2}}
	moment, unplaced := Crowding([]schema.MusterArea{upper}, 1200, loads, floating.Starboard)
	near(t, "1200 passengers from 15 m to 5 m", moment, 900, 1e-9)
	near(t, "unplaced", unplaced, 0, 0)

	// 360 stand between 15 and 12 m; the other 840 share both decks down to 7.8 m.
	moment, _ = Crowding([]schema.MusterArea{upper, lower}, 1200, loads, floating.Starboard)
	near(t, "two decks", moment, 0.075*(360*13.5+840*9.9), 1e-9)

	moment, unplaced = Crowding([]schema.MusterArea{lower}, 1200, loads, floating.Port)
	near(t, "only those on the low side count", moment, 0.075*160*1, 1e-9)
	near(t, "no room", unplaced, 1200-4*20*14, 1e-9)
}

func TestMoments(t *testing.T) {
	// The profile has 2500 m² above the water, with its centre 13 m over half the draught.
	v := shiptest.Vessel(t, shiptest.Barge+`
conditions: [{id: ds, draught: 1, kg: 6}]
wind_profile: [[0, 0], [100, 0], [100, 26], [0, 26]]
heeling_moments: {survival_craft: 100}
survival_craft:
  - {id: A, mass: 10, persons: 100, stowed: -8, swung_out: -12}
  - {id: B, mass: 2, persons: 6, stowed: 8, swung_out: 12}`)
	h := Moments(v, loads, &v.Conditions[0], floating.Starboard)
	near(t, "wind", *h.Wind, 397.55, 0.005)
	near(t, "craft", *h.SurvivalCraft, 10*4+100*0.075*12, 1e-9)
	near(t, "the given moment where it is larger", *Moments(v, loads, &v.Conditions[0], floating.Port).SurvivalCraft, 100, 0)
	if h.Passengers != nil {
		t.Errorf("the passengers' moment is %v, though nothing gives it", *h.Passengers)
	}
}

func TestMomentsFrom2009(t *testing.T) {
	v := shiptest.Vessel(t, `
format: 1
ship: {name: Box, type: passenger, keel_laid: 2012-01-01, passengers: 1500}
hull: {box: {length: 160, breadth: 28, depth: 12}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 160, breadth: 28, bulkhead_deck: 8}
wind_profile: [[0, 0], [160, 0], [160, 30], [0, 30]]
conditions: [{id: ds, draught: 5, kg: 9}]`)
	h := Moments(v, schema.Loads{PersonMass: 0.075, WindPressure: 120, Gravity: 9806, CrowdArm: new(0.45)}, &v.Conditions[0], floating.Port)
	near(t, "wind on 4000 m² with an arm of 15 m", *h.Wind, 734.244340, 1e-6)
	near(t, "passengers", Greatest(h), 1417.5, 1e-9)
}
