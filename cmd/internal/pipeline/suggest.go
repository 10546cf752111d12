package pipeline

import (
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// SuggestKG says, for each condition of a report that fails on stability, what
// KG would pass, or that none would.
func (s *Ship) SuggestKG(ctx context.Context, report *schema.Report) ([]schema.Limit, error) {
	l, err := s.limiter(ctx)
	if err != nil {
		return nil, err
	}
	if len(onIndex(report)) > 0 {
		return s.lowerAll(ctx, l.facts.Conditions, report)
	}
	var limits []schema.Limit
	for _, c := range l.facts.Conditions {
		if !slices.ContainsFunc(report.Findings, func(f schema.Finding) bool {
			return f.Status == schema.Fail && f.Subject != nil && f.Subject.Condition == c.ID
		}) {
			continue
		}
		limit, err := l.limit(ctx, engine.LimitRequest{Condition: c.ID})
		if err != nil {
			return nil, err
		}
		limits = append(limits, limit)
	}
	return limits, nil
}

// onIndex returns the failures of the probabilistic rules, which no single condition's KG settles.
func onIndex(report *schema.Report) []*schema.Finding {
	return slices.DeleteFunc(pointers(report.Findings), func(f *schema.Finding) bool {
		return f.Status != schema.Fail || !slices.Contains([]string{"attained_index", "partial_index", "s_bow", "s_side", "s_bottom", "s_forepeak"}, f.Quantity)
	})
}

// lowerAll bisects, to a centimetre, for the least that every KG must come down together.
func (s *Ship) lowerAll(ctx context.Context, conditions []schema.ConditionFacts, report *schema.Report) ([]schema.Limit, error) {
	const step = 0.01
	governing := *phrase.Worst(onIndex(report))
	passes := func(steps int) (bool, error) {
		model, err := s.Model.Lowered(float64(steps) * step)
		if err != nil {
			return false, err
		}
		lowered, _, err := (&Ship{s.Pipeline, s.Document, model}).Check(ctx)
		failing := slices.DeleteFunc(pointers(lowered.Findings), func(f *schema.Finding) bool {
			return f.Status != schema.Fail || f.Subject == nil || f.Subject.Condition == ""
		})
		if failing = append(onIndex(&lowered), failing...); len(failing) > 0 {
			governing = *phrase.Worst(failing)
		}
		return len(failing) == 0, err
	}
	var highest float64
	for _, c := range conditions {
		highest = max(highest, c.KG+c.FreeSurfaceCorrection)
	}
	fails, enough, found := 0, int(math.Ceil(highest/step)), false
	for probe := min(enough, 32); ; {
		ok, err := passes(probe)
		if err != nil {
			return nil, err
		}
		if ok {
			enough, found = probe, true
		} else {
			fails = probe
		}
		if fails == enough || found && enough-fails == 1 {
			break
		}
		if probe = min(enough, 4*fails); found {
			probe = (fails + enough) / 2
		}
	}

	limits := make([]schema.Limit, len(conditions))
	for i, c := range conditions {
		kg := c.KG + c.FreeSurfaceCorrection
		limits[i] = schema.Limit{Condition: c.ID, Draught: c.Draught, Trim: c.Trim, KM: kg + c.GM, ActualKG: &kg, Governing: &governing}
		if found {
			drop := min(kg, float64(enough)*step)
			limits[i].KG, limits[i].GM, limits[i].Margin = new(kg-drop), new(c.GM+drop), new(-drop)
		}
	}
	return limits, nil
}
