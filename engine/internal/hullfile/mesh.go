package hullfile

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// mesh is a set of triangles that share their corners by number.
type mesh struct {
	points []geometry.Vec
	faces  []face
}

type face struct {
	corner [3]int
	// patch is shared by the faces that the file itself joins.
	patch int
	// hole counts from 1 in the faces that were added to close one.
	hole int
	// turned is set while it faces the other way than in the file.
	turned bool
}

func (f *face) turn() { f.corner[1], f.corner[2], f.turned = f.corner[2], f.corner[1], !f.turned }

func (f face) collapsed() bool {
	return f.corner[0] == f.corner[1] || f.corner[1] == f.corner[2] || f.corner[2] == f.corner[0]
}

// newMesh joins corners that agree to a micrometre.
func newMesh(triangles []geometry.Triangle) *mesh {
	const grid = 1e-6
	m := &mesh{faces: make([]face, 0, len(triangles))}
	numbers := make(map[[3]int64]int, len(triangles)/2)
	for _, t := range triangles {
		var f face
		for c, v := range t {
			key := [3]int64{int64(math.Round(v.X / grid)), int64(math.Round(v.Y / grid)), int64(math.Round(v.Z / grid))}
			number, known := numbers[key]
			if !known {
				number, numbers[key] = len(m.points), len(m.points)
				m.points = append(m.points, geometry.Vec{X: float64(key[0]) * grid, Y: float64(key[1]) * grid, Z: float64(key[2]) * grid})
			}
			f.corner[c] = number
		}
		if !f.collapsed() {
			m.faces = append(m.faces, f)
		}
	}
	return m
}

func (m *mesh) triangle(f face) geometry.Triangle {
	return geometry.Triangle{m.points[f.corner[0]], m.points[f.corner[1]], m.points[f.corner[2]]}
}

// use is one side of a face. Its sign is 1 if it runs from low to high, else −1.
type use struct{ low, high, face, sign int32 }

// ends are in the face's own direction.
func (u use) ends() (from, to int) {
	if u.sign > 0 {
		return int(u.low), int(u.high)
	}
	return int(u.high), int(u.low)
}

// edgeList holds the uses, with those of each edge together.
type edgeList []use

func (m *mesh) edges() edgeList {
	// A counting sort on the lower corner leaves only short runs to sort.
	next := make([]int, len(m.points)+1)
	for _, f := range m.faces {
		for c, a := range f.corner {
			next[min(a, f.corner[(c+1)%3])+1]++
		}
	}
	for i := range m.points {
		next[i+1] += next[i]
	}
	uses := make(edgeList, 3*len(m.faces))
	for i, f := range m.faces {
		for c, a := range f.corner {
			b := f.corner[(c+1)%3]
			uses[next[min(a, b)]] = use{int32(min(a, b)), int32(max(a, b)), int32(i), int32(cmp.Compare(b, a))}
			next[min(a, b)]++
		}
	}
	start := 0
	for _, end := range next {
		slices.SortFunc(uses[start:end], func(a, b use) int { return cmp.Or(cmp.Compare(a.high, b.high), cmp.Compare(a.face, b.face)) })
		start = end
	}
	return uses
}

// all yields the uses of each edge.
func (l edgeList) all() iter.Seq[[]use] {
	return func(yield func([]use) bool) {
		for start, end := 0, 1; start < len(l); end++ {
			if end == len(l) || l[end].low != l[start].low || l[end].high != l[start].high {
				if !yield(l[start:end]) {
					return
				}
				start = end
			}
		}
	}
}

func (l edgeList) count(test func([]use) bool) (n int) {
	for uses := range l.all() {
		if test(uses) {
			n++
		}
	}
	return n
}

// net is 0 on an edge where the surface is closed and consistently wound.
func net(uses []use) (sum int) {
	for _, u := range uses {
		sum += int(u.sign)
	}
	return sum
}

func unbalanced(uses []use) bool { return net(uses) != 0 }
func odd(uses []use) bool        { return len(uses)%2 == 1 }
func crowded(uses []use) bool    { return len(uses) > 2 }

// open lists one use of each edge where the surface ends.
func (l edgeList) open() (open []use) {
	for uses := range l.all() {
		if odd(uses) {
			open = append(open, uses[0])
		}
	}
	return open
}

// dropRepeats keeps one of each set of faces on the same corners. Faces back to
// back are a fin or a common wall and go altogether, unless that opens the surface.
func (m *mesh) dropRepeats() (dropped int) {
	type sides struct{ front, back bool }
	seen := make(map[[3]int]sides, len(m.faces))
	keyOf := func(f face) (key [3]int, front bool) {
		key = f.corner
		slices.Sort(key[:])
		return key, f.corner[(slices.Index(f.corner[:], key[0])+1)%3] == key[1]
	}
	before := len(m.faces)
	m.faces = slices.DeleteFunc(m.faces, func(f face) bool {
		key, front := keyOf(f)
		s, repeated := seen[key]
		seen[key] = sides{s.front || front, s.back || !front}
		return repeated
	})
	if len(m.faces) == before {
		return 0
	}
	without := mesh{m.points, slices.DeleteFunc(slices.Clone(m.faces), func(f face) bool {
		key, _ := keyOf(f)
		return seen[key] == sides{true, true}
	})}
	if 2*len(without.faces) > len(m.faces) && without.edges().count(odd) <= m.edges().count(odd) {
		m.faces = without.faces
	}
	return before - len(m.faces)
}
