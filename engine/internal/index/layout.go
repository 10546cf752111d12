// Package index draws the damage cases of the probabilistic rules from the
// arrangement, and sums their attained index.
package index

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Layout is the ship divided into damage zones.
type Layout struct {
	Vessel *vessel.Vessel
	// Limits holds x of the zones' ends, from the aft terminal to the forward one.
	Limits []float64
	Zones  probability.Zones

	walls [2][]wall // by side
	// inner holds, by zone, the ends of the pieces that lie inside it.
	inner [][]float64
}

// NewLayout takes the submission's zones or else its bulkheads, with a zone of its own for each step.
func NewLayout(v *vessel.Vessel) *Layout {
	limits := slices.Clone(v.Subdivision().Zones)
	if limits == nil {
		for _, b := range v.ListedBulkheads(v.Breadth() / 2) {
			limits = slices.Concat(limits, b.Trace[0][:], b.Trace[1][:])
		}
	}
	return newLayout(v, limits)
}

// NewCompartmentLayout takes the bulkheads that hold against a penetration, as
// MSC/Circ.574 does. A recessed one stands where it meets the side.
func NewCompartmentLayout(v *vessel.Vessel, penetration float64) *Layout {
	var limits []float64
	for _, b := range v.ListedBulkheads(penetration) {
		switch side := vessel.Union(b.Trace[0], b.Trace[1]); {
		case b.CrossedBy != nil && !b.Partial:
		case side[1]-side[0] <= vessel.Flush:
			limits = append(limits, side[0])
		default:
			limits = append(limits, b.X)
		}
	}
	return newLayout(v, limits)
}

func newLayout(v *vessel.Vessel, limits []float64) *Layout {
	terminals := v.Terminals()
	limits = slices.DeleteFunc(vessel.Distinct(limits, 2*vessel.Flush), func(x float64) bool {
		return x < terminals[0]+2*vessel.Flush || x > terminals[1]-2*vessel.Flush
	})
	l := &Layout{Vessel: v, Limits: slices.Concat(terminals[:1], limits, terminals[1:])}
	for _, x := range l.Limits {
		l.Zones = append(l.Zones, x-terminals[0])
	}
	for zone := range len(limits) + 1 {
		l.inner = append(l.inner, v.LimitsWithin(l.span(Group{zone, zone})))
	}
	for k, side := range damage.Sides {
		l.walls[k] = wallsFacing(v, side)
	}
	return l
}

func (l *Layout) span(g Group) vessel.Range {
	return vessel.Range{l.Limits[g.First], l.Limits[g.Last+1]}
}

// Group is a run of neighbouring zones, counted from 0.
type Group struct{ First, Last int }

// Groups lists those that one damage can open, up to a number of zones.
func (l *Layout) Groups(m probability.Model, most int) []Group {
	var groups []Group
	for n := range min(most, len(l.inner)) {
		for first := 0; first+n < len(l.inner); first++ {
			if l.Zones.Possible(m, first, first+n) {
				groups = append(groups, Group{first, first + n})
			}
		}
	}
	return groups
}

// Within is p·r of a group for damages no deeper than a penetration; p itself for the deepest.
func (l *Layout) Within(m probability.Model, g Group, p *Penetration) float64 {
	return l.Zones.Exactly(g.First, g.Last, func(s probability.Span) float64 {
		if p.Deepest {
			return m.P(s)
		}
		return m.P(s) * m.R(s, p.B)
	})
}
