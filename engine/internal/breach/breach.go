// Package breach says which spaces and pipes a breach meets. Every damage of every
// regulation goes through Meets, which works on their real boundaries.
package breach

import (
	"cmp"
	"math"
	"slices"
	"sort"
)

// Range is an interval [from, to].
type Range = [2]float64

// Line gives a distance out from the centreplane, or down from the baseline, at each x.
type Line struct{ AtOrigin, Slope float64 }

// At is that distance.
func (l Line) At(x float64) float64 { return l.AtOrigin + l.Slope*x }

// Breach is a solid: a rectangle, driven into the ship from the direction of a View.
type Breach struct {
	X Range
	// Across is its range of z in the side, and of y in the bottom.
	Across Range
	// Depth is how far it goes past the view's datum, or past From if that is set.
	Depth float64
	From  *Line
}

// Contact is a stretch across a breach in which it meets one space, or one stretch of pipe.
type Contact struct {
	// Space is its place among the solids of the view.
	Space     int
	X, Across Range
	// Depth is the least past the view's datum at which the space is met there.
	Depth float64
}

// touch, m, is how far a breach must overlap a space. It is far above rounding,
// so that a breach which ends on a boundary does not open what lies beyond.
const touch = 1e-7

// Meets appends the contacts of a breach to a list, in the order of the spaces.
//
// A line along the direction of view enters a space through a facet that faces
// the viewer. So the breach meets a space if and only if it holds part of such a facet.
func (v *View) Meets(b Breach, contacts []Contact) []Contact {
	b.X, b.Across = Range{b.X[0] + touch, b.X[1] - touch}, Range{b.Across[0] + touch, b.Across[1] - touch}
	for i := range v.fronts {
		front := &v.fronts[i]
		if !overlap(front.x, b.X) || !overlap(front.across, b.Across) {
			continue
		}
		start := len(contacts)
		first := sort.Search(len(front.facets), func(k int) bool { return front.facets[k].run.X[1] > b.X[0] })
		for k := first; k < len(front.facets) && front.facets[k].run.X[0] < b.X[1]; k++ {
			if c, met := front.facets[k].meet(&b); met {
				c.Space = i
				contacts = add(contacts, start, c)
			}
		}
		contacts = contacts[:start+len(Join(contacts[start:]))]
	}
	return contacts
}

func inside(a, b Range) bool  { return b[0] <= a[0] && a[1] <= b[1] }
func overlap(a, b Range) bool { return a[0] < b[1] && b[0] < a[1] }

func (f *facet) meet(b *Breach) (Contact, bool) {
	depth := f.depth
	if b.From != nil { // at most this
		shift := extend(extend(nowhere, b.From.At(f.x[0])-f.run.At(f.x[0])), b.From.At(f.x[1])-f.run.At(f.x[1]))
		depth = Range{depth[0] + shift[0], depth[1] + shift[1]}
	}
	switch {
	case depth[0] >= b.Depth || !overlap(f.across, b.Across) || !overlap(f.x, b.X):
		return Contact{}, false
	case depth[1] < b.Depth && inside(f.x, b.X) && inside(f.across, b.Across):
		return Contact{X: f.x, Across: f.across, Depth: f.depth[0]}, true
	default:
		return f.partWithin(b)
	}
}

func (f *facet) partWithin(b *Breach) (Contact, bool) {
	var one, other [mostCorners]corner
	ring, spare := one[:0], other[:0]
	depth := nowhere
	for _, c := range f.corners {
		if b.From != nil {
			c[inward] += b.From.At(c[along]) - f.run.At(c[along])
		}
		ring, depth = append(ring, c), extend(depth, c[inward])
	}
	reach := [3]Range{along: b.X, across: b.Across, inward: {math.Inf(-1), b.Depth}}
	for axis, extent := range [3]Range{along: f.x, across: f.across, inward: depth} {
		if extent[0] < reach[axis][0] {
			ring, spare = clip(spare[:0], ring, axis, reach[axis][0], -1), ring
		}
		if extent[1] > reach[axis][1] {
			ring, spare = clip(spare[:0], ring, axis, reach[axis][1], 1), ring
		}
	}
	for i := 0; b.From != nil && i < len(ring); i++ {
		ring[i][inward] -= b.From.At(ring[i][along]) - f.run.At(ring[i][along])
	}
	found := bounds(ring)
	return Contact{X: found[along], Across: found[across], Depth: found[inward][0]}, len(ring) > 0
}

// add joins a contact to one of those from start on that it touches, or else appends it.
func add(contacts []Contact, start int, c Contact) []Contact {
	for i := len(contacts) - 1; i >= start; i-- {
		if contacts[i].absorb(&c) {
			return contacts
		}
	}
	return append(contacts, c)
}

func (c *Contact) absorb(other *Contact) bool {
	if c.Space != other.Space || other.Across[0] > c.Across[1]+touch || c.Across[0] > other.Across[1]+touch {
		return false
	}
	c.X, c.Across = extend(extend(c.X, other.X[0]), other.X[1]), extend(extend(c.Across, other.Across[0]), other.Across[1])
	c.Depth = min(c.Depth, other.Depth)
	return true
}

// Join sorts contacts in place by space and across, and makes one of those that touch.
// It gives the contacts of several breaches taken as one.
func Join(contacts []Contact) []Contact {
	if len(contacts) < 2 {
		return contacts
	}
	slices.SortFunc(contacts, func(a, b Contact) int { return cmp.Or(a.Space-b.Space, cmp.Compare(a.Across[0], b.Across[0])) })
	joined := contacts[:1]
	for _, c := range contacts[1:] {
		if !joined[len(joined)-1].absorb(&c) {
			joined = append(joined, c)
		}
	}
	return joined
}
