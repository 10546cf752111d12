package pipeline

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// DossierRequest says what a dossier is to hold.
type DossierRequest struct {
	// Limits asks for the limit curves, which cost several checks.
	Limits bool
	// OwnRules says that a user's rules ran, whose workings may look at any case.
	OwnRules bool
}

// Dossier gathers the workings and drawings for a report that Check gave. A
// picture that cannot be had is named in it, and costs the report nothing else.
func (s *Ship) Dossier(ctx context.Context, report *schema.Report, r DossierRequest) (schema.Dossier, error) {
	plan, facts, err := s.Settle(ctx, (*rules.Set).Plan) // the engine remembers its results
	if err != nil {
		return schema.Dossier{}, err
	}
	d := schema.Dossier{Ship: s.Document.Ship, Service: s.Document.Service, Particulars: facts.Particulars, Conditions: facts.Conditions, Cases: facts.Cases}
	governing := reports.Governing(report)
	if d.Explanations, err = s.explanations(ctx, facts, governing, r.OwnRules); err != nil {
		return d, err
	}
	if d.Arrangement, err = s.Model.Arrangement(); err != nil {
		return d, err
	}
	if d.Indices, err = s.indices(ctx, plan); err != nil {
		return d, err
	}
	drawn := func(what string, err error) bool {
		if problems, ok := errors.AsType[schema.Problems](err); ok {
			err = errors.New(problems[0].Message)
		}
		if err != nil {
			d.Omitted = append(d.Omitted, fmt.Sprintf("%s: %v", what, err))
		}
		return err == nil
	}
	for _, c := range slices.Concat(governingCases(plan, governing), costliestCase(plan, d.Indices)) {
		drawing, err := s.Model.DrawCase(c.plan, c.subject, c.inWay)
		if drawing.Reason = c.reason; drawn("Case "+c.subject.String(), err) {
			d.Drawings = append(d.Drawings, drawing)
		}
	}
	if facts.Subdivision != nil && len(facts.FloodableLengths) > 0 {
		if diagram, err := s.floodableDiagram(ctx, facts); drawn("Floodable length", err) {
			d.Floodable = &diagram
		}
	}
	if !r.Limits {
		drawn("Limit curves", errors.New("they were not asked for"))
	} else if curve, err := s.Limits(ctx, nil, nil); drawn("Limit curves", err) {
		d.Limits = &curve
	}
	return d, ctx.Err()
}

func (s *Ship) explanations(ctx context.Context, facts schema.Facts, findings []*schema.Finding, allCases bool) ([]schema.Explanation, error) {
	set, err := s.Rules()
	if err != nil {
		return nil, err
	}
	var list []schema.Explanation
	for _, f := range findings {
		if f.Status == schema.NotApplicable && f.WouldBe == "" {
			continue
		}
		seen := facts
		if !allCases {
			// The built-in workings look at their own case alone, and the others are costly to hand over.
			seen.Cases = slices.DeleteFunc(slices.Clone(facts.Cases), func(c schema.Case) bool { return !reflect.DeepEqual(&c.Subject, f.Subject) })
		}
		x, err := set.Explain(ctx, s.Document, seen, *f)
		if err != nil {
			return nil, err
		}
		list = append(list, x)
	}
	return list, nil
}

func (s *Ship) indices(ctx context.Context, plan schema.Plan) ([]schema.Index, error) {
	var list []schema.Index
	for _, which := range plan.Indices {
		index, err := s.Model.Index(ctx, plan, which)
		if err != nil {
			return nil, err
		}
		list = append(list, index)
	}
	if plan.AAmax == nil {
		return list, nil
	}
	ratio, err := s.Model.Ratio(ctx, plan)
	return append(list, ratio), err
}

// shownCase is a damage to draw, with the assumptions under which it was judged.
type shownCase struct {
	plan    schema.Plan
	subject schema.Subject
	inWay   bool
	reason  string
}

// governingCases picks the damages of the gravest findings, and then of those
// that pass by the smallest share of their limit. What is set aside comes last.
func governingCases(plan schema.Plan, governing []*schema.Finding) []shownCase {
	const most = 4
	closeness := func(f *schema.Finding) float64 {
		switch {
		case f.Status == schema.NotApplicable:
			return math.Inf(1)
		case f.Status != schema.Pass:
			return math.Inf(-1)
		case f.Margin == nil || f.Limit == nil || *f.Limit == 0:
			return math.MaxFloat64
		}
		return *f.Margin / math.Abs(*f.Limit)
	}
	findings := slices.DeleteFunc(slices.Clone(governing), func(f *schema.Finding) bool {
		return f.Subject == nil || f.Subject.Condition == "" || len(f.Subject.Flooded) == 0 || f.Status == schema.NotApplicable && f.WouldBe == ""
	})
	slices.SortStableFunc(findings, func(a, b *schema.Finding) int { return cmp.Compare(closeness(a), closeness(b)) })
	var cases []shownCase
	for _, f := range findings {
		c := shownCase{plan: plan, subject: *f.Subject, inWay: f.RuleID == "eu-2003-25/annex-ii-1.1"}
		if c.inWay {
			c.reason = "The water on deck is measured in way of the damage, as Annex II of the directive does."
		}
		if strings.HasPrefix(f.Quantity, "s_") && len(plan.Survivals) > 0 {
			c.plan = probabilistic(plan, plan.Survivals[0].Survival)
		}
		if len(cases) < most && !slices.ContainsFunc(cases, func(other shownCase) bool { return other.subject.String() == c.subject.String() }) {
			cases = append(cases, c)
		}
	}
	return cases
}

func probabilistic(plan schema.Plan, survival schema.SurvivalPlan) schema.Plan {
	plan.Permeabilities, plan.Damage = survival.Permeabilities, nil
	return plan
}

// costliestCase is the damage that takes the most from the first attained index.
func costliestCase(plan schema.Plan, indices []schema.Index) []shownCase {
	if len(plan.Indices) == 0 || len(indices[0].Cases) == 0 {
		return nil
	}
	c := slices.MaxFunc(indices[0].Cases, func(a, b schema.IndexCase) int { return cmp.Compare(a.Loss, b.Loss) })
	if c.Loss <= 0 || len(c.Flooded) == 0 {
		return nil
	}
	return []shownCase{{
		plan:    probabilistic(plan, plan.Indices[0].Survival),
		subject: schema.Subject{Condition: c.Condition, Trim: &c.Trim, Flooded: c.Flooded, Cut: c.Cut, Supposing: c.Supposing, Side: c.Side},
		reason: fmt.Sprintf("This damage takes the most from the index by %s: %.5f, with s = %.3f, limited by %s.",
			indices[0].Method, c.Loss, c.S, c.LimitedBy),
	}}
}
