package damage

import (
	"sort"

	"github.com/marginline/marginline/engine/internal/vessel"
)

// Subdivision counts compartments as SOLAS 90 does.
type Subdivision struct {
	Vessel *vessel.Vessel
	// Length is that of the standard damage.
	Length float64
}

// SameLength (m) keeps bulkheads exactly one damage length apart from counting as closer.
const SameLength = 1e-6

// countAsOne reports whether the compartments on both sides of the main
// bulkheads first to end−1 are one by regulation 7.7: a further bulkhead lies
// closer than the damage length to them all, and it may be the one that counts.
func (s Subdivision) countAsOne(first, end int) bool {
	b := s.Vessel.Bulkheads
	return first >= end ||
		first > 0 && b[end-1]-b[first-1] < s.Length-SameLength ||
		end < len(b) && b[end]-b[first] < s.Length-SameLength
}

// Compartments counts the main compartments that a set floods under the deck; at least 1.
func (s Subdivision) Compartments(flooded Set) int {
	aftmost, foremost := len(s.Vessel.Bulkheads), 0
	for _, space := range flooded.Spaces(s.Vessel) {
		if space.UnderDeck.Volume > 0 {
			at := s.Vessel.CompartmentAt(space.UnderDeck.Centre().X)
			aftmost, foremost = min(aftmost, at), max(foremost, at)
		}
	}
	if s.countAsOne(aftmost, foremost) {
		return 1
	}
	return foremost - aftmost + 1
}

// standard is the lowest compartment standard that calls for a damage over x,
// or 0 if none does.
func (s Subdivision) standard(x vessel.Range) int {
	b := s.Vessel.Bulkheads
	first, end := sort.SearchFloat64s(b, x[0]+scratch/2), sort.SearchFloat64s(b, x[1]-scratch/2)
	if x[1]-x[0] < s.Length+2*scratch-SameLength {
		if s.countAsOne(first, end) {
			return 1
		}
		return 2
	}
	// Regulation 8.4.1 lengthens the damage to take in two consecutive
	// bulkheads that count, and no further.
	for i := max(0, first-1); i < min(len(b), end+1); i++ {
		ahead := min(len(b)-1, sort.SearchFloat64s(b, b[i]+s.Length-SameLength))
		astern := max(0, sort.SearchFloat64s(b, b[i]-s.Length+SameLength)-1)
		for _, pair := range [2][2]int{{i, ahead}, {astern, i}} {
			if x[0] > b[pair[0]]-1.5*scratch && x[1] < b[pair[1]]+1.5*scratch {
				return 3
			}
		}
	}
	return 0
}
