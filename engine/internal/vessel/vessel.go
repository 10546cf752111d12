// Package vessel builds the geometry of one ship from its submission: hull,
// bulkhead deck, spaces and loading conditions. It reports what contradicts
// itself, at the submission's lines.
package vessel

import (
	"cmp"
	"fmt"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

const seaWater = 1.025 // t/m³

// Vessel is a ship's geometry. It does not change once built.
type Vessel struct {
	Document *schema.Document
	// Density of the sea, t/m³.
	Density float64

	Hull   geometry.Solid
	Tree   *geometry.Tree
	Bounds r3.Box
	Deck   Deck
	// RoRoDeck is the main deck that holds water. Without ro-ro spaces it is the bulkhead deck.
	RoRoDeck *RoRoDeck

	Conditions []Condition
	// Deepest is condition ds, or else the one of greatest draught; nil without conditions.
	Deepest *Condition
	// Waterline is the subdivision waterline, that of Deepest.
	Waterline Waterline

	Spaces []*Space
	// Levels are the heights at which the spaces have a limit or a corner, with both
	// infinities. Lesser damages stop at them.
	Levels []float64
	// Bulkheads are the main ones, from aft.
	Bulkheads []float64
	Barriers  []Barrier
	// Network holds every way by which water can pass between the spaces and the sea.
	Network []*Connection
	// Pipes are in the order of the submission. Stretches are the parts of them that leak when cut.
	Pipes     []schema.PipeFacts
	Stretches []*Stretch

	// Problems forbid any calculation; Warnings do not.
	Problems, Warnings schema.Problems

	// Among the warnings, doubts are on the hull's size and attitude, and the
	// grave ones forbid damage cases.
	doubts, grave schema.Problems

	// envelope is the hull before hull.top cuts it.
	envelope geometry.Solid

	views     views
	spaceByID map[string]*Space
	slabs     *sync.Map // while the spaces are cut
}

// New builds the hull and its bulkhead deck.
func New(d *schema.Document) (*Vessel, error) {
	v := &Vessel{Document: d, Density: seaWater, Warnings: d.Warnings()}
	if d.WaterDensity != nil {
		v.Density = *d.WaterDensity
	}
	if box := d.Hull.Box; box != nil {
		v.Hull = geometry.Box(geometry.Vec{Y: -box.Breadth / 2}, geometry.Vec{X: box.Length, Y: box.Breadth / 2, Z: box.Depth})
	} else {
		level := newDeck(d.Dimensions, geometry.Solid{})
		if err := v.readHull(level.Height); err != nil {
			return nil, err
		}
		v.checkAttitude()
	}
	if v.envelope = v.Hull; d.Hull.Top != nil {
		v.Hull = v.Hull.Clip(geometry.Below(geometry.AxisZ, *d.Hull.Top))
	}
	v.Tree, v.Bounds = geometry.NewTree(v.Hull), v.Hull.Bounds()
	// Damages that differ in a space which is still dry heel through the same waterplanes.
	v.Tree.KeepRecentCuts()
	if v.Tree.Mass().Volume <= 0 {
		v.refuse("hull", "the hull has no volume", "check top, origin and up")
		return nil, v.Refusal()
	}
	v.Deck = newDeck(d.Dimensions, v.Hull)
	return v, nil
}

func (v *Vessel) refuse(field, message, remedy string) {
	v.Problems = append(v.Problems, v.Document.Problem(field, message, remedy))
}

func (v *Vessel) warn(field, message, remedy string) {
	v.Warnings = append(v.Warnings, v.Document.Problem(field, message, remedy))
}

func item(list string, i int) string { return fmt.Sprintf("%s[%d]", list, i) }

func orZero(p *float64) float64 { return *cmp.Or(p, new(float64)) }

// Midships is the x midway between the perpendiculars.
func (v *Vessel) Midships() float64 {
	return (v.Document.Dimensions.AftPerpendicular + v.Document.Dimensions.ForwardPerpendicular) / 2
}

// Lpp is the length between perpendiculars.
func (v *Vessel) Lpp() float64 {
	return v.Document.Dimensions.ForwardPerpendicular - v.Document.Dimensions.AftPerpendicular
}

// Breadth is B: the greater of the stated one and that of the subdivision waterline.
func (v *Vessel) Breadth() float64 { return max(v.Document.Dimensions.Breadth, v.Waterline.Breadth) }

// Particulars measures the main dimensions.
func (v *Vessel) Particulars() schema.Particulars {
	dimensions, line := v.Document.Dimensions, v.LoadLine()
	p := schema.Particulars{
		Length:               max(orZero(dimensions.LoadLineLength), line.Length),
		ForwardPerpendicular: line.Waterline[1],
		Stem:                 v.Waterline.X[1],
		Breadth:              v.Breadth(),
		MeasuredBreadth:      v.Waterline.Breadth,
		WaterlineLength:      v.Waterline.X[1] - v.Waterline.X[0],
	}
	if v.addLimits(&p); v.Deepest != nil {
		p.Draught = v.Deepest.Draught
	}
	return p
}
