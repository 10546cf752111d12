package hullfile

import (
	"cmp"
	"fmt"
	"maps"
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

// opening is a set of covering faces.
type opening struct {
	area, rim float64
	// normal is the sum of the outward areas.
	normal geometry.Vec
	bounds r3.Box
}

func (o *opening) add(t geometry.Triangle, rim float64) {
	if o.area == 0 {
		o.bounds = geometry.NoBounds()
	}
	o.area, o.rim, o.normal = o.area+areaOf(t), o.rim+rim, r3.Add(o.normal, r3.Scale(0.5, t.Normal()))
	o.bounds = geometry.Extend(geometry.Extend(geometry.Extend(o.bounds, t[0]), t[1]), t[2])
}

// doubt is the volume by which the lost surface may differ from its cover, if
// it bulged no further than the hole is wide. A crack, a hundred times as long
// as it is wide, lies between two meshes of one surface and bulges a tenth of that.
func (o *opening) doubt() float64 {
	width := min(2*o.area/o.rim, math.Sqrt(o.area))
	if o.area > 100*width*width {
		width /= 10
	}
	return o.area * width
}

// The kinds of opening. All but the last are closed whatever their size.
const (
	openDeck = iota
	openTransom
	aboveDeck
	inShell
)

// kindOf judges one covering face of a hull within bounds.
func (r *reader) kindOf(t geometry.Triangle, hull r3.Box) int {
	if r.enclosed {
		return inShell
	}
	n, b, upper := r3.Unit(t.Normal()), boundsOf([]geometry.Triangle{t}), hull.Min.Z+0.6*hull.Size().Z
	deck := upper
	if r.Deck != nil {
		deck = max(r.Deck(t[0].X), r.Deck(t[1].X), r.Deck(t[2].X))
	}
	if r.Top != nil {
		deck = min(deck, *r.Top)
	}
	switch {
	// A transom is square to the centreplane at the aft end, and raked by less than 45°.
	case n.X < -0.7 && math.Abs(n.Y) < 0.05 && b.Max.X < hull.Min.X+transomReach*hull.Size().X:
		return openTransom
	// A deck, or a step in it, runs level across the upper part of the hull.
	case math.Abs(n.Y) < 0.3 && n.Z > -0.1 && b.Min.Z >= min(deck, upper):
		return openDeck
	case b.Min.Z >= deck:
		return aboveDeck
	}
	return inShell
}

// judgeCovers reports what was closed, and refuses holes in the shell unless
// all together they leave less than 0.002 % of the hull's box in doubt.
func (r *reader) judgeCovers(m *mesh, rim map[[2]int]bool, bodies []body) error {
	hull := geometry.NoBounds()
	for _, b := range bodies {
		hull = geometry.Extend(geometry.Extend(hull, b.bounds.Min), b.bounds.Max)
	}
	var kinds [inShell + 1]opening
	holes := map[int]*opening{}
	for _, b := range bodies {
		for _, f := range b.covers {
			t, length := m.triangle(f), 0.0
			if areaOf(t) == 0 {
				continue
			}
			for c := range 3 {
				if rim[[2]int{f.corner[c], f.corner[(c+1)%3]}] {
					length += r3.Norm(r3.Sub(t[c], t[(c+1)%3]))
				}
			}
			kind := r.kindOf(t, hull)
			if kinds[kind].add(t, length); kind == inShell {
				holes[f.hole] = cmp.Or(holes[f.hole], &opening{})
				holes[f.hole].add(t, length)
			}
		}
	}
	var doubt float64
	var worst *opening
	for _, number := range slices.Sorted(maps.Keys(holes)) {
		if doubt += holes[number].doubt(); worst == nil || holes[number].doubt() > worst.doubt() {
			worst = holes[number]
		}
	}
	size := hull.Size()
	if doubt > 2e-5*size.X*size.Y*size.Z {
		return fault(0, r.holeRemedy(worst, hull, len(bodies)), "the surface has a hole of %s m² within %s, which leaves its volume unknown", figure(worst.area), Describe(worst.bounds))
	}
	for kind, name := range [inShell]string{"the open deck", "the open transom", "holes above the deck"} {
		if o := kinds[kind]; o.area > 1e-6*size.X*size.Y {
			r.note("", "closed %s, %s m² within %s, which now counts as watertight", name, figure(o.area), Describe(o.bounds))
		}
	}
	if worst != nil {
		r.note("", "closed cracks and holes too small to change the volume (%d), the largest of %s m² within %s", len(holes), figure(worst.area), Describe(worst.bounds))
	}
	return nil
}

func (r *reader) holeRemedy(hole *opening, hull r3.Box, bodies int) string {
	const closeIt = "close it in the program that made the file"
	size, place := hull.Size(), PlacementOf(r.Hull)
	switch long := hole.bounds.Size().X > 0.8*size.X; {
	case r.enclosed:
	case !r.half() && long && min(math.Abs(hull.Min.Y), math.Abs(hull.Max.Y)) < 0.01*size.Y && math.Abs(hole.normal.Y) > 0.3*size.X*size.Z:
		return "if the file holds one side of the hull, set half: true; otherwise " + closeIt
	case long && hole.normal.Z < -0.3*size.X*size.Y:
		return fmt.Sprintf("if this is the deck and the hull is upside down, set up: %s; otherwise %s", place.Axis(geometry.Vec{Z: -1}), closeIt)
	case long && math.Abs(hole.normal.Y) > 0.3*size.X*size.Z:
		return fmt.Sprintf("if this is the deck, set up: %s; if it is the centreplane, set half: true and origin; otherwise %s",
			place.Axis(geometry.Vec{Y: math.Copysign(1, hole.normal.Y)}), closeIt)
	case bodies > 1:
		return closeIt + ", or list only sound bodies, as bodies: [1]"
	}
	return closeIt
}

// figure writes an area or a volume of any size with about four digits.
func figure(value float64) string {
	if value >= 1000 {
		return fmt.Sprintf("%.0f", value)
	}
	return fmt.Sprintf("%.4g", value)
}
