package rules

import (
	"context"
	"reflect"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/marginline/marginline/schema"
)

// ShortOf returns the cases that fall short of the stability criteria of "solas90",
// or of those that "circ574" takes from it, whether or not they bind the ship.
func (s *Set) ShortOf(ctx context.Context, instrument string, facts schema.Facts) ([]schema.Subject, error) {
	e, err := s.evaluate(&facts)
	if err != nil {
		return nil, err
	}
	return ask[[]schema.Subject](ctx, e, "data.plan.short_of", ast.StringTerm(instrument))
}

// Outside says, for each of some loadings, why it lies outside the draughts and
// trims that were calculated; the reason is empty for one that does not.
func (s *Set) Outside(ctx context.Context, facts schema.Facts, loadings []schema.Limit) ([]string, error) {
	e, err := s.withoutCases(facts)
	if err != nil {
		return nil, err
	}
	term, err := newConverter().term(reflect.ValueOf(loadings))
	if err != nil {
		return nil, err
	}
	return ask[[]string](ctx, e, "data.plan.limits.outside_each", term)
}

// limiting lists the rules that a limiting KG must meet, as selectors.
func (s *Set) limiting(ctx context.Context) ([]string, error) {
	e, err := s.evaluate(&schema.Facts{})
	if err != nil {
		return nil, err
	}
	return ask[[]string](ctx, e, "data.plan.limiting")
}

// Blocking judges the facts by the limiting rules alone. It returns the findings
// on a condition that fail or are undecided, and any other that fail.
// assessed is false if none of those rules gave a finding on a condition.
//
// Deprecated: those rules are not all that turn on KG. Use Findings to search, and Judge to confirm.
func (s *Set) Blocking(ctx context.Context, document *schema.Document, facts schema.Facts) (blocking []schema.Finding, assessed bool, err error) {
	if facts.Selection.Only, err = s.limiting(ctx); err != nil {
		return nil, false, err
	}
	report, err := s.Judge(ctx, document, facts)
	blocking = slices.DeleteFunc(report.Findings, func(f schema.Finding) bool {
		loaded := f.Subject != nil && f.Subject.Condition != ""
		if f.Instrument == completeness {
			return true
		}
		assessed = assessed || loaded && f.Status != schema.NotApplicable
		return f.Status != schema.Fail && (f.Status != schema.Undecided || !loaded)
	})
	return blocking, assessed, err
}
