package intact

import (
	"math"
	"testing"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

var near = shiptest.Near

func TestRollAndTurning(t *testing.T) {
	hull := Hull{Form: vessel.Form{Length: 140, Breadth: 20, Block: 0.62}, Draught: 6.25, KG: 8.5, GM: 1.5, KeelArea: 42}
	r := hull.Roll()
	near(t, "X1", r.X1, 0.86, 1e-9)
	near(t, "X2", r.X2, 0.958, 1e-9)
	near(t, "k", r.K, 0.95, 1e-9)
	near(t, "T", r.Period, 12.620, 5e-4)
	near(t, "s", r.S, 0.06128, 5e-6)
	near(t, "r", r.R, 0.946, 1e-9)
	near(t, "φ1", r.Angle, 20.541, 5e-4)
	hull.SharpBilge = true
	near(t, "k of a sharp bilge", hull.Roll().K, 0.7, 0)
	near(t, "turning lever", turningLever(10, 140, 8.5, 6.25), 0.07827, 5e-6)
}

// A box 40 m deep at half depth is wall-sided to 63°, so every figure has a closed form.
func TestWallSidedBox(t *testing.T) {
	v := shiptest.Vessel(t, `
format: 1
ship: {name: Box, type: passenger, keel_laid: 2012-01-01, passengers: 2000, service_speed: 20}
hull: {box: {length: 100, breadth: 20, depth: 40}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 100, breadth: 20, bulkhead_deck: 24}
wind_profile: [[0, 0], [100, 0], [100, 60], [0, 60]]
openings: [{id: V, type: unprotected, at: [50, -10, 27]}]
conditions: [{id: ds, draught: 20, kg: 10.5}]`)
	plan := schema.IntactPlan{GustFactor: 1.5, Loads: schema.Loads{PersonMass: 0.075, WindPressure: 504, Gravity: 9810, CrowdArm: new(0.45)}}
	got, err := Of(v, plan, &v.Conditions[0], floating.Starboard)
	shiptest.Check(t, err)

	const bm, gm, displacement = 400.0 / 12 / 20, 10 + 400.0/12/20 - 10.5, 41000.0
	lever := func(deg float64) float64 { return math.Sin(deg*degree) * (gm + bm*math.Pow(math.Tan(deg*degree), 2)/2) }
	area := func(deg float64) float64 {
		cos := math.Cos(deg * degree)
		return gm*(1-cos) + bm/2*(1/cos+cos-2)
	}
	flooding := math.Atan(0.7) / degree
	near(t, "angle of flooding", *got.FloodingAngle, flooding, 0.003)
	near(t, "deck edge", *got.DeckEdgeAngle, math.Atan(0.4)/degree, 0.003)
	near(t, "area to 30°", got.AreaTo30, area(30), 1e-6)
	near(t, "area to flooding", got.AreaTo40, area(flooding), 3e-5)
	near(t, "area from 30°", got.Area30To40, area(flooding)-area(30), 3e-5)
	near(t, "greatest lever", got.GZFrom30, lever(flooding), 1e-4)
	near(t, "its angle", got.AngleOfGZMax, flooding, 0.003)
	near(t, "crowding", lever(*got.Crowding.Heel), 0.075*2000*9/displacement, 1e-6)
	near(t, "turning", lever(*got.Turning.Heel), 0.2*400*knot*knot/100*0.5/9.81, 1e-6)

	steady, w := 504*4000*30/(9810*displacement), got.Weather
	near(t, "lw1", w.Steady.Lever, steady, 1e-9)
	near(t, "φ0", lever(*w.Steady.Heel), steady, 1e-6)
	gust, crossing := 1.5*steady, 10.0
	for range 50 {
		crossing -= (lever(crossing) - gust) / (gm * degree)
	}
	windward := *w.Steady.Heel - w.Roll.Angle
	near(t, "area a", w.Roll.AreaA, gust*(crossing-windward)*degree-area(crossing)+area(windward), 1e-6)
	near(t, "area b", w.Roll.AreaB, area(flooding)-area(crossing)-gust*(flooding-crossing)*degree, 3e-5)

	away, err := Of(v, plan, &v.Conditions[0], floating.Port)
	shiptest.Check(t, err)
	near(t, "area to 40° on the side without the opening", away.AreaTo40, area(40), 1e-6)
}
