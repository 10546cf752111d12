package vessel

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
)

const (
	// steepestFloor is the cosine of the slope beyond which a boundary is a wall: 60°.
	steepestFloor = 0.5
	// steepestCamber is more than the slope of any camber at the ship's side.
	steepestCamber = 0.1
	// hairline, m, is the width under which a strip or a plate is only rounding.
	hairline = 1e-6
)

// strip is a length of the ship within which no floor has a corner.
type strip struct {
	x      Range
	plates []plate
}

// within is its part in a range of x.
func (s strip) within(x Range) strip {
	if x == s.x {
		return s
	}
	part := strip{x, slices.Clone(s.plates)}
	for i, p := range s.plates {
		for k, rail := range p.rails {
			part.plates[i].rails[k] = geometry.Edge{pointAt(rail, x[0]), pointAt(rail, x[1])}
		}
	}
	return part
}

// plate is a flat part of a space's floor, as long as its strip.
type plate struct {
	space *Space
	// under is the half-space beneath it.
	under geometry.Plane
	// rails are its starboard and port edges, from aft.
	rails [2]geometry.Edge
}

// y and z give the starboard and the port edge, midway along the strip.
func (p plate) y() Range { return Range{middle(p.rails[0]).Y, middle(p.rails[1]).Y} }
func (p plate) z() Range { return Range{middle(p.rails[0]).Z, middle(p.rails[1]).Z} }

func (p plate) lowest() float64 { return min(p.z()[0], p.z()[1]) }

// area is as seen from above.
func (p plate) area() float64 { return (p.rails[0][1].X - p.rails[0][0].X) * (p.y()[1] - p.y()[0]) }

// awash reports whether it lies in the surface of the sea, or under it.
func (p plate) awash(sea geometry.Plane) bool {
	return sea.Distance(middle(p.rails[0])) < hairline && sea.Distance(middle(p.rails[1])) < hairline
}

func (p plate) cambered() bool { return p.under.Normal.Y != 0 }

func (p plate) steep() bool { return math.Abs(p.under.Normal.Y) > steepestCamber*p.under.Normal.Z }

// rail is its edge towards a side.
func (p plate) rail(side floating.Side) geometry.Edge {
	if side == floating.Port {
		return p.rails[1]
	}
	return p.rails[0]
}

func middle(e geometry.Edge) geometry.Vec { return pointAt(e, (e[0].X+e[1].X)/2) }

// pointAt is the point at x on the line of an edge that is not square to x.
func pointAt(e geometry.Edge, x float64) geometry.Vec {
	share := (x - e[0].X) / (e[1].X - e[0].X)
	return geometry.Vec{X: x, Y: e[0].Y + share*(e[1].Y-e[0].Y), Z: e[0].Z + share*(e[1].Z-e[0].Z)}
}

func heightOf(p geometry.Plane, x, y float64) float64 {
	return (p.Offset - p.Normal.X*x - p.Normal.Y*y) / p.Normal.Z
}

// floorsOf lists the flat parts of a solid's floor. The shell is no floor.
func floorsOf(s *Space, solid geometry.Solid) (plates []plate) {
	for _, f := range solid.Facing(geometry.Vec{Z: -1}) {
		if !f.Cut || -f.Normal.Z < steepestFloor {
			continue
		}
		c := f.Corners
		p := plate{s, geometry.Through(c[0], f.Normal).Flipped(), [2]geometry.Edge{{c[0], c[1]}, {c[3], c[2]}}}
		if y := p.y(); y[0] > y[1] {
			slices.Reverse(p.rails[:])
		}
		plates = append(plates, p)
	}
	return plates
}

// inStrips divides plates at the ends of all of them, and leaves out what lies over
// another plate of the same space: that is only the joint between two of its parts.
func inStrips(plates []plate) []strip {
	var stations []float64
	for _, p := range plates {
		stations = append(stations, p.rails[0][0].X, p.rails[0][1].X)
	}
	stations = Distinct(stations, hairline)
	strips := make([]strip, max(0, len(stations)-1))
	for _, p := range plates {
		for i := sort.SearchFloat64s(stations, p.rails[0][0].X-hairline); i < len(strips) && stations[i+1] <= p.rails[0][1].X; i++ {
			part := p
			for k, rail := range p.rails {
				part.rails[k] = geometry.Edge{pointAt(rail, stations[i]), pointAt(rail, stations[i+1])}
			}
			strips[i].x, strips[i].plates = Range{stations[i], stations[i+1]}, append(strips[i].plates, part)
		}
	}
	for i := range strips {
		strips[i].plates = uncovered(strips[i].plates)
	}
	return slices.DeleteFunc(strips, func(s strip) bool { return len(s.plates) == 0 })
}

// uncovered returns the lowest plates of each space, from starboard to port.
func uncovered(plates []plate) (kept []plate) {
	for _, p := range plates {
		parts := []plate{p}
		for _, q := range plates {
			from, to := max(p.y()[0], q.y()[0]), min(p.y()[1], q.y()[1])
			x, y := middle(p.rails[0]).X, (from+to)/2
			if q.space == p.space && to-from > hairline && heightOf(q.under, x, y) < heightOf(p.under, x, y) {
				parts = beside(parts, q)
			}
		}
		kept = append(kept, parts...)
	}
	kept = slices.DeleteFunc(kept, func(p plate) bool { return p.y()[1]-p.y()[0] < hairline })
	slices.SortStableFunc(kept, func(a, b plate) int { return cmp.Compare(a.y()[0], b.y()[0]) })
	return kept
}

// beside returns what is left of plates to either side of another, as seen from above.
func beside(plates []plate, other plate) (parts []plate) {
	for _, p := range plates {
		for k, outward := range [2]float64{-1, 1} {
			if outward*(p.y()[k]-other.y()[k]) <= 0 {
				continue
			}
			part := p
			if outward*(p.y()[1-k]-other.y()[k]) < 0 {
				for i, at := range other.rails[k] {
					part.rails[1-k][i] = geometry.Vec{X: at.X, Y: at.Y, Z: heightOf(p.under, at.X, at.Y)}
				}
			}
			parts = append(parts, part)
		}
	}
	return parts
}

// floor is a row of plates that runs across the ship without a step.
type floor []plate

func (s strip) floors() (floors []floor) {
	for _, p := range s.plates {
		i := slices.IndexFunc(floors, func(f floor) bool {
			last := f[len(f)-1]
			return !last.steep() && !p.steep() && math.Abs(last.y()[1]-p.y()[0]) < Contact && math.Abs(last.z()[1]-p.z()[0]) < Contact
		})
		if i < 0 {
			floors = append(floors, floor{p})
		} else {
			floors[i] = append(floors[i], p)
		}
	}
	return floors
}

// outermost is its last plate towards a side.
func (f floor) outermost(side floating.Side) plate {
	if side == floating.Port {
		return f[len(f)-1]
	}
	return f[0]
}

// breadth is that of its part on one side of the centreline or, if it has none, its distance from there, negated.
func (f floor) breadth(side floating.Side) float64 {
	return Outboard(middle(f.outermost(side).rail(side)), side) - max(0, Outboard(middle(f.outermost(-side).rail(-side)), side))
}

// broadest is the floor that takes most of one side, so neither a kerb nor a well. Of equals it is the highest.
func broadest(floors []floor, side floating.Side) floor {
	return slices.MaxFunc(floors, func(a, b floor) int {
		if wider := a.breadth(side) - b.breadth(side); math.Abs(wider) > Contact {
			return cmp.Compare(wider, 0)
		}
		return cmp.Compare(a.outermost(side).lowest(), b.outermost(side).lowest())
	})
}
