package vessel

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// run is a length of pipe on one side of a bulkhead.
type run struct {
	forward bool
	// start is its first point, which lies a distance along the pipe.
	start    geometry.Vec
	distance float64
}

// piercings finds where a route passes each listed bulkhead, or a step of it, under the deck.
func (p *pipework) piercings(r route, ends [2]*Space, valves []schema.ValveFacts) (found []schema.Piercing) {
	for _, x := range p.Document.Bulkheads {
		runs := r.runs(&Bulkhead{X: x, Extent: p.Step(x)}, ends)
		for i := 1; i < len(runs); i++ {
			if at := runs[i].start; runs[i].forward != runs[i-1].forward && p.Deck.covers(at) {
				found = append(found, schema.Piercing{Bulkhead: x, At: [3]float64{at.X, at.Y, at.Z}, Valved: p.valved(r, runs[i].distance, valves)})
			}
		}
	}
	return found
}

// valved reports whether a valve that counts is part of a bulkhead at a distance along the route.
func (p *pipework) valved(r route, distance float64, valves []schema.ValveFacts) bool {
	for i, valve := range p.given.Valves {
		if along, _ := r.nearest(Point(valve.At)); valves[i].Credit == "counts" && math.Abs(along-distance) <= StandOff+OnTheLine {
			return true
		}
	}
	return false
}

// runs divides a route by the sides of a bulkhead. An open end is a run of no length, in its own space.
func (r route) runs(b *Bulkhead, ends [2]*Space) (runs []run) {
	add := func(spaces []*Space, middle, start geometry.Vec, distance float64) {
		if forward, known := b.side(spaces, middle); known {
			runs = append(runs, run{forward, start, distance})
		}
	}
	first, last := r[0].Edge[0], r[len(r)-1].Edge[1]
	add(ends[:1], first, first, 0)
	for i, l := range r {
		stops := []float64{0, l.length()}
		if aft, ahead := l.Edge[0].X-b.X, l.Edge[1].X-b.X; aft*ahead < 0 {
			stops = slices.Insert(stops, 1, l.length()*aft/(aft-ahead))
		}
		for k, from := range stops[:len(stops)-1] {
			add(l.within, l.at((from+stops[k+1])/2), l.at(from), r.distanceTo(i)+from)
		}
	}
	if ends[1] != nil {
		add(ends[1:], last, last, r.distanceTo(len(r)))
	}
	return runs
}

// side places a point in some spaces. They decide, unless they pass the bulkhead or lie over the deck.
// A point in the bulkhead itself has no side.
func (b *Bulkhead) side(spaces []*Space, at geometry.Vec) (forward, known bool) {
	var aft bool
	for _, s := range spaces {
		if s.UnderDeck.Volume > 0 && !b.Passes(s) {
			aft, forward = aft || b.abaft(s), forward || !b.abaft(s)
		}
	}
	if aft || forward {
		return forward, aft != forward
	}
	return at.X > b.X, math.Abs(at.X-b.X) > Contact
}
