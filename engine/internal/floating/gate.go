package floating

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// Gate is a point whose immersion spreads the flooding.
type Gate struct {
	ID string
	At geometry.Vec
	// Crest holds further points that the water must cover to pass.
	Crest []geometry.Vec
	// Head is the depth of water over At that it withstands.
	Head float64
	// Inner means that it is reached by the water inside, not by the sea.
	Inner bool
	// Held is the held water that reaches it, in place of either.
	Held *Pool
	// Barrier marks the top of a barrier, as against an opening.
	Barrier bool
}

// Clearance returns the gate nearest to the water and its height over it, which
// is +Inf without gates.
func (s *Ship) Clearance(state State, gates []Gate) (nearest Gate, height float64) {
	frame, height := s.Frame(state.Attitude), math.Inf(1)
	var (
		pool    *Pool
		surface float64
	)
	for i := range gates {
		g, level := &gates[i], state.Level
		if g.Held != nil && g.Held != pool {
			pool, surface = g.Held, g.Held.surface(&frame)
		}
		if g.Held != nil {
			level = surface
		} else if g.Inner {
			level = state.Inner
		}
		top := frame.Local(g.At).Z + g.Head
		for _, p := range g.Crest {
			top = max(top, frame.Local(p).Z)
		}
		if top-level < height {
			nearest, height = *g, top-level
		}
	}
	return nearest, height
}

// surface is the level of the water. One that cannot be found covers everything.
func (p *Pool) surface(frame *geometry.Frame) float64 {
	level, _, err := p.settle(frame, p.Level)
	if err != nil {
		return math.MaxFloat32
	}
	return level
}
