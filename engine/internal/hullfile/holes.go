package hullfile

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// rims returns the loops of edges that the surface lacks.
func (m *mesh) rims() (loops [][]int) {
	var lacking [][2]int
	arriving, leaving := map[int][]int{}, map[int][]int{}
	for uses := range m.edges().all() {
		from, to, n := int(uses[0].high), int(uses[0].low), net(uses)
		if n < 0 {
			from, to, n = to, from, -n
		}
		for range n {
			leaving[from], arriving[to] = append(leaving[from], len(lacking)), append(arriving[to], len(lacking))
			lacking = append(lacking, [2]int{from, to})
		}
	}
	next := make([]int, len(lacking))
	for corner, in := range arriving {
		m.pairUp(lacking, in, leaving[corner], next)
	}
	done := make([]bool, len(lacking))
	for first := range lacking {
		var loop []int
		for i := first; !done[i]; i = next[i] {
			loop, done[i] = append(loop, lacking[i][0]), true
		}
		if loop != nil {
			loops = append(loops, loop)
		}
	}
	return loops
}

// pairUp continues each edge that arrives at a corner by one that leaves it.
// The sharpest turns go first: they are the tips of cracks.
func (m *mesh) pairUp(edges [][2]int, in, out, next []int) {
	const searched = 8
	direction := func(i int) geometry.Vec { return r3.Sub(m.points[edges[i][1]], m.points[edges[i][0]]) }
	for ; len(in) > 0; in, out = in[1:], out[1:] {
		var first, second int
		least := math.Inf(1)
		for i, a := range in[:min(len(in), searched)] {
			for j, b := range out[:min(len(out), searched)] {
				if cos := r3.Cos(direction(a), direction(b)); cos < least {
					first, second, least = i, j, cos
				}
			}
		}
		in[0], in[first], out[0], out[second] = in[first], in[0], out[second], out[0]
		next[in[0]] = out[0]
	}
}

// transomReach is the share of the length, from aft, in which a transom lies.
const transomReach = 0.05

// partTransom divides a rim that runs round both an open transom and an open
// deck, since one cover of least area would cut off the corner between them.
// The transom is the stretch about the lowest corner aft that is straight and
// steep when seen from the side.
func (m *mesh) partTransom(loop []int, aft, gap float64) [][]int {
	n, low := len(loop), -1
	at := func(i int) geometry.Vec {
		p := m.points[loop[(i+n)%n]]
		return geometry.Vec{X: p.X, Z: p.Z}
	}
	for i := range loop {
		if at(i).X < aft && (low < 0 || at(i).Z < at(low).Z) {
			low = i
		}
	}
	if low < 0 {
		return [][]int{loop}
	}
	var ends [2]int
	for k, step := range [2]int{-1, 1} {
		for i := step; i*step < n && at(low+i).X < aft; i += step {
			here, before := r3.Sub(at(low+i), at(low)), r3.Sub(at(low+i-step), at(low))
			if r3.Norm(r3.Cross(here, before)) > 5*gap*r3.Norm(here) {
				break
			}
			if here.Z > max(5*gap, math.Abs(here.X)) {
				ends[k] = i
			}
		}
	}
	length := ends[1] - ends[0]
	if ends[0] == 0 || ends[1] == 0 || length >= n-1 {
		return [][]int{loop}
	}
	first := (low + ends[0] + n) % n
	turned := slices.Concat(loop[first:], loop[:first+1])
	return [][]int{turned[:length+1], turned[length:]}
}

// cover closes every rim, and returns the edges that were open. Whether the
// covers may stand is judged once the surface is known to face outward.
func (m *mesh) cover(gap float64) (rim map[[2]int]bool) {
	const searched = 200
	rim = map[[2]int]bool{}
	var loops [][]int
	hull := geometry.NoBounds()
	for _, p := range m.points {
		hull = geometry.Extend(hull, p)
	}
	for _, loop := range m.rims() {
		loops = append(loops, m.partTransom(loop, hull.Min.X+transomReach*hull.Size().X, gap)...)
	}
	for i, loop := range loops {
		points := make([]geometry.Vec, len(loop))
		for k, corner := range loop {
			next := loop[(k+1)%len(loop)]
			points[k], rim[[2]int{corner, next}], rim[[2]int{next, corner}] = m.points[corner], true, true
		}
		for _, t := range span(points, searched) {
			if f := (face{corner: [3]int{loop[t[0]], loop[t[1]], loop[t[2]]}, hole: i + 1}); !f.collapsed() {
				m.faces = append(m.faces, f)
			}
		}
	}
	return rim
}
