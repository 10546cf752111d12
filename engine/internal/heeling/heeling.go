// Package heeling computes the heeling moments of SOLAS 90 regulation 8.2.3.4,
// in t·m.
package heeling

import (
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Gravity is g in m/s².
const Gravity = 9.81

// Moments returns the three moments in one condition, towards one side. Where
// one is both given and computed, the larger counts.
func Moments(v *vessel.Vessel, loads schema.Loads, c *vessel.Condition, side floating.Side) schema.Heeling {
	d := v.Document
	h := schema.Heeling{Condition: c.ID, Side: vessel.SideName(side)}
	if given := d.HeelingMoments; given != nil {
		h.Passengers, h.SurvivalCraft, h.Wind = given.Passengers, given.SurvivalCraft, given.Wind
	}
	if d.MusterAreas != nil && d.Ship.Passengers != nil {
		moment, unplaced := Crowding(d.MusterAreas, float64(*d.Ship.Passengers), loads, side)
		h.Passengers, h.PassengersUnplaced = larger(h.Passengers, moment), unplaced
	}
	if h.Passengers == nil && loads.CrowdArm != nil && d.Ship.Passengers != nil {
		h.Passengers = new(loads.PersonMass * float64(*d.Ship.Passengers) * *loads.CrowdArm * v.Breadth())
	}
	if d.SurvivalCraft != nil {
		h.SurvivalCraft = larger(h.SurvivalCraft, launching(d.SurvivalCraft, loads, side))
	}
	if d.WindProfile != nil {
		area, height := Windage(v, c)
		h.Wind = larger(h.Wind, loads.WindPressure*area*(height-c.Draught/2)/loads.Gravity)
	}
	return h
}

// Greatest is the largest of the moments that are known.
func Greatest(h schema.Heeling) float64 {
	return *larger(h.Passengers, *larger(h.SurvivalCraft, *larger(h.Wind, 0)))
}

func larger(given *float64, computed float64) *float64 {
	if given != nil {
		computed = max(computed, *given)
	}
	return &computed
}

// Crowding fills the muster areas of all decks from the outboard edge inwards,
// which gives the greatest moment about the centreline. Passengers who would
// stand beyond the centreline add nothing, since they need not be there.
func Crowding(areas []schema.MusterArea, passengers float64, loads schema.Loads, side floating.Side) (moment, unplaced float64) {
	outboard := func(a schema.MusterArea) vessel.Range {
		p, q := -float64(side)*a.Y[0], -float64(side)*a.Y[1]
		return vessel.Range{min(p, q), max(p, q)}
	}
	edges := []float64{0}
	for _, a := range areas {
		edges = append(edges, outboard(a)[0], outboard(a)[1])
	}
	edges = vessel.Distinct(edges, 0)
	for i := len(edges) - 1; i > 0 && passengers > 0; i-- {
		var perMetre float64 // persons per metre of breadth in this strip
		for _, a := range areas {
			if y := outboard(a); y[0] <= edges[i-1] && y[1] >= edges[i] {
				perMetre += (a.X[1] - a.X[0]) * loads.CrowdDensity
			}
		}
		if placed := min(passengers, perMetre*(edges[i]-edges[i-1])); placed > 0 {
			moment += placed * loads.PersonMass * max(0, edges[i]-placed/perMetre/2)
			passengers -= placed
		}
	}
	return moment, passengers
}

// launching swings out every craft on one side, fully loaded. Its persons come
// from the centreline, and craft on the other side stay stowed.
func launching(craft []schema.SurvivalCraft, loads schema.Loads, side floating.Side) float64 {
	var moment float64
	for _, c := range craft {
		if out, stowed := -float64(side)*c.SwungOut, -float64(side)*c.Stowed; out > 0 {
			moment += c.Mass*(out-stowed) + float64(c.Persons)*loads.PersonMass*out
		}
	}
	return moment
}

// Windage returns the area of the wind profile above the intact waterline, and
// the height of its centre above the baseline.
func Windage(v *vessel.Vessel, c *vessel.Condition) (area, height float64) {
	sea := v.Sea(c.Draught, c.Trim)
	air := geometry.Plane{Normal: geometry.Vec{X: sea.Normal.X, Y: sea.Normal.Z}, Offset: sea.Offset}.Flipped()
	area, centre := geometry.Polygon(v.Document.WindProfile).Clip(air).Moments()
	return area, centre[1]
}
