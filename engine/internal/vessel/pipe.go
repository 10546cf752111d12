package vessel

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// StandOff is the length of pipe, m, within which a valve is part of its bulkhead: the depth of a stiffener.
const StandOff = 0.45

// Stretch is a length of pipe from which, once it is cut, no valve keeps the sea out of a space.
type Stretch struct {
	// Connection is its Leak.
	*Connection
	Solid geometry.Solid
	// Further holds the stretches beyond it, whose water has to pass through it.
	Further []*Stretch

	// pairs holds its compartment, or each that it touches, with the one that it serves.
	pairs [][2]int
}

// pipework is one pipe while it is added to the network.
type pipework struct {
	*Vessel
	given        schema.Pipe
	field        string
	area, radius float64
	// compartments numbers the watertight compartment of each space.
	compartments []int
}

func (v *Vessel) addPipes() {
	compartments := v.watertightCompartments()
	for i, given := range v.Document.Pipes {
		area := orZero(given.Area) + math.Pi/4*orZero(given.Diameter)*orZero(given.Diameter)
		// A breach is not followed more finely than Flush.
		p := pipework{v, given, item("pipes", i), area, max(Flush, math.Sqrt(area/math.Pi)), compartments}
		p.connect()
	}
}

// watertightCompartments gives one number to the spaces that no watertight boundary divides.
func (v *Vessel) watertightCompartments() []int {
	numbers := make([]int, len(v.Spaces))
	for i := range numbers {
		numbers[i] = i
	}
	for _, b := range v.Document.Boundaries {
		kept, joined := numbers[v.Space(b.Between[0]).Index], numbers[v.Space(b.Between[1]).Index]
		for i := range numbers {
			if numbers[i] == joined {
				numbers[i] = kept
			}
		}
	}
	return numbers
}

func (p *pipework) connect() {
	points := Points(p.given.Route)
	whole := &Connection{
		ID: p.given.ID, Field: p.field, Mouths: [2]geometry.Vec{points[0], points[len(points)-1]}, Passage: Passage{Kind: Pipe, Area: p.area},
	}
	for end, id := range p.given.Serves {
		whole.Spaces[end] = p.Space(id)
	}
	whole.Astray = astray(whole)
	r := p.newRoute(points)
	if r == nil { // all its points are one, so it is a hole
		r = p.newRoute([]geometry.Vec{points[0], {X: points[0].X, Y: points[0].Y, Z: points[0].Z - Flush}})
	}
	shut, valves := p.valves(r, whole)
	p.Pipes = append(p.Pipes, schema.PipeFacts{ID: whole.ID, Area: p.area, Valves: valves, Piercings: p.piercings(r, whole.Spaces, valves)})

	inverts := r.inverts(p.radius)
	if whole.Sill = inverts; whole.Astray == "" {
		whole.Sill, whole.Crest = []geometry.Vec{inverts[0], inverts[len(r)]}, inverts
	}
	if whole.Spaces[1] != nil && shut == nil {
		p.add(whole)
	}
	p.addLeaks(whole, 0, r, slices.Min(append(shut, len(r))))
	if whole.Spaces[1] != nil {
		p.addLeaks(whole, 1, r.reversed(), len(r)-slices.Max(append(shut, 0)))
	}
}

// valves gives the joints at which a valve shuts the pipe, and the facts of every valve.
func (p *pipework) valves(r route, whole *Connection) (shut []int, facts []schema.ValveFacts) {
	bulkheads := p.bulkheads(r, whole.Spaces)
	for _, valve := range p.given.Valves {
		along, off := r.nearest(Point(valve.At))
		found, joint := schema.ValveFacts{OffRoute: off}, 0
		for _, k := range bulkheads {
			if distance := math.Abs(r.distanceTo(k) - along); found.StandOff == nil || distance < *found.StandOff {
				found.StandOff, joint = &distance, k
			}
		}
		switch {
		case off > max(Reach, p.radius):
			found.Credit = "off-route"
		case whole.Astray != "":
			found.Credit = "astray"
		case valve.AtSea == "open":
			found.Credit = "open"
		case found.StandOff == nil || *found.StandOff > StandOff+OnTheLine:
			found.Credit = "off-bulkhead"
		default:
			found.Credit, shut = "counts", append(shut, joint)
		}
		facts = append(facts, found)
	}
	return slices.Clip(shut), facts
}

// bulkheads lists the joints at which a route passes a watertight boundary, or opens in one.
func (p *pipework) bulkheads(r route, ends [2]*Space) (joints []int) {
	sides := make([][]int, len(r)+2)
	for i, l := range r {
		sides[i+1] = p.compartmentsOf(l.within...)
	}
	sides[0], sides[len(r)+1] = p.compartmentsOf(ends[0]), sides[len(r)]
	if ends[1] != nil {
		sides[len(r)+1] = p.compartmentsOf(ends[1])
	}
	for joint := range len(r) + 1 {
		if !slices.Equal(sides[joint], sides[joint+1]) {
			joints = append(joints, joint)
		}
	}
	return joints
}

// compartmentsOf gives −1 for what lies outside every space.
func (p *pipework) compartmentsOf(spaces ...*Space) (numbers []int) {
	if len(spaces) == 0 {
		return []int{-1}
	}
	for _, s := range spaces {
		numbers = append(numbers, p.compartments[s.Index])
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// addLeaks divides the legs of a route that are open to one end into stretches. A new one starts
// in each space, and wherever the pipe has risen higher. Each is taken to be cut at its near end.
func (p *pipework) addLeaks(whole *Connection, end int, r route, open int) {
	served, inverts := whole.Spaces[end], r.inverts(p.radius)
	var chain []*Stretch
	highest := math.Inf(-1)
	for i, l := range r[:open] {
		risen := inverts[i].Z > highest+Flush
		if risen {
			highest = inverts[i].Z
		}
		if slices.Equal(l.within, []*Space{served}) && whole.Astray == "" {
			continue
		}
		if chain == nil || whole.Astray == "" && (risen || !slices.Equal(l.within, r[i-1].within)) {
			leak := pointLike(whole.ID, whole.Field, inverts[i], [2]*Space{nil, served}, Passage{Kind: Leak, Area: p.area})
			leak.Mouths = [2]geometry.Vec{l.Edge[0], whole.Mouths[end]}
			if leak.Astray = whole.Astray; leak.Astray == "" {
				leak.Crest = slices.Clip(inverts[:i+1])
			}
			p.add(leak)
			chain = append(chain, &Stretch{Connection: leak})
		}
		s := chain[len(chain)-1]
		s.Sill, s.Solid = append(s.Sill, inverts[i+1]), geometry.Join(s.Solid, r.solid(i, p.radius))
		for _, space := range l.within {
			if space != served && !slices.Contains(s.Inside, space) {
				s.Inside = append(s.Inside, space)
			}
		}
		for _, a := range p.compartmentsOf(l.within...) {
			b := p.compartments[served.Index]
			s.pairs = append(s.pairs, [2]int{min(a, b), max(a, b)})
		}
	}
	for i, s := range chain {
		s.Further = chain[i+1:]
	}
	p.Stretches = append(p.Stretches, chain...)
}

// AreasBetween gives, for each of Stretches, the area in m² of all the pipes that can leak between
// its compartment and the one that it serves, whichever way. It is the greatest of those
// from it to the pipe's far end, and +Inf if the pipe is astray.
func (v *Vessel) AreasBetween() []float64 {
	type passage struct {
		pipe string
		pair [2]int
	}
	totals, counted := map[[2]int]float64{}, map[passage]bool{}
	for _, s := range v.Stretches {
		for _, pair := range s.pairs {
			if key := (passage{s.ID, pair}); !counted[key] {
				counted[key] = true
				totals[pair] += s.Area
			}
		}
	}
	areas := make([]float64, len(v.Stretches))
	for i, s := range v.Stretches {
		if s.Astray != "" {
			areas[i] = math.Inf(1)
		}
		for _, part := range append([]*Stretch{s}, s.Further...) {
			for _, pair := range part.pairs {
				areas[i] = max(areas[i], totals[pair])
			}
		}
	}
	return areas
}
