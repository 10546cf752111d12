package floating

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// Gate is a point whose immersion spreads the flooding.
type Gate struct {
	ID string
	At geometry.Vec
	// Inner means that it is reached by the water inside, not by the sea.
	Inner bool
	// Barrier marks the top of a barrier, as against an opening.
	Barrier bool
}

// Clearance returns the gate nearest to the water and its height over it, which
// is +Inf without gates.
func (s *Ship) Clearance(state State, gates []Gate) (nearest Gate, height float64) {
	frame, height := s.Frame(state.Attitude), math.Inf(1)
	for _, g := range gates {
		level := state.Level
		if g.Inner {
			level = state.Inner
		}
		if h := frame.Local(g.At).Z - level; h < height {
			nearest, height = g, h
		}
	}
	return nearest, height
}
