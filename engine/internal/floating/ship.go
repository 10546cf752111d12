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
	// Pool is the water of an intermediate stage. A ship has this or Deck, not both.
	Pool *Pool
	// Held is further water of fixed volume, each under a surface of its own.
	Held []Pool
	// Flowing, if set, is water whose volume depends on the attitude.
	Flowing Flowing
}

// Pool is a fixed volume of water with one free surface across its spaces.
type Pool struct {
	Spaces []Flooded
	Volume float64
	// Level is a first guess at the surface of held water: its height over G.
	Level float64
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
	// Awash are the parts of those spaces that give no buoyancy. Only their water over the sea has weight.
	Awash  []Flooded
	Edge   []geometry.Vec
	Height float64
}

// Attitude places the sea on the ship.
type Attitude struct {
	Heel, Pitch float64
	// Level is the height of the sea above G.
	Level float64
	// Inner is the same for water that does not stand at sea level. It follows
	// from the rest; going into a solve it is only a first guess.
	Inner float64
}

// State is the ship at one heel, balanced in sinkage and trim.
type State struct {
	Attitude
	// GZ is the righting lever, positive when it turns the ship to port.
	GZ float64
	// Slope is dGZ/dheel with the ship free to sink and trim: GM, at equilibrium.
	Slope float64

	dLevel, dPitch, dInner float64 // with heel
}

// tangent is the attitude at another heel, to first order.
func (s *State) tangent(heel float64) Attitude {
	by := heel - s.Heel
	return Attitude{heel, s.Pitch + s.dPitch*by, s.Level + s.dLevel*by, s.Inner + s.dInner*by}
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
