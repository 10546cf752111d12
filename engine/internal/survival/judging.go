package survival

import (
	"cmp"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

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
