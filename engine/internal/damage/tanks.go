package damage

import (
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// FewTanks is the most in one damage for which every filling is tried.
const FewTanks = 5

// Tanks holds the spaces that may be full, and then take no water. Cargo tanks are
// among them under the rules that give those no permeability of their own.
func Tanks(v *vessel.Vessel, withCargo bool) Set {
	return SetOf(slices.DeleteFunc(slices.Clone(v.Spaces), func(s *vessel.Space) bool {
		return s.Given.Use != "liquid" && (s.Given.Use != "cargo-liquid" || !withCargo)
	})...)
}

// Connected keeps those of some tanks that have a vent or another connection. Only for them
// does it matter whether one that takes no water is breached and full, or intact.
func Connected(v *vessel.Vessel, tanks Set) Set {
	var b bitset
	for _, c := range v.Network {
		for _, s := range c.Spaces {
			if s != nil && c.Kind != vessel.Leak && tanks.Has(s) {
				b = b.with(s.Index)
			}
		}
	}
	return Set(b)
}

// Fillings yields the set with every choice of some of its tanks left out, itself
// first. A tank left out is at permeability 0.
func (s Set) Fillings(tanks Set) iter.Seq[Set] {
	indices := slices.Collect(tanks.indices())
	return func(yield func(Set) bool) {
		for full := range 1 << len(indices) {
			var left bitset
			for k, i := range indices {
				if full&(1<<k) != 0 {
					left = left.with(i)
				}
			}
			if !yield(s.Without(Set(left))) {
				return
			}
		}
	}
}

// toggled floods those of some tanks that are full, and fills the others.
func (s Set) toggled(tanks Set) Set { return s.With(tanks).Without(s.Among(tanks)) }

// WithMostTanks leaves out each set that is a filling of another.
func WithMostTanks(sets []Set, tanks Set) []Set {
	if tanks == "" {
		return sets
	}
	return slices.DeleteFunc(slices.Clone(sets), func(set Set) bool {
		return slices.ContainsFunc(sets, func(other Set) bool { return other != set && other.Covers(set) && set.With(tanks).Covers(other) })
	})
}

// Figures rates one filling by several measures, in each of which less is worse.
// +Inf is too safe to matter, and a first figure of −Inf is the worst there can be.
type Figures func(flooded Set) ([]float64, error)

// WorstFillings returns, of the fillings of a set's tanks, the worst by each figure.
//
// The effects of tanks nearly add up. So the search starts from the extremes of
// heel, trim and height, and any given starts. It tries changing each tank alone, then
// all that did harm together, and goes on from the worst until no change does more harm.
func WorstFillings(v *vessel.Vessel, set, tanks Set, figures Figures, starts ...Set) ([]Set, error) {
	s := search{figures: figures, rated: map[Set][]float64{}}
	spaces := tanks.Spaces(v)
	for _, start := range append(extremes(set, spaces), starts...) {
		s.rate(start)
	}
	moves := movesOf(spaces)
	// The search by one figure can turn up a filling that is worse by another.
	for known := 0; known < len(s.rated) && !s.over(); {
		known = len(s.rated)
		for figure := range s.worst {
			s.descend(figure, s.worst[figure], moves)
		}
	}
	if s.over() {
		return s.worst[:min(1, len(s.worst))], s.err
	}
	return slices.Compact(slices.Sorted(slices.Values(s.worst))), nil
}

type search struct {
	figures Figures
	rated   map[Set][]float64
	worst   []Set // by figure
	err     error
}

func (s *search) over() bool { return s.err != nil || math.IsInf(s.rated[s.worst[0]][0], -1) }

// noHarm is the difference in a figure that the solver's own accuracy accounts for.
const noHarm = 1e-7

// rate solves a filling once. After the search is over, it returns nil.
func (s *search) rate(flooded Set) []float64 {
	if values, known := s.rated[flooded]; known || len(s.rated) > 0 && s.over() || s.err != nil {
		return values
	}
	values, err := s.figures(flooded)
	if s.err = err; err != nil {
		return nil
	}
	if s.rated[flooded] = values; s.worst == nil {
		s.worst = slices.Repeat([]Set{flooded}, len(values))
	}
	for figure, value := range values {
		if value < s.rated[s.worst[figure]][figure]-noHarm {
			s.worst[figure] = flooded
		}
	}
	return values
}

// descend goes from a filling to ever worse ones by one figure.
func (s *search) descend(figure int, from Set, moves []Set) {
	for !s.over() && !math.IsInf(s.rated[from][figure], 1) {
		here, next, least := s.rated[from][figure], from, s.rated[from][figure]
		try := func(change Set) bool {
			changed := from.toggled(change)
			values := s.rate(changed)
			if values != nil && values[figure] < least-noHarm {
				next, least = changed, values[figure]
			}
			return values != nil && values[figure] < here-noHarm
		}
		var harmful Set
		for _, move := range moves {
			if try(move) {
				harmful = harmful.With(move)
			}
		}
		if try(harmful); next == from {
			return
		}
		from = next
	}
}

// extremes floods all the tanks, none, and those to either side of their middle along each axis.
func extremes(set Set, tanks []*vessel.Space) []Set {
	var whole geometry.Mass
	for _, tank := range tanks {
		whole = geometry.Mass{Volume: whole.Volume + tank.Volume(), Moment: r3.Add(whole.Moment, tank.Tree.Mass().Moment)}
	}
	middle := whole.Centre()
	middle.Y = 0
	starts := []Set{set, set.Without(SetOf(tanks...))}
	for _, axis := range []geometry.Vec{{Y: 1}, {Y: -1}, {X: 1}, {X: -1}, {Z: 1}, {Z: -1}} {
		for _, margin := range []float64{vessel.Flush, -vessel.Flush} {
			full := slices.DeleteFunc(slices.Clone(tanks), func(tank *vessel.Space) bool {
				return r3.Dot(axis, r3.Sub(tank.Tree.Mass().Centre(), middle)) < margin
			})
			starts = append(starts, set.Without(SetOf(full...)))
		}
	}
	return starts
}

// movesOf lists each tank alone, and each pair of mirror images, which keeps a flooding symmetrical.
func movesOf(tanks []*vessel.Space) (moves []Set) {
	for i, tank := range tanks {
		moves = append(moves, SetOf(tank))
		image := tank.Tree.Mass().Centre()
		image.Y = -image.Y
		for _, other := range tanks[:i] {
			if r3.Norm(r3.Sub(image, other.Tree.Mass().Centre())) < vessel.Flush {
				moves = append(moves, SetOf(tank, other))
			}
		}
	}
	return moves
}
