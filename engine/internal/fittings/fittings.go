// Package fittings measures where doors, sidescuttles, sensors and stern glands
// lie in the ship, for the rules on arrangement and equipment.
package fittings

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/subdivision"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// reach, m, is how far from its space a fitting may be placed, since drawings
// give the outside of plating and frames.
const reach = 0.25

// survey collects the fittings that do not lie where the submission says.
type survey struct {
	*vessel.Vessel
	problems schema.Problems
}

// Measure needs the vessel's conditions and spaces. A fitting outside its space
// gives an error of type schema.Problems.
func Measure(v *vessel.Vessel, plan schema.Plan) (schema.ArrangementFacts, error) {
	s, d := &survey{Vessel: v}, v.Document
	facts := s.waterline()
	facts.ShellOpenings, facts.BulkheadOpenings = s.shellOpenings(), s.bulkheadOpenings()
	for _, o := range d.Openings {
		if o.At[2] < s.deck(o.At[0])-vessel.Contact {
			facts.OpeningsUnderDeck = append(facts.OpeningsUnderDeck, o.ID)
		}
	}
	s.placeGlands()
	if d.FloodingDetection != nil {
		facts.Sensors, facts.FullBreadth = s.sensors(), s.fullBreadth()
	}
	if d.EmergencyPower != nil {
		facts.DeckAtEmergencyPower = new(s.deck(d.EmergencyPower.At[0]))
	}
	if d.Bilge != nil {
		volumes, err := subdivision.BilgeVolumes(v)
		if facts.Volumes = &volumes; err != nil {
			return facts, err
		}
	}
	if err := s.problems.Err(); err != nil {
		return facts, err
	}
	var err error
	facts.Glands, err = floodGlands(v, plan)
	return facts, err
}

func (s *survey) waterline() schema.ArrangementFacts {
	const centimetre = 0.01
	c := s.Deepest
	frame := c.Ship.Frame(c.Upright.Attitude)
	bow := s.Hull.Clip(geometry.Above(geometry.AxisX, s.Waterline.X[1]-reach), s.Sea(c.Draught, c.Trim))
	facts := schema.ArrangementFacts{
		Stem: s.Waterline.X[1], ForemostUnderWater: max(s.Waterline.X[1], bow.Bounds().Max.X),
		ForemostUnderDeck:   s.Waterline.X[1],
		VolumePerCentimetre: s.Tree.Under(&frame, c.Upright.Level).Area * centimetre, DeckEdgeAngle: 90,
	}
	for _, space := range s.Spaces {
		if space.UnderDeck.Volume > 0 {
			facts.ForemostUnderDeck = max(facts.ForemostUnderDeck, space.UnderDeckX[1])
		}
	}
	for _, p := range s.Deck.Edge(vessel.Anywhere) {
		facts.DeckEdgeAngle = min(facts.DeckEdgeAngle, math.Atan2(p.Z-s.draught(p.X), math.Abs(p.Y))/floating.Degree)
	}
	return facts
}

// draught is the height of the subdivision waterline at x.
func (s *survey) draught(x float64) float64 {
	return s.Deepest.Draught + s.Deepest.Trim*(s.Midships()-x)/s.Lpp()
}

// deck is the height of the bulkhead deck at x; at a step, of its upper level.
func (s *survey) deck(x float64) float64 {
	const aside = 1e-9
	return max(s.Deck.Height(x-aside), s.Deck.Height(x+aside))
}

// marginDepth is how far the margin line lies under the deck.
func (s *survey) marginDepth() float64 {
	return lowest(s.Deck.Edge(vessel.Anywhere)) - lowest(s.Deck.MarginLine)
}

func lowest(points []geometry.Vec) float64 {
	z := math.Inf(1)
	for _, p := range points {
		z = min(z, p.Z)
	}
	return z
}

// placed reports whether a point lies within reach of a space, and notes it if not.
func (s *survey) placed(field, id string, at [3]float64) bool {
	p, margin := vessel.Point(at), geometry.Vec{X: reach, Y: reach, Z: reach}
	lo, hi := r3.Sub(p, margin), r3.Add(p, margin)
	space := s.Space(id)
	near := space.Solid.Clip(geometry.Between(geometry.AxisX, lo.X, hi.X)...).
		Clip(geometry.Between(geometry.AxisY, lo.Y, hi.Y)...).Clip(geometry.Between(geometry.AxisZ, lo.Z, hi.Z)...)
	const someVolume = 1e-9
	if near.Volume() > someVolume {
		return true
	}
	b := space.Bounds
	s.problems = append(s.problems, s.Document.Problem(field,
		fmt.Sprintf("the point is not in space %s, which lies within x %.2f to %.2f, y %.2f to %.2f and z %.2f to %.2f", id, b.Min.X, b.Max.X, b.Min.Y, b.Max.Y, b.Min.Z, b.Max.Z),
		"correct the point or the space"))
	return false
}

func (s *survey) shellOpenings() (list []schema.ShellOpeningFacts) {
	if len(s.Document.ShellOpenings) == 0 {
		return nil
	}
	lowestDeck, margin := lowest(s.Deck.Edge(vessel.Anywhere)), s.marginDepth()
	for i, o := range s.Document.ShellOpenings {
		s.placed(fmt.Sprintf("shell_openings[%d].sill", i), o.Space, o.Sill)
		x, z := o.Sill[0], o.Sill[2]
		list = append(list, schema.ShellOpeningFacts{
			ID: o.ID, OverWaterline: z - max(s.Deepest.Draught, s.draught(x)), Sheer: s.deck(x) - lowestDeck,
			UnderDeck: s.deck(x) - z, UnderMarginLine: s.deck(x) - margin - z,
		})
	}
	return list
}

func (s *survey) bulkheadOpenings() (list []schema.BulkheadOpeningFacts) {
	if len(s.Document.BulkheadOpenings) == 0 {
		return nil
	}
	margin := s.marginDepth()
	for i, o := range s.Document.BulkheadOpenings {
		for _, id := range o.Between {
			s.placed(fmt.Sprintf("bulkhead_openings[%d].at", i), id, o.At)
		}
		p := vessel.Point(o.At)
		facts := schema.BulkheadOpeningFacts{
			ID: o.ID, UnderDeck: s.deck(p.X) - p.Z, UnderMarginLine: s.deck(p.X) - margin - p.Z, ShellDistance: math.Inf(1), Bulkhead: s.bulkheadOf(o),
		}
		// An opening in a lengthwise bulkhead has its width along the ship.
		var halfWidth float64
		if a, b := s.Space(o.Between[0]).Bounds, s.Space(o.Between[1]).Bounds; facts.Bulkhead != nil || !(a.Max.Y < b.Min.Y+vessel.Contact || b.Max.Y < a.Min.Y+vessel.Contact) {
			halfWidth = o.Width / 2
		}
		for _, side := range damage.Sides {
			facts.ShellDistance = min(facts.ShellDistance, s.Waterline.Side(side).At(p.X)-vessel.Outboard(p, side)-halfWidth)
		}
		list = append(list, facts)
	}
	return list
}

// bulkheadOf finds the nearest listed bulkhead, with its steps, that lies at an opening.
func (s *survey) bulkheadOf(o schema.BulkheadOpening) (found *float64) {
	for _, x := range s.Document.Bulkheads {
		step := s.Step(x)
		if o.At[0] >= step[0]-reach && o.At[0] <= step[1]+reach && (found == nil || math.Abs(x-o.At[0]) < math.Abs(*found-o.At[0])) {
			found = &x
		}
	}
	return found
}
