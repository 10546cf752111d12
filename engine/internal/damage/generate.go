package damage

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// maxCases limits the flooded sets of one study. A large ferry has some thousands.
const maxCases = 200_000

// Damage is one set of spaces that a side damage floods.
type Damage struct {
	Flooded Set
	// From says, in the order of Sides, which of them it can be struck from.
	From [2]bool
	// Standard is the lowest compartment standard that calls for it.
	Standard int
}

// Sides lists the sides it can be struck from.
func (d Damage) Sides() []floating.Side {
	var sides []floating.Side
	for k, side := range Sides {
		if d.From[k] {
			sides = append(sides, side)
		}
	}
	return sides
}

// Generate lists the damages of a plan, and every lesser one, from both sides:
// each length up to the standard one at each position, each penetration, and
// each pair of lower and upper limits. Each comes with every choice of its
// tanks full or flooded. They are in order from aft.
func Generate(ctx context.Context, v *vessel.Vessel, plan schema.DamagePlan) ([]Damage, error) {
	s, err := newSurvey(ctx, v, plan.Length, plan.Penetration)
	if err != nil {
		return nil, err
	}
	if plan.Top != nil {
		s.lower(*plan.Top)
	}
	var bySide [2]map[Set]int
	err = parallel.Each(ctx, len(Sides), func(k int) (err error) {
		bySide[k], err = s.sweep(ctx, k, Subdivision{v, plan.Length}, plan.Compartments)
		return err
	})
	if err != nil {
		return nil, err
	}

	found := map[Set]Damage{}
	for k, struck := range bySide {
		for set, standard := range struck {
			d := Damage{Flooded: set, Standard: standard}
			d.From[k] = true
			if err := addFillings(v, found, d); err != nil {
				return nil, err
			}
		}
	}
	return inOrder(v, found, plan.Length), nil
}

// addFillings adds a damage with every choice of its tanks full or flooded.
func addFillings(v *vessel.Vessel, found map[Set]Damage, d Damage) error {
	if math.Exp2(float64(len(d.Flooded.Tanks(v)))) > maxCases {
		return tooMany(v)
	}
	for flooded := range d.Flooded.Fillings(v) {
		known := cmp.Or(found[flooded], d)
		found[flooded] = Damage{flooded, [2]bool{known.From[0] || d.From[0], known.From[1] || d.From[1]}, min(known.Standard, d.Standard)}
	}
	if delete(found, ""); len(found) > maxCases {
		return tooMany(v)
	}
	return nil
}

// tooMany is the refusal of an arrangement with more cases than maxCases.
func tooMany(v *vessel.Vessel) error {
	return schema.Problems{v.Document.Problem("spaces", fmt.Sprintf("the arrangement gives more than the limit of %d damage cases", maxCases),
		"join small neighbouring spaces, or give small tanks the use void: every tank in a damage doubles its cases")}
}

// sweep moves windows of every length along one side.
func (s *survey) sweep(ctx context.Context, side int, division Subdivision, compartments int) (map[Set]int, error) {
	struck, seen := map[Set]int{}, map[string]int{}
	var (
		targets []target
		w       window
	)
	for first := range s.targets[side] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if len(struck) > maxCases {
			return nil, tooMany(division.Vessel)
		}
		targets = targets[:0]
		for last := first; last < len(s.targets[side]); last++ {
			standard := division.standard(vessel.Range{s.cuts[first], s.cuts[last+1]})
			if standard == 0 || standard > compartments {
				break
			}
			for _, t := range s.targets[side][last] {
				targets = merge(targets, t)
			}
			w.rank(targets)
			if before, ok := seen[string(w.key)]; ok && before <= standard {
				continue
			}
			seen[string(w.key)] = standard
			w.extents(func(flooded bitset) {
				if before, ok := struck[Set(flooded)]; !ok || before > standard {
					struck[Set(flooded)] = standard
				}
			})
		}
	}
	return struck, nil
}

func inOrder(v *vessel.Vessel, found map[Set]Damage, length float64) []Damage {
	type entry struct {
		Damage
		x   vessel.Range
		ids []string
	}
	entries := make([]entry, 0, len(found))
	for set, d := range found {
		entries = append(entries, entry{d, Length(v, set, length), set.IDs(v)})
	}
	slices.SortFunc(entries, func(a, b entry) int {
		return cmp.Or(slices.Compare(a.x[:], b.x[:]), cmp.Compare(len(b.ids), len(a.ids)), slices.Compare(a.ids, b.ids))
	})
	damages := make([]Damage, len(entries))
	for i, e := range entries {
		damages[i] = e.Damage
	}
	return damages
}

// Length is the range of x that a flooding occupies: that of its spaces beneath
// the deck or, if there are none, wherever a damage of the given length could
// lie and touch them all.
func Length(v *vessel.Vessel, flooded Set, length float64) vessel.Range {
	beneath, whole, common := vessel.Nowhere, vessel.Nowhere, vessel.Anywhere
	for _, s := range flooded.Spaces(v) {
		if s.UnderDeck.Volume > 0 {
			beneath = vessel.Union(beneath, s.UnderDeckX)
		}
		whole = vessel.Union(whole, vessel.XOf(s.Bounds))
		common = vessel.Range{max(common[0], s.Bounds.Min.X-length), min(common[1], s.Bounds.Max.X+length)}
	}
	switch {
	case beneath != vessel.Nowhere:
		return beneath
	case length > 0 && common[0] < common[1]:
		return vessel.Range{max(whole[0], common[0]), min(whole[1], common[1])}
	default:
		return whole
	}
}

// Fullest keeps the damages of full extent: those of which no other, of the
// same standard or a lower one, floods all the spaces and more.
func Fullest(damages []Damage) []Damage {
	bySize := slices.SortedStableFunc(slices.Values(damages), func(a, b Damage) int { return b.Flooded.Size() - a.Flooded.Size() })
	var full []Damage
	for _, d := range bySize {
		if !slices.ContainsFunc(full, func(other Damage) bool { return other.Standard <= d.Standard && other.Flooded.covers(d.Flooded) }) {
			full = append(full, d)
		}
	}
	return full
}
