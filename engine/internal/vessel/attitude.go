package vessel

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/hullfile"
)

// form is a hull as it was read, before top cuts it.
type form struct {
	solid  geometry.Solid
	bounds r3.Box
	place  hullfile.Placement
}

func (v *Vessel) form() form {
	return form{v.Hull, v.Hull.Bounds(), hullfile.PlacementOf(v.Document.Hull)}
}

func boundsOfEdges(edges []geometry.Edge) r3.Box {
	b := geometry.NoBounds()
	for _, e := range edges {
		b = geometry.Extend(b, e[0])
	}
	return b
}

// station bounds the section at a share of the length.
func (f form) station(share float64) r3.Box {
	return boundsOfEdges(f.solid.Section(geometry.Below(geometry.AxisX, f.bounds.Min.X+share*f.bounds.Size().X)))
}

func (f form) waterline(z float64) []geometry.Edge {
	return f.solid.Section(geometry.Below(geometry.AxisZ, z))
}

// keel is the height of the bottom amidships; a dome or a skeg may reach lower.
func (f form) keel() float64 {
	if z := f.station(0.5).Min.Z; !math.IsInf(z, 0) {
		return z
	}
	return f.bounds.Min.Z
}

func (f form) origin(at geometry.Vec) string {
	o := f.place.Origin(at)
	return fmt.Sprintf("origin: [%g, %g, %g]", o[0], o[1], o[2])
}

func (v *Vessel) doubt(message, remedy string) {
	v.warn("hull", message, remedy)
	v.doubts = append(v.doubts, v.Warnings[len(v.Warnings)-1])
}

// checkAttitude warns of a hull file that disagrees with the dimensions. Each
// fault would set off the later tests too, so only the first is told.
func (v *Vessel) checkAttitude() {
	f, d := v.form(), v.Document.Dimensions
	if v.Lpp() <= 0 || !v.checkSize(f) || !v.checkUpright(f) {
		return
	}
	size, centre, keel := f.bounds.Size(), f.bounds.Center(), f.keel()
	const overhang = 0.15
	switch {
	case math.Abs(2*size.Y/d.Breadth-1) < 0.1 && min(math.Abs(f.bounds.Min.Y), math.Abs(f.bounds.Max.Y)) < 0.01*size.Y:
		v.doubt(fmt.Sprintf("the hull runs from y = %.3f to %.3f, which is one side of it", f.bounds.Min.Y, f.bounds.Max.Y), "set half: true")
	case math.Abs(centre.Y) > 0.01*size.Y:
		v.doubt(fmt.Sprintf("the hull is off centre: it runs from y = %.3f to %.3f", f.bounds.Min.Y, f.bounds.Max.Y),
			"unless it is meant to be, set "+f.origin(geometry.Vec{Y: centre.Y}))
	case math.Abs(keel) > 0.05*d.BulkheadDeck:
		v.doubt(fmt.Sprintf("the keel lies at z = %.3f amidships, and draughts are taken from z = 0", keel), "to put it on the baseline, set "+f.origin(geometry.Vec{Z: keel}))
	case !v.checkBow(f, d.BulkheadDeck):
	case math.Abs(centre.X-v.Midships()) > overhang*v.Lpp():
		v.doubt(fmt.Sprintf("the hull runs from x = %.2f to %.2f, but the perpendiculars are at %g and %g", f.bounds.Min.X, f.bounds.Max.X, d.AftPerpendicular, d.ForwardPerpendicular),
			"correct them, or move the hull with about "+f.origin(geometry.Vec{X: centre.X - v.Midships()}))
	case size.Y < 0.95*d.Breadth || size.Y > 1.5*d.Breadth:
		v.doubt(fmt.Sprintf("the hull is %.3f m wide, but dimensions.breadth is %g m", size.Y, d.Breadth), "correct it, or the hull's scale, up or half")
	}
}

// checkSize tries other units and axes on a hull that is not as long as its perpendiculars say.
func (v *Vessel) checkSize(f form) bool {
	fits := func(length float64) bool { return length > 0.9*v.Lpp() && length < 1.35*v.Lpp() }
	size, d := f.bounds.Size(), v.Document.Dimensions
	if fits(size.X) {
		near := func(a, b float64) bool { return math.Abs(a/b-1) < 0.05 }
		onItsSide := near(size.Z, d.Breadth) && !near(size.Y, d.Breadth) && math.Abs(f.bounds.Center().Z) < 0.05*size.Z
		if onItsSide {
			v.doubt(fmt.Sprintf("the hull seems to lie on its side: it is %.2f m wide and %.2f m high", size.Y, size.Z),
				"set up: "+f.place.Axis(geometry.Vec{Y: math.Copysign(1, f.bounds.Center().Y)}))
		}
		return !onItsSide
	}
	along, length := geometry.AxisX, size.X
	for _, axis := range []geometry.Vec{geometry.AxisY, geometry.AxisZ} {
		if r3.Dot(axis, size) > length {
			along, length = axis, r3.Dot(axis, size)
		}
	}
	remedy := fmt.Sprintf("correct the perpendiculars, or set about scale: %.4g", v.Lpp()/length*f.place.Factor/hullfile.MetresPer[f.place.Units])
	for units, metres := range hullfile.MetresPer {
		if fits(length * metres / hullfile.MetresPer[f.place.Units]) {
			remedy = "set units: " + units
		}
	}
	if turn := fmt.Sprintf("forward: %s or %s", f.place.Axis(along), f.place.Axis(r3.Scale(-1, along))); fits(length) {
		remedy = "set " + turn
	} else if along != geometry.AxisX {
		remedy += ", with " + turn
	}
	v.doubt(fmt.Sprintf("the hull is %.6g m long, but the perpendiculars are %g m apart", size.X, v.Lpp()), remedy)
	return false
}

// checkUpright knows a capsized hull by waterplanes that keep shrinking towards
// the top while they are still nearly as long as the ship, as a deckhouse is not.
func (v *Vessel) checkUpright(f form) bool {
	size := f.bounds.Size()
	var areas []float64
	for _, share := range []float64{0.45, 0.6, 0.75, 0.9, 0.98} {
		outline, area := f.waterline(f.bounds.Min.Z+share*size.Z), 0.0
		for _, e := range outline {
			area += r3.Cross(e[0], e[1]).Z / 2
		}
		if n := len(areas); n > 0 && area > 0.995*areas[n-1] || n == 1 && boundsOfEdges(outline).Size().X < 0.8*size.X {
			return true
		}
		areas = append(areas, area)
	}
	if areas[3] > 0.95*areas[0] {
		return true
	}
	v.doubt("the hull seems to be upside down: it narrows towards the top",
		fmt.Sprintf("if so, set up: %s and %s", f.place.Axis(geometry.Vec{Z: -1}), f.origin(geometry.Vec{Z: f.station(0.5).Max.Z})))
	return false
}

// checkBow knows a stern by its width just under the deck, where a stem is sharp.
func (v *Vessel) checkBow(f form, deck float64) bool {
	outline := f.waterline(0.95 * min(deck, f.bounds.Max.Z))
	b := boundsOfEdges(outline)
	end := 0.005 * b.Size().X
	width := func(x Range) float64 {
		across := Nowhere
		for _, e := range edgesWithin(outline, x) {
			across = Union(across, Range{min(e[0].Y, e[1].Y), max(e[0].Y, e[1].Y)})
		}
		return across[1] - across[0]
	}
	if len(outline) == 0 || width(Range{b.Max.X - end, b.Max.X}) < max(0.3*b.Size().Y, 2*width(Range{b.Min.X, b.Min.X + end})) {
		return true
	}
	v.doubt("the hull seems to be back to front: it is blunt forward and sharp aft",
		fmt.Sprintf("if so, set forward: %s and %s", f.place.Axis(geometry.Vec{X: -1}), f.origin(geometry.Vec{X: f.bounds.Min.X + f.bounds.Max.X})))
	return false
}
