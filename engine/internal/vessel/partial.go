package vessel

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/floating"
)

// AllBulkheads gives the listed bulkheads, and the partial ones that the spaces
// show beside a ro-ro or claimed hold, from aft.
func (v *Vessel) AllBulkheads(penetration float64) []Bulkhead {
	list := v.ListedBulkheads(penetration)
	for _, hold := range v.Spaces {
		if hold.UnderDeck.Volume == 0 || hold.Given.Use != "ro-ro" && !v.claimedHold(hold) {
			continue
		}
		for _, side := range Sides {
			for _, x := range v.sideDivisions(side, hold.UnderDeckX, penetration) {
				if slices.ContainsFunc(list, func(b Bulkhead) bool { return b.Extent[0]-Flush <= x && x <= b.Extent[1]+Flush }) {
					continue
				}
				if b := v.bulkheadAt(x, -1, penetration); b.Partial {
					list = append(list, b)
				}
			}
		}
	}
	slices.SortFunc(list, func(a, b Bulkhead) int { return cmp.Compare(a.X, b.X) })
	return list
}

// sideDivisions finds, within a range, each x at which the space against one side
// changes over more than half its height under the deck. The end of a small tank is none.
func (v *Vessel) sideDivisions(side floating.Side, within Range, penetration float64) []float64 {
	return slices.DeleteFunc(v.LimitsWithin(within), func(x float64) bool {
		aft, forward := v.beside(side, Range{x, x}, penetration)
		var levels []float64
		for _, c := range slices.Concat(aft, forward) {
			levels = append(levels, c.Across[:]...)
		}
		levels = Distinct(levels, Flush)
		var changed, same float64
		for i := 1; i < len(levels); i++ {
			z := (levels[i-1] + levels[i]) / 2
			if v.outermost(side, x-Flush-Contact, z) == v.outermost(side, x+Flush, z) {
				same += levels[i] - levels[i-1]
			} else {
				changed += levels[i] - levels[i-1]
			}
		}
		return changed <= same
	})
}

// LeastSpacing is the least length, within a range, under which the spaces against one side
// stay over more than half the height. So it follows raked and staggered bulkheads, and not a small tank.
func (v *Vessel) LeastSpacing(side floating.Side, within Range) float64 {
	const tiers = 41
	limits := slices.Concat(within[:1], v.LimitsWithin(within), within[1:])
	deck := min(v.Deck.Height(within[0]), v.Deck.Height(within[1]))
	lengths := make([][]float64, len(limits)-1) // by stretch between limits, of each tier
	for tier := range tiers {
		z := v.Bounds.Min.Z + (deck-v.Bounds.Min.Z)*(float64(tier)+0.5)/tiers
		ends := v.endsAlong(side, z, limits)
		for i := range lengths {
			if x := (limits[i] + limits[i+1]) / 2; v.outermost(side, x, z) >= 0 {
				next, _ := slices.BinarySearch(ends, x)
				lengths[i] = append(lengths[i], ends[next]-ends[next-1])
			}
		}
	}
	least := within[1] - within[0]
	for _, tiered := range lengths {
		if slices.Sort(tiered); tiered != nil {
			least = min(least, tiered[len(tiered)/2])
		}
	}
	return least
}

// endsAlong gives the first and last of some limits, and each x between at which the space against the shell changes at a height.
func (v *Vessel) endsAlong(side floating.Side, z float64, limits []float64) []float64 {
	ends := []float64{limits[0]}
	x, last := limits[0]+Flush, limits[len(limits)-1]
	space := v.outermost(side, x, z)
	for i, limit := range limits[1:] {
		for before := limit - Flush - Contact; x < before && v.outermost(side, before, z) != space; { // a raked boundary
			for beyond := before; beyond-x > Contact; {
				if middle := (x + beyond) / 2; v.outermost(side, middle, z) == space {
					x = middle
				} else {
					beyond = middle
				}
			}
			ends, x = append(ends, x+Contact), x+Flush
			space = v.outermost(side, x, z)
		}
		if x = limit + Flush; i+2 < len(limits) && v.outermost(side, x, z) != space {
			ends, space = append(ends, limit), v.outermost(side, x, z)
		}
	}
	return append(ends, last)
}

// outermost is the index of the space against the shell just forward of x and above z; −1 if there is none.
func (v *Vessel) outermost(side floating.Side, x, z float64) int {
	contacts := v.FromSide(side).Meets(breach.Breach{X: Range{x, x + Contact}, Across: Range{z, z + Contact}, Depth: math.Inf(1)}, nil)
	if len(contacts) == 0 {
		return -1
	}
	return slices.MinFunc(contacts, func(a, b breach.Contact) int { return cmp.Compare(a.Depth, b.Depth) }).Space
}

// Limits lists x of the ends of every piece of every space, in no order.
func (v *Vessel) Limits() (limits []float64) {
	for _, s := range v.Spaces {
		pieces := s.Pieces
		if s.Holding != nil && s.overTop {
			pieces = slices.Concat(pieces, s.wholePieces)
		}
		for _, p := range pieces {
			limits = append(limits, p.Bounds.Min.X, p.Bounds.Max.X)
		}
	}
	return limits
}

// LimitsWithin gives those inside a range and clear of its ends, from aft, each once.
func (v *Vessel) LimitsWithin(x Range) []float64 {
	return Distinct(slices.DeleteFunc(v.Limits(), func(limit float64) bool { return limit <= x[0]+Flush || limit >= x[1]-Flush }), Flush)
}
