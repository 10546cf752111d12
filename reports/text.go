package reports

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Style says how to write for a terminal: Colour allows escape codes, Width is where
// lines wrap, and All lists every finding and not only the worst of each clause.
type Style = terminal.Style

// Text writes reports for a terminal: the verdict, failures first, and the
// worst case of each clause with its margin.
func Text(w io.Writer, style Style, reports ...schema.Report) error {
	t := terminal.New(w, style)
	for i := range reports {
		if i > 0 {
			t.Blank()
		}
		writeText(t, &reports[i])
	}
	return t.Flush()
}

func writeText(t *terminal.Terminal, r *schema.Report) {
	verdict := strings.ToUpper(r.Verdict)
	t.Line(0, terminal.Colours[r.Verdict], "%s: %s", r.Ship, verdict)
	t.Line(0, terminal.Normal, "%s, under the law as of %s", r.File, r.AsOf)
	t.Line(0, terminal.Normal, "Instruments: %s", applied(r))
	for _, caveat := range phrase.Caveats(r) {
		t.Line(0, terminal.Yellow, "%s", caveat)
	}

	var section, clause string
	for _, g := range groups(r) {
		if g.Section() == schema.NotApplicable && !t.All {
			continue
		}
		if g.Section() != section {
			section, clause = g.Section(), ""
			t.Blank()
			t.Line(0, terminal.Colours[section], "%s", strings.ToUpper(section))
		}
		if g.Worst.RuleID != clause {
			clause = g.Worst.RuleID
			t.Line(2, terminal.Bold, "%s  %s", phrase.Clause(g.Worst), g.Title)
		}
		if !t.All {
			t.Finding(g.Worst, g.Message(), g.Tally())
			continue
		}
		for _, f := range slices.SortedStableFunc(slices.Values(g.Findings), phrase.Severity) {
			t.Finding(f, phrase.Message(f), "")
		}
	}

	if len(r.KGLimits) > 0 {
		t.Blank()
		t.Line(0, terminal.Bold, "KG THAT WOULD PASS, FREE SURFACES INCLUDED")
	}
	for _, limit := range r.KGLimits {
		t.Line(2, terminal.Normal, "%s", suggestion(limit))
	}
	writeClaims(t, r)
	if len(r.Notices) > 0 {
		t.Blank()
		t.Line(0, terminal.Yellow, "NOTICES")
	}
	for _, n := range r.Notices {
		t.Line(2, terminal.Normal, "%s", noticeLine(n))
	}
	t.Blank()
	t.Line(0, terminal.Colours[r.Verdict], "%s: %s", verdict, counts(r))
}

func suggestion(l schema.Limit) string {
	if l.Outside {
		return l.Condition + ": " + phrase.GovernedBy(l)
	} else if l.KG == nil {
		return fmt.Sprintf("%s: no KG would pass; %s", l.Condition, phrase.GovernedBy(l))
	}
	return fmt.Sprintf("%s: %s m or less, in place of %s m; then %s governs", l.Condition, phrase.Fixed(*l.KG, 3), phrase.FixedOr(l.ActualKG, 3, ""), phrase.GovernedBy(l))
}
