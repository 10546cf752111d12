package rules

import (
	"context"
	"reflect"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/marginline/marginline/schema"
)

// Plan says what a check needs computed. The answer can depend on computed
// facts, so ask again with them until it no longer changes.
func (s *Set) Plan(ctx context.Context, facts schema.Facts) (schema.Plan, error) {
	return s.plan(ctx, facts, "check")
}

// CurvePlan is the plan of a single curve, with water on deck unless the
// significant wave height is nil.
func (s *Set) CurvePlan(ctx context.Context, facts schema.Facts, waveHeight *float64) (schema.Plan, error) {
	return s.plan(ctx, facts, "curve", waveHeight)
}

// DamagesPlan is the plan of the deterministic damages, to the ship's own
// compartment standard unless another is given.
func (s *Set) DamagesPlan(ctx context.Context, facts schema.Facts, compartments *int) (schema.Plan, error) {
	return s.plan(ctx, facts, "damages", compartments)
}

// IndexPlan is the plan of one subdivision index. An empty method is the one
// that governs the ship.
func (s *Set) IndexPlan(ctx context.Context, facts schema.Facts, method string) (schema.Plan, error) {
	return s.plan(ctx, facts, "index", method)
}

// NotificationPlan is the plan of the data of the directive's Annex III.
func (s *Set) NotificationPlan(ctx context.Context, facts schema.Facts) (schema.Plan, error) {
	return s.plan(ctx, facts, "notification")
}

func (s *Set) plan(ctx context.Context, facts schema.Facts, name string, args ...any) (schema.Plan, error) {
	e, err := s.withoutCases(facts)
	if err != nil {
		return schema.Plan{}, err
	}
	terms := make([]*ast.Term, len(args))
	for i, arg := range args {
		if terms[i], err = newConverter().term(reflect.ValueOf(arg)); err != nil {
			return schema.Plan{}, err
		}
	}
	return ask[schema.Plan](ctx, e, "data.plan."+name, terms...)
}
