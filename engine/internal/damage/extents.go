package damage

import (
	"encoding/binary"
	"sort"

	"github.com/marginline/marginline/engine/internal/vessel"
)

// window holds the targets within one length of damage, reduced to the order of
// their depths and heights. Windows with the same key flood the same sets.
type window struct {
	depths, levels []float64
	ranked         []rankedTarget
	key            []byte
}

type rankedTarget struct{ space, depth, bottom, top int }

// rank sorts the targets into the window, reusing its memory.
func (w *window) rank(targets []target) {
	w.depths, w.levels = w.depths[:0], w.levels[:0]
	for _, t := range targets {
		w.depths, w.levels = append(w.depths, t.Depth), append(w.levels, t.Z[0], t.Z[1])
	}
	w.depths, w.levels = vessel.Distinct(w.depths, scratch), vessel.Distinct(w.levels, scratch)
	w.ranked, w.key = w.ranked[:0], w.key[:0]
	for _, t := range targets {
		r := rankedTarget{t.Space.Index, floor(w.depths, t.Depth), floor(w.levels, t.Z[0]), floor(w.levels, t.Z[1])}
		// A target lower than a scratch still belongs to the layer it starts in.
		r.top = max(r.top, r.bottom+1)
		w.ranked = append(w.ranked, r)
		for _, n := range [...]int{r.space, r.depth, r.bottom, r.top} {
			w.key = binary.AppendUvarint(w.key, uint64(n))
		}
	}
}

// floor is the index of the last sorted value that is not above x.
func floor(sorted []float64, x float64) int {
	return sort.Search(len(sorted), func(i int) bool { return sorted[i] > x }) - 1
}

// extents visits the set that each penetration floods between each lower and
// upper limit of height. The bitset is valid only during the visit.
func (w *window) extents(visit func(bitset)) {
	layers := make([]bitset, len(w.levels))
	var flooded bitset
	for depth := range w.depths {
		for _, t := range w.ranked {
			for layer := t.bottom; t.depth == depth && layer < t.top; layer++ {
				layers[layer] = layers[layer].with(t.space)
			}
		}
		for bottom := range layers {
			flooded = flooded[:0]
			for _, layer := range layers[bottom:] {
				if flooded = flooded.union(layer); len(layer) > 0 {
					visit(flooded)
				}
			}
		}
	}
}
