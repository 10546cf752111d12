package pipeline

import (
	"context"
	"fmt"

	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// TestProgramme says what a basin needs to run the ship's model tests.
func (s *Ship) TestProgramme(ctx context.Context, options rules.TestOptions) (schema.TestProgramme, error) {
	var none schema.TestProgramme
	_, facts, err := s.Prepare(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
		return set.TestPlan(ctx, facts, options)
	})
	switch {
	case err != nil:
		return none, err
	case len(facts.ModelTests) == 0:
		return none, schema.Problems{{
			File: s.Document.File, Message: "no rule on water on deck applies to this ship, or its compartment standard is not known",
			Remedy: "see why with marginline check",
		}}
	case len(facts.ModelTests[0].Damages) == 0:
		return none, schema.Problems{s.Document.Problem("spaces", "no damage reaches a ro-ro space on the bulkhead deck", "model the ro-ro deck as spaces of use ro-ro")}
	}
	set, err := s.Rules()
	if err != nil {
		return none, err
	}
	programme, err := set.TestProgramme(ctx, facts, options)
	for _, m := range programme.Methods {
		if m.Scale > m.SmallestScale {
			return none, schema.Problems{{
				File: s.Document.File, Message: fmt.Sprintf("a model at 1:%g is too small for the %s method", m.Scale, m.Method),
				Remedy: fmt.Sprintf("give a --scale of at most %g", m.SmallestScale),
			}}
		}
	}
	return programme, err
}
