// Package intact reduces the intact curve to the figures of the 2008 Intact
// Stability Code, Part A.
package intact

import (
	"math"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

const (
	degree = floating.Degree
	knot   = 1852.0 / 3600 // m/s
)

// curve is the intact curve, which ends at the angle of flooding.
type curve struct {
	*floating.Table
	end float64
}

// Of works out one condition, heeled to one side.
func Of(v *vessel.Vessel, plan schema.IntactPlan, c *vessel.Condition, side floating.Side) (schema.Intact, error) {
	afloat, err := flooding.New(v, "", nil).Float(c)
	if err != nil {
		return schema.Intact{}, err
	}
	table, err := afloat.Ship.Tabulate(afloat.Upright, side, -50.5*degree, 80.5*degree)
	if err != nil {
		return schema.Intact{}, err
	}
	var deckEdge []floating.Gate
	for _, p := range v.Deck.Edge(vessel.Anywhere) {
		deckEdge = append(deckEdge, floating.Gate{At: p})
	}
	flooded := table.Immersion(afloat.Unprotected)
	_, last := table.Ends()
	k := curve{table, min(flooded, last)}

	facts := schema.Intact{
		Subject: schema.Subject{Condition: c.ID, Side: vessel.SideName(side)}, GM: afloat.Upright.Slope,
		FloodingAngle: degrees(flooded), DeckEdgeAngle: degrees(table.Immersion(deckEdge)),
		AreaTo30: k.area(0, 30*degree), AreaTo40: k.area(0, 40*degree), Area30To40: k.area(30*degree, 40*degree),
	}
	top, _ := table.Top(0, k.end)
	if facts.AngleOfGZMax = top / degree; k.end >= 30*degree {
		_, facts.GZFrom30 = table.Top(30*degree, k.end)
	}
	return facts, k.addLoads(&facts, v, plan, c, side)
}

func degrees(angle float64) *float64 {
	if math.IsInf(angle, 0) {
		return nil
	}
	return new(angle / degree)
}

func (k curve) area(from, to float64) float64 { return k.Area(from, min(to, k.end)) }

// heeled finds the heel under a lever that does not fall with heel, which is
// the safer assumption. A ship that lists the other way is followed from there.
func (k curve) heeled(lever float64) (*schema.Heeled, error) {
	first, _ := k.Ends()
	start := 0.0
	for start > first && k.At(start) > lever {
		start = max(first, start-degree)
	}
	angle, err := k.Crossing(start, lever, 1)
	if angle > k.end {
		angle = math.Inf(1)
	}
	return &schema.Heeled{Lever: lever, Heel: degrees(angle)}, err
}

func (k curve) addLoads(facts *schema.Intact, v *vessel.Vessel, plan schema.IntactPlan, c *vessel.Condition, side floating.Side) (err error) {
	form := v.FormAt(c)
	if moment := heeling.Moments(v, plan.Loads, c, side).Passengers; moment != nil {
		if facts.Crowding, err = k.heeled(*moment / c.Displacement); err != nil {
			return err
		}
	}
	if speed := v.Document.Ship.ServiceSpeed; speed != nil {
		if facts.Turning, err = k.heeled(turningLever(*speed*knot, form.Length, c.Ship.G.Z, c.Draught)); err != nil {
			return err
		}
	}
	if v.Document.WindProfile != nil {
		facts.Weather, err = k.weather(v, plan, c, form, facts.GM)
	}
	return err
}

// turningLever is the moment of 3.1.2 over the ship's weight, for a speed in m/s.
func turningLever(speed, length, kg, draught float64) float64 {
	return 0.2 * speed * speed / length * math.Abs(kg-draught/2) / heeling.Gravity
}
