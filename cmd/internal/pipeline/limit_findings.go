package pipeline

import (
	"context"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// The instruments that judge the submission and the yard's figures, and not the ship.
const (
	completeness = "submission"
	verification = "circ1461"
)

// criterion is one quantity of one rule.
type criterion struct{ rule, quantity string }

func criterionOf(f *schema.Finding) criterion { return criterion{f.RuleID, f.Quantity} }

func isOpen(status string) bool { return status == schema.Fail || status == schema.Undecided }

func conditionOf(f *schema.Finding) string {
	if f.Subject == nil {
		return ""
	}
	return f.Subject.Condition
}

func isFlooded(f *schema.Finding) bool {
	return f.Subject != nil && len(f.Subject.Flooded)+len(f.Subject.Cut) > 0
}

// isSetAside reports whether a finding is of an option that is not, or not yet, the chosen one.
func isSetAside(f *schema.Finding) bool {
	return f.Status == schema.NotApplicable && f.WouldBe != "" && f.Due == ""
}

// onIndex reports whether a finding is on an attained index, and onSurvival whether on the s of one damage.
func onIndex(f *schema.Finding) bool {
	return f.Quantity == "attained_index" || f.Quantity == "partial_index"
}
func onSurvival(f *schema.Finding) bool { return strings.HasPrefix(f.Quantity, "s_") }

// sorting tells the findings that KG can settle from those that it cannot. It
// keeps no list of rules: it sees what moves when the ship is checked with a lower KG.
type sorting struct {
	// moving are the criteria whose findings move with KG.
	moving map[criterion]bool
	// standing has the status of each finding that is open as submitted and does not move.
	standing map[string]string
	// further are findings that only a further condition brings, such as those on the GM line.
	further []schema.Finding
}

// standingKey takes the findings of a criterion on all conditions as one, so that it covers a further condition.
func standingKey(f *schema.Finding) string {
	if conditionOf(f) != "" {
		return f.RuleID + "|" + f.Quantity
	}
	return f.RuleID + "|" + f.Key()
}

// sortFindings compares the check of the ship as submitted with one at half the KG.
func sortFindings(ctx context.Context, submitted *checked) (sorting, error) {
	var trials []engine.Trial
	for _, c := range submitted.facts.Conditions {
		kg := c.KG + c.FreeSurfaceCorrection
		trials = append(trials, engine.Trial{ID: c.ID, KG: min(kg, kg+c.GM) / 2})
	}
	if len(submitted.plan.Indices) > 0 {
		c := submitted.facts.Conditions[0]
		trials = append(trials, engine.Trial{ID: pointPrefix, Draught: c.Draught, Trim: c.Trim, KG: trials[0].KG})
	}
	whole, plan := submitted.plan, basics(submitted.plan)
	plan.Damage, plan.Intact, plan.Indices, plan.Survivals, plan.Arrangement = whole.Damage, whole.Intact, whole.Indices, whole.Survivals, whole.Arrangement
	lower, facts, err := submitted.restudy(ctx, trials, plan)
	if err != nil {
		return sorting{}, err
	}
	report, err := lower.Judge(ctx, facts)
	isFurther := func(f schema.Finding) bool { return conditionOf(&f) == pointPrefix }
	s := sorting{moving: moved(submitted.report.Findings, slices.DeleteFunc(slices.Clone(report.Findings), isFurther)), standing: map[string]string{}}
	for _, f := range report.Findings {
		if _, met := s.moving[criterionOf(&f)]; !met && isFurther(f) {
			s.moving[criterionOf(&f)], s.further = true, append(s.further, f)
		}
	}
	for _, f := range pointers(submitted.report.Findings) {
		// A result of flooding is a matter of stability, even where the ship is lost at any KG.
		if conditionOf(f) != "" && isFlooded(f) || onIndex(f) && f.Actual != nil {
			s.moving[criterionOf(f)] = true
		}
	}
	for _, f := range pointers(submitted.report.Findings) {
		if isOpen(f.Status) && !s.moving[criterionOf(f)] && s.standing[standingKey(f)] != schema.Fail {
			s.standing[standingKey(f)] = f.Status
		}
	}
	return s, err
}

// moved says of each criterion of one check whether its findings differ in another.
func moved(a, b []schema.Finding) map[criterion]bool {
	const rounding = 1e-9
	grouped := func(findings []schema.Finding) map[criterion][]*schema.Finding {
		groups := map[criterion][]*schema.Finding{}
		for _, f := range pointers(findings) {
			groups[criterionOf(f)] = append(groups[criterionOf(f)], f)
		}
		return groups
	}
	same := func(x, y *float64) bool { return (x == nil) == (y == nil) && (x == nil || math.Abs(*x-*y) <= rounding) }
	differing, others := map[criterion]bool{}, grouped(b)
	for c, findings := range grouped(a) {
		differing[c] = !slices.EqualFunc(findings, others[c], func(f, g *schema.Finding) bool {
			return f.Status == g.Status && f.WouldBe == g.WouldBe && same(f.Actual, g.Actual) && same(f.Limit, g.Limit)
		})
	}
	return differing
}

// unmet reports whether a condition fails, or cannot be judged for want of evidence. It then has no limit, even if KG is not the cause.
func unmet(f *schema.Finding) bool {
	return conditionOf(f) != "" && (f.Status == schema.Fail || f.Status == schema.Undecided && f.Missing != "")
}

// blocks reports whether a finding keeps a KG from being a limit.
func (s sorting) blocks(f *schema.Finding) bool {
	switch was := s.standing[standingKey(f)]; {
	case !isOpen(f.Status) || f.Instrument == verification:
		return false
	case f.Instrument == completeness:
		return was == ""
	case unmet(f):
		return true
	default:
		return was != schema.Fail && was != f.Status
	}
}

// unsettled lists what is still open at the limits: the standards that are not
// held, and the worst finding of every other rule, but for those on a condition without a limit.
func (l *limiter) unsettled(report schema.Report) (notHeld, others []schema.Finding) {
	var order []string
	open := map[string][]*schema.Finding{}
	for _, f := range pointers(report.Findings) {
		switch {
		case f.RuleID == completeness+"/governing-standard" && f.Status != schema.NotApplicable:
			notHeld = append(notHeld, *f)
		case isOpen(f.Status) && f.Instrument != verification && !l.unheeded[conditionOf(f)]:
			if open[f.RuleID] == nil {
				order = append(order, f.RuleID)
			}
			open[f.RuleID] = append(open[f.RuleID], f)
		}
	}
	for _, rule := range order {
		others = append(others, *phrase.Worst(open[rule]))
	}
	return notHeld, others
}

// noteAccepted records the decisions that a confirming check has used, each with its worst finding.
func (l *limiter) noteAccepted(report schema.Report) {
	for _, f := range filter(report.Findings, func(f *schema.Finding) bool { return f.Decision != nil && !l.unheeded[conditionOf(f)] }) {
		if strings.HasPrefix(conditionOf(f), pointPrefix) {
			f = onPoint(f)
		}
		switch i := slices.IndexFunc(l.accepted, func(a schema.Finding) bool { return a.Decision == f.Decision }); {
		case i < 0:
			l.accepted = append(l.accepted, *f)
		case phrase.Severity(f, &l.accepted[i]) < 0:
			l.accepted[i] = *f
		}
	}
}

func pointers(findings []schema.Finding) []*schema.Finding {
	list := make([]*schema.Finding, len(findings))
	for i := range findings {
		list[i] = &findings[i]
	}
	return list
}

// filter returns the findings that pass a test.
func filter(findings []schema.Finding, keep func(*schema.Finding) bool) []*schema.Finding {
	return slices.DeleteFunc(pointers(findings), func(f *schema.Finding) bool { return !keep(f) })
}

// rulesOf lists the rules that gave some findings.
func rulesOf(findings []*schema.Finding) (ids []string) {
	for _, f := range findings {
		if len(ids) == 0 || ids[len(ids)-1] != f.RuleID {
			ids = append(ids, f.RuleID)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids)
}
