package pipeline

import (
	"context"
	"slices"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// limiter finds the limiting KGs of one ship.
type limiter struct {
	*Ship
	sorting
	set       *rules.Set
	submitted *checked
	// anchors are the conditions at which an index is computed. Their KGs draw its limit curve.
	anchors []string
	// offTrim says of an anchor why its own trim is not among those calculated.
	offTrim map[string]string
	// unheeded marks the conditions that have no limit.
	unheeded map[string]bool
	// excused marks, by openKey, the findings that the check in hand does not heed.
	excused map[string]bool
	// accepted has a finding for each decision that a confirming check has used.
	accepted []schema.Finding
	// learnt are the criteria that a whole check has failed at a proposed limit.
	learnt map[criterion]bool
	// everyOption is set where the verdict rests on options that are set aside.
	everyOption bool
	// onlyLower keeps the anchors at or under their submitted KG.
	onlyLower bool
	// unfit are the rules that cannot judge one condition by itself. Only whole checks run them.
	unfit       []string
	done, total int
}

func (s *Ship) limiter(ctx context.Context) (*limiter, error) {
	l := &limiter{Ship: s, offTrim: map[string]string{}, unheeded: map[string]bool{}, learnt: map[criterion]bool{}}
	var err error
	if l.set, err = s.Rules(); err != nil {
		return nil, err
	}
	if l.submitted, err = s.checked(ctx); err != nil {
		return nil, err
	}
	for _, index := range l.submitted.plan.Indices {
		for _, loading := range index.Loadings {
			if !slices.Contains(l.anchors, loading.Condition) {
				l.anchors = append(l.anchors, loading.Condition)
			}
		}
	}
	// Until one is chosen, check passes only a ship that meets every option of the directive.
	l.everyOption = slices.ContainsFunc(l.submitted.report.Findings, func(f schema.Finding) bool { return f.Quantity == "option_result" }) &&
		s.Document.Service.EUOption == ""
	l.sorting, err = sortFindings(ctx, l.submitted)
	return l, err
}

func (l *limiter) isAnchor(limit schema.Limit) bool {
	return slices.Contains(l.anchors, limit.Condition)
}

// assesses reports whether any rule judges the ship's stability, or would with the conditions of an index.
func (l *limiter) assesses() bool {
	return slices.ContainsFunc(pointers(l.submitted.report.Findings), func(f *schema.Finding) bool {
		return onIndex(f) || l.searchable(f) && l.counts(f)
	})
}

func (l *limiter) step() {
	if l.done++; l.Progress != nil && l.done <= l.total {
		l.Progress("limits", l.done, l.total)
	}
}

// learn lets the search see the findings that a whole check has shown it to miss.
func (l *limiter) learn(blocking []*schema.Finding) {
	for _, f := range blocking {
		l.learnt[criterionOf(f)] = true
	}
}

// counts reports whether a finding bears on the verdict, and hinders whether it keeps it from a pass.
func (l *limiter) counts(f *schema.Finding) bool {
	return f.Status != schema.NotApplicable || l.everyOption && isSetAside(f)
}

func (l *limiter) hinders(f *schema.Finding) bool {
	return isOpen(f.Status) || l.everyOption && isSetAside(f) && isOpen(f.WouldBe)
}

// proposeAll fills in limits on the terms of one check: the anchors together, then each other by itself.
func (l *limiter) proposeAll(ctx context.Context, from, terms *checked, limits []schema.Limit) error {
	terms = &checked{from.Ship, terms.plan, terms.facts, terms.report}
	var anchors, others []*schema.Limit
	for i := range limits {
		if l.isAnchor(limits[i]) {
			anchors = append(anchors, &limits[i])
		} else if !limits[i].Outside {
			others = append(others, &limits[i])
		}
	}
	if anchors != nil {
		var err error
		if terms, err = l.proposeAnchors(ctx, terms, anchors); err != nil {
			return err
		}
	}
	for _, limit := range others {
		if anchors != nil && anchors[0].KG == nil {
			setKG(limit, 0, anchors[0].Governing)
		} else if err := l.propose(ctx, terms, limit); err != nil {
			return err
		}
		l.step()
	}
	return nil
}

// propose finds the limit of one loading by itself, by the criteria that move with
// KG. It leaves the index as it is, and so holds the loading to its GM line.
func (l *limiter) propose(ctx context.Context, terms *checked, limit *schema.Limit) error {
	heeded := func(f *schema.Finding) bool { return l.counts(f) && l.searchable(f) }
	ids := rulesOf(slices.Concat(filter(terms.report.Findings, heeded), filter(l.further, heeded)))
	plan, facts := terms.plan, terms.facts
	facts.Arrangement = nil // it is not redone at each KG
	if l.withoutDamage(terms) {
		plan.Damage, facts.Cases = nil, nil
	}
	request := engine.LimitRequest{Condition: limit.Condition, Draught: limit.Draught, Trim: limit.Trim, SetsCurve: l.isAnchor(*limit)}
	found, err := l.Model.Limit(ctx, plan, facts, request, func(ctx context.Context, facts schema.Facts) ([]schema.Finding, error) {
		findings, err := l.judgeAlone(ctx, facts, ids)
		return worstFirst(filter(findings, func(f *schema.Finding) bool { return l.hinders(f) && l.searchable(f) })), err
	})
	setKG(limit, millimetres(found.KG), found.Governing)
	return err
}

// searchable reports whether a finding is one that the search of a single loading must heed.
func (l *limiter) searchable(f *schema.Finding) bool {
	if f.Subject == nil || onIndex(f) || onSurvival(f) || f.Instrument == completeness || f.Instrument == verification {
		return false
	}
	// The search solves only some damages, which can belie a finding on the whole study, such as a count.
	return l.learnt[criterionOf(f)] || conditionOf(f) != "" && l.moving[criterionOf(f)] || unmet(f)
}

// withoutDamage reports whether no deterministic damage bears on the verdict.
func (l *limiter) withoutDamage(terms *checked) bool {
	return !slices.ContainsFunc(pointers(terms.report.Findings), func(f *schema.Finding) bool {
		return isFlooded(f) && f.Subject.Side != "" && !onSurvival(f) && l.counts(f)
	})
}

// judgeAlone runs some rules on the facts of one condition. It drops any that needs the others.
func (l *limiter) judgeAlone(ctx context.Context, facts schema.Facts, ids []string) ([]schema.Finding, error) {
	ids = slices.DeleteFunc(slices.Clone(ids), func(id string) bool { return slices.Contains(l.unfit, id) })
	findings, err := l.set.Findings(ctx, l.Document, facts, ids)
	if err == nil {
		return findings, nil
	}
	for _, id := range ids {
		found, err := l.set.Findings(ctx, l.Document, facts, []string{id})
		if findings = append(findings, found...); err != nil {
			l.unfit = append(l.unfit, id)
		}
	}
	return findings, ctx.Err()
}

func worstFirst(findings []*schema.Finding) []schema.Finding {
	list := make([]schema.Finding, len(findings))
	for i, f := range findings {
		list[i] = *f
	}
	if len(list) > 0 {
		worst := slices.Index(findings, phrase.Worst(findings))
		list[0], list[worst] = list[worst], list[0]
	}
	return list
}
