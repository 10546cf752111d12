package rules

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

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

func selected(selection schema.Selection, rule schema.Rule) bool {
	names := func(selector string) bool { return Matches(selector, rule) }
	return rule.Instrument == completeness ||
		(len(selection.Only) == 0 || slices.ContainsFunc(selection.Only, names)) && !slices.ContainsFunc(selection.Skip, names)
}

// CheckSelection refuses a selector that names no rule, since a misspelt one
// would silently change what runs.
func (s *Set) CheckSelection(selection schema.Selection) error {
	var known []string
	for _, rule := range s.rules {
		known = append(known, rule.Instrument, rule.Instrument+"/"+rule.Clause)
	}
	for _, selector := range slices.Concat(selection.Only, selection.Skip) {
		if !slices.ContainsFunc(s.rules, func(rule entry) bool { return Matches(selector, rule.Rule) }) {
			if meant := schema.Closest(selector, known); meant != "" {
				return fmt.Errorf("%q names no instrument or clause; write %s", selector, meant)
			}
			return fmt.Errorf("%q names no instrument or clause; see marginline rules list", selector)
		}
	}
	for _, name := range selection.With {
		if name != "eu-2008-draft" && name != "is-code" {
			return fmt.Errorf("%q is not an instrument that runs on request; write eu-2008-draft or is-code", name)
		}
	}
	return nil
}
