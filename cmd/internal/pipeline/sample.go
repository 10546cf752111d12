package pipeline

import (
	"context"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// Sample computes a subdivision index from random breaches. An empty method is the ship's own.
func (s *Ship) Sample(ctx context.Context, method string, r engine.SampleRequest) (*schema.Sampled, error) {
	plan, _, err := s.Prepare(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
		return set.IndexPlan(ctx, facts, method)
	})
	if err != nil {
		return nil, err
	}
	if len(plan.Indices) == 0 {
		return nil, schema.Problems{{
			File: s.Document.File, Message: "A/Amax sums single compartments and pairs, and has no distribution of breaches to sample",
			Remedy: "leave out --sample, or add --method solas2009",
		}}
	}
	sampled, err := s.Model.Sample(ctx, plan, plan.Indices[0], r)
	return &sampled, err
}
