package pipeline

import (
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// limiter finds limiting KGs, with the rules as the engine's judge.
type limiter struct {
	*Ship
	set   *rules.Set
	plan  schema.Plan
	facts schema.Facts
	// assessed is set once a rule has judged a condition.
	assessed bool
}

func (s *Ship) limiter(ctx context.Context) (*limiter, error) {
	l := &limiter{Ship: s}
	var err error
	if l.set, err = s.Rules(); err != nil {
		return nil, err
	}
	// The damage cases are solved anew at every KG. They are needed now only
	// where they decide whether freeing ports give relief.
	planner := s.Prepare
	if len(s.Document.FreeingPorts) > 0 {
		planner = s.Settle
	}
	if l.plan, _, err = planner(ctx, (*rules.Set).Plan); err != nil {
		return nil, err
	}
	fixed := groundwork(l.plan)
	fixed.Indices = l.plan.Indices // they set the GM line
	l.facts, err = s.compute(ctx, fixed)
	return l, err
}

func (l *limiter) limit(ctx context.Context, r engine.LimitRequest) (schema.Limit, error) {
	return l.Model.Limit(ctx, l.plan, l.facts, r, func(ctx context.Context, facts schema.Facts) ([]schema.Finding, error) {
		blocking, assessed, err := l.set.Blocking(ctx, l.Document, facts)
		if l.assessed = l.assessed || assessed; len(blocking) > 0 {
			worst := slices.Index(pointers(blocking), phrase.Worst(pointers(blocking)))
			blocking[0], blocking[worst] = blocking[worst], blocking[0]
		}
		return blocking, err
	})
}

func pointers(findings []schema.Finding) []*schema.Finding {
	list := make([]*schema.Finding, len(findings))
	for i := range findings {
		list[i] = &findings[i]
	}
	return list
}

// Limits gives the limiting KG at each draught and trim, and at each condition's
// own. Without draughts it takes five, from the lightest condition to the deepest.
func (s *Ship) Limits(ctx context.Context, draughts, trims []float64) (schema.LimitCurve, error) {
	curve := schema.LimitCurve{Ship: s.Document.Ship.Name, AsOf: s.AsOf}
	l, err := s.limiter(ctx)
	if err != nil {
		return curve, err
	}
	if curve.NotHeld, err = s.notHeld(ctx, l.facts); err != nil {
		return curve, err
	}
	if draughts == nil {
		draughts = serviceDraughts(l.facts.Conditions)
	}
	var requests []engine.LimitRequest
	for _, c := range l.facts.Conditions {
		requests = append(requests, engine.LimitRequest{Condition: c.ID})
	}
	for _, trim := range trims {
		for _, draught := range draughts {
			requests = append(requests, engine.LimitRequest{Draught: draught, Trim: trim})
		}
	}
	for i, r := range requests {
		limit, known := sameAs(curve.Conditions, l.facts.Conditions, r)
		if !known {
			if limit, err = l.limit(ctx, r); err != nil {
				return curve, err
			}
		}
		if r.Condition != "" {
			curve.Conditions = append(curve.Conditions, limit)
		} else {
			curve.Points = append(curve.Points, limit)
		}
		if curve.Unconfirmed = curve.Unconfirmed || limit.Governing != nil && limit.Governing.Unconfirmed; s.Progress != nil {
			s.Progress("limits", i+1, len(requests))
		}
		if !l.assessed {
			return curve, schema.Problems{{File: s.Document.File, Message: "no stability rule judges this ship's conditions, so it has no limit curve",
				Remedy: "see why with marginline check, or add --with is-code"}}
		}
	}
	return curve, nil
}

func serviceDraughts(conditions []schema.ConditionFacts) []float64 {
	const count = 5
	lightest, deepest := math.Inf(1), math.Inf(-1)
	for _, c := range conditions {
		lightest, deepest = min(lightest, c.Draught), max(deepest, c.Draught)
	}
	var draughts []float64
	for i := range count {
		const rounding = 1e9
		draughts = append(draughts, math.Round((lightest+(deepest-lightest)*float64(i)/(count-1))*rounding)/rounding)
	}
	return slices.Compact(draughts)
}

// sameAs reuses the limit of an upright condition at the same draught and trim.
func sameAs(found []schema.Limit, conditions []schema.ConditionFacts, r engine.LimitRequest) (schema.Limit, bool) {
	const upright = 1e-4
	for i, limit := range found {
		if r.Condition == "" && limit.Draught == r.Draught && limit.Trim == r.Trim && math.Abs(conditions[i].TCG) < upright {
			limit.Condition, limit.ActualKG, limit.Margin = "", nil, nil
			return limit, true
		}
	}
	return schema.Limit{}, false
}
