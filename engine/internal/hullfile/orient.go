package hullfile

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// findPatches joins faces across the edges that exactly two share, and winds
// each patch one way.
func (m *mesh) findPatches() {
	g := newGroups(len(m.faces))
	for uses := range m.edges().all() {
		if len(uses) == 2 {
			g.join(int(uses[0].face), int(uses[1].face), unbalanced(uses))
		}
	}
	for i := range m.faces {
		var opposed bool
		if m.faces[i].patch, opposed = g.find(i); opposed {
			m.faces[i].turn()
		}
	}
}

// seams sums, for each pair of patches, the length over which they meet:
// positive where they are wound alike, negative where they are opposed.
type seams map[[2]int]float64

func (s seams) add(a, b int, length float64) {
	if a != b {
		s[[2]int{min(a, b), max(a, b)}] += length
	}
}

func (m *mesh) vector(u use) geometry.Vec {
	from, to := u.ends()
	return r3.Sub(m.points[to], m.points[from])
}

// findSeams takes in shared edges, and open ones that run side by side within reach.
func (m *mesh) findSeams(reach float64) seams {
	s, edges := seams{}, m.edges()
	for uses := range edges.all() {
		if len(uses) == 2 {
			s.add(m.faces[uses[0].face].patch, m.faces[uses[1].face].patch, -float64(uses[0].sign*uses[1].sign)*r3.Norm(m.vector(uses[0])))
		}
	}
	open := edges.open()
	middles := make([]spot, len(open))
	for i, u := range open {
		middles[i] = spot{i, r3.Scale(0.5, r3.Add(m.points[u.low], m.points[u.high]))}
	}
	sortByX(middles)
	nearest := slices.Repeat([]hit{{distance: math.Inf(1)}}, len(open))
	for i, u := range open {
		for _, h := range m.beside(u, middles, reach) {
			const parallel = 0.9
			if h.number != i && h.distance < nearest[h.number].distance && math.Abs(r3.Cos(m.vector(u), m.vector(open[h.number]))) > parallel {
				nearest[h.number] = hit{number: i, distance: h.distance}
			}
		}
	}
	for i, h := range nearest {
		if a, b := open[i], open[h.number]; h.distance < reach {
			s.add(m.faces[a.face].patch, m.faces[b.face].patch, -r3.Dot(m.vector(a), r3.Unit(m.vector(b)))/2)
		}
	}
	return s
}

// orient winds neighbouring patches alike, the longest seams first, so that a
// folded sliver cannot turn a whole panel. Each group then faces the way that
// most of its area does in the file.
func (m *mesh) orient(reach float64) {
	s, patches := m.findSeams(reach), 0
	for _, f := range m.faces {
		patches = max(patches, f.patch+1)
	}
	g := newGroups(patches)
	type seam struct {
		pair   [2]int
		length float64
	}
	var order []seam
	for pair, length := range s {
		order = append(order, seam{pair, length})
	}
	slices.SortFunc(order, func(a, b seam) int {
		return cmp.Or(cmp.Compare(math.Abs(b.length), math.Abs(a.length)), slices.Compare(a.pair[:], b.pair[:]))
	})
	for _, seam := range order {
		g.join(seam.pair[0], seam.pair[1], seam.length < 0)
	}
	asInFile := make([]float64, patches)
	for _, f := range m.faces {
		if root, opposed := g.find(f.patch); opposed == f.turned {
			asInFile[root] += areaOf(m.triangle(f))
		} else {
			asInFile[root] -= areaOf(m.triangle(f))
		}
	}
	for i := range m.faces {
		if root, opposed := g.find(m.faces[i].patch); opposed != (asInFile[root] < 0) {
			m.faces[i].turn()
		}
	}
}
