package pipeline

import (
	"context"
	"slices"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// anchorSearch finds the KGs of the subdivision draughts, which act together in the index.
type anchorSearch struct {
	*limiter
	// latest has the studies of the last trial, so that an unchanged draught is not solved again.
	latest  *checked
	anchors []*schema.Limit
	// strict keeps decisions from covering a shortfall of the index.
	strict bool
}

// proposeAnchors gives each anchor the highest KG that its own criteria allow, and
// then shares out what the index allows. It returns the terms with that index.
func (l *limiter) proposeAnchors(ctx context.Context, terms *checked, anchors []*schema.Limit) (*checked, error) {
	for _, anchor := range anchors {
		if err := l.propose(ctx, terms, anchor); err != nil {
			return nil, err
		}
		if given := millimetres(anchor.ActualKG); l.onlyLower && millimetres(anchor.KG) > given {
			setKG(anchor, given, nil)
		}
	}
	s := anchorSearch{limiter: l, latest: terms, anchors: anchors}
	for _, stage := range []func(context.Context) error{s.survive, s.attainOrAccept} {
		if s.spoilt() {
			break
		}
		if err := stage(ctx); err != nil {
			return nil, err
		}
	}
	l.done += len(anchors)
	if s.spoilt() {
		return terms, nil
	}
	_, err := s.judge(ctx, s.kgs(), true)
	return s.latest, err
}

// spoilt takes the limit from every anchor if one has none, since the index needs them all.
func (s *anchorSearch) spoilt() bool {
	i := slices.IndexFunc(s.anchors, func(a *schema.Limit) bool { return a.KG == nil })
	if i >= 0 {
		for _, anchor := range s.anchors {
			setKG(anchor, 0, s.anchors[i].Governing)
		}
	}
	return i >= 0
}

func (s *anchorSearch) kgs() (kgs []int) {
	for _, anchor := range s.anchors {
		kgs = append(kgs, millimetres(anchor.KG))
	}
	return kgs
}

// judge recomputes the indices, or else the single damages, and returns what hinders.
func (s *anchorSearch) judge(ctx context.Context, kgs []int, indices bool) ([]*schema.Finding, error) {
	plan, about := basics(s.latest.plan), onIndex
	if indices {
		plan.Indices = s.latest.plan.Indices
	} else {
		plan.Survivals, about = s.latest.plan.Survivals, onSurvival
	}
	trials := make([]engine.Trial, len(kgs))
	for i, kg := range kgs {
		trials[i] = engine.Trial{ID: s.anchors[i].Condition, KG: metres(kg)}
	}
	ship, facts, err := s.latest.restudy(ctx, trials, plan)
	if err != nil {
		return nil, err
	}
	s.latest = &checked{ship, s.latest.plan, facts, s.latest.report}
	facts.Cases = nil // the probabilistic rules do not read them, and they are costly to hand over
	ids := rulesOf(filter(s.latest.report.Findings, func(f *schema.Finding) bool { return about(f) && s.counts(f) }))
	document := *s.Document
	if s.strict {
		document.Decisions = nil
	}
	findings, err := s.set.Findings(ctx, &document, facts, ids)
	return filter(findings, func(f *schema.Finding) bool { return about(f) && s.hinders(f) && s.standing[standingKey(f)] == "" }), err
}

// survive lowers each anchor until the single damages of regulations 8, 9.8 and
// 12.2 are survived. The draughts are independent here, so they bisect in step.
func (s *anchorSearch) survive(ctx context.Context) error {
	if len(s.latest.plan.Survivals) == 0 {
		return nil
	}
	probes, passes, fails := s.kgs(), make([]int, len(s.anchors)), s.kgs()
	governing := make([]*schema.Finding, len(s.anchors))
	for i, anchor := range s.anchors {
		fails[i], governing[i] = fails[i]+1, anchor.Governing
	}
	for open := true; open; {
		hindering, err := s.judge(ctx, probes, false)
		if err != nil {
			return err
		}
		open = false
		for i, anchor := range s.anchors {
			own := slices.DeleteFunc(slices.Clone(hindering), func(f *schema.Finding) bool { return conditionOf(f) != anchor.Condition })
			if len(own) > 0 {
				fails[i], governing[i] = probes[i], phrase.Worst(own)
			} else {
				passes[i] = probes[i]
			}
			if fails[i]-passes[i] > 1 {
				probes[i], open = (passes[i]+fails[i])/2, true
			}
		}
	}
	for i, anchor := range s.anchors {
		setKG(anchor, passes[i], governing[i])
	}
	return nil
}

// attainOrAccept uses a decision on the index only as a last resort, since the GM line holds
// only where the index is attained. A suggestion for a ship with no other condition needs no line.
func (s *anchorSearch) attainOrAccept(ctx context.Context) error {
	first := *s.anchors[0]
	needsLine := !s.onlyLower || len(s.submitted.facts.Conditions) > len(s.anchors)
	s.strict = needsLine && len(s.Document.Decisions) > 0
	if err := s.attain(ctx); err != nil || !s.strict || s.anchors[0].KG != nil {
		return err
	}
	*s.anchors[0], s.strict = first, false
	return s.attain(ctx)
}

// attain moves all anchors by the same distance from their submitted KGs, each no
// higher than it is now, until the index is just attained. What is left over goes to
// one after the other: first up to its submitted KG, then beyond.
func (s *anchorSearch) attain(ctx context.Context) error {
	ceilings, given := s.kgs(), make([]int, len(s.anchors))
	var down, up int
	for i, anchor := range s.anchors {
		given[i] = millimetres(anchor.ActualKG)
		down, up = min(down, 1-given[i]), max(up, ceilings[i]-given[i])
	}
	shifted := func(by int) []int {
		kgs := make([]int, len(given))
		for i := range kgs {
			kgs[i] = max(1, min(ceilings[i], given[i]+by))
		}
		return kgs
	}
	var governing *schema.Finding
	passes := func(kgs []int) (bool, error) {
		hindering, err := s.judge(ctx, kgs, true)
		if len(hindering) > 0 {
			governing = phrase.Worst(hindering)
		}
		return len(hindering) == 0, err
	}
	shift, found, err := highest(down, 0, up, func(by int) (bool, error) { return passes(shifted(by)) })
	if err != nil || !found {
		setKG(s.anchors[0], 0, governing)
		return err
	}

	kgs, stopped := shifted(shift), make([]bool, len(given))
	for _, tops := range [][]int{shifted(0), ceilings} {
		for i, anchor := range s.anchors {
			if stopped[i] {
				continue
			}
			if kgs[i], err = climb(kgs[i], tops[i], func(kg int) (bool, error) {
				return passes(slices.Concat(kgs[:i], []int{kg}, kgs[i+1:]))
			}); err != nil {
				return err
			}
			if stopped[i] = kgs[i] < tops[i]; stopped[i] {
				setKG(anchor, kgs[i], governing)
			}
		}
	}
	return nil
}

// highest returns the greatest number from low to high that passes. It starts
// from a guess, and after that tries the end that lies beyond.
func highest(low, guess, high int, passes func(int) (bool, error)) (best int, found bool, err error) {
	best, fails := low-1, high+1
	for probe, reach := guess, 512; fails-best > 1; reach *= 4 {
		ok, err := passes(probe)
		if err != nil {
			return 0, false, err
		}
		if ok {
			best = probe
		} else {
			fails = probe
		}
		switch probe = best + (fails-best)/2; {
		case fails > high:
			probe = high
		case best < low:
			probe = max(low, fails-reach)
		}
	}
	return best, best >= low, nil
}
