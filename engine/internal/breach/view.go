package breach

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// Run is a straight part of the datum from which depths are measured.
type Run struct {
	X Range
	Line
}

// View holds spaces, or pipes, as they face one direction. It is safe for concurrent use.
type View struct{ fronts []front }

// front is all of one space that faces the viewer, in the order of the datum's runs.
type front struct {
	facets    []facet
	x, across Range
}

// facet is convex, and lies along one run of the datum.
type facet struct {
	corners          []corner
	x, across, depth Range
	run              *Run
}

// corner is a point in the axes of a view. Once in a facet, inward is from the datum.
type corner [3]float64

const (
	along = iota
	across
	inward
)

// mostCorners is what a trapezoid can have once seven planes have cut it.
const mostCorners = 11

// Side views the spaces from outboard, which is +y or −y. The datum is the shell
// at the subdivision waterline. Its runs must cover every x, in order.
func Side(spaces []geometry.Solid, outboard geometry.Vec, datum []Run) *View {
	return newView(spaces, outboard, geometry.AxisZ, datum)
}

// Bottom views the spaces from beneath. The datum is the baseline.
func Bottom(spaces []geometry.Solid) *View {
	return newView(spaces, geometry.Vec{Z: -1}, geometry.AxisY, []Run{{X: Range{math.Inf(-1), math.Inf(1)}}})
}

func newView(spaces []geometry.Solid, outward, acrossAxis geometry.Vec, datum []Run) *View {
	v := &View{make([]front, len(spaces))}
	for i, solid := range spaces {
		front := &v.fronts[i]
		front.x, front.across = nowhere, nowhere
		for _, f := range solid.Facing(outward) {
			ring := make([]corner, len(f.Corners))
			for k, p := range f.Corners {
				ring[k] = corner{along: p.X, across: r3.Dot(acrossAxis, p), inward: -r3.Dot(outward, p)}
			}
			front.add(ring, datum)
		}
		slices.SortStableFunc(front.facets, func(a, b facet) int { return cmp.Compare(a.run.X[0], b.run.X[0]) })
	}
	return v
}

// add cuts a facet at each bend of the datum, so that depth is linear over every part.
func (f *front) add(ring []corner, datum []Run) {
	whole := bounds(ring)
	x := whole[along]
	for i := sort.Search(len(datum), func(k int) bool { return datum[k].X[1] > x[0] }); i < len(datum) && datum[i].X[0] < x[1]; i++ {
		part, run := slices.Clone(ring), &datum[i]
		if x[0] < run.X[0] {
			part = clip(nil, part, along, run.X[0], -1)
		}
		if x[1] > run.X[1] {
			part = clip(nil, part, along, run.X[1], 1)
		}
		for k := range part {
			part[k][inward] += run.At(part[k][along])
		}
		extent := bounds(part)
		f.facets = append(f.facets, facet{part, extent[along], extent[across], extent[inward], run})
	}
	f.x, f.across = extend(extend(f.x, x[0]), x[1]), extend(extend(f.across, whole[across][0]), whole[across][1])
}

// clip appends the part of a convex ring that lies under a limit (sign 1) or over it (sign −1).
func clip(kept, ring []corner, axis int, limit, sign float64) []corner {
	for i := range ring {
		a, b := &ring[i], &ring[(i+1)%len(ring)]
		da, db := sign*(a[axis]-limit), sign*(b[axis]-limit)
		if da < 0 {
			kept = append(kept, *a)
		}
		if (da < 0) != (db < 0) {
			t := da / (da - db)
			crossing := corner{a[0] + t*(b[0]-a[0]), a[1] + t*(b[1]-a[1]), a[2] + t*(b[2]-a[2])}
			crossing[axis] = limit
			kept = append(kept, crossing)
		}
	}
	return kept
}

// nowhere is the inverted range from which extend starts.
var nowhere = Range{math.Inf(1), math.Inf(-1)}

// bounds is the range of a ring along each axis; inverted, if it is empty.
func bounds(ring []corner) [3]Range {
	found := [3]Range{nowhere, nowhere, nowhere}
	for _, c := range ring {
		found = [3]Range{extend(found[0], c[0]), extend(found[1], c[1]), extend(found[2], c[2])}
	}
	return found
}

func extend(r Range, value float64) Range {
	if value < r[0] {
		r[0] = value
	}
	if value > r[1] {
		r[1] = value
	}
	return r
}
