package geometry

import (
	"cmp"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Polygon is a closed outline of (u, v) corners, in either direction.
type Polygon [][2]float64

// Moments returns the area and the centroid, by the shoelace formula.
func (p Polygon) Moments() (area float64, centre [2]float64) {
	for i, a := range p {
		b := p[(i+1)%len(p)]
		twice := a[0]*b[1] - b[0]*a[1]
		area += twice / 2
		centre[0] += twice * (a[0] + b[0]) / 6
		centre[1] += twice * (a[1] + b[1]) / 6
	}
	if area == 0 {
		return 0, [2]float64{}
	}
	return max(area, -area), [2]float64{centre[0] / area, centre[1] / area}
}

// Clip keeps the part inside a half-space, with (u, v) as x and y. Islands
// stay joined by edges that enclose no area.
func (p Polygon) Clip(half Plane) Polygon {
	var kept Polygon
	for i, a := range p {
		b := p[(i+1)%len(p)]
		if e, ok := (Edge{{X: a[0], Y: a[1]}, {X: b[0], Y: b[1]}}).Clip(half); ok {
			kept = append(kept, [2]float64{e[0].X, e[0].Y}, [2]float64{e[1].X, e[1].Y})
		}
	}
	return kept
}

// Errors of Polygon.Check.
var (
	ErrCrossesItself = errors.New("the outline crosses itself")
	ErrNoArea        = errors.New("the outline encloses no area")
)

// Check reports an outline that crosses itself or encloses nothing.
func (p Polygon) Check() error {
	turn := func(a, b, c [2]float64) float64 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }
	for i, a := range p {
		b := p[(i+1)%len(p)]
		for j := i + 2; j < len(p); j++ {
			c, d := p[j], p[(j+1)%len(p)]
			if turn(a, b, c)*turn(a, b, d) < -snap && turn(c, d, a)*turn(c, d, b) < -snap {
				return ErrCrossesItself
			}
		}
	}
	if area, _ := p.Moments(); area < snap {
		return ErrNoArea
	}
	return nil
}

// Prisms splits the polygon, drawn on the axes u and v and extended without
// end along the third, into convex prisms: one per trapezoid between
// neighbouring u coordinates.
func (p Polygon) Prisms(u, v Vec) [][]Plane {
	var stations []float64
	for _, corner := range p {
		stations = append(stations, corner[0])
	}
	slices.Sort(stations)
	stations = slices.Compact(stations)

	var prisms [][]Plane
	for i := 1; i < len(stations); i++ {
		from, to := stations[i-1], stations[i]
		sides := p.sidesAt((from + to) / 2)
		under := func(s side) Plane {
			return Through(r3.Add(r3.Scale((from+to)/2, u), r3.Scale(s.height, v)), r3.Sub(v, r3.Scale(s.slope, u)))
		}
		for k := 1; k < len(sides); k += 2 {
			prisms = append(prisms, append(Between(u, from, to), under(sides[k-1]).Flipped(), under(sides[k])))
		}
	}
	return prisms
}

// side is an edge of a polygon where it passes one u.
type side struct{ height, slope float64 }

func (p Polygon) sidesAt(u float64) []side {
	var sides []side
	for i, a := range p {
		if b := p[(i+1)%len(p)]; (a[0] < u) != (b[0] < u) {
			slope := (b[1] - a[1]) / (b[0] - a[0])
			sides = append(sides, side{a[1] + slope*(u-a[0]), slope})
		}
	}
	slices.SortFunc(sides, func(a, b side) int { return cmp.Compare(a.height, b.height) })
	return sides
}

// Intersect returns the convex regions common to two unions of convex regions.
func Intersect(a, b [][]Plane) [][]Plane {
	var both [][]Plane
	for _, p := range a {
		for _, q := range b {
			both = append(both, slices.Concat(p, q))
		}
	}
	return both
}
