package geometry

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Tree is a solid prepared for many cuts: a bounding-box tree whose nodes hold
// the summed cones of their triangles.
type Tree struct {
	origin Vec // all coordinates are relative to it, to keep the sums small
	nodes  []node
	points []point
	facets []facet
	recent *recentCuts
}

// cone is the body between the origin and some triangles: six times its volume,
// and 24 times its moment.
type cone struct {
	six    float64
	moment Vec
}

func coneOf(t *Triangle) cone {
	six := r3.Dot(t[0], r3.Cross(r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0])))
	return cone{six, r3.Scale(six, cornerSum(t))}
}

func (c cone) plus(o cone) cone { return cone{c.six + o.six, r3.Add(c.moment, o.moment)} }

func cornerSum(t *Triangle) Vec { return r3.Add(t[0], r3.Add(t[1], t[2])) }

// facet is a triangle of a leaf.
type facet struct {
	corners [3]uint8 // among the leaf's points
	cone
}

// point is a corner in a leaf, with a bit for each of the leaf's facets that meets there.
type point struct {
	at     [3]float64
	facets uint32
}

func (p *point) vec() Vec { return Vec{X: p.at[0], Y: p.at[1], Z: p.at[2]} }

// node is stored in depth-first order: its first child follows it.
type node struct {
	centre, half Vec
	cone
	next           int32    // the first node after this subtree
	points, facets [2]int32 // those of a leaf, from and to
}

// leafSize is the most triangles in a leaf. They must fit the bits of a word.
const leafSize = 24

// tilt weights the axes when a node is split. Cutting planes are expected to
// lie nearly along x, so a box may be long in x at little cost.
var tilt = Vec{X: 0.04, Y: 0.4, Z: 1}

// NewTree prepares a solid.
func NewTree(s Solid) *Tree { return newTree(s, true) }

// NewStump prepares a solid for a few cuts only. It leaves the triangles in their order.
func NewStump(s Solid) *Tree { return newTree(s, false) }

func newTree(s Solid, sorted bool) *Tree {
	t := &Tree{}
	if s.Empty() {
		return t
	}
	t.origin = s.Bounds().Center()
	most := len(s.shell)
	for _, f := range s.faces {
		most += len(f.outline)
	}
	triangles := make([]Triangle, 0, most)
	add := func(tri Triangle) bool {
		triangles = append(triangles, Triangle{r3.Sub(tri[0], t.origin), r3.Sub(tri[1], t.origin), r3.Sub(tri[2], t.origin)})
		return true
	}
	for _, tri := range s.shell {
		add(tri)
	}
	for _, f := range s.faces {
		if sorted {
			f.outline = pare(f.outline, add)
		}
		fan(f.outline, add)
	}
	if n := len(triangles); n > 0 {
		t.nodes, t.points, t.facets = make([]node, 0, 1+4*n/leafSize), make([]point, 0, 3*n/2), make([]facet, 0, n)
		t.build(triangles, sorted)
	}
	return t
}

// Mass is that of the whole solid.
func (t *Tree) Mass() Mass {
	if len(t.nodes) == 0 {
		return Mass{}
	}
	root := t.nodes[0].cone
	return Mass{root.six / 6, r3.Add(r3.Scale(1.0/24, root.moment), r3.Scale(root.six/6, t.origin))}
}

// build adds a subtree, and returns its box.
func (t *Tree) build(triangles []Triangle, sorted bool) r3.Box {
	self, box := len(t.nodes), NoBounds()
	t.nodes = append(t.nodes, node{})
	var n node
	if len(triangles) <= leafSize {
		n = t.leaf(triangles)
		for _, p := range t.points[n.points[0]:] {
			box = Extend(box, p.vec())
		}
	} else {
		middle := len(triangles) / 2
		if sorted {
			middle = partition(triangles)
		}
		box = t.build(triangles[:middle], sorted)
		second := len(t.nodes)
		other := t.build(triangles[middle:], sorted)
		box, n.cone = Extend(Extend(box, other.Min), other.Max), t.nodes[self+1].plus(t.nodes[second].cone)
	}
	n.centre, n.half, n.next = box.Center(), r3.Scale(0.5, box.Size()), int32(len(t.nodes))
	t.nodes[self] = n
	return box
}

// leaf stores some triangles, each of their corners once.
func (t *Tree) leaf(triangles []Triangle) (n node) {
	first, firstFacet := len(t.points), len(t.facets)
	for i := range triangles {
		f := facet{cone: coneOf(&triangles[i])}
		for k, corner := range &triangles[i] {
			known := len(t.points) - 1 // a corner is most often among the last
			for known >= first && t.points[known].vec() != corner {
				known--
			}
			if known < first {
				known, t.points = len(t.points), append(t.points, point{at: [3]float64{corner.X, corner.Y, corner.Z}})
			}
			t.points[known].facets |= 1 << i
			f.corners[k] = uint8(known - first)
		}
		t.facets, n.cone = append(t.facets, f), n.plus(f.cone)
	}
	n.points, n.facets = [2]int32{int32(first), int32(len(t.points))}, [2]int32{int32(firstFacet), int32(len(t.facets))}
	return n
}

// partition moves the triangles on one side of their mean centre to the front,
// along the axis of widest weighted spread, and returns their number.
func partition(triangles []Triangle) int {
	box, total := NoBounds(), Vec{}
	for i := range triangles {
		s := cornerSum(&triangles[i])
		box, total = Extend(box, s), r3.Add(total, s)
	}
	size, axis := box.Size(), AxisZ
	if x, y, z := size.X*tilt.X, size.Y*tilt.Y, size.Z*tilt.Z; x > y && x > z {
		axis = AxisX
	} else if y > z {
		axis = AxisY
	}
	mean, front := r3.Dot(axis, total)/float64(len(triangles)), 0
	for i := range triangles {
		if r3.Dot(axis, cornerSum(&triangles[i])) < mean {
			triangles[i], triangles[front] = triangles[front], triangles[i]
			front++
		}
	}
	if front == 0 || front == len(triangles) {
		return len(triangles) / 2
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

func absolute(v Vec) Vec { return Vec{X: math.Abs(v.X), Y: math.Abs(v.Y), Z: math.Abs(v.Z)} }
