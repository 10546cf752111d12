package index

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// plan holds points as (x, distance outboard).
type plan = [][2]float64

// wall is a flat boundary of a space, other than the shell, that faces one side.
type wall struct {
	// outer and inner are its two edges in plan, from aft. They differ if it is inclined.
	outer, inner plan
	inclined     bool
}

func wallsFacing(v *vessel.Vessel, side floating.Side) (walls []wall) {
	for _, s := range v.Spaces {
		for _, piece := range s.Pieces {
			var normals []geometry.Vec
			corners := map[geometry.Vec]plan{}
			for _, f := range piece.Solid.Facing(vessel.Outward(side)) {
				if !f.Cut || joinsParts(s, f) {
					continue
				}
				if corners[f.Normal] == nil {
					normals = append(normals, f.Normal)
				}
				for _, p := range f.Corners {
					corners[f.Normal] = append(corners[f.Normal], [2]float64{p.X, vessel.Outboard(p, side)})
				}
			}
			for _, normal := range normals {
				walls = append(walls, wall{upperHull(corners[normal]), negated(upperHull(negated(corners[normal]))), math.Abs(normal.Z) > 1e-6})
			}
		}
	}
	return walls
}

// joinsParts reports whether the space goes on beyond a facet of one of its pieces, at all its corners.
func joinsParts(s *vessel.Space, f geometry.Facet) bool {
	var middle geometry.Vec
	for _, p := range f.Corners {
		middle = r3.Add(middle, r3.Scale(1/float64(len(f.Corners)), p))
	}
	return len(s.Pieces) > 1 && !slices.ContainsFunc(f.Corners, func(corner geometry.Vec) bool {
		const inward = 1e-3
		beyond := r3.Add(r3.Add(corner, r3.Scale(inward, r3.Sub(middle, corner))), r3.Scale(1e-6, f.Normal))
		return !slices.ContainsFunc(s.Pieces, func(p vessel.Piece) bool {
			return !slices.ContainsFunc(p.Region, func(plane geometry.Plane) bool { return plane.Distance(beyond) > 0 })
		})
	})
}

func negated(points plan) plan {
	flipped := make(plan, len(points))
	for i, p := range points {
		flipped[i] = [2]float64{p[0], -p[1]}
	}
	return flipped
}

// upperHull keeps the points that a straight line can touch from above.
func upperHull(points plan) plan {
	points = slices.Clone(points)
	slices.SortFunc(points, func(a, b [2]float64) int { return cmp.Or(cmp.Compare(a[0], b[0]), cmp.Compare(b[1], a[1])) })
	var hull plan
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

// within is the part of a line of points, in order from aft, that lies in a range
// of x. It is nil if that is no longer than Flush.
func within(line plan, x vessel.Range) (part plan) {
	if len(line) == 0 || min(line[len(line)-1][0], x[1])-max(line[0][0], x[0]) <= vessel.Flush {
		return nil
	}
	for i := 1; i < len(line); i++ {
		if a, b := line[i-1], line[i]; b[0] > x[0] && a[0] < x[1] {
			for _, at := range [2]float64{max(a[0], x[0]), min(b[0], x[1])} {
				part = append(part, [2]float64{at, a[1] + (b[1]-a[1])*(at-a[0])/(b[0]-a[0])})
			}
		}
	}
	return part
}

// barrier is the vertical plane from which b is measured.
type barrier struct {
	breach.Line
	b float64
}

// measure gives b for a plane from its least, mean and greatest distance to the shell.
type measure func(least, mean, greatest float64) float64

// byMean is regulation 7-1 of 2009: the mean may be at most twice the least.
func byMean(least, mean, _ float64) float64 { return min(mean, 2*least) }

// byGreatest is the note to the 1992 rules: the greatest may be at most twice the
// least. What lies over the least counts only in that proportion.
func byGreatest(least, mean, greatest float64) float64 {
	if least <= 0 {
		return least
	}
	return least + (mean-least)*min(1, least/max(greatest-least, least))
}

// anySlope bounds the turn of a plane.
var anySlope = vessel.Range{-4, 4}

// touching finds the plane that touches a protected outline from outboard, and is
// turned within some slopes to make b as large as it can be.
func touching(shell, protected plan, slopes vessel.Range, rule measure) barrier {
	from, to := shell[0][0], shell[len(shell)-1][0]
	var meanShell float64
	for i := 1; i < len(shell); i++ {
		meanShell += (shell[i][1] + shell[i-1][1]) / 2 * (shell[i][0] - shell[i-1][0]) / (to - from)
	}
	at := func(slope float64) barrier {
		plane, distance := breach.Line{AtOrigin: math.Inf(-1), Slope: slope}, vessel.Nowhere
		for _, p := range protected {
			plane.AtOrigin = max(plane.AtOrigin, p[1]-slope*p[0])
		}
		for _, p := range shell {
			d := p[1] - plane.At(p[0])
			distance = vessel.Union(distance, vessel.Range{d, d})
		}
		return barrier{plane, rule(distance[0], meanShell-plane.At((from+to)/2), distance[1])}
	}
	// b has one top over the slopes, so a golden-section search finds it.
	const golden = math.Phi - 1
	lo, hi := slopes[0], slopes[1]
	a, b := at(hi-golden*(hi-lo)), at(lo+golden*(hi-lo))
	for hi-lo > 1e-10 {
		if a.b < b.b {
			lo, a = a.Slope, b
			b = at(lo + golden*(hi-lo))
		} else {
			hi, b = b.Slope, a
			a = at(hi - golden*(hi-lo))
		}
	}
	// A plane is turned only for a gain.
	if square := at(0); square.b > a.b-1e-7 {
		return square
	}
	return a
}

// barrierOf finds the plane that protects some walls in a group. It turns no further
// than the shell does, or than it would in one of the zones. So a step at a zone's limit earns nothing.
func (l *Layout) barrierOf(g Group, side int, protected []wall, rule measure) barrier {
	find := func(g Group, slopes vessel.Range) (barrier, bool) {
		var outline plan
		for _, w := range protected {
			outline = append(outline, within(w.outer, l.span(g))...)
		}
		if outline == nil {
			return barrier{}, false
		}
		return touching(l.Vessel.Waterline.Side(damage.Sides[side]).Corners(l.span(g)), upperHull(outline), slopes, rule), true
	}
	slopes := withSlopesOf(vessel.Range{}, l.Vessel.Waterline.Side(damage.Sides[side]).Corners(l.span(g)))
	for zone := g.First; zone <= g.Last; zone++ {
		if own, found := find(Group{zone, zone}, anySlope); found && g.First == g.Last {
			return own
		} else if found {
			slopes = vessel.Union(slopes, vessel.Range{own.Slope, own.Slope})
		}
	}
	found, _ := find(g, slopes)
	return found
}

// taperOf finds the plane that protects some walls at their true mean distance from the shell,
// if that is over its least. It turns no further than the walls do.
func (l *Layout) taperOf(g Group, side int, protected []wall) (wide barrier, tapers bool) {
	var (
		outline plan
		slopes  vessel.Range
	)
	for _, w := range protected {
		outline = append(outline, w.outer...)
		slopes = withSlopesOf(slopes, w.outer)
	}
	shell := l.Vessel.Waterline.Side(damage.Sides[side]).Corners(l.span(g))
	wide = touching(shell, upperHull(outline), slopes, func(_, mean, _ float64) float64 { return mean })
	return wide, slices.ContainsFunc(shell, func(p [2]float64) bool { return p[1]-wide.At(p[0]) < wide.b-vessel.Flush })
}

func withSlopesOf(slopes vessel.Range, line plan) vessel.Range {
	for i := 1; i < len(line); i++ {
		if length := line[i][0] - line[i-1][0]; length > vessel.Flush {
			slope := max(anySlope[0], min(anySlope[1], (line[i][1]-line[i-1][1])/length))
			slopes = vessel.Union(slopes, vessel.Range{slope, slope})
		}
	}
	return slopes
}
