// Package modeltest chooses the damages that a model test must cover, and
// reduces the records of its runs.
package modeltest

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// asBad is the difference in area, m·rad, or in freeboard, m, within which two
// damages rank alike. It is the accuracy of the areas.
const asBad = 1e-5

// Study ranks the side damages that reach the ro-ro deck.
type Study struct {
	Vessel        *vessel.Vessel
	Plan          schema.ModelTestPlan
	Damages       []damage.Damage
	Division      *damage.Subdivision
	Permeability  flooding.Permeabilities
	CrossFlooding string
}

// candidate is one damage from one side.
type candidate struct {
	schema.TestDamage
	afloat *flooding.Afloat
	// leeway is how far the opening can move from its centre, and flood the same spaces.
	leeway float64
}

func byArea(c candidate) float64 { return c.Area }

func byFreeboard(c candidate) float64 {
	if c.Freeboard == nil {
		return -math.MaxFloat64
	}
	return *c.Freeboard
}

// Required returns the worst damage in a condition, and the midship one if the
// worst lies elsewhere. Among equals it prefers one that was tested.
func (s *Study) Required(ctx context.Context, c *vessel.Condition, tested []schema.TestedDamage) ([]schema.TestDamage, error) {
	all, err := s.solveAll(ctx, c)
	if err != nil || len(all) == 0 {
		return nil, err
	}
	for i := range all {
		for _, t := range tested {
			if t.Side == all[i].Side && slices.Equal(slices.Sorted(slices.Values(t.Flooded)), all[i].Flooded) {
				all[i].Tested = t.ID
			}
		}
	}
	chosen := []candidate{s.worst(all)}
	if s.offset(chosen[0]) > s.Plan.MidshipReach {
		rank := byArea
		if s.Plan.MidshipByFreeboard {
			rank = byFreeboard
		}
		chosen = append(chosen, s.least(all, s.Plan.MidshipReach, rank))
	}
	required := make([]schema.TestDamage, len(chosen))
	for i, one := range chosen {
		required[i] = one.TestDamage
		required[i].Role = []string{"worst", "midship"}[i]
		if required[i].HeelUnderMoment, err = s.heelUnderMoment(c, one); err != nil {
			return nil, err
		}
	}
	return required, nil
}

// Worse reports whether some damage in a condition leaves less area than the given one.
func (s *Study) Worse(ctx context.Context, c *vessel.Condition, than schema.TestDamage) (bool, error) {
	all, err := s.solveAll(ctx, c)
	return err == nil && len(all) > 0 && s.worst(all).Area < than.Area-asBad, err
}

func (s *Study) worst(all []candidate) candidate {
	return s.least(all, *cmp.Or(s.Plan.Reach, new(math.Inf(1))), byArea)
}

// offset is a damage's distance from midships over the length, rounded so that one on a limit lies within it.
func (s *Study) offset(c candidate) float64 {
	const rounding = 1e9
	return math.Round(math.Abs(c.Centre-s.Vessel.Midships())/s.Vessel.Lpp()*rounding) / rounding
}

// least picks the lowest by rank within reach of midships or, if none lies there, among the nearest.
func (s *Study) least(all []candidate, reach float64, rank func(candidate) float64) candidate {
	by := func(key func(candidate) float64) func(a, b candidate) int {
		return func(a, b candidate) int { return cmp.Compare(key(a), key(b)) }
	}
	all = slices.Clone(all)
	for i := range all {
		// An opening outside the band moves towards it, as far as it can.
		fromMidships := all[i].Centre - s.Vessel.Midships()
		all[i].Centre -= math.Copysign(max(0, min(all[i].leeway, math.Abs(fromMidships)-reach*s.Vessel.Lpp())), fromMidships)
	}
	reach = max(reach, s.offset(slices.MinFunc(all, by(s.offset))))
	within := slices.DeleteFunc(all, func(c candidate) bool { return s.offset(c) > reach })
	lowest := rank(slices.MinFunc(within, by(rank)))
	equals := slices.DeleteFunc(within, func(c candidate) bool { return rank(c) > lowest+asBad })
	// Of equals, the one nearest midships ships the most water.
	slices.SortStableFunc(equals, by(s.offset))
	return equals[max(0, slices.IndexFunc(equals, func(c candidate) bool { return c.Tested != "" }))]
}

func (s *Study) solveAll(ctx context.Context, c *vessel.Condition) ([]candidate, error) {
	solved := make([][]candidate, len(s.Damages))
	err := parallel.Each(ctx, len(s.Damages), func(i int) error {
		d := s.Damages[i]
		if !slices.ContainsFunc(d.Flooded.Spaces(s.Vessel), func(space *vessel.Space) bool { return space.OnDeck != nil && space.Given.Use == "ro-ro" }) {
			return nil
		}
		for _, side := range d.Sides() {
			found, err := s.fillings(c, d, side)
			if err != nil {
				return fmt.Errorf("condition %s, flooding %s: %w", c.ID, strings.Join(d.Flooded.IDs(s.Vessel), ","), err)
			}
			solved[i] = append(solved[i], found...)
		}
		return nil
	})
	return slices.Concat(solved...), err
}

// fillings solves a damage or, if it has many tanks, their worst fillings by area and by freeboard.
func (s *Study) fillings(c *vessel.Condition, d damage.Damage, side floating.Side) (found []candidate, err error) {
	solved := map[damage.Set][]candidate{}
	sets, err := damage.WorstFillings(s.Vessel, d.Flooded, d.Tanks, func(set damage.Set) (_ []float64, err error) {
		solved[set], err = s.solve(c, d, set, side)
		area, freeboard := math.Inf(1), math.Inf(1)
		for _, ending := range solved[set] {
			area, freeboard = min(area, byArea(ending)), min(freeboard, byFreeboard(ending))
		}
		return []float64{area, freeboard}, err
	})
	for _, set := range sets {
		found = append(found, solved[set]...)
	}
	return found, err
}

// solve gives a candidate for each state in which the water may stop spreading.
func (s *Study) solve(c *vessel.Condition, whole damage.Damage, set damage.Set, side floating.Side) ([]candidate, error) {
	f := flooding.New(s.Vessel, set, s.Permeability).Beside(whole.FullIn(set))
	finals, err := f.Finals(c, side, s.CrossFlooding)
	found := make([]candidate, len(finals))
	for i := 0; i < len(finals) && err == nil; i++ {
		found[i], err = s.measure(f, finals[i], whole, set, side)
	}
	return found, err
}

func (s *Study) measure(f *flooding.Flooding, afloat *flooding.Afloat, whole damage.Damage, set damage.Set, side floating.Side) (candidate, error) {
	v, length := s.Vessel, s.Plan.Damage.Length
	curve, err := afloat.Trace(afloat.Toward(side))
	if err != nil {
		return candidate{}, err
	}
	residual, shared := afloat.Residual(&curve, side), sharedLength(v, set)
	d := schema.TestDamage{
		Flooded: set.IDs(v), Side: vessel.SideName(side), Centre: (shared[0] + shared[1]) / 2, Area: residual.AreaTo22, Heel: residual.Heel,
		Freeboard: afloat.Freeboard(&curve, f.Deck(schema.WaterOnDeckPlan{}, length).Damaged),
	}
	if s.Plan.WholeArea {
		d.Area = curve.AreaTo(floating.GreatestHeel)
	} else if tally, _ := s.Division.Count(whole, set); tally.Compartments > 1 {
		d.Area = residual.AreaTo27
	}
	return candidate{d, afloat, max(0, (shared[1]-shared[0]-length)/2)}, nil
}

// sharedLength is the range of x that all the spaces have in common. For those
// on both sides of a bulkhead, its middle is that bulkhead.
func sharedLength(v *vessel.Vessel, set damage.Set) vessel.Range {
	shared := vessel.Anywhere
	for _, space := range set.Spaces(v) {
		shared = vessel.Range{max(shared[0], space.Bounds.Min.X), min(shared[1], space.Bounds.Max.X)}
	}
	return shared
}

// heelUnderMoment shifts weight towards the damage, as a basin does.
func (s *Study) heelUnderMoment(c *vessel.Condition, one candidate) (*float64, error) {
	if s.Plan.HeelingMoment == nil || one.Heel == nil {
		return nil, nil
	}
	side := vessel.SideOf(one.Side)
	shifted, err := one.afloat.Shifted(-float64(side) * *s.Plan.HeelingMoment / c.Displacement)
	if err != nil {
		return nil, err
	}
	rest, err := shifted.Rest(side)
	return shifted.Residual(&rest, side).Heel, err
}
