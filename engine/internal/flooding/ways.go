package flooding

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// way is a connection that leads from the water to a dry space.
type way struct {
	*vessel.Connection
	// outlet is the end at the dry space.
	outlet int
}

// from is nil for the sea.
func (w way) from() *vessel.Space { return w.Spaces[1-w.outlet] }

// into is nil for an opening that names no space.
func (w way) into() *vessel.Space { return w.Spaces[w.outlet] }

// credited reports whether water is sure to pass it, in a time that can be worked out.
func (w way) credited() bool {
	return w.Kind == vessel.Device && w.Astray == "" && (!w.Checked || w.outlet == 1)
}

// yields reports whether water can pass it at some head.
func (w way) yields() bool { return w.Closure == vessel.Unprotected || w.CollapseHead > 0 }

func (w way) partition() bool { return w.Kind == vessel.Partition }

// spreads reports whether water that passes it is followed further. Water
// over a barrier, or through an opening that names no space, ends the range instead.
func (w way) spreads() bool { return w.yields() && w.into() != nil && w.Kind != vessel.DeckBarrier }

// withRooms adds to a set the rooms that flood as one with its spaces.
func withRooms(v *vessel.Vessel, set damage.Set) damage.Set {
	for before := damage.Set(""); before != set; {
		before = set
		for _, c := range v.Network {
			for end, entry := range c.Entries {
				if entry == vessel.Level && set.Has(c.Spaces[1-end]) && !set.Has(c.Spaces[end]) {
					set = set.With(damage.SetOf(c.Spaces[end]))
				}
			}
		}
	}
	return set
}

// ways lists the connections by which the flooding could spread.
func (f *Flooding) ways() (ways []way) {
	wet := func(s *vessel.Space) bool { return s == nil || s.Ported || f.Set.Has(s) }
	full := func(s *vessel.Space) bool { return !wet(s) && (f.beside.Has(s) || f.Supposed.Full.Has(s)) }
	for _, c := range f.Vessel.Network {
		switch first, second := c.Spaces[0], c.Spaces[1]; {
		case c.Kind == vessel.Leak && !f.Set.Cuts(c), c.Kind == vessel.Attended && !f.reading.Attended, full(first), full(second):
		case f.reading.Minor.Cuts(c) && c.Kind == vessel.Pipe:
		case first == nil && second == nil, wet(first) && !wet(second):
			ways = append(ways, way{c, 1})
		case wet(second) && !wet(first) && !c.OneWay:
			ways = append(ways, way{c, 0})
		}
	}
	return ways
}

// gates gives the points of a way as the sea reaches them, with the head that they withstand.
func (w way) gates(head float64) []floating.Gate {
	gates := make([]floating.Gate, len(w.Sill))
	for i, at := range w.Sill {
		gates[i] = floating.Gate{ID: w.ID, At: at, Crest: w.Crest, Head: head, Barrier: w.Kind == vessel.DeckBarrier}
	}
	return gates
}

// holds is the head up to which a way lets nothing through. What is not tight leaks at once.
func (w way) holds() float64 {
	if w.Closure == vessel.Unprotected {
		return 0
	}
	return w.CollapseHead
}

// covered reports whether the sea, at a state of rest, stands on a way by more than a head.
func (w way) covered(a *Afloat, rest *floating.Curve, head float64) bool {
	_, height := a.Ship.Clearance(rest.Equilibrium, w.gates(head))
	return height < 0 || height == 0 && w.Kind != vessel.Device
}

// gate gives a ship the points where water could pass into a space that is still dry,
// each against the water that stands at it. inner holds the spaces of the ship's pool
// or deck water, and held those of each of its held pools.
func (f *Flooding) gate(a *Afloat, inner damage.Set, held []damage.Set) {
	standing := func(gates []floating.Gate, in *vessel.Space) []floating.Gate {
		pool := slices.IndexFunc(held, func(set damage.Set) bool { return in != nil && set.Has(in) })
		for i := range gates {
			if gates[i].Inner = in != nil && inner.Has(in); pool >= 0 {
				gates[i].Held = &a.Ship.Held[pool]
			}
		}
		return gates
	}
	a.Unprotected, a.Weathertight, a.InStages = nil, nil, nil
	for _, w := range f.ways() {
		reached := func(head float64) []floating.Gate {
			gates := standing(w.gates(head), w.from())
			for _, s := range w.Inside {
				if more := standing(w.gates(head), s); w.from() == nil && (more[0].Inner || more[0].Held != nil) {
					gates = append(gates, more...)
				}
			}
			return gates
		}
		if w.yields() && !f.Supposed.Shut.Cuts(w.Connection) {
			a.Unprotected = append(a.Unprotected, reached(w.holds())...)
		}
		if w.Closure == vessel.Weathertight || w.Closure == vessel.SemiWatertight {
			a.Weathertight = append(a.Weathertight, reached(0)...)
		}
		if w.Closure == vessel.Weathertight {
			a.InStages = append(a.InStages, reached(0)...)
		}
	}
}
