package reports

import (
	"encoding/xml"
	"testing"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

func junitOf(t *testing.T, run Run) (all junitSuites) {
	t.Helper()
	if err := xml.Unmarshal([]byte(render(t, "junit", run)), &all); err != nil {
		t.Fatal(err)
	}
	return all
}

func TestJUnitCountsClauses(t *testing.T) {
	all := junitOf(t, one(sample()))
	// The verdict and 8.2.3.1 fail, the draft's clause is undecided, and 7.4 does not apply.
	if want := (junitCounts{Tests: 6, Failures: 2, Errors: 1, Skipped: 1}); all.junitCounts != want || all.Suites[0].junitCounts != want {
		t.Errorf("counts are %+v", all.junitCounts)
	}
	c := all.Suites[0].Cases[1]
	if c.Name != "solas90 8.2.3.1 range: Residual range" || c.Line != 40 || c.Failure == nil {
		t.Fatalf("got %+v", c)
	}
	wantAll(t, c.Failure.Text, "range 9.00°", "range 12.00°", "range 13.00°")
}

func TestJUnitIsNotGreenWhenNothingWasAssessed(t *testing.T) {
	if all := junitOf(t, one(schema.Report{Verdict: schema.Undecided})); all.Errors != 1 {
		t.Errorf("counts are %+v", all.junitCounts)
	}
}

func TestJUnitKeepsTextAsText(t *testing.T) {
	if all := junitOf(t, poisoned()); len(all.Suites) != 2 || all.Suites[0].Name != phrase.Plain(hostile) {
		t.Errorf("got %+v", all.Suites)
	}
}
