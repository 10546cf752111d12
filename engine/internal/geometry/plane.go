// Package geometry is an exact kernel for solids bounded by triangles and
// planes. It knows nothing of ships.
//
// Every solid is a closed, outward-oriented boundary: each directed edge is
// matched by its reverse with identical coordinates. Clipping keeps that
// invariant, so all integrals are exact up to floating-point rounding.
package geometry

import "gonum.org/v1/gonum/spatial/r3"

// Vec is a point or a direction.
type Vec = r3.Vec

// Triangle lists its corners anticlockwise as seen from outside.
type Triangle = r3.Triangle

// Edge is a directed straight segment.
type Edge [2]Vec

// The coordinate axes.
var (
	AxisX = Vec{X: 1}
	AxisY = Vec{Y: 1}
	AxisZ = Vec{Z: 1}
)

// snap is the distance within which a vertex lies on a plane. It is far above
// the rounding of coordinates up to 1e5, and far below any real dimension.
const snap = 1e-9

// Plane bounds the half-space Normal·p < Offset. Normal has unit length.
type Plane struct {
	Normal Vec
	Offset float64
}

// Below is the half-space axis·p < limit.
func Below(axis Vec, limit float64) Plane { return Plane{axis, limit} }

// Above is the half-space axis·p > limit.
func Above(axis Vec, limit float64) Plane { return Below(axis, limit).Flipped() }

// Between is the slab from < axis·p < to.
func Between(axis Vec, from, to float64) []Plane {
	return []Plane{Above(axis, from), Below(axis, to)}
}

// Through is the half-space behind point, looking along outward.
func Through(point, outward Vec) Plane {
	normal := r3.Unit(outward)
	return Plane{normal, r3.Dot(normal, point)}
}

// Flipped is the other half-space.
func (p Plane) Flipped() Plane { return Plane{r3.Scale(-1, p.Normal), -p.Offset} }

// Grown moves the plane outward by distance.
func (p Plane) Grown(distance float64) Plane { return Plane{p.Normal, p.Offset + distance} }

// Distance is positive outside the half-space, and zero within snap of the plane.
func (p Plane) Distance(point Vec) float64 {
	d := r3.Dot(p.Normal, point) - p.Offset
	if d > -snap && d < snap {
		return 0
	}
	return d
}

// crossing is where the edge from an inside point to an outside one meets the
// plane. Both neighbours of an edge pass its ends in this order, so they get
// the same bits.
func crossing(in, out Vec, dIn, dOut float64) Vec {
	if dOut == 0 {
		return out
	}
	return r3.Add(in, r3.Scale(dIn/(dIn-dOut), r3.Sub(out, in)))
}

// Clip returns the part of the edge inside the half-space or on its plane.
func (e Edge) Clip(p Plane) (Edge, bool) {
	da, db := p.Distance(e[0]), p.Distance(e[1])
	switch {
	case da <= 0 && db <= 0:
		return e, true
	case da >= 0 && db >= 0:
		return Edge{}, false
	case da < 0:
		return Edge{e[0], crossing(e[0], e[1], da, db)}, true
	default:
		return Edge{crossing(e[1], e[0], db, da), e[1]}, true
	}
}
