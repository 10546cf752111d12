package reports

import (
	"io"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema"
)

// Text writes reports for a terminal: the verdict, failures first, and the
// worst case of each clause with its margin.
func Text(w io.Writer, style Style, reports ...schema.Report) error {
	t := newTerminal(w, style)
	for i := range reports {
		if i > 0 {
			t.blank()
		}
		t.report(&reports[i])
	}
	return t.flush()
}

func (t *terminal) report(r *schema.Report) {
	verdict := strings.ToUpper(r.Verdict)
	t.line(0, colours[r.Verdict], "%s: %s", r.Ship, verdict)
	t.line(0, plain, "%s, under the law as of %s", r.File, r.AsOf)
	t.line(0, plain, "Instruments: %s", applied(r))
	for _, caveat := range caveats(r) {
		t.line(0, yellow, "%s", caveat)
	}

	var section, clause string
	for _, g := range groups(r) {
		if g.Section() == schema.NotApplicable && !t.All {
			continue
		}
		if g.Section() != section {
			section, clause = g.Section(), ""
			t.blank()
			t.line(0, colours[section], "%s", strings.ToUpper(section))
		}
		if g.Worst.RuleID != clause {
			clause = g.Worst.RuleID
			t.line(2, bold, "%s  %s", clauseOf(g.Worst), g.Title)
		}
		if !t.All {
			t.finding(g.Worst, g.Message(), g.Tally())
			continue
		}
		for _, f := range slices.SortedStableFunc(slices.Values(g.Findings), severity) {
			t.finding(f, messageOf(f), "")
		}
	}

	if len(r.KGLimits) > 0 {
		t.blank()
		t.line(0, bold, "KG THAT WOULD PASS, FREE SURFACES INCLUDED")
	}
	for _, limit := range r.KGLimits {
		t.line(2, plain, "%s", suggestion(limit))
	}
	if len(r.Notices) > 0 {
		t.blank()
		t.line(0, yellow, "NOTICES")
	}
	for _, n := range r.Notices {
		t.line(2, plain, "%s", noticeLine(n))
	}
	t.blank()
	t.line(0, colours[r.Verdict], "%s: %s", verdict, counts(r))
}

func (t *terminal) finding(f *schema.Finding, text, tally string) {
	if margin := marginOf(f); margin != "" {
		text += " (margin " + margin + ")"
	}
	t.line(4, plain, "%s", text)
	var place string
	if f.Status != schema.Pass {
		place = placeOf(f.Source)
	}
	if detail := joined("; ", f.Subject.String(), tally, place); detail != "" {
		t.line(6, faint, "%s", detail)
	}
}
