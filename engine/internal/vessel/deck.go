package vessel

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// marginDepth is how far the margin line lies under the deck at side, m.
const marginDepth = 0.076

// Range is an interval [from, to].
type Range = [2]float64

// Anywhere is the whole x axis.
var Anywhere = Range{math.Inf(-1), math.Inf(1)}

// Deck is the bulkhead deck: flat across the ship, and made of straight runs along it.
type Deck struct {
	runs []deckRun
	edge []geometry.Edge
	// MarginLine holds the corners of the margin line, over the whole hull.
	MarginLine []geometry.Vec
}

type deckRun struct {
	x     Range
	under geometry.Plane
}

func (r deckRun) ends() []geometry.Plane {
	var planes []geometry.Plane
	for i, p := range geometry.Between(geometry.AxisX, r.x[0], r.x[1]) {
		if !math.IsInf(r.x[i], 0) {
			planes = append(planes, p)
		}
	}
	return planes
}

func newDeck(d schema.Dimensions, hull geometry.Solid) Deck {
	var deck Deck
	if line := d.DeckLine; len(line) == 0 {
		deck.runs = []deckRun{{Anywhere, geometry.Below(geometry.AxisZ, d.BulkheadDeck)}}
	} else {
		first, last := line[0], line[len(line)-1]
		deck.runs = []deckRun{{Range{Anywhere[0], first[0]}, geometry.Below(geometry.AxisZ, first[1])}}
		for i := 1; i < len(line); i++ {
			if a, b := line[i-1], line[i]; b[0] > a[0] {
				up := geometry.Vec{X: a[1] - b[1], Z: b[0] - a[0]}
				deck.runs = append(deck.runs, deckRun{Range{a[0], b[0]}, geometry.Through(geometry.Vec{X: a[0], Z: a[1]}, up)})
			}
		}
		deck.runs = append(deck.runs, deckRun{Range{last[0], Anywhere[1]}, geometry.Below(geometry.AxisZ, last[1])})
	}
	bounds := hull.Bounds()
	for _, run := range deck.runs {
		if run.x[1] > bounds.Min.X && run.x[0] < bounds.Max.X {
			deck.edge = append(deck.edge, edgesWithin(hull.Section(run.under), run.x)...)
		}
	}
	for _, p := range deck.Edge(Anywhere) {
		p.Z -= marginDepth
		deck.MarginLine = append(deck.MarginLine, p)
	}
	return deck
}

func edgesWithin(edges []geometry.Edge, x Range) []geometry.Edge {
	var kept []geometry.Edge
	for _, e := range edges {
		if max(e[0].X, e[1].X) < x[0] || min(e[0].X, e[1].X) > x[1] {
			continue
		}
		if e, ok := e.Clip(geometry.Above(geometry.AxisX, x[0])); ok {
			if e, ok := e.Clip(geometry.Below(geometry.AxisX, x[1])); ok {
				kept = append(kept, e)
			}
		}
	}
	return kept
}

// Edge returns the corners of the deck edge, on both sides, within some ranges of x.
func (d *Deck) Edge(ranges ...Range) []geometry.Vec {
	var points []geometry.Vec
	for _, x := range ranges {
		points = append(points, cornersOf(edgesWithin(d.edge, x))...)
	}
	return points
}

func cornersOf(edges []geometry.Edge) (points []geometry.Vec) {
	known := make(map[geometry.Vec]bool, len(edges))
	for end := range 2 {
		for _, e := range edges {
			if !known[e[end]] {
				points, known[e[end]] = append(points, e[end]), true
			}
		}
	}
	return points
}

// along keeps the runs that reach into a range of x.
func (d *Deck) along(x Range) *Deck {
	return &Deck{runs: slices.DeleteFunc(slices.Clone(d.runs), func(r deckRun) bool { return r.x[1] <= x[0] || r.x[0] >= x[1] })}
}

// LoweredMarginLine is the margin line with the deck nowhere higher than z within a range of x.
func (d *Deck) LoweredMarginLine(x Range, z float64) []geometry.Vec {
	line := d.Edge(x)
	for i := range line {
		line[i].Z = min(line[i].Z, z) - marginDepth
	}
	return append(line, d.MarginLine...)
}

// Height is z of the deck at x; at a step, of its lower level.
func (d *Deck) Height(x float64) float64 {
	height := math.Inf(1)
	for _, run := range d.runs {
		if run.x[0] <= x && x <= run.x[1] {
			height = min(height, heightOf(run.under, x, 0))
		}
	}
	return height
}

// Under returns the convex regions beneath the deck raised by rise.
func (d *Deck) Under(rise float64) [][]geometry.Plane { return d.regions(rise, false) }

// Over returns the convex regions above the deck raised by rise.
func (d *Deck) Over(rise float64) [][]geometry.Plane { return d.regions(rise, true) }

// UnderMarginLine returns the convex regions beneath the margin line.
func (d *Deck) UnderMarginLine() [][]geometry.Plane { return d.Under(-marginDepth) }

func (d *Deck) regions(rise float64, over bool) [][]geometry.Plane {
	regions := make([][]geometry.Plane, len(d.runs))
	for i, run := range d.runs {
		surface := run.under.Grown(rise * run.under.Normal.Z)
		if over {
			surface = surface.Flipped()
		}
		regions[i] = append(run.ends(), surface)
	}
	return regions
}

// Within returns the part of a solid inside regions that do not overlap.
func Within(s geometry.Solid, regions [][]geometry.Plane) geometry.Solid {
	parts := make([]geometry.Solid, len(regions))
	for i, region := range regions {
		parts[i] = s.Clip(region...)
	}
	return geometry.Join(parts...)
}
