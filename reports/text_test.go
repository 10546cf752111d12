package reports

import (
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/marginline/marginline/schema"
)

func styled(t *testing.T, style Style, r schema.Report) string {
	t.Helper()
	return written(t, func(w io.Writer) error { return Text(w, style, r) })
}

func TestTextLeadsWithTheWorstFailure(t *testing.T) {
	got := styled(t, Style{}, sample())
	wantAll(t, got, "Test ferry: NON-COMPLIANT\n", `
FAIL
  solas90 8.2.3.1  Residual range
    range 9.00° (margin -6.00°)
      ds, C2+C3, port; 3 of 4, worst shown; ships/a b.yaml:40

UNDECIDED
`, "ds: 7.250 m or less, in place of 7.500 m", "NON-COMPLIANT: 3 fail, 1 undecided, 1 accepted, 2 pass, 1 not-applicable\n")
	wantNone(t, got, "range 12.00°", "no bulkhead has a recess", "\x1b")
	wantAll(t, styled(t, Style{All: true}, sample()), "range 12.00°", "no bulkhead has a recess")
}

func TestTextWrapsAndColoursOnRequest(t *testing.T) {
	wantAll(t, styled(t, Style{Colour: true}, sample()), "\x1b[1;31mTest ferry: NON-COMPLIANT\x1b[0m")
	for line := range strings.Lines(styled(t, Style{Width: 40}, sample())) {
		if utf8.RuneCountInString(line) > 41 {
			t.Errorf("too long: %q", line)
		}
	}
}

func TestComparison(t *testing.T) {
	before, after := sample(), sample()
	after.Findings[0] = measured("8.2.3.1", schema.Fail, 14, damage("ds", "C1"))
	after.Findings[4].Margin = new(3.0)
	after.Findings = after.Findings[:len(after.Findings)-1]
	c := Compare(&before, &after, 1e-6)
	if len(c.Flipped) != 2 || len(c.Moved) != 1 {
		t.Fatalf("%d flipped and %d moved, want 2 and 1", len(c.Flipped), len(c.Moved))
	}
}
