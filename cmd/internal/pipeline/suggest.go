package pipeline

import (
	"context"
	"slices"

	"github.com/marginline/marginline/schema"
)

// SuggestKG gives the KGs with which a ship that fails on stability would pass,
// for the conditions that must change. They hold when all are applied together.
func (s *Ship) SuggestKG(ctx context.Context, report *schema.Report) ([]schema.Limit, error) {
	l, err := s.limiter(ctx)
	if err != nil {
		return nil, err
	}
	failing := filter(report.Findings, func(f *schema.Finding) bool { return f.Status == schema.Fail && l.blocks(f) })
	if len(failing) == 0 {
		return nil, nil
	}
	l.onlyLower, l.total = true, len(l.submitted.facts.Conditions)
	limits, _, err := l.ownLimits(ctx)
	limits = slices.DeleteFunc(limits, func(limit schema.Limit) bool {
		if limit.Outside {
			return !slices.ContainsFunc(failing, func(f *schema.Finding) bool { return conditionOf(f) == limit.Condition })
		}
		return limit.KG != nil && millimetres(limit.KG) >= millimetres(limit.ActualKG) &&
			!slices.ContainsFunc(failing, func(f *schema.Finding) bool { return *limit.Margin < 0 && conditionOf(f) == limit.Condition })
	})
	if len(limits) == 0 {
		return nil, err
	}
	return limits, err
}
