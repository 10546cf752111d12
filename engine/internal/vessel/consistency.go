package vessel

import (
	"fmt"
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// CheckForDamage refuses a submission that damage cases cannot be drawn from:
// one with parts missing, or with dimensions that the hull belies.
func (v *Vessel) CheckForDamage() {
	d := v.Document
	v.Problems = append(v.Problems, v.grave...)
	if len(d.Conditions) == 0 {
		v.refuse("conditions", "there is no loading condition", "add at least the deepest, as {id: ds, draught: ..., kg: ...}")
	}
	if len(d.Spaces) == 0 {
		v.refuse("spaces", "there are no spaces", "add spaces that together fill the hull")
	} else {
		v.checkFilled()
	}
	for i, x := range d.Bulkheads {
		if x < v.Bounds.Min.X-Contact || x > v.Bounds.Max.X+Contact {
			v.refuse(item("bulkheads", i), fmt.Sprintf("x = %g lies outside the hull, which runs from %.2f to %.2f", x, v.Bounds.Min.X, v.Bounds.Max.X),
				"correct it, or the hull's origin")
		}
	}
	if v.Deepest != nil {
		v.checkDimensions()
		v.checkLightship()
		v.checkDeck()
	}
	v.checkOpenings()
	v.checkWindProfile()
	v.checkMusterAreas()
}

func (v *Vessel) checkDimensions() {
	d, w := v.Document.Dimensions, v.Waterline
	// Plating and facets account for less than this share of the breadth.
	const breadthSlack = 0.01
	if math.Abs(d.Breadth-w.Breadth) > breadthSlack*w.Breadth {
		v.refuse("dimensions.breadth", fmt.Sprintf("it is %g m, but the hull is %.3f m wide at or under the deepest waterline", d.Breadth, w.Breadth),
			fmt.Sprintf("write %.2f, or correct the hull's units and scale", w.Breadth))
	}
	// Overhangs and bulbs keep the ends of a waterline within this share of its length.
	const lengthSlack = 0.15
	for i, end := range []struct {
		field string
		x     float64
	}{{"aft_perpendicular", d.AftPerpendicular}, {"forward_perpendicular", d.ForwardPerpendicular}} {
		if math.Abs(end.x-w.X[i]) > lengthSlack*(w.X[1]-w.X[0]) {
			v.refuse("dimensions."+end.field, fmt.Sprintf("it is at %g m, but the deepest waterline runs from %.2f to %.2f", end.x, w.X[0], w.X[1]),
				"correct it, or the hull's origin, units and forward axis")
		}
	}
	// L is at least the distance from the stem to the rudder stock, on a waterline that is seldom the lower.
	const shortestL = 0.96
	if l := d.LoadLineLength; l != nil && (*l < shortestL*v.Lpp() || *l > (1+lengthSlack)*v.Lpp()) {
		v.refuse("dimensions.load_line_length", fmt.Sprintf("it is %g m, but the perpendiculars are %g m apart", *l, v.Lpp()), "correct it")
	}
}

// checkLightship matters because a deeper lightship draught moves the partial
// load line, and the foot of a model test's limiting curve.
func (v *Vessel) checkLightship() {
	empty := v.Document.Dimensions.LightshipDraught
	for _, c := range v.Conditions {
		if empty != nil && (*empty > c.Draught+Contact || *empty > v.Deepest.Draught-Contact) {
			v.refuse("dimensions.lightship_draught", fmt.Sprintf("it is %g m, but the loaded ship draws only %.3f m in condition %s", *empty, c.Draught, c.ID),
				"give the draught of the empty ship")
			return
		}
	}
}

// checkDeck makes sure that the deck meets the shell all along the ship. Where
// it did not, there would be no margin line to go under.
func (v *Vessel) checkDeck() {
	d := v.Document.Dimensions
	const rounding = 0.01
	if height := v.Deck.Height(v.Midships()); d.DeckLine != nil && math.Abs(height-d.BulkheadDeck) > rounding {
		v.refuse("dimensions.bulkhead_deck", fmt.Sprintf("it is %g m, but deck_line gives %.3f m amidships", d.BulkheadDeck, height),
			"make the two agree")
	}
	const stations = 40
	for i := 2; i <= stations-2; i++ {
		x := v.Waterline.X[0] + (v.Waterline.X[1]-v.Waterline.X[0])*float64(i)/stations
		if len(v.Deck.Edge(Range{x - Contact, x + Contact})) == 0 {
			v.refuse("dimensions.bulkhead_deck", fmt.Sprintf("the deck lies above the hull at x = %.2f", x),
				"lower it, give its sheer or steps in deck_line, or raise hull.top")
			return
		}
	}
}

// checkOpenings catches a position that no ship of this size could have, which
// would otherwise never be immersed.
func (v *Vessel) checkOpenings() {
	size := v.Bounds.Size()
	for i, o := range v.Document.Openings {
		at := Point(o.At)
		if at.X < v.Bounds.Min.X-size.Y || at.X > v.Bounds.Max.X+size.Y || math.Abs(at.Y) > size.Y ||
			at.Z < v.Bounds.Min.Z || at.Z > v.Bounds.Max.Z+2*size.Y {
			v.refuse(item("openings", i)+".at", "the point lies far from the hull, which is within "+describeBox(v.Bounds), "give [x, y, z] in metres")
		}
	}
}

func (v *Vessel) checkWindProfile() {
	profile := geometry.Polygon(v.Document.WindProfile)
	if profile == nil || !v.outlineIsSound("wind_profile", profile) {
		return
	}
	x, z := Nowhere, Nowhere
	for _, p := range profile {
		x, z = Union(x, Range{p[0], p[0]}), Union(z, Range{p[1], p[1]})
	}
	const cover = 0.95
	short := x[1]-x[0] < cover*v.Lpp() || z[1] < cover*v.Deck.Height(v.Midships())
	for _, c := range v.Conditions {
		short = short || z[0] > c.Draught-math.Abs(c.Trim)/2
	}
	if short {
		v.refuse("wind_profile", "it does not cover the hull above the lightest waterline", "draw the whole silhouette, from the baseline up")
	}
}

func (v *Vessel) checkMusterAreas() {
	areas := v.Document.MusterAreas
	for i, a := range areas {
		if reach := v.Bounds.Size().Y; a.X[0] < v.Bounds.Min.X-reach || a.X[1] > v.Bounds.Max.X+reach || a.Y[0] < -reach || a.Y[1] > reach {
			v.refuse(item("muster_areas", i), "the area reaches far outside the hull", "give its limits in metres")
		}
	}
}
