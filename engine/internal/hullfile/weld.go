package hullfile

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// cornersOf lists the ends of edges, each once.
func cornersOf(edges []use) []int {
	var corners []int
	for _, u := range edges {
		corners = append(corners, int(u.low), int(u.high))
	}
	slices.Sort(corners)
	return slices.Compact(corners)
}

// weld moves each corner of an open edge onto an earlier one within gap.
func (m *mesh) weld(gap float64) (welded int) {
	kept, moved := map[[3]int64][]int{}, map[int]int{}
	// With cells two gaps wide, a point's reach touches at most eight.
	cell := func(p geometry.Vec) [3]int64 {
		return [3]int64{int64(math.Floor(p.X / gap / 2)), int64(math.Floor(p.Y / gap / 2)), int64(math.Floor(p.Z / gap / 2))}
	}
	for _, i := range cornersOf(m.edges().open()) {
		p, nearest, least := m.points[i], -1, gap*gap
		low := cell(r3.Sub(p, geometry.Vec{X: gap, Y: gap, Z: gap}))
		for k := range int64(8) {
			for _, j := range kept[[3]int64{low[0] + k&1, low[1] + k>>1&1, low[2] + k>>2}] {
				if d := r3.Norm2(r3.Sub(p, m.points[j])); d < least {
					nearest, least = j, d
				}
			}
		}
		if nearest >= 0 {
			moved[i] = nearest
		} else {
			kept[cell(p)] = append(kept[cell(p)], i)
		}
	}
	for i := range m.faces {
		for c, corner := range m.faces[i].corner {
			if to, ok := moved[corner]; ok {
				m.faces[i].corner[c] = to
			}
		}
	}
	m.faces = slices.DeleteFunc(m.faces, face.collapsed)
	return len(moved)
}

// spot is a numbered point, and hit is one that lies beside an edge.
type (
	spot struct {
		number int
		at     geometry.Vec
	}
	hit struct {
		number          int
		along, distance float64
	}
)

func sortByX(spots []spot) {
	slices.SortStableFunc(spots, func(a, b spot) int { return cmp.Compare(a.at.X, b.at.X) })
}

// beside finds, among spots sorted by x, those within reach of an edge and between its ends.
func (m *mesh) beside(edge use, spots []spot, reach float64) (hits []hit) {
	from, to := edge.ends()
	a, b := m.points[from], m.points[to]
	direction := r3.Sub(b, a)
	length2, end := r3.Norm2(direction), max(a.X, b.X)+reach
	for i := sort.Search(len(spots), func(i int) bool { return spots[i].at.X >= min(a.X, b.X)-reach }); i < len(spots) && spots[i].at.X <= end; i++ {
		p := r3.Sub(spots[i].at, a)
		if dot := r3.Dot(p, direction); dot > 0 && dot < length2 {
			if d2 := r3.Norm2(r3.Sub(p, r3.Scale(dot/length2, direction))); d2 < reach*reach {
				hits = append(hits, hit{spots[i].number, dot / length2, math.Sqrt(d2)})
			}
		}
	}
	return hits
}

// splitJunctions divides each open edge at the corners of others that lie on it.
func (m *mesh) splitJunctions(open []use, gap float64) (junctions int) {
	var spots []spot
	for _, i := range cornersOf(open) {
		spots = append(spots, spot{i, m.points[i]})
	}
	sortByX(spots)
	stops := map[[2]int][]hit{}
	for _, edge := range open {
		hits := slices.DeleteFunc(m.beside(edge, spots, gap), func(h hit) bool { return slices.Contains(m.faces[edge.face].corner[:], h.number) })
		if len(hits) > 0 && junctions+len(hits) <= maxOpenEdges {
			slices.SortStableFunc(hits, func(a, b hit) int { return cmp.Compare(a.along, b.along) })
			from, to := edge.ends()
			stops[[2]int{from, to}], junctions = hits, junctions+len(hits)
		}
	}
	// New faces go to the end of the list, where their other sides get their turn.
	for i := 0; i < len(m.faces); i++ {
		for c := 0; c < 3 && len(stops) > 0; c++ {
			f := m.faces[i]
			from, to, apex := f.corner[c], f.corner[(c+1)%3], f.corner[(c+2)%3]
			hits, found := stops[[2]int{from, to}]
			if !found {
				continue
			}
			delete(stops, [2]int{from, to})
			for _, h := range hits {
				f.corner, from = [3]int{from, h.number, apex}, h.number
				m.faces = append(m.faces, f)
			}
			m.faces[i].corner[c] = from
		}
	}
	m.faces = slices.DeleteFunc(m.faces, face.collapsed)
	return junctions
}
