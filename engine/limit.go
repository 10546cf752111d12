package engine

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/deterministic"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Judge returns the findings that keep a loading from passing, the gravest first.
type Judge func(context.Context, schema.Facts) ([]schema.Finding, error)

// kgStep, m, is the accuracy of a limiting KG. The limit is rounded down to it.
const kgStep = 0.001

// highestKG bisects for the greatest KG up to top at which nothing fails; nil if
// there is none. fails returns those of the damages to blame, and whether anything failed.
//
// It bisects on the seeds, dropping each damage that passes at a KG which is
// too high for another. It then tries all at the KG found, and goes on with any that fail.
func highestKG(top float64, seeds, all []damage.Damage, fails func(float64, []damage.Damage) ([]damage.Damage, bool, error)) (*float64, error) {
	const lowest = 1 // in steps
	at := func(steps int) float64 { return min(top, float64(steps)*kgStep) }
	passes, suspects := int(math.Ceil(top/kgStep)), seeds
	for {
		// First comes the top itself, then the bottom, then halves.
		lo, hi := lowest-1, passes+1
		for probe := passes; hi-lo > 1; {
			blamed, failed, err := fails(at(probe), suspects)
			switch {
			case err != nil || failed && probe == lowest:
				return nil, err
			case failed:
				hi, suspects = probe, blamed
			default:
				lo = probe
			}
			if probe = (lo + hi) / 2; lo < lowest && hi <= passes/4 {
				probe = lowest
			}
		}
		blamed, failed, err := fails(at(lo), all)
		if err != nil || !failed {
			return new(at(lo)), err
		}
		if passes, suspects = lo-1, blamed; passes < lowest {
			return nil, nil
		}
	}
}

// trialFacts replaces the conditions among the facts by one, and solves it.
func (m *Model) trialFacts(ctx context.Context, facts schema.Facts, plan schema.Plan, study *deterministic.Study, c vessel.Condition) (schema.Facts, error) {
	conditions := []vessel.Condition{c}
	m.addLoading(&facts, plan, conditions)
	var err error
	if facts.Intact, err = m.intact(plan, conditions); err != nil || study == nil {
		return facts, err
	}
	return facts, solve(ctx, &facts, study, conditions, func() {})
}

// LimitRequest names a loading: a condition, or else a draught and a trim.
type LimitRequest struct {
	Condition     string
	Draught, Trim float64
	// SetsCurve says that the condition is one whose KG draws the limit curve, and is not held to it.
	SetsCurve bool
}

// Unlimited describes a loading as a limit that has no KG yet.
func (m *Model) Unlimited(r LimitRequest) (schema.Limit, error) {
	c, err := m.loading(r)
	if err != nil {
		return schema.Limit{}, err
	}
	return unlimited(r, c), nil
}

func unlimited(r LimitRequest, c *vessel.Condition) schema.Limit {
	limit := schema.Limit{Condition: r.Condition, Draught: c.Draught, Trim: c.Trim, KM: c.Ship.G.Z + c.GM}
	if r.Condition != "" {
		limit.ActualKG = new(c.Ship.G.Z)
	}
	return limit
}

// Limit finds the greatest KG, up to that of zero GM, which the judge passes.
// facts are those of the plan, whose damage and intact studies it redoes.
func (m *Model) Limit(ctx context.Context, plan schema.Plan, facts schema.Facts, r LimitRequest, judge Judge) (schema.Limit, error) {
	base, err := m.loading(r)
	if err != nil {
		return schema.Limit{}, err
	}
	v, limit := m.vessel, unlimited(r, base)
	study, seeds, all := (*deterministic.Study)(nil), []damage.Damage(nil), []damage.Damage(nil)
	if plan.Damage != nil {
		if study, err = m.study(ctx, plan); err != nil {
			return limit, err
		}
		all = study.Damages
		seeds, _ = remember(m, func() ([]damage.Damage, error) { return damage.Fullest(all), nil }, "seeds", plan.Damage) // cannot fail
	}

	limit.KG, err = highestKG(math.Floor(limit.KM/kgStep)*kgStep, seeds, all, func(kg float64, damages []damage.Damage) ([]damage.Damage, bool, error) {
		c, err := m.trialAt(r, base, kg)
		if err != nil {
			return nil, false, err
		}
		c.Trial = !r.SetsCurve
		some := study
		if study != nil {
			some = study.Of(damages)
		}
		trial, err := m.trialFacts(ctx, facts, plan, some, c)
		if err != nil {
			return nil, false, err
		}
		blocking, err := judge(ctx, trial)
		if err != nil || len(blocking) == 0 {
			return nil, false, err
		}
		limit.Governing = &blocking[0]
		return blame(v, damages, blocking), true, nil
	})
	if limit.KG != nil {
		limit.GM = new(limit.KM - *limit.KG)
	}
	if limit.KG != nil && limit.ActualKG != nil {
		limit.Margin = new(*limit.KG - *limit.ActualKG)
	}
	return limit, err
}

func (m *Model) trialAt(r LimitRequest, base *vessel.Condition, kg float64) (vessel.Condition, error) {
	if r.Condition != "" {
		return withKG(m.vessel, base, kg)
	}
	return m.vessel.Reloaded(base, base.Trim, kg)
}

// blame picks the damages behind some findings. A finding on the whole study,
// such as a barrier's height, rests on them all.
func blame(v *vessel.Vessel, damages []damage.Damage, findings []schema.Finding) []damage.Damage {
	var subjects []schema.Subject
	for _, f := range findings {
		if f.Subject == nil || f.Subject.Condition == "" {
			return damages
		}
		subjects = append(subjects, *f.Subject)
	}
	if named := among(v, damages, subjects); len(named) > 0 {
		return named
	}
	// Only the intact ship fails, but the rules on damage still need a case.
	return damages[:min(1, len(damages))]
}

// loading floats the ship at a request's draught and trim.
func (m *Model) loading(r LimitRequest) (*vessel.Condition, error) {
	if r.Condition != "" {
		return m.condition(r.Condition)
	}
	c, err := m.vessel.Load(schema.Condition{ID: "trial", Draught: &r.Draught, Trim: &r.Trim, KG: r.Draught})
	if errors.Is(err, vessel.ErrOverDeck) || errors.Is(err, vessel.ErrNotAfloat) {
		return nil, m.refuse(fmt.Sprintf("at a draught of %g m and a trim of %g m, %v", r.Draught, r.Trim, err), "give a draught and trim within the service")
	}
	return &c, err
}
