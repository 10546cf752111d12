package damage

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const (
	// LongestStep is the length, m, by which a breach moves along curved or sloping
	// boundaries. Square ones are met exactly.
	LongestStep = 0.5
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
			count := max(1, math.Ceil((cut-from)/LongestStep-SameLength))
			for k := range int(count) {
				list = append(list, step{Range: vessel.Range{from + (cut-from)*float64(k)/count, from + (cut-from)*float64(k+1)/count}})
			}
			from = cut
		}
	}
	return list
}

// tips gives where each space comes into the reach of a depth and leaves it, along and
// across. On a sloping or curved boundary that is at no limit of its pieces.
func tips(view *breach.View, along []step, depth float64) (xs, across []float64) {
	reached := map[int]vessel.Range{} // by space, the stretch in which it has last been met
	var contacts []breach.Contact
	for _, x := range along {
		contacts = view.Meets(breach.Breach{X: x.Range, Across: vessel.Anywhere, Depth: depth}, contacts[:0])
		for _, c := range contacts {
			stretch, known := reached[c.Space]
			if known && c.X[0] > stretch[1]+vessel.Flush {
				xs = append(xs, stretch[:]...)
			} else if known {
				c.X = vessel.Union(stretch, c.X)
			}
			reached[c.Space] = c.X
		}
	}
	for _, stretch := range reached {
		xs = append(xs, stretch[:]...)
	}
	for _, c := range view.Meets(breach.Breach{X: vessel.Anywhere, Across: vessel.Anywhere, Depth: depth}, nil) {
		across = append(across, c.Across[:]...)
	}
	return xs, across
}

// withNew adds to some limits those of others that are clear of them all.
func withNew(limits, others []float64) []float64 {
	return slices.Concat(limits, slices.DeleteFunc(others, func(x float64) bool {
		return slices.ContainsFunc(limits, func(limit float64) bool { return math.Abs(limit-x) <= vessel.Flush })
	}))
}

// fits reports whether a breach of some length can take in a range, but for a scratch at each end.
func fits(r vessel.Range, length float64) bool { return r[1]-r[0] < length+2*scratch-SameLength }
