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
	// Tanks holds the spaces that may be full.
	Tanks damage.Set

	vessel        *vessel.Vessel
	plan          schema.SurvivalPlan
	crossFlooding string
	permeability  flooding.Permeabilities
	mirror        *vessel.Mirror
	heelingLever  map[floating.Side]float64
	// minor holds the cuts that regulation 7.7 lets off, and connected the tanks with a connection.
	minor, connected damage.Set
	known            sync.Map // opened to Factor
	rated            sync.Map // opened to rating
}

// opened is what a breach floods and cuts, with the connected tanks that it strikes and that are taken as full.
type opened struct{ flooded, full damage.Set }

func (o opened) mirrored(m *vessel.Mirror) opened {
	return opened{o.flooded.Mirrored(m), o.full.Mirrored(m)}
}

// NewSolver prepares a condition. mirror is nil for an unsymmetrical ship.
func NewSolver(v *vessel.Vessel, mirror *vessel.Mirror, c vessel.Condition, plan schema.SurvivalPlan, crossFlooding string) (*Solver, error) {
	s := &Solver{Condition: c, Tanks: Tanks(v, plan), vessel: v, plan: plan, crossFlooding: crossFlooding, heelingLever: map[floating.Side]float64{}}
	s.minor, s.connected = damage.Minor(v, plan.MinorFlooding), damage.Connected(v, s.Tanks)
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
func (s *Solver) Of(set damage.Set) (Factor, error) { return s.of(opened{flooded: set}) }

func (s *Solver) of(o opened) (Factor, error) {
	if s.mirror != nil {
		if twin := o.mirrored(s.mirror); twin.flooded < o.flooded || twin.flooded == o.flooded && twin.full < o.full {
			f, err := s.of(twin)
			if strings.HasSuffix(f.LimitedBy, "opening") {
				f.At = s.mirror.Openings[f.At]
			} else {
				f.At = s.mirror.Points[f.At]
			}
			f.suppose(s.vessel, f.supposed.Mirrored(s.mirror))
			return f, err
		}
	}
	if f, ok := s.known.Load(o); ok {
		return f.(Factor), nil
	}
	f, err := s.solve(o, nil)
	if err == nil {
		s.known.Store(o, f)
	}
	return f, err
}

// solve takes the least over the sides to which the ship may heel.
func (s *Solver) solve(o opened, m *margins) (least Factor, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("condition %s, flooding %s: %w", s.Condition.ID, strings.Join(o.flooded.IDs(s.vessel), ","), err)
		}
	}()
	f := flooding.New(s.vessel, o.flooded, s.permeability).Beside(o.full).Read(s.reading())
	first, err := f.Float(&s.Condition)
	if err != nil || first.Founders {
		return Factor{LimitedBy: "sinks"}, err
	}
	least, leanings := whole, first.Sides
	if m == nil && s.mirror != nil && o.mirrored(s.mirror) == o {
		leanings = leanings[:1]
	}
	endings, err := f.Endings(&s.Condition, first, leanings, s.crossFlooding)
	for i := 0; i < len(endings) && err == nil && least.S > 0; i++ {
		var factor Factor
		factor, err = (&judging{s, o.flooded, m}).sequence(endings[i].Sequence, endings[i].Toward)
		if factor.S < least.S {
			factor.suppose(s.vessel, endings[i].Final.Supposed)
			factor.simulated = endings[i].Simulated()
		}
		least = lesser(least, factor)
	}
	return least, err
}

// reading counts the closures that regulation 7-2.5.5 does not let off.
func (s *Solver) reading() flooding.Reading {
	r := flooding.Reading{Attended: true}
	if s.plan.Stages != nil {
		r.Instant = s.plan.Stages.Instant
	}
	return r
}

// judging is the work on one damage.
type judging struct {
	*Solver
	struck  damage.Set
	margins *margins
}

// sequence is min(s_intermediate, s_final·s_mom), regulation 7-2.1.1.
func (j *judging) sequence(sequence *flooding.Sequence, side floating.Side) (Factor, error) {
	if sequence.Passing() && j.plan.Stages != nil {
		return j.passing(sequence, side)
	}
	target := j.plan.Target
	if j.plan.RoRoTarget != nil && HasRoRo(j.vessel, sequence.Final.Set) {
		target = *j.plan.RoRoTarget
	}
	least, final, err := j.final(sequence.Afloat, side, target)
	if err != nil || least.S == 0 {
		return least, err
	}

	// Slow cross-flooding may stop short, so the state when its time is up must do as a final one too.
	unfinished, err := sequence.After(j.plan.EqualizationTime)
	if err != nil {
		return least, err
	}
	if unfinished != nil {
		for _, toward := range unfinished.SidesBefore(sequence.Afloat, side) {
			factor, _, err := j.final(unfinished, toward, target)
			if err != nil {
				return least, err
			}
			factor.LimitedBy = "unequalized " + factor.LimitedBy
			least = lesser(least, factor)
		}
	}
	if j.plan.Stages == nil || least.S == 0 || sequence.Phases == nil {
		return least, nil
	}
	staged, err := j.stages(sequence, &final)
	return lesser(least, staged), err
}

// passing judges a sequence that ends with a boundary about to give way. Its last state is a stage.
func (j *judging) passing(sequence *flooding.Sequence, side floating.Side) (Factor, error) {
	last, rest, err := j.stage(sequence.Afloat, side)
	if err != nil || last.S == 0 || sequence.Phases == nil {
		return last, err
	}
	earlier, err := j.stages(sequence, &rest)
	return lesser(last, earlier), err
}

func (j *judging) final(a *flooding.Afloat, side floating.Side, target schema.Target) (Factor, floating.Curve, error) {
	var reserve float64
	if j.plan.Moment != nil {
		reserve = j.plan.Moment.Reserve
	}
	enough := j.margins.widened(floating.Target{
		Range: target.Range * floating.Degree, Lever: max(target.Lever, reserve+j.heelingLever[side]), Heel: j.plan.Heel[1] * floating.Degree,
	})
	curve, err := a.TraceUntil(side, enough)
	switch {
	case a.Founders:
		return Factor{LimitedBy: "sinks"}, curve, err
	case err != nil || curve.End == floating.Lost:
		return Factor{LimitedBy: "heel"}, curve, err
	}
	j.margins.noteCurve(&curve, enough, j.plan.Heel[0])
	if blocked := cmp.Or(j.immersedOpening(a, &curve, a.Weathertight), j.immersedPoint(a, &curve, true)); blocked != (Factor{}) {
		return blocked, curve, nil
	}
	f := product(
		Final(j.plan.Formulas, curve.Heel/floating.Degree, curve.Range/floating.Degree, curve.GZMax, j.plan.Heel, target),
		Moment(curve.GZMax, reserve, j.heelingLever[side]),
	)
	if f.LimitedBy == "range" && curve.End == floating.AtGate && !curve.Gate.Barrier {
		f.LimitedBy, f.At = "range to opening", curve.Gate.ID
	}
	return f, curve, nil
}

// stages judges those in which something holds the water back. The breach itself does not.
func (j *judging) stages(sequence *flooding.Sequence, final *floating.Curve) (Factor, error) {
	least := whole
	stages, err := sequence.Stages(final, flooding.Pace{Fractions: j.plan.Stages.Fractions, Sudden: true})
	for _, stage := range stages {
		for _, side := range stage.SidesBefore(sequence.Afloat, final.Side) {
			factor, _, err := j.stage(stage.Afloat, side)
			if least = lesser(least, factor); err != nil || least.S == 0 {
				return least, err
			}
		}
	}
	return least, err
}

func (j *judging) stage(a *flooding.Afloat, side floating.Side) (Factor, floating.Curve, error) {
	plan := j.plan.Stages
	enough := j.margins.widened(floating.Target{Range: plan.Target.Range * floating.Degree, Lever: plan.Target.Lever, Heel: plan.Heel * floating.Degree})
	curve, err := a.TraceUntil(side, enough)
	if err != nil || curve.End == floating.Lost {
		return Factor{LimitedBy: "stage heel"}, curve, err
	}
	j.margins.noteCurve(&curve, enough, plan.Heel)
	blocked := j.immersedPoint(a, &curve, false)
	if plan.Openings {
		blocked = cmp.Or(j.immersedOpening(a, &curve, a.InStages), blocked)
	}
	if blocked != (Factor{}) {
		blocked.LimitedBy = "stage " + blocked.LimitedBy
		return blocked, curve, nil
	}
	return intermediate(curve.Heel/floating.Degree, curve.Range/floating.Degree, curve.GZMax, *plan), curve, nil
}

// immersedOpening gives s = 0 for an opening under water at equilibrium
// (regulation 7-2.5.2.1), and the zero Factor if there is none.
func (j *judging) immersedOpening(a *flooding.Afloat, c *floating.Curve, weathertight []floating.Gate) Factor {
	for _, gates := range [][]floating.Gate{a.Unprotected, weathertight} {
		gate, height := a.Ship.Clearance(c.Equilibrium, gates)
		if j.margins.noteHeight(c.Side, height); height <= 0 && !gate.Barrier {
			return Factor{LimitedBy: "opening", At: gate.ID}
		}
	}
	return Factor{}
}

// immersedPoint does the same for regulations 7-2.5.2.2 and 7-2.5.3.
func (j *judging) immersedPoint(a *flooding.Afloat, c *floating.Curve, final bool) Factor {
	for _, p := range j.vessel.Document.CriticalPoints {
		counts := j.plan.Formulas != "1992" && (p.Kind != "escape-route" || final && j.plan.EscapeRoutes)
		if !counts || p.Space != "" && j.struck.Has(j.vessel.Space(p.Space)) {
			continue
		}
		height := *a.Freeboard(c, vessel.Points(p.At))
		if j.margins.noteHeight(c.Side, height); height <= 0 {
			return Factor{LimitedBy: strings.ReplaceAll(p.Kind, "-", " "), At: p.ID}
		}
	}
	return Factor{}
}
