package damage

import (
	"iter"
	"sort"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Heights yields what a side breach floods if it ends anywhere within a range of
// heights and starts anywhere beneath that. The contacts are those of the breach
// with no limit in height. The fullest set comes first, and some may come twice.
// Each has the cuts of the tallest breach that opens it, out of some contacts with pipes.
func Heights(contacts []breach.Contact, top vessel.Range, pipes ...breach.Contact) iter.Seq[Set] {
	var levels []float64
	for _, c := range contacts {
		levels = append(levels, c.Across[:]...)
	}
	levels = vessel.Distinct(levels, vessel.Flush)
	// layerAt is the last level that is not above z.
	layerAt := func(z float64) int { return sort.Search(len(levels), func(i int) bool { return levels[i] > z }) - 1 }
	layers := make([]bitset, len(levels))
	for _, c := range contacts {
		// A contact lower than Flush still belongs to the layer it starts in.
		for first, layer := layerAt(c.Across[0]), 0; layer == 0 || first+layer < layerAt(c.Across[1]); layer++ {
			layers[first+layer] = layers[first+layer].with(c.Space)
		}
	}
	for _, c := range pipes {
		first := max(0, layerAt(c.Across[0]+vessel.Flush))
		for layer := first; c.Across[0] < top[1]-vessel.Flush && layer < len(layers) && layer <= max(first, layerAt(c.Across[1]-vessel.Flush)); layer++ {
			layers[layer] = layers[layer].with(c.Space)
		}
	}
	return func(yield func(Set) bool) {
		lowest := layerAt(top[0] + vessel.Flush)
		for last := max(lowest, layerAt(top[1]-vessel.Flush)); last >= max(0, lowest); last-- {
			sets := make([]Set, last+1)
			var flooded bitset
			for first := last; first >= 0; first-- {
				flooded = flooded.union(layers[first])
				sets[first] = Set(flooded)
			}
			for _, set := range sets {
				if set != "" && !yield(set) {
					return
				}
			}
		}
	}
}
