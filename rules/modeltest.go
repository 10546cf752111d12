package rules

import (
	"context"
	"reflect"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/marginline/marginline/schema"
)

// TestOptions change the model tests that are planned.
type TestOptions struct {
	// Method is original or revised; if empty, each that the ship's instruments prescribe.
	Method string `json:"method,omitzero"`
	// Scale is the number after 1:; if nil, that of the smallest model allowed.
	Scale *float64 `json:"scale,omitzero"`
	// KG is the model's; if nil, that of the deepest condition.
	KG *float64 `json:"kg,omitzero"`
}

// TestPlan is the plan of the damages that model tests must cover.
func (s *Set) TestPlan(ctx context.Context, facts schema.Facts, options TestOptions) (schema.Plan, error) {
	return s.plan(ctx, facts, "model_test", options)
}

// TestProgramme says what a basin needs, from the facts of a TestPlan.
func (s *Set) TestProgramme(ctx context.Context, facts schema.Facts, options TestOptions) (schema.TestProgramme, error) {
	e, err := s.withoutCases(facts)
	if err != nil {
		return schema.TestProgramme{}, err
	}
	var term *ast.Term
	if term, err = newConverter().term(reflect.ValueOf(options)); err != nil {
		return schema.TestProgramme{}, err
	}
	return ask[schema.TestProgramme](ctx, e, "data.plan.programme.of", term)
}
