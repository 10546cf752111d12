package reports

import (
	"fmt"
	"slices"
	"testing"

	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
)

func sarifResults(t *testing.T, run Run) []*sarif.Result {
	t.Helper()
	log, err := sarif.FromString(render(t, "sarif", run), sarif.WithStrictValidation())
	if err == nil {
		err = log.Validate()
	}
	if err != nil {
		t.Fatal(err)
	}
	if successful := *log.Runs[0].Invocations[0].ExecutionSuccessful; successful != (len(run.Unchecked) == 0) {
		t.Errorf("executionSuccessful is %v", successful)
	}
	return log.Runs[0].Results
}

func TestSARIFHasOneResultForEachClauseAndCondition(t *testing.T) {
	var got []string
	for _, r := range sarifResults(t, one(sample())) {
		at := r.Locations[0].PhysicalLocation
		got = append(got, fmt.Sprintf("%s %s %s:%d %d", *r.RuleID, r.Level, *at.ArtifactLocation.URI, *at.Region.StartLine, len(r.Suppressions)))
	}
	want := []string{
		"verdict error ships/a%20b.yaml:1 0", "solas90/8.2.3.1 error ships/a%20b.yaml:40 0", "solas90/8.2.3.1 error ships/a%20b.yaml:40 0",
		"eu-2008-draft/3 warning ships/a%20b.yaml:1 0", "solas90/8.6.2 note ships/a%20b.yaml:40 1", "notice note ships/a%20b.yaml:50 0",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
	sarifResults(t, Run{})
}

func TestSARIFFingerprintsOutlastLinesAndFigures(t *testing.T) {
	prints := func(run Run) (list []string) {
		for _, r := range sarifResults(t, run) {
			list = append(list, r.PartialFingerprints["marginline/v1"])
		}
		return slices.Compact(slices.Sorted(slices.Values(list)))
	}
	moved := sample()
	moved.Findings[1].Margin, moved.Findings[1].Source.Line = new(-14.0), 77
	if before, after := prints(one(sample())), prints(one(moved)); len(before) != 6 || !slices.Equal(before, after) {
		t.Errorf("%q became %q", before, after)
	}
}

func TestSARIFMakesNoLinks(t *testing.T) {
	for _, r := range sarifResults(t, poisoned()) {
		wantNone(t, *r.Message.Text, " [l](")
	}
}
