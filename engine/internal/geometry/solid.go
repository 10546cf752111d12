package geometry

import (
	"iter"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Solid is a closed body: what is left of its original shell, and one flat
// face for each plane that has cut it. The zero Solid is empty.
type Solid struct {
	shell []Triangle
	faces []face
}

// face is a flat region, held as its true outline so that every vertex of a
// Solid is a real point of it. It may have holes and several islands.
type face struct {
	normal  Vec
	outline []Edge
}

// NewSolid takes a closed, outward-oriented set of triangles.
func NewSolid(shell []Triangle) Solid { return Solid{shell: shell} }

// Box is the solid between two opposite corners.
func Box(lo, hi Vec) Solid {
	v := r3.Box{Min: lo, Max: hi}.Vertices()
	var shell []Triangle
	for _, q := range [][4]int{{0, 3, 2, 1}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}} {
		shell = append(shell, Triangle{v[q[0]], v[q[1]], v[q[2]]}, Triangle{v[q[0]], v[q[2]], v[q[3]]})
	}
	return NewSolid(shell)
}

// Join treats solids that do not overlap as one.
func Join(solids ...Solid) Solid {
	var all Solid
	for _, s := range solids {
		all.shell = append(all.shell, s.shell...)
		all.faces = append(all.faces, s.faces...)
	}
	return all
}

// Empty reports whether nothing is left of the solid.
func (s Solid) Empty() bool { return len(s.shell) == 0 && len(s.faces) == 0 }

// Shell is the part of the original surface that bounds the solid.
func (s Solid) Shell() []Triangle { return s.shell }

// Triangles yields the whole boundary. A face becomes a fan from one of its
// corners: the signed triangles may overlap, but they integrate exactly.
func (s Solid) Triangles() iter.Seq[Triangle] {
	return func(yield func(Triangle) bool) {
		for _, t := range s.shell {
			if !yield(t) {
				return
			}
		}
		for _, f := range s.faces {
			if !fan(f.outline, yield) {
				return
			}
		}
	}
}

func fan(outline []Edge, yield func(Triangle) bool) bool {
	for _, e := range outline {
		if apex := outline[0][0]; e[0] != apex && e[1] != apex && !yield(Triangle{apex, e[0], e[1]}) {
			return false
		}
	}
	return true
}

// Vertices yields every corner of the solid, some more than once.
func (s Solid) Vertices() iter.Seq[Vec] {
	return func(yield func(Vec) bool) {
		for _, t := range s.shell {
			if !yield(t[0]) || !yield(t[1]) || !yield(t[2]) {
				return
			}
		}
		for _, f := range s.faces {
			for _, e := range f.outline {
				if !yield(e[0]) {
					return
				}
			}
		}
	}
}

// Bounds is the tightest axis-parallel box; that of an empty solid is NoBounds.
func (s Solid) Bounds() r3.Box {
	box := NoBounds()
	for v := range s.Vertices() {
		box = Extend(box, v)
	}
	return box
}

// NoBounds is the inverted infinite box from which Extend starts.
func NoBounds() r3.Box {
	inf := math.Inf(1)
	return r3.Box{Min: Vec{X: inf, Y: inf, Z: inf}, Max: Vec{X: -inf, Y: -inf, Z: -inf}}
}

// Extend grows a box to hold a point.
func Extend(b r3.Box, v Vec) r3.Box {
	b.Min.X, b.Max.X = widen(b.Min.X, b.Max.X, v.X)
	b.Min.Y, b.Max.Y = widen(b.Min.Y, b.Max.Y, v.Y)
	b.Min.Z, b.Max.Z = widen(b.Min.Z, b.Max.Z, v.Z)
	return b
}

// widen is much faster than min and max, which must care for NaN and −0.
func widen(lo, hi, x float64) (float64, float64) {
	if x < lo {
		lo = x
	}
	if x > hi {
		hi = x
	}
	return lo, hi
}

// Near reports whether two boxes come within gap of each other. A negative
// gap asks for an overlap of that depth along every axis.
func Near(a, b r3.Box, gap float64) bool {
	return a.Min.X < b.Max.X+gap && b.Min.X < a.Max.X+gap &&
		a.Min.Y < b.Max.Y+gap && b.Min.Y < a.Max.Y+gap &&
		a.Min.Z < b.Max.Z+gap && b.Min.Z < a.Max.Z+gap
}

// Mass is a volume with its first moment about the origin.
type Mass struct {
	Volume float64
	Moment Vec
}

// Centre is the centroid. It is the origin when there is no volume.
func (m Mass) Centre() Vec {
	if m.Volume == 0 {
		return Vec{}
	}
	return r3.Scale(1/m.Volume, m.Moment)
}

// Mass sums signed tetrahedra from one vertex of the solid to its boundary.
func (s Solid) Mass() Mass {
	var apex, moment Vec
	for v := range s.Vertices() {
		apex = v
		break
	}
	var six float64
	for t := range s.Triangles() {
		a, b, c := r3.Sub(t[0], apex), r3.Sub(t[1], apex), r3.Sub(t[2], apex)
		det := r3.Dot(a, r3.Cross(b, c))
		six += det
		moment = r3.Add(moment, r3.Scale(det, r3.Add(a, r3.Add(b, c))))
	}
	return Mass{six / 6, r3.Add(r3.Scale(1.0/24, moment), r3.Scale(six/6, apex))}
}

// Volume is the enclosed volume.
func (s Solid) Volume() float64 { return s.Mass().Volume }
