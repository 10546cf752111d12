package geometry

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Tree is a solid prepared for many cuts: a bounding-box tree whose nodes hold
// the summed tetrahedra of their triangles.
type Tree struct {
	origin    Vec // all coordinates are relative to it, to keep the sums small
	triangles []facet
	nodes     []node
	sums      []tetrahedra // by node
	mass      Mass
}

// facet is a triangle with the two factors of its tetrahedron: for an apex o,
// six times the volume is det − o·normal.
type facet struct {
	corner [3]Vec
	normal Vec
	det    float64
}

// node is stored in depth-first order: its first child follows it.
type node struct {
	centre, half Vec
	next         int32 // the first node after this subtree
	first, count int32 // the triangles of a leaf; count is 0 otherwise
}

// tetrahedra holds Σdet, Σnormal, Σdet·s and Σs⊗normal, where s is the sum of
// a triangle's corners. Volume and moment are linear in them for any apex.
type tetrahedra struct {
	det        float64
	normal     Vec
	detS       Vec
	sx, sy, sz Vec
}

func (t *tetrahedra) add(o *tetrahedra) {
	t.det += o.det
	t.normal, t.detS = r3.Add(t.normal, o.normal), r3.Add(t.detS, o.detS)
	t.sx, t.sy, t.sz = r3.Add(t.sx, o.sx), r3.Add(t.sy, o.sy), r3.Add(t.sz, o.sz)
}

func (f *facet) cornerSum() Vec { return r3.Add(f.corner[0], r3.Add(f.corner[1], f.corner[2])) }

const leafSize = 6

// tilt weights the axes when a node is split. Cutting planes are expected to
// lie nearly along x, so a box may be long in x at little cost.
var tilt = Vec{X: 0.04, Y: 0.4, Z: 1}

// NewTree prepares a solid.
func NewTree(s Solid) *Tree { return newTree(s, leafSize) }

// NewStump prepares a solid for a few cuts only: it is a tree of one node.
func NewStump(s Solid) *Tree { return newTree(s, math.MaxInt) }

func newTree(s Solid, leaf int) *Tree {
	t := &Tree{mass: s.Mass()}
	if s.Empty() {
		return t
	}
	t.origin = s.Bounds().Center()
	most := len(s.shell)
	for _, f := range s.faces {
		most += len(f.outline)
	}
	t.triangles = make([]facet, 0, most)
	add := func(tri Triangle) bool {
		a, b, c := r3.Sub(tri[0], t.origin), r3.Sub(tri[1], t.origin), r3.Sub(tri[2], t.origin)
		normal := r3.Cross(r3.Sub(b, a), r3.Sub(c, a))
		t.triangles = append(t.triangles, facet{[3]Vec{a, b, c}, normal, r3.Dot(a, normal)})
		return true
	}
	for _, tri := range s.shell {
		add(tri)
	}
	for _, f := range s.faces {
		if leaf == leafSize {
			f.outline = pare(f.outline, add)
		}
		fan(f.outline, add)
	}
	if n := len(t.triangles); n > 0 {
		t.nodes, t.sums = make([]node, 0, 1+3*n/leaf), make([]tetrahedra, 0, 1+3*n/leaf)
		t.build(0, n, leaf)
	}
	return t
}

// Mass is that of the whole solid.
func (t *Tree) Mass() Mass { return t.mass }

func (t *Tree) build(first, end, leaf int) {
	facets := t.triangles[first:end]
	box := NoBounds()
	for i := range facets {
		for _, v := range facets[i].corner {
			box = Extend(box, v)
		}
	}
	self := len(t.nodes)
	t.nodes = append(t.nodes, node{centre: box.Center(), half: r3.Scale(0.5, box.Size())})
	t.sums = append(t.sums, tetrahedra{})

	if len(facets) <= leaf {
		t.nodes[self].first, t.nodes[self].count = int32(first), int32(len(facets))
		for i := range facets {
			f, s := &facets[i], facets[i].cornerSum()
			t.sums[self].add(&tetrahedra{
				f.det, f.normal, r3.Scale(f.det, s),
				r3.Scale(s.X, f.normal), r3.Scale(s.Y, f.normal), r3.Scale(s.Z, f.normal),
			})
		}
	} else {
		middle := first + partition(facets)
		t.build(first, middle, leaf)
		second := len(t.nodes)
		t.build(middle, end, leaf)
		t.sums[self].add(&t.sums[self+1])
		t.sums[self].add(&t.sums[second])
	}
	t.nodes[self].next = int32(len(t.nodes))
}

// partition moves the facets on one side of their mean centre to the front,
// along the axis of widest weighted spread, and returns their number.
func partition(facets []facet) int {
	box, total := NoBounds(), Vec{}
	for i := range facets {
		s := facets[i].cornerSum()
		box, total = Extend(box, s), r3.Add(total, s)
	}
	size, axis := box.Size(), AxisZ
	if x, y, z := size.X*tilt.X, size.Y*tilt.Y, size.Z*tilt.Z; x > y && x > z {
		axis = AxisX
	} else if y > z {
		axis = AxisY
	}
	mean, front := r3.Dot(axis, total)/float64(len(facets)), 0
	for i := range facets {
		if r3.Dot(axis, facets[i].cornerSum()) < mean {
			facets[i], facets[front] = facets[front], facets[i]
			front++
		}
	}
	if front == 0 || front == len(facets) {
		return len(facets) / 2
	}
	return front
}

// Span returns bounds on direction·(p − from) over the solid.
func (t *Tree) Span(direction, from Vec) (lo, hi float64) {
	if len(t.nodes) == 0 {
		return 0, 0
	}
	root := &t.nodes[0]
	middle := r3.Dot(direction, r3.Sub(r3.Add(root.centre, t.origin), from))
	reach := r3.Dot(absolute(direction), root.half)
	return middle - reach, middle + reach
}

func absolute(v Vec) Vec { return Vec{X: max(v.X, -v.X), Y: max(v.Y, -v.Y), Z: max(v.Z, -v.Z)} }
