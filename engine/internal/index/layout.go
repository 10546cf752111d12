// Package index draws the damage cases of the probabilistic rules from the
// arrangement, and sums their attained index.
package index

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
)

// Layout is the ship divided into damage zones.
type Layout struct {
	Vessel *vessel.Vessel
	// Limits holds x of the zones' ends, from the aft terminal to the forward one.
	Limits []float64
	Zones  probability.Zones

	occupants [][]occupant // by zone
}

// occupant is the part of one space within a zone, or a group of zones.
type occupant struct {
	space *vessel.Space
	// z runs from the deck it stands on to the one above it.
	z vessel.Range
	// The rest is by side, in the order of damage.Sides.
	outboard [2]float64
	// onShell means that any damage from that side opens it.
	onShell [2]bool
	// outline holds (x, outboard) along the outer edge of its plan.
	outline [2][][2]float64
}

// NewLayout finds what lies in each zone. What lies beyond a terminal floods with the end zone.
func NewLayout(ctx context.Context, v *vessel.Vessel) (*Layout, error) {
	terminals := v.Terminals()
	inner := slices.Clone(v.Document.Bulkheads)
	if zones := v.Subdivision().Zones; zones != nil {
		inner = slices.Clone(zones)
	}
	inner = slices.DeleteFunc(vessel.Distinct(inner, vessel.Contact), func(x float64) bool {
		return x < terminals[0]+vessel.Contact || x > terminals[1]-vessel.Contact
	})
	l := &Layout{Vessel: v, Limits: slices.Concat(terminals[:1], inner, terminals[1:]), occupants: make([][]occupant, len(inner)+1)}
	for _, x := range l.Limits {
		l.Zones = append(l.Zones, x-terminals[0])
	}
	cuts, levels := slices.Concat(vessel.Anywhere[:1], inner, vessel.Anywhere[1:]), v.Levels
	return l, parallel.Each(ctx, len(l.occupants), func(zone int) error {
		l.occupants[zone] = l.survey(zone, vessel.Range{cuts[zone], cuts[zone+1]}, levels)
		return nil
	})
}

func (l *Layout) survey(zone int, x vessel.Range, levels []float64) []occupant {
	var (
		found []occupant
		reach [][]([2]float64) // of each occupant, by band and side
	)
	shell := slices.Repeat([][2]float64{{math.Inf(-1), math.Inf(-1)}}, len(levels))
	for _, s := range l.Vessel.Spaces {
		if len(s.Pieces) == 0 || s.Bounds.Max.X < x[0]+vessel.Contact || s.Bounds.Min.X > x[1]-vessel.Contact {
			continue
		}
		part := s.Solid.Clip(geometry.Between(geometry.AxisX, x[0], x[1])...)
		if part.Empty() {
			continue
		}
		o, bands := newOccupant(s, part, levels)
		found, reach = append(found, o), append(reach, bands)
		for band, y := range bands {
			shell[band] = [2]float64{max(shell[band][0], y[0]), max(shell[band][1], y[1])}
		}
	}
	for i := range found {
		for k, side := range damage.Sides {
			for band, y := range reach[i] {
				found[i].onShell[k] = found[i].onShell[k] || !math.IsInf(y[k], 0) && y[k] > shell[band][k]-1e-7
			}
			span := l.Vessel.Waterline.Side(side).Corners(vessel.Range{l.Limits[zone], l.Limits[zone+1]})
			found[i].onShell[k] = found[i].onShell[k] || meanDepth(span, found[i].outline[k]) < vessel.Contact
		}
	}
	return found
}

// newOccupant also returns its outboard reach in each band of height.
func newOccupant(s *vessel.Space, part geometry.Solid, levels []float64) (occupant, [][2]float64) {
	bounds := part.Bounds()
	o := occupant{space: s, z: vessel.Nowhere}
	bands := slices.Repeat([][2]float64{{math.Inf(-1), math.Inf(-1)}}, len(levels))
	part.Divide(geometry.AxisZ, levels, func(band int, layer geometry.Solid) {
		b := layer.Bounds()
		// Where the shell cuts a space short there is no deck, so it spans its whole band.
		o.z, bands[band] = vessel.Union(o.z, vessel.Range{levels[band], levels[band+1]}), [2]float64{-b.Min.Y, b.Max.Y}
	})
	// The bulkhead deck may have sheer, and so is no level.
	if s.OnDeck != nil && s.OnDeck.Below == nil {
		o.z[0] = bounds.Min.Z
	}
	if s.UnderDeck.Volume > s.Volume()*(1-1e-9) && s.Given.Z != nil && s.Given.Z[1].Deck {
		o.z[1] = bounds.Max.Z
	}
	o.outboard = [2]float64{-bounds.Min.Y, bounds.Max.Y}
	for k, side := range damage.Sides {
		for p := range part.Vertices() {
			o.outline[k] = append(o.outline[k], [2]float64{p.X, vessel.Outboard(p, side)})
		}
		o.outline[k] = upperHull(o.outline[k])
	}
	return o, bands
}

// upperHull keeps the points that a straight line can touch from above.
func upperHull(points [][2]float64) [][2]float64 {
	slices.SortFunc(points, func(a, b [2]float64) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(b[1], a[1])) })
	var hull [][2]float64
	for _, p := range slices.CompactFunc(points, func(a, b [2]float64) bool { return a[0] == b[0] }) {
		for n := len(hull); n >= 2; n = len(hull) {
			if a, b := hull[n-2], hull[n-1]; (b[0]-a[0])*(p[1]-a[1]) < (b[1]-a[1])*(p[0]-a[0]) {
				break
			}
			hull = hull[:n-1]
		}
		hull = append(hull, p)
	}
	return hull
}

// meanDepth is b of regulation 7-1: the mean distance from the shell to a
// vertical plane that touches the protected outline from outboard. The plane is
// turned to make that as large as it can be, but at most twice its least distance.
func meanDepth(shell, protected [][2]float64) float64 {
	from, to := shell[0][0], shell[len(shell)-1][0]
	var meanShell float64
	for i := 1; i < len(shell); i++ {
		meanShell += (shell[i][1] + shell[i-1][1]) / 2 * (shell[i][0] - shell[i-1][0]) / (to - from)
	}
	depth := func(slope float64) float64 {
		plane, nearest := math.Inf(-1), math.Inf(1) // both at mid-length
		for _, p := range protected {
			plane = max(plane, p[1]-slope*(p[0]-(from+to)/2))
		}
		for _, p := range shell {
			nearest = min(nearest, p[1]-slope*(p[0]-(from+to)/2))
		}
		return min(meanShell-plane, 2*(nearest-plane))
	}
	// The depth is concave in the slope, so a golden-section search finds its top.
	const steepest, golden = 4.0, math.Phi - 1
	lo, hi := -steepest, steepest
	a, b := hi-golden*(hi-lo), lo+golden*(hi-lo)
	atA, atB := depth(a), depth(b)
	for hi-lo > 1e-10 {
		if atA < atB {
			lo, a, atA = a, b, atB
			b = lo + golden*(hi-lo)
			atB = depth(b)
		} else {
			hi, b, atB = b, a, atA
			a = hi - golden*(hi-lo)
			atA = depth(a)
		}
	}
	return max(0, depth(0), atA, atB)
}
