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
