// Package survival computes the factor s of the probabilistic rules.
package survival

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Solver gives s for any flooding in one condition. It solves each set of
// spaces, or its mirror image, once. It is safe for concurrent use.
type Solver struct {
	Condition vessel.Condition

	vessel        *vessel.Vessel
	plan          schema.SurvivalPlan
	crossFlooding string
	permeability  flooding.Permeabilities
	mirror        *vessel.Mirror
	heelingLever  map[floating.Side]float64
	known         sync.Map // damage.Set to Factor
}

// NewSolver prepares a condition. mirror is nil for an unsymmetrical ship.
func NewSolver(v *vessel.Vessel, mirror *vessel.Mirror, c vessel.Condition, plan schema.SurvivalPlan, crossFlooding string) (*Solver, error) {
	s := &Solver{Condition: c, vessel: v, plan: plan, crossFlooding: crossFlooding, heelingLever: map[floating.Side]float64{}}
	for _, side := range damage.Sides {
		if plan.Moment != nil {
			s.heelingLever[side] = heeling.Greatest(heeling.Moments(v, plan.Moment.Loads, &c, side)) / c.Displacement
		}
	}
	if c.Symmetrical() && s.heelingLever[floating.Port] == s.heelingLever[floating.Starboard] {
		s.mirror = mirror
	}
	var err error
	s.permeability, err = flooding.NewPermeabilities(v, plan.Permeabilities, c.ID)
	return s, err
}

// HasRoRo reports whether a set holds a ro-ro space.
func HasRoRo(v *vessel.Vessel, set damage.Set) bool {
	return slices.ContainsFunc(set.Spaces(v), func(s *vessel.Space) bool { return s.Given.Use == "ro-ro" })
}

// Of returns s for a damage that opens a set of spaces.
func (s *Solver) Of(set damage.Set) (Factor, error) {
	if s.mirror != nil {
		if twin := set.Mirrored(s.mirror); twin < set {
			f, err := s.Of(twin)
			if strings.HasSuffix(f.LimitedBy, "opening") {
				f.At = s.mirror.Openings[f.At]
			} else {
				f.At = s.mirror.Points[f.At]
			}
			return f, err
		}
	}
	if f, ok := s.known.Load(set); ok {
		return f.(Factor), nil
	}
	f, err := s.solve(set)
	if err != nil {
		return f, fmt.Errorf("condition %s, flooding %s: %w", s.Condition.ID, strings.Join(set.IDs(s.vessel), ","), err)
	}
	s.known.Store(set, f)
	return f, nil
}

// solve takes the least over the sides to which the ship may heel.
func (s *Solver) solve(set damage.Set) (Factor, error) {
	f := flooding.New(s.vessel, set, s.permeability)
	first, err := f.Float(&s.Condition)
	if err != nil || first.Founders {
		return Factor{LimitedBy: "sinks"}, err
	}
	least, leanings := whole, floating.Sides(first.Upright)
	if s.mirror != nil && set.Mirrored(s.mirror) == set {
		leanings = leanings[:1]
	}
	for _, leaning := range leanings {
		sequence, err := f.Follow(&s.Condition, first, leaning, s.crossFlooding)
		if err != nil {
			return least, err
		}
		sides := []floating.Side{leaning}
		if sequence.Phases != nil {
			sides = floating.Sides(sequence.Afloat.Upright)
		}
		for _, side := range sides {
			factor, err := s.sequence(set, sequence, side)
			if least = lesser(least, factor); err != nil || least.S == 0 {
				return least, err
			}
		}
	}
	return least, nil
}

// sequence is min(s_intermediate, s_final·s_mom), regulation 7-2.1.1.
func (s *Solver) sequence(struck damage.Set, sequence *flooding.Sequence, side floating.Side) (Factor, error) {
	target := s.plan.Target
	if s.plan.RoRoTarget != nil && HasRoRo(s.vessel, sequence.Final.Set) {
		target = *s.plan.RoRoTarget
	}
	least, final, err := s.final(struck, sequence.Afloat, side, target)
	if err != nil || least.S == 0 {
		return least, err
	}

	// Slow cross-flooding may stop short, and progressive flooding may not
	// happen: each such state must do as a final one too.
	unfinished, err := sequence.After(s.plan.EqualizationTime)
	if err != nil {
		return least, err
	}
	others := []*flooding.Afloat{unfinished}
	for i, phase := range sequence.Phases {
		if phase.Through != "" {
			others = append(others, sequence.Before(i))
		}
	}
	for _, other := range others {
		if other == nil {
			continue
		}
		factor, _, err := s.final(struck, other, other.Toward(side), target)
		if err != nil {
			return least, err
		}
		if other == unfinished && factor.S < 1 {
			factor.LimitedBy = "unequalized " + factor.LimitedBy
		}
		least = lesser(least, factor)
	}
	if s.plan.Stages == nil || least.S == 0 {
		return least, nil
	}
	staged, err := s.stages(struck, sequence, &final)
	return lesser(least, staged), err
}

func (s *Solver) final(struck damage.Set, a *flooding.Afloat, side floating.Side, target schema.Target) (Factor, floating.Curve, error) {
	var reserve float64
	if s.plan.Moment != nil {
		reserve = s.plan.Moment.Reserve
	}
	curve, err := a.TraceUntil(side, floating.Target{
		Range: target.Range * floating.Degree, Lever: max(target.Lever, reserve+s.heelingLever[side]), Heel: s.plan.Heel[1] * floating.Degree,
	})
	switch {
	case a.Founders:
		return Factor{LimitedBy: "sinks"}, curve, err
	case err != nil || curve.End == floating.Lost:
		return Factor{LimitedBy: "heel"}, curve, err
	}
	if blocked := cmp.Or(immersedOpening(a, &curve), s.immersedPoint(struck, a, &curve, true)); blocked != (Factor{}) {
		return blocked, curve, nil
	}
	f := product(
		Final(s.plan.Formulas, curve.Heel/floating.Degree, curve.Range/floating.Degree, curve.GZMax, s.plan.Heel, target),
		Moment(curve.GZMax, reserve, s.heelingLever[side]),
	)
	if f.LimitedBy == "range" && curve.End == floating.AtGate && !curve.Gate.Barrier {
		f.LimitedBy, f.At = "range to opening", curve.Gate.ID
	}
	return f, curve, nil
}

func (s *Solver) stages(struck damage.Set, sequence *flooding.Sequence, final *floating.Curve) (Factor, error) {
	plan, least := s.plan.Stages, whole
	stages, err := sequence.Stages(final, plan.Fractions, plan.Instant)
	for _, stage := range stages {
		curve, err := stage.TraceUntil(stage.Toward(final.Side), floating.Target{
			Range: plan.Target.Range * floating.Degree, Lever: plan.Target.Lever, Heel: plan.Heel * floating.Degree,
		})
		if err != nil || curve.End == floating.Lost {
			return Factor{LimitedBy: "stage heel"}, err
		}
		blocked := s.immersedPoint(struck, stage.Afloat, &curve, false)
		if plan.Openings {
			blocked = cmp.Or(immersedOpening(stage.Afloat, &curve), blocked)
		}
		if blocked != (Factor{}) {
			blocked.LimitedBy = "stage " + blocked.LimitedBy
			return blocked, nil
		}
		least = lesser(least, intermediate(curve.Heel/floating.Degree, curve.Range/floating.Degree, curve.GZMax, *plan))
	}
	return least, err
}

// immersedOpening gives s = 0 for an opening under water at equilibrium
// (regulation 7-2.5.2.1), and the zero Factor if there is none.
func immersedOpening(a *flooding.Afloat, c *floating.Curve) Factor {
	for _, gates := range [][]floating.Gate{a.Unprotected, a.Weathertight} {
		if gate, height := a.Ship.Clearance(c.Equilibrium, gates); height <= 0 && !gate.Barrier {
			return Factor{LimitedBy: "opening", At: gate.ID}
		}
	}
	return Factor{}
}

// immersedPoint does the same for regulations 7-2.5.2.2 and 7-2.5.3.
func (s *Solver) immersedPoint(struck damage.Set, a *flooding.Afloat, c *floating.Curve, final bool) Factor {
	for _, p := range s.vessel.Document.CriticalPoints {
		counts := s.plan.Formulas != "1992" && (p.Kind != "escape-route" || final && s.plan.EscapeRoutes)
		if counts && (p.Space == "" || !struck.Has(s.vessel.Space(p.Space))) && *a.Freeboard(c, vessel.Points(p.At)) <= 0 {
			return Factor{LimitedBy: strings.ReplaceAll(p.Kind, "-", " "), At: p.ID}
		}
	}
	return Factor{}
}
