package rules

import (
	"context"
	"errors"
	"slices"

	"github.com/marginline/marginline/schema"
)

// dormancy sets findings aside: they become not-applicable, and keep the status
// they would have had.
type dormancy struct {
	Reason string `json:"reason"`
	Due    string `json:"due"`
}

// invocation is one instrument's call for clauses of another.
type invocation struct {
	Instrument string    `json:"instrument"`
	Clauses    []string  `json:"clauses"`
	Dormant    *dormancy `json:"dormant"`
}

// scope is an instrument's answer.
type scope struct {
	schema.Applicability
	entry   *entry
	invokes []invocation
}

func (s *scope) runs() bool { return s.Applies != nil && *s.Applies || s.Due != "" }

func (s *scope) dormancy() *dormancy {
	if s.Due == "" {
		return nil
	}
	return &dormancy{Reason: s.Title + " does not yet bind this ship", Due: s.Due}
}

func (e *evaluation) scopes(ctx context.Context) ([]scope, error) {
	scopes := make([]scope, len(e.instruments))
	for i := range scopes {
		s, of := &scopes[i], &e.instruments[i]
		var err error
		if s.Applicability, err = memberAs[schema.Applicability](ctx, e, of, "applicability"); err != nil {
			return nil, err
		}
		if s.Edition, err = memberAs[string](ctx, e, of, "edition"); err != nil {
			return nil, err
		}
		if s.Reason == "" || s.Edition == "" {
			return nil, of.blame(errors.New("the instrument gives no answer, or no edition, for this ship"))
		}
		if s.Instrument, s.Title, s.entry = of.Instrument, of.Title, of; s.runs() {
			if s.invokes, err = memberAs[[]invocation](ctx, e, of, "invokes"); err != nil {
				return nil, err
			}
		}
	}
	return scopes, nil
}

// withoutCases evaluates the facts that decide scope, which leaves out the bulk.
func (s *Set) withoutCases(facts schema.Facts) (*evaluation, error) {
	facts.Cases, facts.Survivals = nil, nil
	return s.evaluate(&facts)
}

// Applicable gives each instrument's answer on whether it binds the ship.
func (s *Set) Applicable(ctx context.Context, facts schema.Facts) ([]schema.Applicability, error) {
	e, err := s.withoutCases(facts)
	if err != nil {
		return nil, err
	}
	scopes, err := e.scopes(ctx)
	return answers(scopes), err
}

func answers(scopes []scope) []schema.Applicability {
	var list []schema.Applicability
	for _, s := range scopes {
		if s.Instrument != completeness {
			list = append(list, s.Applicability)
		}
	}
	return list
}

// completeness is the instrument of Marginline's own checks, which no selection leaves out.
const completeness = "submission"

// task is a rule that runs, with the terms on which it does.
type task struct {
	*entry
	edition, requiredBy, caveat string
	dormant                     *dormancy
}

// tasks picks the versions in force on the day whose instrument applies, or
// which one that applies calls for.
func (s *Set) tasks(scopes []scope, facts *schema.Facts) []task {
	var tasks []task
	for i := range s.rules {
		rule := &s.rules[i]
		if !rule.InForce(facts.AsOf) || !selected(facts.Selection, rule.Rule) {
			continue
		}
		if t, runs := termsOf(rule, scopes); runs && rule.inEdition(t.edition) {
			tasks = append(tasks, t)
		}
	}
	return tasks
}

func termsOf(rule *entry, scopes []scope) (t task, runs bool) {
	i := slices.IndexFunc(scopes, func(s scope) bool { return s.Instrument == rule.Instrument })
	if i < 0 { // a user's rule with no scope of its own
		return task{entry: rule, edition: rule.From[:4]}, true
	}
	t, runs = task{entry: rule, edition: scopes[i].Edition, caveat: scopes[i].entry.caveat, dormant: scopes[i].dormancy()}, scopes[i].runs()
	for _, caller := range scopes {
		for _, call := range caller.invokes {
			if call.Instrument != rule.Instrument || !slices.ContainsFunc(call.Clauses, func(c string) bool { return within(rule.Clause, c) }) {
				continue
			}
			dormant := caller.dormancy()
			if dormant == nil {
				dormant = call.Dormant
			}
			if !runs || t.dormant != nil && dormant == nil {
				t.requiredBy, t.dormant, runs = caller.Instrument, dormant, true
			}
		}
	}
	return t, runs
}
