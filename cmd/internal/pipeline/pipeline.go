// Package pipeline joins the product's packages: the schema loads, the rules
// say what to compute, the engine computes it, and the rules judge.
package pipeline

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// Pipeline holds what several ships share.
type Pipeline struct {
	// AsOf is the day whose law applies.
	AsOf      string
	Selection schema.Selection
	// Tool is the version that reports record.
	Tool     string
	Progress func(task string, done, total int)
	Warn     func(schema.Problem)
	// Rules returns the compiled rules.
	Rules func() (*rules.Set, error)
}

// Compile starts on the rules at once, so that they compile while a hull loads.
func Compile(folders ...string) func() (*rules.Set, error) {
	load := sync.OnceValues(func() (*rules.Set, error) { return rules.Load(folders...) })
	go func() { _, _ = load() }() // whoever needs the rules gets the error
	return load
}

// Ship is a submission on its way through the pipeline.
type Ship struct {
	*Pipeline
	Document *schema.Document
	Model    *engine.Model
}

// Open loads a submission and builds its geometry. The faults of both come together.
func (p *Pipeline) Open(ctx context.Context, path string, need engine.Need) (*Ship, error) {
	document, loadErr := schema.Load(path)
	if document == nil {
		return nil, loadErr
	}
	model, err := engine.New(ctx, document, need)
	if earlier, faulty := errors.AsType[schema.Problems](loadErr); faulty {
		later, _ := errors.AsType[schema.Problems](err)
		// A field that could not be read has no value for the engine to fault.
		later = slices.DeleteFunc(later, func(l schema.Problem) bool {
			return slices.ContainsFunc(earlier, func(e schema.Problem) bool { return e.Overlaps(l) })
		})
		return nil, slices.Concat(earlier, later).Err()
	}
	if err != nil {
		return nil, err
	}
	model.Progress, model.ShortOf = p.Progress, p.shortOf
	for _, warning := range model.Warnings() {
		if p.Warn != nil {
			p.Warn(warning)
		}
	}
	return &Ship{p, document, model}, nil
}

func (p *Pipeline) shortOf(ctx context.Context, instrument string, facts schema.Facts) ([]schema.Subject, error) {
	set, err := p.Rules()
	if err != nil {
		return nil, err
	}
	facts.AsOf = p.AsOf
	return set.ShortOf(ctx, instrument, facts)
}

// compute returns the facts of one plan.
func (s *Ship) compute(ctx context.Context, plan schema.Plan) (schema.Facts, error) {
	facts, err := s.Model.Facts(ctx, plan)
	facts.AsOf, facts.Selection = s.AsOf, s.Selection
	return facts, err
}

// Planner draws up a plan from the facts so far.
type Planner func(*rules.Set, context.Context, schema.Facts) (schema.Plan, error)

// Settle asks the planner what to compute and computes it, again and again,
// until the new facts no longer change the plan.
func (s *Ship) Settle(ctx context.Context, planner Planner) (schema.Plan, schema.Facts, error) {
	const mostRounds = 8
	var plan schema.Plan
	for range mostRounds {
		facts, err := s.compute(ctx, plan)
		if err != nil {
			return plan, facts, err
		}
		set, err := s.Rules()
		if err != nil {
			return plan, facts, err
		}
		next, err := planner(set, ctx, facts)
		if err != nil || reflect.DeepEqual(next, plan) {
			return plan, facts, err
		}
		plan = next
	}
	return plan, schema.Facts{}, fmt.Errorf("the rules still changed the plan after %d rounds", mostRounds)
}

// Prepare settles all of a plan but its damage studies, and returns the whole
// plan, for a command that runs one part of it.
func (s *Ship) Prepare(ctx context.Context, planner Planner) (schema.Plan, schema.Facts, error) {
	var whole schema.Plan
	_, facts, err := s.Settle(ctx, func(set *rules.Set, ctx context.Context, facts schema.Facts) (schema.Plan, error) {
		var err error
		whole, err = planner(set, ctx, facts)
		return groundwork(whole), err
	})
	return whole, facts, err
}

// groundwork is the part of a plan whose facts can change the rest of it.
func groundwork(p schema.Plan) schema.Plan {
	return schema.Plan{
		Permeabilities: p.Permeabilities, Loads: p.Loads, CrossFlooding: p.CrossFlooding,
		Subdivision: p.Subdivision, AAmax: p.AAmax, Arrangement: p.Arrangement, ModelTests: p.ModelTests,
	}
}

// Check computes all that the rules need, and judges it.
func (s *Ship) Check(ctx context.Context) (schema.Report, schema.Facts, error) {
	c, err := s.checked(ctx)
	return c.report, c.facts, err
}

// checked is a ship after a whole check.
type checked struct {
	*Ship
	plan   schema.Plan
	facts  schema.Facts
	report schema.Report
}

func (s *Ship) checked(ctx context.Context) (c *checked, err error) {
	c = &checked{Ship: s}
	if c.plan, c.facts, err = s.Settle(ctx, (*rules.Set).Plan); err == nil {
		c.report, err = s.Judge(ctx, c.facts)
	}
	return c, err
}

// Judge applies the rules to facts of this ship.
func (s *Ship) Judge(ctx context.Context, facts schema.Facts) (schema.Report, error) {
	set, err := s.Rules()
	if err != nil {
		return schema.Report{}, err
	}
	report, err := set.Judge(ctx, s.Document, facts)
	report.Tool = s.Tool
	return report, err
}

// Applicable says which instruments bind a ship. That needs no spaces, but if
// there are some and A/Amax sets a deadline, it is computed from them.
func (p *Pipeline) Applicable(ctx context.Context, path string) (*Ship, []schema.Applicability, error) {
	ship, err := p.Open(ctx, path, engine.NeedHull)
	if err != nil {
		return nil, nil, err
	}
	facts, err := ship.compute(ctx, schema.Plan{})
	if err != nil {
		return nil, nil, err
	}
	set, err := p.Rules()
	if err != nil {
		return nil, nil, err
	}
	answers, err := set.Applicable(ctx, facts)
	ratioCounts := slices.ContainsFunc(answers, func(a schema.Applicability) bool { return a.Instrument == "circ574" && a.Applies != nil && *a.Applies })
	if err != nil || !ratioCounts || len(ship.Document.Spaces) == 0 {
		return ship, answers, err
	}

	again := *p
	again.Warn = nil // the first opening has warned
	whole, err := again.Open(ctx, path, engine.NeedArrangement)
	if problems, faulty := errors.AsType[schema.Problems](err); faulty && p.Warn != nil {
		problems[0].Message = "A/Amax was not computed: " + problems[0].Message
		p.Warn(problems[0])
		return ship, answers, nil
	}
	if err == nil {
		_, facts, err = whole.Prepare(ctx, (*rules.Set).Plan)
	}
	if err == nil {
		answers, err = set.Applicable(ctx, facts)
	}
	return ship, answers, err
}
