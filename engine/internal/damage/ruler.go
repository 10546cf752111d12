package damage

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/vessel"
)

const (
	// longestStep, m, is that at which a breach moves along curved or sloping
	// boundaries. Square ones are met exactly.
	longestStep = 0.5
	// scratch is how far, m, the least of breaches passes a boundary.
	scratch = vessel.Contact
	// SameLength (m) keeps boundaries exactly one damage length apart from counting as closer.
	SameLength = 1e-6
)

// step is a stretch of one axis. A seam lies between boundaries that are flush
// with each other: a breach may cover it, but does not end in it.
type step struct {
	vessel.Range
	seam bool
}

// steps divides an axis at its ends, at each limit, a scratch to each side of
// it, and each of some lengths away from it.
func steps(ends vessel.Range, limits []float64, lengths ...float64) []step {
	outside := func(at float64) bool { return at < ends[0] || at > ends[1] }
	var seams []vessel.Range
	for _, at := range slices.Sorted(slices.Values(slices.DeleteFunc(slices.Concat(limits, ends[:]), outside))) {
		if n := len(seams); n > 0 && at-seams[n-1][0] <= vessel.Flush {
			seams[n-1][1] = at
		} else {
			seams = append(seams, vessel.Range{at, at})
		}
	}
	var reaches []float64
	for _, seam := range seams {
		for _, length := range lengths {
			reaches = append(reaches, seam[0]-length, seam[1]+length)
		}
	}

	var list []step
	for i, seam := range seams {
		if seam[1]-seam[0] > SameLength/10 {
			list = append(list, step{seam, true})
		}
		if i+1 == len(seams) {
			break
		}
		from, to := seam[1], seams[i+1][0]
		inner := slices.DeleteFunc(append([]float64{from + scratch, to - scratch}, reaches...), func(at float64) bool {
			return at < from+scratch/2 || at > to-scratch/2
		})
		for _, cut := range append(vessel.Distinct(inner, SameLength), to) {
			count := max(1, math.Ceil((cut-from)/longestStep-SameLength))
			for k := range int(count) {
				list = append(list, step{Range: vessel.Range{from + (cut-from)*float64(k)/count, from + (cut-from)*float64(k+1)/count}})
			}
			from = cut
		}
	}
	return list
}

// fits reports whether a breach of some length can take in a range, but for a scratch at each end.
func fits(r vessel.Range, length float64) bool { return r[1]-r[0] < length+2*scratch-SameLength }
