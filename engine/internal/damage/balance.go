package damage

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/vessel"
)

// Upright is the ship with one filling, held upright.
type Upright struct {
	// GM is +Inf if it founders. Lever is the one that the flooding puts on it, m.
	GM, Lever float64
}

// StiffGM is the GM, m, from which a ship is far over the least GM of any rule,
// and has a lever of 0.10 m within 15°.
const StiffGM = 0.4

// Balanced returns fillings that leave the ship nearly upright with little GM: the one
// with the least GM of those within a lever, and the one that comes closest to both.
//
// Tanks on opposite sides can cancel by chance, so no single change leads to these.
// The search goes on from the best filling so far, even uphill, for 12·n² trials.
// It returns none if no filling has less than StiffGM.
func Balanced(v *vessel.Vessel, set, tanks Set, lever float64, float func(Set) (Upright, error)) ([]Set, error) {
	moves, tried := movesOf(tanks.Spaces(v)), map[Set]Upright{}
	var order []Set
	try := func(flooded Set) (err error) {
		if _, known := tried[flooded]; !known {
			order = append(order, flooded)
			tried[flooded], err = float(flooded)
		}
		return err
	}
	// by ranks fillings by their GM, plus a multiple of their lever's excess.
	by := func(penalty float64) func(a, b Set) int {
		rank := func(s Set) float64 { return tried[s].GM + penalty*max(0, math.Abs(tried[s].Lever)-lever) }
		return func(a, b Set) int { return cmp.Compare(rank(a), rank(b)) }
	}
	expanded := map[Set]bool{}
	expand := func(from Set) error {
		expanded[from] = true
		for _, move := range moves {
			if err := try(from.toggled(move)); err != nil {
				return err
			}
		}
		return nil
	}
	err := cmp.Or(try(set), try(set.Without(tanks)))
	for err == nil && !expanded[slices.MinFunc(order, by(0))] {
		err = expand(slices.MinFunc(order, by(0)))
	}
	if err != nil || tried[slices.MinFunc(order, by(0))].GM >= StiffGM {
		return nil, err
	}
	penalties := []float64{0.3, 1, 4}
	for turn, n := 0, tanks.Size(); err == nil && len(order) < 12*n*n && len(expanded) < len(order); turn++ {
		open := slices.DeleteFunc(slices.Clone(order), func(s Set) bool { return expanded[s] })
		err = expand(slices.MinFunc(open, by(penalties[turn%len(penalties)])))
	}
	const strictly = 1e9
	return []Set{slices.MinFunc(order, by(strictly)), slices.MinFunc(order, by(1))}, err
}
