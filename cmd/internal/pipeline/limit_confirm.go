package pipeline

import (
	"context"
	"fmt"
	"math"
	"reflect"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

func (s *Ship) loaded(trials []engine.Trial) (*Ship, error) {
	model, err := s.Model.Loaded(trials)
	return &Ship{s.Pipeline, s.Document, model}, err
}

// basics are the assumptions of a plan, without any study.
func basics(p schema.Plan) schema.Plan {
	return schema.Plan{Permeabilities: p.Permeabilities, Loads: p.Loads, CrossFlooding: p.CrossFlooding}
}

// restudy redoes the studies of a plan at other KGs, and keeps the other facts as they were.
func (c *checked) restudy(ctx context.Context, trials []engine.Trial, plan schema.Plan) (*Ship, schema.Facts, error) {
	ship, err := c.loaded(trials)
	if err != nil {
		return nil, schema.Facts{}, err
	}
	fresh, err := ship.compute(ctx, plan)
	facts := c.facts
	facts.Submission, facts.Conditions, facts.Heeling = fresh.Submission, fresh.Conditions, fresh.Heeling
	if plan.Damage != nil {
		facts.Cases, facts.Damage = fresh.Cases, fresh.Damage
	}
	if plan.Intact != nil {
		facts.Intact = fresh.Intact
	}
	if plan.Arrangement {
		facts.Arrangement = fresh.Arrangement
	}
	if len(plan.Indices) > 0 {
		facts.Indices = fresh.Indices
	}
	if len(plan.Survivals) > 0 {
		facts.Survivals = fresh.Survivals
	}
	return ship, facts, err
}

// sameTerms reports whether two checks computed on the same assumptions, with the same rules binding.
// KG changes those through A/Amax, the relief of freeing ports, and model tests.
func (c *checked) sameTerms(other *checked) bool {
	binding := func(r schema.Report) []string {
		return rulesOf(filter(r.Findings, func(f *schema.Finding) bool { return f.Status != schema.NotApplicable && isFlooded(f) }))
	}
	return reflect.DeepEqual(c.plan, other.plan) && slices.Equal(binding(c.report), binding(other.report))
}

// pointPrefix starts the id of a point among the conditions. No submitted id has a comma.
const pointPrefix = "trial,"

func idOf(limits []schema.Limit, i int) string {
	if limits[i].Condition != "" {
		return limits[i].Condition
	}
	return fmt.Sprint(pointPrefix, i)
}

// millimetres counts a KG in the steps of the search; 0 stands for none.
func millimetres(kg *float64) int {
	if kg == nil {
		return 0
	}
	return int(math.Floor(*kg*1000 + 1e-6))
}

func metres(millimetres int) float64 { return float64(millimetres) / 1000 }

// setKG gives a limit its KG in millimetres, and the finding that turns above it.
func setKG(l *schema.Limit, kg int, governing *schema.Finding) {
	l.KG, l.GM, l.Margin, l.Reason, l.Governing = nil, nil, nil, "", nil
	if governing != nil {
		if l.Governing = new(*governing); strings.HasPrefix(conditionOf(governing), pointPrefix) {
			l.Governing = onPoint(governing)
		}
	}
	switch {
	case kg > 0:
		if l.KG, l.GM = new(metres(kg)), new(l.KM-metres(kg)); l.ActualKG != nil {
			l.Margin = new(*l.KG - *l.ActualKG)
		}
	case governing != nil:
		l.Reason = phrase.Joined(": ", "no KG passes "+phrase.Clause(governing), l.Governing.Subject.String(), governing.Message)
	}
}

// onPoint makes a finding on a condition one on a point, as the engine names it.
func onPoint(f *schema.Finding) *schema.Finding {
	if f == nil || conditionOf(f) == "" {
		return f
	}
	moved := *f
	moved.Subject = new(*f.Subject)
	moved.Subject.Condition = strings.TrimSuffix(pointPrefix, ",")
	return &moved
}

// attempt is a whole check with some loadings at their limits.
type attempt struct {
	*checked
	blocking []*schema.Finding
}

// try checks the ship with the limits as its KGs. A condition without a limit
// stays in at a low KG, so that it spoils as little as it can, and is not heeded.
func (l *limiter) try(ctx context.Context, from *checked, limits []schema.Limit) (attempt, error) {
	var trials []engine.Trial
	for i, limit := range limits {
		if limit.KG != nil {
			trials = append(trials, engine.Trial{ID: idOf(limits, i), Draught: limit.Draught, Trim: limit.Trim, KG: *limit.KG})
		} else if limit.Condition != "" {
			trials = append(trials, engine.Trial{ID: limit.Condition, KG: min(*limit.ActualKG, limit.KM/2)})
		}
		if limit.Condition != "" {
			l.unheeded[limit.Condition] = limit.KG == nil
		}
	}
	ship, err := from.loaded(trials)
	if err != nil {
		return attempt{}, err
	}
	c, err := ship.checked(ctx)
	if err != nil {
		return attempt{}, err
	}
	return attempt{c, filter(c.report.Findings, func(f *schema.Finding) bool {
		return l.blocks(f) && !l.unheeded[conditionOf(f)] && !l.excused[openKey(f)]
	})}, nil
}

func openKey(f *schema.Finding) string { return f.RuleID + "|" + f.Key() + "|" + f.Status }

// confirm holds the limits of some conditions to a whole check with the others as submitted,
// and lowers those that fail it. What was already open on the others, or on the ship, is not held against them.
func (l *limiter) confirm(ctx context.Context, limits []schema.Limit) error {
	l.excused = map[string]bool{}
	defer func() { l.excused = nil }()
	for _, f := range filter(l.submitted.report.Findings, l.blocks) {
		l.excused[openKey(f)] = !slices.ContainsFunc(limits, func(limit schema.Limit) bool { return limit.Condition == conditionOf(f) })
	}
	proposed := slices.Clone(limits)
	best, err := l.try(ctx, l.submitted, limits)
	if err == nil {
		best, err = l.correct(ctx, l.submitted, best, limits, slices.Clone(limits))
	}
	if err != nil {
		return err
	}
	l.explainNone(limits, proposed)
	l.noteAccepted(best.report)
	return nil
}

// find fills in some limits, and returns the check that confirms them all at once.
func (l *limiter) find(ctx context.Context, from *checked, limits []schema.Limit) (*checked, error) {
	if err := l.proposeAll(ctx, from, from, limits); err != nil {
		return nil, err
	}
	if limits[0].Condition == "" && !slices.ContainsFunc(limits, hasKG) {
		return from, nil
	}
	first, err := l.try(ctx, from, limits)
	if err != nil || (len(first.blocking) == 0 || !slices.ContainsFunc(limits, hasKG)) && first.sameTerms(from) {
		return first.checked, err
	}

	// The search missed a rule, or the KGs changed its terms. Each limit lies
	// between what it proposed and what it proposes now that it knows better.
	l.learn(first.blocking)
	ceilings := slices.Clone(limits)
	if err := l.proposeAll(ctx, from, first.checked, ceilings); err != nil {
		return nil, err
	}
	best, proposed := first, slices.Clone(limits)
	if len(first.blocking) > 0 && l.retreat(limits, ceilings) {
		if best, err = l.try(ctx, from, limits); err != nil {
			return nil, err
		}
	}
	best, err = l.correct(ctx, from, best, limits, ceilings)
	l.explainNone(limits, proposed)
	return best.checked, err
}

// correct lowers the limits until a whole check passes, and then raises each as far as it will go.
func (l *limiter) correct(ctx context.Context, from *checked, last attempt, limits, ceilings []schema.Limit) (attempt, error) {
	best, err := l.lower(ctx, from, last, limits, ceilings)
	for i := 0; i < len(limits) && err == nil; i++ {
		best, err = l.raise(ctx, from, best, limits, i, ceilings[i])
	}
	return best, err
}

// explainNone mends the reason of a limit that was lost because its trial KG was too low to be believed.
// To blame is the criterion that drove it so low, with the figures of the submitted KG if it is open there.
func (l *limiter) explainNone(limits, proposed []schema.Limit) {
	for i := range limits {
		limit, cause := &limits[i], proposed[i].Governing
		if limit.KG != nil || limit.Governing == nil || limit.Governing.Instrument != completeness || cause == nil {
			continue
		}
		if open := filter(l.submitted.report.Findings, func(f *schema.Finding) bool {
			return isOpen(f.Status) && criterionOf(f) == criterionOf(cause) && conditionOf(f) == conditionOf(cause)
		}); len(open) > 0 {
			cause = phrase.Worst(open)
		}
		setKG(limit, 0, cause)
	}
}

// retreat puts the lower of two proposals in limits, and the higher in ceilings. If that is
// under the KG of a ship that passes as submitted, it goes back to the submitted KGs instead.
// It reports whether a limit changed.
func (l *limiter) retreat(limits, ceilings []schema.Limit) (changed bool) {
	for i := range limits {
		if millimetres(ceilings[i].KG) < millimetres(limits[i].KG) {
			limits[i], ceilings[i], changed = ceilings[i], limits[i], true
		}
	}
	exceeded := func(limit schema.Limit) bool {
		return !limit.Outside && millimetres(limit.KG) < millimetres(limit.ActualKG)
	}
	if !slices.ContainsFunc(limits, exceeded) || len(filter(l.submitted.report.Findings, l.blocks)) > 0 {
		return changed
	}
	for i := range limits {
		if !limits[i].Outside {
			setKG(&limits[i], millimetres(limits[i].ActualKG), ceilings[i].Governing)
		}
	}
	return true
}

func hasKG(l schema.Limit) bool { return l.KG != nil }

// lower takes the limits that are to blame down in growing steps, until the check passes or they are gone.
func (l *limiter) lower(ctx context.Context, from *checked, last attempt, limits, ceilings []schema.Limit) (attempt, error) {
	for step := 16; len(last.blocking) > 0 && slices.ContainsFunc(limits, hasKG); step *= 4 {
		blamed := map[string][]*schema.Finding{}
		for _, f := range last.blocking {
			blamed[conditionOf(f)] = append(blamed[conditionOf(f)], f)
		}
		named := false
		for i := range limits {
			named = named || blamed[idOf(limits, i)] != nil
		}
		for i := range limits {
			findings := last.blocking // a finding on the whole ship may be due to any loading
			if named {
				findings = blamed[idOf(limits, i)]
			}
			if kg := millimetres(limits[i].KG); kg > 0 && findings != nil {
				if ceilings[i].KG == nil || *ceilings[i].KG < *limits[i].KG {
					ceilings[i] = limits[i]
				}
				setKG(&limits[i], kg-step, phrase.Worst(findings))
			}
		}
		var err error
		if last, err = l.try(ctx, from, limits); err != nil {
			return last, err
		}
	}
	return last, nil
}

// raise takes one limit as near to its ceiling as whole checks allow.
func (l *limiter) raise(ctx context.Context, from *checked, best attempt, limits []schema.Limit, i int, ceiling schema.Limit) (attempt, error) {
	low, high := millimetres(limits[i].KG), millimetres(ceiling.KG)
	if len(best.blocking) > 0 || high <= low {
		return best, nil
	}
	governing := ceiling.Governing
	passes := func(kg int) (bool, error) {
		higher := slices.Clone(limits)
		setKG(&higher[i], kg, nil)
		a, err := l.try(ctx, from, higher)
		if len(a.blocking) > 0 {
			governing = phrase.Worst(a.blocking)
		} else {
			best = a
		}
		return len(a.blocking) == 0, err
	}
	kg, err := climbFromNone(low, high, passes)
	if setKG(&limits[i], kg, governing); limits[i].Condition != "" {
		l.unheeded[limits[i].Condition] = kg == 0
	}
	return best, err
}

// climbFromNone is climb, but takes a low of 0 for no limit. It then starts well
// over the keel, since the rules do not believe a KG that is near it.
func climbFromNone(low, high int, passes func(int) (bool, error)) (int, error) {
	if low == 0 {
		low = high * 2 / 3
		if ok, err := passes(low); !ok || err != nil {
			return 0, err
		}
	}
	return climb(low, high, passes)
}

// climb returns the greatest number up to high that passes, given that low does.
// The answer is often at one end, so it tries those first.
func climb(low, high int, passes func(int) (bool, error)) (int, error) {
	fails := high + 1
	for turn := 0; fails-low > 1; turn++ {
		probe := []int{low + 1, high, (low + fails) / 2}[min(turn, 2)]
		switch ok, err := passes(probe); {
		case err != nil:
			return low, err
		case ok:
			low = probe
		default:
			fails = probe
		}
	}
	return low, nil
}
