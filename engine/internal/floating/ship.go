// Package floating finds how a hull with flooded spaces lies in the water, and
// traces its righting levers.
//
// Damage is lost buoyancy. The ship heels about its own x axis and trims about
// the sea's level transverse axis. Angles are in radians: heel is positive to
// starboard, and pitch is positive by the stern.
package floating

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// Degree is one degree in radians.
const Degree = math.Pi / 180

// Ship is a hull of fixed weight with some of its buoyancy lost.
type Ship struct {
	Hull *geometry.Tree
	// Volume is the intact displacement, m³.
	Volume float64
	// G is the centre of gravity.
	G geometry.Vec
	// Open spaces fill to the level of the sea.
	Open []Flooded
	// Deck is the water on deck, if there is any.
	Deck *DeckWater
}

// Flooded is a space that takes water.
type Flooded struct {
	Space        *geometry.Tree
	Permeability float64
}

// DeckWater fills its spaces to one level: Height above the lowest point of
// Edge, or above the sea when that point is under water.
type DeckWater struct {
	Spaces []Flooded
	Edge   []geometry.Vec
	Height float64
}

// Attitude places the sea on the ship.
type Attitude struct {
	Heel, Pitch float64
	// Level is the height of the sea above G.
	Level float64
}

// State is the ship at one heel, balanced in sinkage and trim.
type State struct {
	Attitude
	// GZ is the righting lever, positive when it turns the ship to port.
	GZ float64
	// Slope is dGZ/dheel with the ship free to sink and trim: GM, at equilibrium.
	Slope float64
	// Inner is the level, above G, of water that does not stand at sea level.
	Inner float64

	dLevel, dPitch float64 // with heel
}

// Frame returns the sea's axes at G: u forward, v to port and w up.
func (s *Ship) Frame(a Attitude) geometry.Frame {
	sinH, cosH := math.Sincos(a.Heel)
	sinP, cosP := math.Sincos(a.Pitch)
	return geometry.Frame{
		Origin: s.G,
		U:      geometry.Vec{X: cosP, Y: -sinH * sinP, Z: -cosH * sinP},
		V:      geometry.Vec{Y: cosH, Z: -sinH},
		W:      geometry.Vec{X: sinP, Y: sinH * cosP, Z: cosH * cosP},
	}
}

// Draught is the z at which the sea crosses the centreplane at x.
func (s *Ship) Draught(a Attitude, x float64) float64 {
	up := s.Frame(a).W
	return (a.Level + r3.Dot(up, s.G) - up.X*x) / up.Z
}

// Freeboard is the least height of the points over the sea, square to it.
func (s *Ship) Freeboard(a Attitude, points []geometry.Vec) float64 {
	up := s.Frame(a).W
	return r3.Dot(up, r3.Sub(lowest(points, up), s.G)) - a.Level
}

func lowest(points []geometry.Vec, up geometry.Vec) geometry.Vec {
	best, least := 0, math.Inf(1)
	for i, p := range points {
		if height := r3.Dot(up, p); height < least {
			best, least = i, height
		}
	}
	return points[best]
}

// buoyancy is what is left of the hull's, at one attitude.
//
// When the attitude changes, a water surface gains a layer that is linear in
// its coordinates u and v. The layer's integrals are the exact derivatives of
// volume and moments.
type buoyancy struct {
	volume, mu, mv, mw float64
	// byLevel, byU and byV hold the layer's ∫1, ∫u and ∫v for a unit rise, and
	// for unit slopes along u and along v.
	byLevel, byU, byV [3]float64
	inner             float64
}

// add counts a cut whose surface is the sea's, or moves with it.
func (b *buoyancy) add(share float64, c *geometry.Cut) {
	b.addPinned(share, c, 0, 0)
	b.byLevel[0] += share * c.Area
	b.byLevel[1] += share * c.Au
	b.byLevel[2] += share * c.Av
}

// addPinned counts a cut whose surface turns about the point (u, v) and does
// not rise with the sea.
func (b *buoyancy) addPinned(share float64, c *geometry.Cut, u, v float64) {
	b.volume += share * c.Volume
	b.mu += share * c.Mu
	b.mv += share * c.Mv
	b.mw += share * c.Mw
	for i, row := range [3][3]float64{{c.Area, c.Au, c.Av}, {c.Au, c.Auu, c.Auv}, {c.Av, c.Auv, c.Avv}} {
		b.byU[i] += share * (row[1] - u*row[0])
		b.byV[i] += share * (row[2] - v*row[0])
	}
}

// water sums the flood water in spaces up to a level.
func water(spaces []Flooded, frame *geometry.Frame, level float64) geometry.Cut {
	var sum geometry.Cut
	for _, f := range spaces {
		cut := f.Space.Under(frame, level)
		sum.Add(f.Permeability, &cut)
	}
	return sum
}

func (s *Ship) buoyancy(a Attitude) buoyancy {
	frame := s.Frame(a)
	afloat, lost := s.Hull.Under(&frame, a.Level), water(s.Open, &frame, a.Level)
	afloat.Add(-1, &lost)
	b := buoyancy{inner: a.Level}
	b.add(1, &afloat)

	if d := s.Deck; d != nil {
		edge := frame.Local(lowest(d.Edge, frame.W))
		b.inner = max(edge.Z, a.Level) + d.Height
		if cut := water(d.Spaces, &frame, b.inner); edge.Z > a.Level {
			b.addPinned(-1, &cut, edge.X, edge.Y)
		} else {
			b.add(-1, &cut)
		}
	}
	return b
}
