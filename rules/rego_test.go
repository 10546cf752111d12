package rules

import (
	"strconv"
	"strings"
	"testing"

	"github.com/open-policy-agent/opa/v1/cover"
)

// TestRego runs the Rego tests with the product's own compiler, and requires
// that every rule has a test file and that every line of every rule is reached.
func TestRego(t *testing.T) {
	files, err := builtInFiles()
	if err != nil {
		t.Fatal(err)
	}
	coverage := cover.New()
	results, set, err := runTests(t.Context(), files, coverage)
	if err != nil {
		t.Fatal(err)
	}
	tested := map[string]bool{}
	for _, r := range results {
		if tested[r.File] = true; !r.Passed {
			t.Errorf("%s:%d: %s fails %s", r.File, r.Line, r.Name, r.Error)
		}
	}
	for _, rule := range append(set.Rules(), set.Instruments()...) {
		if test := strings.TrimSuffix(rule.File, ".rego") + "_test.rego"; !tested[test] {
			t.Errorf("%s has no test in %s", rule.File, test)
		}
	}

	modules, err := set.parse()
	if err != nil {
		t.Fatal(err)
	}
	var covered, missed int
	for name, report := range coverage.Report(modules).Files {
		if isTest(name) {
			continue
		}
		covered, missed = covered+report.CoveredLines, missed+report.NotCoveredLines
		var lines []string
		for _, r := range report.NotCovered {
			lines = append(lines, strconv.Itoa(r.Start.Row))
		}
		if lines != nil {
			t.Errorf("%s: no test reaches lines %s", name, strings.Join(lines, ", "))
		}
	}
	t.Logf("%d Rego tests reach %d of %d lines", len(results), covered, covered+missed)
}
