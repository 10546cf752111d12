package vessel

import (
	"cmp"
	"slices"
	"sort"

	"github.com/marginline/marginline/schema"
)

// findMainBulkheads keeps the listed bulkheads that divide the ship. One that
// a space crosses under the deck does not, unless within a declared step.
func (v *Vessel) findMainBulkheads() {
	for _, x := range slices.Sorted(slices.Values(v.Document.Bulkheads)) {
		if x > v.Bounds.Min.X+Contact && x < v.Bounds.Max.X-Contact && v.Crossing(x) == nil {
			v.Bulkheads = append(v.Bulkheads, x)
		}
	}
}

// Crossing returns a space that crosses the listed bulkhead at x, or nil.
func (v *Vessel) Crossing(x float64) *Space {
	step := v.Step(x)
	for _, s := range v.Spaces {
		if s.UnderDeck.Volume > 0 && s.UnderDeckX[0] < step[0]-Contact && s.UnderDeckX[1] > step[1]+Contact {
			return s
		}
	}
	return nil
}

// Step is the lengthwise range of the bulkhead at x.
func (v *Vessel) Step(x float64) Range {
	extent := Range{x, x}
	for _, step := range v.Document.BulkheadSteps {
		if step.Bulkhead == x {
			extent = Union(extent, step.X)
		}
	}
	return extent
}

// Compartments lists the main compartments from aft.
func (v *Vessel) Compartments() []schema.Compartment {
	return Between(slices.Concat([]float64{v.Bounds.Min.X}, v.Bulkheads, []float64{v.Bounds.Max.X}))
}

// Between numbers the stretches between rising limits.
func Between(limits []float64) []schema.Compartment {
	compartments := make([]schema.Compartment, len(limits)-1)
	for i := range compartments {
		compartments[i] = schema.Compartment{Ordinal: i + 1, X: Range{limits[i], limits[i+1]}}
	}
	return compartments
}

// CompartmentAt is the index of the main compartment at x, from 0 at the stern.
func (v *Vessel) CompartmentAt(x float64) int { return sort.SearchFloat64s(v.Bulkheads, x) }

// Subdivision returns the submission's section of that name, empty if it has none.
func (v *Vessel) Subdivision() schema.Subdivision {
	return *cmp.Or(v.Document.Subdivision, &schema.Subdivision{})
}
