package rules

import (
	"context"
	"errors"
	"runtime"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"golang.org/x/sync/errgroup"

	"github.com/marginline/marginline/schema"
)

// Judge applies the rules to the facts of a document, and returns the report
// without the tool's version.
func (s *Set) Judge(ctx context.Context, document *schema.Document, facts schema.Facts) (schema.Report, error) {
	e, err := s.evaluate(&facts)
	if err != nil {
		return schema.Report{}, err
	}
	scopes, err := e.scopes(ctx)
	if err != nil {
		return schema.Report{}, err
	}
	tasks := s.tasks(scopes, &facts)
	found, err := e.runAll(ctx, tasks, newLocator(document))
	if err != nil {
		return schema.Report{}, err
	}

	r := schema.Report{
		Format: schema.FormatVersion, Ship: document.Ship.Name, File: document.File, AsOf: facts.AsOf,
		Partial: len(facts.Selection.Only)+len(facts.Selection.Skip) > 0, Selection: nonNil(facts.Selection),
		RulesDigest: combined(s.digests), RuleFiles: s.digests, Inputs: document.Inputs(), Instruments: answers(scopes),
		Findings: slices.Concat(found...),
	}
	for _, t := range tasks {
		r.Rules = append(r.Rules, t.Rule)
	}
	if !r.Partial {
		r.Findings = append(r.Findings, unanswered(scopes, tasks, facts.AsOf)...)
	}
	if r.Claims, err = e.claims(ctx, document); err != nil {
		return schema.Report{}, err
	}
	r.Notices = applyDecisions(document, &r)
	conclude(&r)
	return r, nil
}

func nonNil(s schema.Selection) schema.Selection {
	return schema.Selection{With: append([]string{}, s.With...), Only: append([]string{}, s.Only...), Skip: append([]string{}, s.Skip...)}
}

// runAll spreads the rules over the cores. Rules that share their logic run on
// one of them, so that it is evaluated once.
func (e *evaluation) runAll(ctx context.Context, tasks []task, lines *locator) ([][]schema.Finding, error) {
	var lanes [][]int
	byName := map[string]int{}
	for i, t := range tasks {
		name := t.path[len(t.path)-1].String()
		if _, open := byName[name]; !open {
			byName[name], lanes = len(lanes), append(lanes, nil)
		}
		lanes[byName[name]] = append(lanes[byName[name]], i)
	}
	// The rules on every damage case start first, from water on deck back, and the quick ones fill in behind.
	scans := func(lane []int) int { return min(1, strings.Count(e.files[tasks[lane[0]].File].text, "input.cases")) }
	slices.Reverse(lanes)
	slices.SortStableFunc(lanes, func(a, b []int) int { return scans(b) - scans(a) })
	workers := make(chan *evaluation, runtime.GOMAXPROCS(0))
	for range cap(workers) {
		workers <- e.fork()
	}
	found, errs := make([][]schema.Finding, len(tasks)), make([]error, len(tasks))
	var group errgroup.Group
	for _, lane := range lanes {
		worker := <-workers
		group.Go(func() error {
			defer func() { workers <- worker }()
			for _, i := range lane {
				found[i], errs[i] = worker.run(ctx, &tasks[i], lines)
			}
			return nil
		})
	}
	err := group.Wait()
	if i := slices.IndexFunc(errs, func(err error) bool { return err != nil }); i >= 0 {
		err = errs[i]
	}
	return found, err
}

// errSilent is the fault of a rule that applies and gives no status.
var errSilent = errors.New("the rule gave no finding; it must give one, or say why it is exempt, even where a fact is missing")

func (e *evaluation) run(ctx context.Context, t *task, lines *locator) ([]schema.Finding, error) {
	r := reader{task: t, subjects: e.subjects, lines: lines}
	reason, err := memberAs[string](ctx, e, t.entry, "exempt")
	if err != nil || reason != "" {
		f := r.blank()
		f.Status, f.Message = schema.NotApplicable, r.worded(reason)
		return []schema.Finding{f}, err
	}
	if r.dormant = t.dormant; r.dormant == nil {
		if r.dormant, err = memberAs[*dormancy](ctx, e, t.entry, "dormant"); err != nil {
			return nil, err
		}
	}
	if r.unconfirmed, err = memberAs[bool](ctx, e, t.entry, "unconfirmed"); err != nil {
		return nil, err
	}
	term, err := e.member(ctx, t.entry, "findings")
	if err != nil {
		return nil, err
	}
	var items interface {
		Iter(func(*ast.Term) error) error
		Len() int
	}
	if term != nil {
		switch list := term.Value.(type) {
		case *ast.Array:
			items = list
		case ast.Set:
			items = list
		}
	}
	if items == nil || items.Len() == 0 {
		return nil, t.blame(errSilent)
	}
	findings := make([]schema.Finding, 0, items.Len())
	err = items.Iter(func(item *ast.Term) error {
		f, err := r.finding(item)
		findings = append(findings, f)
		return err
	})
	return findings, t.blame(err)
}

// unanswered holds the verdict open for an instrument that applies but has no
// rule in force, and for a user's instrument that cannot tell.
func unanswered(scopes []scope, tasks []task, day string) (findings []schema.Finding) {
	for _, s := range scopes {
		r := reader{task: &task{entry: s.entry, edition: s.Edition}}
		f := r.blank()
		f.Status, f.Clause, f.RuleID = schema.Undecided, s.Clause, s.Instrument
		switch {
		case s.Applies == nil && s.entry.own:
			f.Message = s.Reason + "; add " + s.Missing
		case s.Applies != nil && *s.Applies && !slices.ContainsFunc(tasks, func(t task) bool { return t.Instrument == s.Instrument }):
			f.Message = "the instrument applies, but no rule of it is held for " + day
		default:
			continue
		}
		findings = append(findings, f)
	}
	return findings
}

// verification is the instrument that compares the yard's figures, which says nothing of the ship's safety.
const verification = "circ1461"

// conclude gives the verdict. It is compliant only if some regulation was
// assessed, all of them ran, and nothing fails or is open.
func conclude(r *schema.Report) {
	var assessed, failed, open bool
	for i := range r.Findings {
		f := &r.Findings[i]
		assessed = assessed || f.Instrument != completeness && f.Instrument != verification && (f.Status == schema.Pass || f.Status == schema.Accepted)
		failed, open = failed || f.Status == schema.Fail, open || f.Status == schema.Undecided
		r.Unconfirmed = r.Unconfirmed || f.Unconfirmed && f.Status != schema.NotApplicable
	}
	switch {
	case failed:
		r.Verdict = schema.NonCompliant
	case open || !assessed || r.Partial:
		r.Verdict = schema.Undecided
	default:
		r.Verdict = schema.Compliant
	}
}
