package rules

import (
	"context"
	"fmt"
	"reflect"
	"slices"

	"github.com/marginline/marginline/schema"
)

// Explain opens a finding that Judge gave for the same facts: its rule, why the
// instrument applies, and each figure with its formula and its line.
func (s *Set) Explain(ctx context.Context, document *schema.Document, facts schema.Facts, f schema.Finding) (schema.Explanation, error) {
	all := slices.Concat(s.rules, s.instruments)
	i := slices.IndexFunc(all, func(e entry) bool { return e.File == f.Rule.File })
	if i < 0 {
		return schema.Explanation{}, fmt.Errorf("there is no rule %q", f.RuleID)
	}
	x := schema.Explanation{Finding: f, Rule: all[i].Rule, Steps: []schema.Step{}}
	e, err := s.evaluate(&facts)
	if err != nil {
		return x, err
	}
	scopes, err := e.scopes(ctx)
	if err != nil {
		return x, err
	}
	for _, scope := range scopes {
		if scope.Instrument == f.RequiredBy || f.RequiredBy == "" && scope.Instrument == f.Instrument {
			x.Instrument = scope.Applicability
		}
	}

	var subject schema.Subject
	if f.Subject != nil {
		subject = *f.Subject
	}
	argument, err := newConverter().term(reflect.ValueOf(subject))
	if err != nil {
		return x, err
	}
	steps, err := memberAs[[]schema.Step](ctx, e, &all[i], "workings", argument)
	for _, step := range steps {
		if step.Field != "" {
			step.Source = new(document.Locate(step.Field))
		}
		x.Steps = append(x.Steps, step)
	}
	return x, err
}
