package vessel

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// LoadLine is the ship as regulation 3 of the Load Line Convention measures it.
type LoadLine struct {
	// Waterline holds the ends of the level waterline at 85 % of the least
	// moulded depth. The forward one is the forward perpendicular.
	Waterline Range
	// Length is L: 96 % of that waterline, or from its stem to the rudder stock if that is more.
	Length float64
}

// LoadLine takes the bulkhead deck as the freeboard deck, the baseline as the top of the
// keel, and the aft perpendicular as the rudder stock, which cannot lie abaft the hull.
func (v *Vessel) LoadLine() LoadLine {
	d := v.Document.Dimensions
	depth := math.Min(d.BulkheadDeck, v.Bounds.Max.Z)
	for _, p := range v.Deck.Edge(Range{d.AftPerpendicular, d.ForwardPerpendicular}) {
		depth = min(depth, p.Z)
	}
	return v.LoadLineAt(depth)
}

// LoadLineAt measures the ship as if that were its least moulded depth.
func (v *Vessel) LoadLineAt(depth float64) LoadLine {
	const depthShare, lengthShare = 0.85, 0.96
	d := v.Document.Dimensions
	ends := Nowhere
	for _, e := range v.Hull.Section(geometry.Below(geometry.AxisZ, depthShare*depth)) {
		ends = Union(ends, Range{e[0].X, e[0].X})
	}
	if ends == Nowhere { // the deck lies under the hull, and damage cases are refused
		ends = Range{d.AftPerpendicular, d.ForwardPerpendicular}
	}
	stock := max(d.AftPerpendicular, v.Bounds.Min.X)
	return LoadLine{ends, max(lengthShare*(ends[1]-ends[0]), ends[1]-stock)}
}
