package rules

import (
	"context"
	"slices"

	"github.com/marginline/marginline/schema"
)

// governingStandard is the rule that names what binds a ship and is not held.
const governingStandard = completeness + "/governing-standard"

// NotHeld returns a finding for each standard that binds the ship and that no
// rule holds, as Judge would. The facts need no study.
func (s *Set) NotHeld(ctx context.Context, document *schema.Document, facts schema.Facts) ([]schema.Finding, error) {
	findings, err := s.Findings(ctx, document, facts, []string{governingStandard})
	if findings = slices.DeleteFunc(findings, func(f schema.Finding) bool { return f.Status == schema.NotApplicable }); len(findings) == 0 {
		return nil, err
	}
	return findings, err
}

// Findings judges the facts by the rules with these ids alone, where they apply,
// and applies the decisions. Unlike Judge it needs only the facts that those rules read.
func (s *Set) Findings(ctx context.Context, document *schema.Document, facts schema.Facts, ids []string) ([]schema.Finding, error) {
	e, err := s.evaluate(&facts)
	if err != nil {
		return nil, err
	}
	scopes, err := e.scopes(ctx)
	if err != nil {
		return nil, err
	}
	tasks := slices.DeleteFunc(s.tasks(scopes, &facts), func(t task) bool { return !slices.Contains(ids, t.ID) })
	found, err := e.runAll(ctx, tasks, newLocator(document))
	if err != nil {
		return nil, err
	}
	r := schema.Report{AsOf: facts.AsOf, Partial: true, Findings: slices.Concat(found...)}
	applyDecisions(document, &r)
	return r.Findings, nil
}
