package reports

import (
	"strings"
	"testing"
)

func TestMarkdown(t *testing.T) {
	wantAll(t, render(t, "markdown", one(sample())), "## Test ferry: NON-COMPLIANT\n", "- Condition ds: 7.250 m or less", "<details>",
		"| **solas90 8.2.3.1** Residual range | range 9.00° | -6.00° | ds, C2 + C3, port; 3 of 4, worst shown; ships/a b.yaml:40 |\n")
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	wantNone(t, render(t, "markdown", poisoned()), "<script", "<img", " *b*", " [l]", "@all", "http://", "cmd|")
}

func TestMarkdownShortensButKeepsEveryVerdict(t *testing.T) {
	var run Run
	var shortened strings.Builder
	for ships := 1; ships <= 110; ships++ {
		run.Reports = append(run.Reports, sample())
		text := render(t, "markdown", run)
		if n := strings.Count(text, ": NON-COMPLIANT"); n != ships || len(text) > commentLimit {
			t.Fatalf("%d verdicts of %d, in %d bytes", n, ships, len(text))
		}
		if !strings.Contains(text, "<details>") {
			wantAll(t, text, "Shortened to fit")
			shortened.WriteString(text[:2000])
		}
	}
	// The figures, then only the clauses, then only the verdicts.
	wantAll(t, shortened.String(), "range 9.00°", "- solas90 8.2.3.1 range, 3 of 4", "Notices: 1.")
}
