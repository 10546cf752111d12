package rules

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/cover"
	"github.com/open-policy-agent/opa/v1/tester"

	"github.com/marginline/marginline/schema"
)

// TestResult is the outcome of one Rego test.
type TestResult struct {
	Name   string `json:"name"`
	File   string `json:"file"`
	Line   int    `json:"line"`
	Passed bool   `json:"passed"`
	// Error says why the test could not be evaluated.
	Error string `json:"error,omitzero"`
}

// Test runs the Rego tests in a folder against the rules in it and the built-in
// ones. A folder with no test is an error.
func Test(ctx context.Context, folder string) ([]TestResult, error) {
	files, err := gather([]string{folder})
	if err != nil {
		return nil, err
	}
	maps.DeleteFunc(files, func(name string, f file) bool { return f.folder == "" && isTest(name) })
	results, _, err := runTests(ctx, files, nil)
	if err == nil && len(results) == 0 {
		err = schema.Problems{{File: folder, Message: "it holds no test", Remedy: "add rules named test_... in a file that ends in _test.rego"}}
	}
	return results, err
}

func runTests(ctx context.Context, files map[string]file, coverage *cover.Cover) ([]TestResult, *Set, error) {
	s, err := compile(files)
	if err != nil {
		return nil, nil, err
	}
	modules, err := s.parse()
	if err != nil {
		return nil, nil, err
	}
	compiler, err := newCompiler()
	if err != nil {
		return nil, nil, err
	}
	runner := tester.NewRunner().SetCompiler(compiler).SetStore(s.store).SetModules(modules).RaiseBuiltinErrors(true).SetTimeout(s.TimeLimit)
	if coverage != nil {
		runner.SetCoverageQueryTracer(coverage)
	}
	outcomes, err := runner.RunTests(ctx, nil)
	if err != nil {
		return nil, nil, err
	}
	var results []TestResult
	for outcome := range outcomes {
		r := TestResult{Name: outcome.Name, File: outcome.Location.File, Line: outcome.Location.Row, Passed: outcome.Pass()}
		if outcome.Error != nil {
			r.Error = outcome.Error.Error()
		}
		results = append(results, r)
	}
	slices.SortFunc(results, func(a, b TestResult) int {
		if a.File != b.File {
			return strings.Compare(a.File, b.File)
		}
		return a.Line - b.Line
	})
	return results, s, ctx.Err()
}
