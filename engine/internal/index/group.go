package index

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Group is a run of neighbouring zones, counted from 0.
type Group struct{ First, Last int }

// Groups lists those that one damage can open, up to a number of zones.
func (l *Layout) Groups(m probability.Model, most int) []Group {
	var groups []Group
	for n := range min(most, len(l.occupants)) {
		for first := 0; first+n < len(l.occupants); first++ {
			if l.Zones.Possible(m, first, first+n) {
				groups = append(groups, Group{first, first + n})
			}
		}
	}
	return groups
}

// Penetration is a damage to a group as far as the next longitudinal barrier.
type Penetration struct {
	B float64
	// Deepest is the last of its group, and takes all the probability that is left.
	Deepest bool

	opened []occupant
}

// gather joins the occupants of a group's zones, space by space.
func (l *Layout) gather(g Group, side int) []occupant {
	var all []occupant
	for _, zone := range l.occupants[g.First : g.Last+1] {
		for _, o := range zone {
			i := slices.IndexFunc(all, func(other occupant) bool { return other.space == o.space })
			if i < 0 {
				all = append(all, o)
				continue
			}
			joined := &all[i]
			joined.z, joined.outboard[side] = vessel.Union(joined.z, o.z), max(joined.outboard[side], o.outboard[side])
			joined.onShell[side] = joined.onShell[side] || o.onShell[side]
			joined.outline[side] = slices.Concat(joined.outline[side], o.outline[side])
		}
	}
	return all
}

// penetrations lists the damages to a group from one side, outermost first, as
// far as half the breadth. With toCentreline they also stop at the centreplane.
func (l *Layout) penetrations(g Group, side int, breadth float64, toCentreline bool) []Penetration {
	all := l.gather(g, side)
	order := func(o occupant) float64 {
		if o.onShell[side] {
			return math.Inf(1)
		}
		return o.outboard[side]
	}
	if toCentreline {
		all = slices.DeleteFunc(all, func(o occupant) bool { return o.outboard[side] < vessel.Contact })
	}
	slices.SortStableFunc(all, func(a, b occupant) int { return cmp.Compare(order(b), order(a)) })
	shell := l.Vessel.Waterline.Side(damage.Sides[side]).Corners(vessel.Range{l.Limits[g.First], l.Limits[g.Last+1]})

	var (
		list    []Penetration
		reached float64
	)
	for n := 1; n < len(all); n++ {
		if order(all[n]) >= order(all[n-1])-vessel.Contact {
			continue // no barrier lies between these two
		}
		var protected [][2]float64
		for _, o := range all[n:] {
			protected = append(protected, o.outline[side]...)
		}
		switch b := meanDepth(shell, upperHull(protected)); {
		case b > breadth/2-vessel.Contact:
			return append(list, Penetration{breadth / 2, true, all[:n]})
		case b > reached+vessel.Contact:
			list, reached = append(list, Penetration{B: b, opened: all[:n]}), b
		}
	}
	return append(list, Penetration{breadth / 2, true, all})
}

// decks returns the heights above a draught at which a damage opens a further
// space, rising, and ends with +Inf.
func (p *Penetration) decks(draught float64) []float64 {
	var heights []float64
	for _, o := range p.opened {
		if o.z[0] > draught+vessel.Contact {
			heights = append(heights, o.z[0])
		}
	}
	return append(vessel.Distinct(heights, vessel.Contact), math.Inf(1))
}

// floodings lists what the damage floods when it reaches down from a height:
// the full extent first, then each that leaves more of the bottom intact, each
// with the fillings of its tanks that could be the worst.
func (p *Penetration) floodings(v *vessel.Vessel, side int, height float64) []damage.Set {
	floors := []float64{math.Inf(-1)}
	for _, o := range p.opened {
		if o.z[1] < height-vessel.Contact {
			floors = append(floors, o.z[1])
		}
	}
	var sets []damage.Set
	for _, floor := range vessel.Distinct(floors, vessel.Contact) {
		var spaces []*vessel.Space
		for _, o := range p.opened {
			if o.z[0] < height-vessel.Contact && o.z[1] > floor+vessel.Contact {
				spaces = append(spaces, o.space)
			}
		}
		for _, set := range fillings(v, damage.SetOf(spaces...), side) {
			if !slices.Contains(sets, set) && (set != "" || sets == nil) {
				sets = append(sets, set)
			}
		}
	}
	return sets
}

// fillings tries every choice of full and flooded for a few tanks. For more it
// tries the extremes of sinkage and of heel: all, those on the struck side,
// those with the centre ones, the others, and none.
func fillings(v *vessel.Vessel, set damage.Set, side int) []damage.Set {
	const few = 3
	tanks := set.Tanks(v)
	if len(tanks) <= few {
		return slices.Collect(set.Fillings(v))
	}
	var near, centre, far damage.Set
	for _, tank := range tanks {
		switch y := vessel.Outboard(tank.Tree.Mass().Centre(), damage.Sides[side]); {
		case y > 10*vessel.Contact:
			near = near.With(damage.SetOf(tank))
		case y < -10*vessel.Contact:
			far = far.With(damage.SetOf(tank))
		default:
			centre = centre.With(damage.SetOf(tank))
		}
	}
	return []damage.Set{set, set.Without(centre.With(far)), set.Without(far), set.Without(near), set.Without(near.With(centre).With(far))}
}

// Within is p·r of a group for damages no deeper than a penetration; p itself for the deepest.
func (l *Layout) Within(m probability.Model, g Group, p Penetration) float64 {
	return l.Zones.Exactly(g.First, g.Last, func(s probability.Span) float64 {
		if p.Deepest {
			return m.P(s)
		}
		return m.P(s) * m.R(s, p.B)
	})
}
