package vessel

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
)

// headroom, m, is less than any vehicle deck has. Floors that are closer in height are parts of one deck.
const headroom = 2.0

// RoRoDeck is a deck that holds water, measured from the floors of its ro-ro spaces.
//
// A higher edge holds more water, and a lower one leaves less freeboard. So where a
// kerb, a well or a casing leaves the edge in doubt, each is measured in its safer way.
type RoRoDeck struct {
	// foot runs along its lower edge, and crown along its highest line.
	foot, crown Deck
	// edge is where it meets the shell. Where it stops short, it is carried there level.
	edge []geometry.Edge
	// dips are lower than the edge: its camber carried on to the shell, and its lesser floors.
	dips []geometry.Edge
}

// Edge returns the corners of its edge, on both sides, along some ranges of x. A step
// at the end of a range counts at its level inside the range.
func (d *RoRoDeck) Edge(ranges ...Range) (points []geometry.Vec) {
	for _, x := range ranges {
		points = append(points, cornersOf(slices.DeleteFunc(edgesWithin(d.edge, x), func(e geometry.Edge) bool {
			return max(e[0].X, e[1].X) < x[0]+hairline || min(e[0].X, e[1].X) > x[1]-hairline
		}))...)
	}
	return points
}

// Lowest returns the points of a range of x from which the residual freeboard is measured.
// A step at its end counts at both levels.
func (d *RoRoDeck) Lowest(x Range) []geometry.Vec {
	return cornersOf(append(edgesWithin(d.edge, x), edgesWithin(d.dips, x)...))
}

// underLine is the half-space beneath a line of the ship's profile, from (x[0], z[0]) to (x[1], z[1]).
func underLine(x, z Range) geometry.Plane {
	return geometry.Through(geometry.Vec{X: x[0], Z: z[0]}, geometry.Vec{X: z[0] - z[1], Z: x[1] - x[0]})
}

// extend adds a run at the forward end, or lengthens the last one if that is in line.
func (d *Deck) extend(x Range, under geometry.Plane) {
	if n := len(d.runs); n > 0 && d.runs[n-1].x[1] == x[0] && !math.IsInf(x[1], 0) {
		last := &d.runs[n-1]
		if !slices.ContainsFunc(x[:], func(at float64) bool { return math.Abs(heightOf(last.under, at, 0)-heightOf(under, at, 0)) > 1e-9 }) {
			last.x[1] = x[1]
			return
		}
	}
	d.runs = append(d.runs, deckRun{x, under})
}

// deckBuilder lays a ro-ro deck from aft.
type deckBuilder struct {
	*RoRoDeck
	v *Vessel
	// level holds, for each of Sides, the runs in which the edge lies in a plane with no camber.
	level    [2]Deck
	sections map[geometry.Plane][]geometry.Edge
}

// newRoRoDeck makes a deck of strips of floor. Between and beyond them it runs parallel to the
// bulkhead deck from the nearest floor, and at least by leastRise over that deck.
func (v *Vessel) newRoRoDeck(strips []strip, leastRise float64) *RoRoDeck {
	b := deckBuilder{RoRoDeck: &RoRoDeck{}, v: v, sections: map[geometry.Plane][]geometry.Edge{}}
	rise := func(s strip, end int) float64 {
		x, inward, lowest := s.x[end], [2]float64{hairline, -hairline}[end], math.Inf(1)
		for _, side := range Sides {
			lowest = min(lowest, broadest(s.floors(), side).outermost(side).rail(side)[end].Z)
		}
		if over := lowest - v.Deck.Height(x+inward); math.Abs(over) > hairline {
			return max(leastRise, over)
		}
		return 0
	}
	from, last := Anywhere[0], 0.0
	for i, s := range strips {
		if from < s.x[0] {
			if next := rise(s, 0); i == 0 || next < last {
				last = next
			}
			b.bridge(Range{from, s.x[0]}, last)
		}
		b.lay(s)
		from, last = s.x[1], rise(s, 1)
	}
	b.bridge(Range{from, Anywhere[1]}, last)
	for k, side := range Sides {
		for _, run := range b.level[k].runs {
			b.edge = append(b.edge, b.shell(run.under, run.x, side)...)
		}
	}
	return b.RoRoDeck
}

func (b *deckBuilder) bridge(x Range, rise float64) {
	for _, run := range b.v.Deck.runs {
		if common := (Range{max(x[0], run.x[0]), min(x[1], run.x[1])}); common[0] < common[1] {
			for _, d := range []*Deck{&b.foot, &b.crown, &b.level[0], &b.level[1]} {
				d.extend(common, run.under.Grown(rise*run.under.Normal.Z))
			}
		}
	}
}

func (b *deckBuilder) lay(s strip) {
	floors, foot, crown := s.floors(), Range{math.Inf(1), math.Inf(1)}, Range{math.Inf(-1), math.Inf(-1)}
	var highestEdge float64
	for k, side := range Sides {
		chosen := broadest(floors, side)
		outer := chosen.outermost(side)
		rail := b.layEdge(outer, s.x, k)
		highestEdge = max(highestEdge, middle(rail).Z)
		for end := range s.x {
			foot[end] = min(foot[end], rail[end].Z)
			for _, p := range chosen {
				crown[end] = max(crown[end], p.rails[0][end].Z, p.rails[1][end].Z)
			}
		}
	}
	for _, p := range s.plates {
		for _, rail := range p.rails {
			if middle(rail).Z < highestEdge-hairline {
				b.dips = append(b.dips, rail)
			}
		}
	}
	b.foot.extend(s.x, underLine(s.x, foot))
	b.crown.extend(s.x, underLine(s.x, crown))
}

// layEdge carries a plate out to the shell on one of Sides, and returns the rail that sets its height there.
func (b *deckBuilder) layEdge(p plate, x Range, k int) geometry.Edge {
	side := Sides[k]
	rail := p.rail(side)
	switch {
	case !p.cambered():
		b.level[k].extend(x, p.under)
	case p.steep() || middle(rail).Z > p.lowest():
		b.level[k].extend(x, underLine(x, Range{rail[0].Z, rail[1].Z}))
	default:
		for _, e := range b.shell(p.under, x, side) {
			b.dips = append(b.dips, e)
			for i := range e {
				e[i].Z = pointAt(rail, e[i].X).Z
			}
			b.edge = append(b.edge, e)
		}
	}
	return rail
}

// shell is where a plane meets one side of the shell, whether or not that is buoyant.
func (b *deckBuilder) shell(under geometry.Plane, x Range, side floating.Side) (edges []geometry.Edge) {
	section, known := b.sections[under]
	if !known {
		section = b.v.envelope.Section(under)
		b.sections[under] = section
	}
	for _, e := range edgesWithin(section, x) {
		// A run that lies beyond the hull only touches its end.
		if max(e[0].X, e[1].X) <= x[0] || min(e[0].X, e[1].X) >= x[1] {
			continue
		}
		if e, ok := e.Clip(geometry.Above(Outward(side), 0)); ok {
			edges = append(edges, e)
		}
	}
	return edges
}
