package damage

import (
	"cmp"
	"slices"

	"github.com/marginline/marginline/engine/internal/vessel"
)

// Breached keeps the spaces, and leaves out the cut pipes.
func (s Set) Breached(v *vessel.Vessel) Set {
	if len(v.Stretches) == 0 {
		return s
	}
	return SetOf(s.Spaces(v)...)
}

// Connections lists the ids of the set's connections in alphabetical order; nil if it has none.
// Those of a damage are its cut pipes.
func (s Set) Connections(v *vessel.Vessel) (ids []string) {
	for i := range s.indices() {
		if i >= len(v.Spaces) {
			ids = append(ids, v.Network[i-len(v.Spaces)].ID)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}

// CutsNamed gives the cuts of some pipes within the set's spaces. A pipe that passes
// none of them is cut in a full tank, which may be anywhere along it.
func (s Set) CutsNamed(v *vessel.Vessel, ids []string) (cuts Set) {
	for _, id := range ids {
		var within, anywhere Set
		for _, stretch := range v.Stretches {
			if stretch.ID != id {
				continue
			}
			if anywhere = anywhere.With(Cutting(stretch.Connection)); slices.ContainsFunc(stretch.Inside, s.Has) {
				within = within.With(Cutting(stretch.Connection))
			}
		}
		cuts = cuts.With(cmp.Or(within, anywhere))
	}
	return cuts
}

// idle holds the cuts that add nothing to a set: those of pipes to a space that is
// breached itself, and those beyond another cut.
func (s Set) idle(v *vessel.Vessel) Set {
	var b bitset
	for _, stretch := range v.Stretches {
		switch {
		case s.Has(stretch.Spaces[1]):
			b = b.with(stretch.Index)
		case s.Cuts(stretch.Connection):
			for _, further := range stretch.Further {
				b = b.with(further.Index)
			}
		}
	}
	return Set(b)
}

// Leaking keeps, of the cuts among all that a breach meets, those that can spread
// its flooding. A breach that opens no space is no damage.
func (s Set) Leaking(v *vessel.Vessel) Set {
	switch {
	case len(v.Stretches) == 0:
		return s
	case s.Breached(v) == "":
		return ""
	}
	return s.Without(s.idle(v))
}

// Minor holds the cuts whose flooding is minor, because the pipes between their two compartments total no more than an area, m².
// It holds the passage through an open pipe too, if every cut of that is minor.
func Minor(v *vessel.Vessel, area float64) Set {
	const rounding = 1e-12
	var b bitset
	greatest := map[string]float64{}
	for i, total := range v.AreasBetween() {
		s := v.Stretches[i]
		if greatest[s.ID] = max(greatest[s.ID], total); total <= area+rounding {
			b = b.with(s.Index)
		}
	}
	for _, c := range v.Network {
		if c.Kind == vessel.Pipe && max(greatest[c.ID], c.Area) <= area+rounding {
			b = b.with(c.Index)
		}
	}
	return Set(b)
}

// WithMostCuts leaves out each set for which another opens the same spaces, and cuts
// all its pipes and more. The water in a cut pipe need not pass, so that one covers it.
func WithMostCuts(v *vessel.Vessel, sets []Set) []Set {
	covered := lesserCuts(v, sets, func(_, _ Set) bool { return true })
	return slices.DeleteFunc(sets, func(set Set) bool { return covered[set] })
}

// lesserCuts finds those sets, where the other may also stand for them.
func lesserCuts(v *vessel.Vessel, sets []Set, standsFor func(other, set Set) bool) map[Set]bool {
	if len(v.Stretches) == 0 {
		return nil
	}
	type entry struct{ set, reach Set }
	alike := map[Set][]entry{}
	for _, set := range sets {
		spaces := set.Breached(v)
		alike[spaces] = append(alike[spaces], entry{set, set.With(set.idle(v))})
	}
	covered := map[Set]bool{}
	for _, entries := range alike {
		slices.SortFunc(entries, func(a, b entry) int { return b.reach.Size() - a.reach.Size() })
		var kept []entry
		for _, e := range entries {
			if slices.ContainsFunc(kept, func(other entry) bool {
				return other.reach != e.reach && other.reach.Covers(e.reach) && standsFor(other.set, e.set)
			}) {
				covered[e.set] = true
			} else {
				kept = append(kept, e)
			}
		}
	}
	return covered
}
