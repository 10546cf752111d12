package vessel

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// leg is a straight part of a pipe's centreline that passes no boundary.
type leg struct {
	geometry.Edge
	// within holds its space: none outside the hull, and several if it lies in a boundary.
	within []*Space
}

func (l leg) length() float64 { return r3.Norm(r3.Sub(l.Edge[1], l.Edge[0])) }

func (l leg) direction() geometry.Vec { return r3.Unit(r3.Sub(l.Edge[1], l.Edge[0])) }

// at is the point at a distance from its start.
func (l leg) at(distance float64) geometry.Vec {
	return r3.Add(l.Edge[0], r3.Scale(distance, l.direction()))
}

// route is a centreline. Its joints are numbered from 0 at its start to len(route) at its end.
type route []leg

// newRoute divides a line of points wherever it passes from one space to another.
func (v *Vessel) newRoute(points []geometry.Vec) (r route) {
	for i := 1; i < len(points); i++ {
		whole := leg{Edge: geometry.Edge{points[i-1], points[i]}}
		if whole.length() < Contact {
			continue
		}
		stops := v.stopsAlong(whole)
		for k := 1; k < len(stops); k++ {
			part := leg{geometry.Edge{whole.at(stops[k-1]), whole.at(stops[k])}, v.spacesAt(whole.at((stops[k-1] + stops[k]) / 2))}
			if k > 1 && slices.Equal(part.within, r[len(r)-1].within) {
				r[len(r)-1].Edge[1] = part.Edge[1]
			} else {
				r = append(r, part)
			}
		}
	}
	return r
}

// stopsAlong gives the distances of a leg's ends, and of where it enters or leaves a piece of a space.
func (v *Vessel) stopsAlong(l leg) []float64 {
	stops, length := []float64{0}, l.length()
	for _, s := range v.Spaces {
		for _, piece := range s.Pieces {
			part, met := l.Edge, true
			for _, plane := range piece.limits() {
				if met {
					part, met = part.Clip(plane)
				}
			}
			for _, p := range part {
				if distance := r3.Norm(r3.Sub(p, l.Edge[0])); met && distance < length-Flush {
					stops = append(stops, distance)
				}
			}
		}
	}
	return append(Distinct(stops, Flush), length)
}

// limits closes the piece's region, which may be open towards the shell, by its bounds.
func (p Piece) limits() []geometry.Plane {
	lo, hi := p.Bounds.Min, p.Bounds.Max
	return slices.Concat(p.Region,
		geometry.Between(geometry.AxisX, lo.X, hi.X), geometry.Between(geometry.AxisY, lo.Y, hi.Y), geometry.Between(geometry.AxisZ, lo.Z, hi.Z))
}

func (p Piece) holds(point geometry.Vec) bool {
	return geometry.Near(p.Bounds, r3.Box{Min: point, Max: point}, Contact) &&
		!slices.ContainsFunc(p.Region, func(plane geometry.Plane) bool { return plane.Distance(point) > Contact })
}

func (v *Vessel) spacesAt(point geometry.Vec) (spaces []*Space) {
	for _, s := range v.Spaces {
		if slices.ContainsFunc(s.Pieces, func(p Piece) bool { return p.holds(point) }) {
			spaces = append(spaces, s)
		}
	}
	return spaces
}

func (r route) reversed() route {
	back := make(route, len(r))
	for i, l := range r {
		back[len(r)-1-i] = leg{geometry.Edge{l.Edge[1], l.Edge[0]}, l.within}
	}
	return back
}

// distanceTo is the length of pipe up to a joint.
func (r route) distanceTo(joint int) (distance float64) {
	for _, l := range r[:joint] {
		distance += l.length()
	}
	return distance
}

// nearest gives how far along the route its nearest place to a point lies, and how far off that is.
func (r route) nearest(point geometry.Vec) (along, off float64) {
	off = math.Inf(1)
	for i, l := range r {
		distance := max(0, min(l.length(), r3.Dot(l.direction(), r3.Sub(point, l.Edge[0]))))
		if gap := r3.Norm(r3.Sub(point, l.at(distance))); gap < off {
			along, off = r.distanceTo(i)+distance, gap
		}
	}
	return along, off
}

// inverts gives the lowest point of the bore at each joint.
func (r route) inverts(radius float64) (points []geometry.Vec) {
	for i, l := range r {
		for _, p := range l.Edge[min(i, 1):] {
			points = append(points, r3.Sub(p, geometry.Vec{Z: radius}))
		}
	}
	return points
}

// solid is the square prism round one leg. It runs on by the radius at a bend, and ends in
// the plane of a boundary, so that a breach on the other side does not meet it.
func (r route) solid(i int, radius float64) geometry.Solid {
	l := r[i]
	along, side := l.direction(), geometry.AxisY
	if math.Hypot(along.X, along.Y) > 1e-6 {
		side = r3.Unit(r3.Cross(along, geometry.AxisZ))
	}
	var planes []geometry.Plane
	for _, across := range []geometry.Vec{side, r3.Cross(along, side)} {
		middle := r3.Dot(across, l.Edge[0])
		planes = append(planes, geometry.Between(across, middle-radius, middle+radius)...)
	}
	for end, next := range [2]int{i - 1, i + 1} {
		outward := r3.Scale(float64(next-i), along)
		square, walls := geometry.Through(l.Edge[end], outward), []geometry.Plane(nil)
		bend := next >= 0 && next < len(r) && slices.Equal(l.within, r[next].within)
		if !bend {
			walls = l.wallsAt(l.Edge[end], outward)
		}
		if bend || walls != nil {
			square = square.Grown(radius)
		}
		planes = append(append(planes, square), walls...)
	}
	bounds, margin := geometry.Extend(geometry.Extend(geometry.NoBounds(), l.Edge[0]), l.Edge[1]), 3*radius
	room := geometry.Vec{X: margin, Y: margin, Z: margin}
	return geometry.Box(r3.Sub(bounds.Min, room), r3.Add(bounds.Max, room)).Clip(planes...)
}

// wallsAt gives the planes through which a leg leaves its space at one end.
func (l leg) wallsAt(end, outward geometry.Vec) (walls []geometry.Plane) {
	inside := r3.Sub(end, r3.Scale(min(2*Flush, l.length()/2), outward))
	for _, s := range l.within {
		for _, piece := range s.Pieces {
			for _, plane := range piece.Region {
				if piece.holds(inside) && math.Abs(plane.Distance(end)) <= Flush && r3.Dot(plane.Normal, outward) > 1e-3 {
					walls = append(walls, plane)
				}
			}
		}
	}
	return walls
}
