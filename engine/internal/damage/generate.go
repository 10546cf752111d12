package damage

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// maxCases limits the flooded sets of one study. A large ferry has some thousands.
const maxCases = 200_000

// Sides are the two sides, in the order in which results list them.
var Sides = vessel.Sides

// Damage is one set of spaces that a breach floods, with the pipes that it cuts.
type Damage struct {
	Flooded Set
	// Tanks holds those of them whose worst filling is still to be searched for.
	// Where a damage has few, it is listed with each filling instead.
	Tanks Set
	// Full holds the Connected tanks that every such breach strikes too, and that are taken as full.
	Full Set
	// From says, in the order of Sides, which of them it can be struck from.
	From [2]bool
	// Standard is the lowest compartment standard that calls for it.
	Standard int

	call call
}

// Yields reports whether a set is the damage, or one of the fillings that it stands for.
func (d Damage) Yields(set Set) bool {
	return d.Flooded == set || d.Tanks != "" && d.Flooded.Covers(set) && set.With(d.Tanks) == d.Flooded
}

// FullIn gives the breached tanks that are full in one of the fillings that it stands for.
func (d Damage) FullIn(filling Set) Set { return d.Full.With(d.Flooded.Without(filling)) }

// Undisputed reports whether a compartment standard calls for it by both readings of the bulkheads.
func (d Damage) Undisputed(standard int) bool {
	_, mild := d.call.standards()
	return mild <= standard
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
// each pair of lower and upper limits. They are in order from aft. Each of the
// tanks may be full or flooded.
func Generate(ctx context.Context, v *vessel.Vessel, plan schema.DamagePlan, tanks Set) ([]Damage, error) {
	division, limits := NewSubdivision(v, plan), v.Limits()
	for _, b := range division.readings[1].bulkheads {
		limits = slices.Concat(limits, b.Trace[0][:], b.Trace[1][:])
	}
	heights := vessel.Range{v.Bounds.Min.Z, v.Top()}
	for _, s := range v.Stretches { // a duct may run over the buoyant hull
		heights[1] = max(heights[1], s.Solid.Bounds().Max.Z)
	}
	if plan.Top != nil {
		heights[1] = min(heights[1], *plan.Top)
	}
	levels := append(slices.Clone(v.Levels), v.Bounds.Max.Z)
	for _, x := range v.Document.Bulkheads { // sheer puts the deck at another height on each
		levels = append(levels, v.Deck.Height(x))
	}
	square, across, depth := steps(vessel.XOf(v.Bounds), limits), steps(heights, levels), plan.Penetration+vessel.OnTheLine
	var bySide [2]map[Set]call
	err := parallel.Each(ctx, len(Sides), func(k int) (err error) {
		sloping, _ := tips(v.FromSide(Sides[k]), square, depth)
		pipes, _ := tips(v.PipesFromSide(Sides[k]), square, depth)
		s := sweep{
			vessel: v, view: v.FromSide(Sides[k]), pipes: v.PipesFromSide(Sides[k]), skin: true, depth: depth, limits: division.limits(k),
			along: steps(vessel.XOf(v.Bounds), withNew(withNew(limits, sloping), pipes), plan.Length), across: across,
		}
		bySide[k], err = s.run(ctx)
		return err
	})
	found := map[Set]Damage{}
	for k, struck := range bySide {
		for set, called := range struck {
			note(found, Damage{Flooded: set, From: [2]bool{k == 0, k == 1}, call: called})
		}
	}
	return list(v, found, tanks, plan.Length, err)
}

// note adds a damage to what is known of its set.
func note(found map[Set]Damage, d Damage) {
	known, seen := found[d.Flooded]
	if seen {
		d.Full = d.Full.Among(known.Full)
	}
	d.From, d.call, d.Tanks = [2]bool{known.From[0] || d.From[0], known.From[1] || d.From[1]}, known.call.or(d.call), known.Tanks.With(d.Tanks)
	found[d.Flooded] = d
}

// list adds the fillings of the tanks to the sets that a sweep found, unless that ended in an error.
func list(v *vessel.Vessel, struck map[Set]Damage, tanks Set, length float64, err error) ([]Damage, error) {
	found, alike := map[Set]Damage{}, map[Set][]Damage{}
	keepMostCuts(v, struck)
	connected := Connected(v, tanks)
	plain := tanks.Without(connected)
	for set, d := range struck {
		alike[set.Without(plain)] = append(alike[set.Without(plain)], d)
	}
	for set, d := range struck {
		if own := set.Among(tanks); own.Size() <= FewTanks {
			for d.Flooded = range set.Fillings(own) {
				d.Full = set.Without(d.Flooded).Among(connected)
				note(found, d)
			}
			continue
		}
		// The search of a damage that opens more tanks, and nothing else more, covers this one.
		if !slices.ContainsFunc(alike[set.Without(plain)], func(other Damage) bool {
			return other.Flooded != set && other.Flooded.Covers(set) && other.call.or(d.call) == other.call
		}) {
			d.Tanks = set.Among(tanks)
		}
		note(found, d)
	}
	keepMostCuts(v, found)
	if delete(found, ""); len(found) > maxCases || errors.Is(err, errTooMany) {
		return nil, schema.Problems{v.Document.Problem("spaces", fmt.Sprintf("the arrangement gives more than the limit of %d damage cases", maxCases),
			"join small neighbouring spaces")}
	}
	return inOrder(v, found, length), err
}

// keepMostCuts drops each damage that another with more cut pipes stands for.
func keepMostCuts(v *vessel.Vessel, found map[Set]Damage) {
	for set := range lesserCuts(v, slices.Collect(maps.Keys(found)), func(other, set Set) bool {
		a, b := found[other], found[set]
		return a.call.or(b.call) == a.call && a.Tanks.Covers(b.Tanks) && b.Full.Covers(a.Full) && (a.From[0] || !b.From[0]) && (a.From[1] || !b.From[1])
	}) {
		delete(found, set)
	}
}

func inOrder(v *vessel.Vessel, found map[Set]Damage, length float64) []Damage {
	type entry struct {
		Damage
		x   vessel.Range
		ids []string
	}
	entries := make([]entry, 0, len(found))
	for set, d := range found {
		d.Standard, _ = d.call.standards()
		entries = append(entries, entry{d, Length(v, set, length), set.IDs(v)})
	}
	slices.SortFunc(entries, func(a, b entry) int {
		return cmp.Or(slices.Compare(a.x[:], b.x[:]), cmp.Compare(len(b.ids), len(a.ids)), slices.Compare(a.ids, b.ids), cmp.Compare(a.Flooded, b.Flooded))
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
	case whole == vessel.Nowhere: // only full tanks are breached
		for _, s := range v.Stretches {
			if flooded.Cuts(s.Connection) {
				whole = vessel.Union(whole, vessel.XOf(s.Solid.Bounds()))
			}
		}
		return whole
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
		if !slices.ContainsFunc(full, func(other Damage) bool { return other.Standard <= d.Standard && other.Flooded.Covers(d.Flooded) }) {
			full = append(full, d)
		}
	}
	return full
}
