package rules

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/cover"
	"github.com/open-policy-agent/opa/v1/tester"

	"github.com/marginline/marginline/schema"
)

const maxRuleBytes = 1 << 20

// gather reads the built-in files and every .rego file under the folders.
func gather(folders []string) (map[string]file, error) {
	files, err := builtInFiles()
	if err != nil {
		return nil, err
	}
	for _, folder := range folders {
		before := len(files)
		err := filepath.WalkDir(folder, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() || filepath.Ext(name) != ".rego" {
				return err
			}
			if info, err := os.Stat(name); err != nil || !info.Mode().IsRegular() || info.Size() > maxRuleBytes {
				return fmt.Errorf("%s is not a regular file of at most %d MB", name, maxRuleBytes>>20)
			}
			text, err := os.ReadFile(name)
			if name = filepath.ToSlash(name); files[name] != (file{}) && files[name].folder == "" {
				name = "./" + name // a folder named rules must not shadow the built-in one
			}
			files[name] = file{strings.TrimPrefix(string(text), "\uFEFF"), folder}
			return err
		})
		if err == nil && len(files) == before {
			err = errors.New("it holds no further .rego file")
		}
		if err != nil {
			return nil, schema.Problems{{File: folder, Message: err.Error(), Remedy: "name a folder of Rego rules"}}
		}
	}
	return files, nil
}

// checkNamespaces keeps a user's rules from adding to a built-in package, which
// could change a built-in rule without a trace.
func (s *Set) checkNamespaces(modules map[string]*ast.Module) (faults schema.Problems) {
	root := func(m *ast.Module) string { return strings.Trim(m.Package.Path[1].String(), `"`) }
	taken := map[string]bool{"catalogue": true}
	for name, m := range modules {
		if s.files[name].folder == "" {
			taken[root(m)] = true
		}
	}
	for name, m := range modules {
		if s.files[name].folder != "" && taken[root(m)] {
			faults = append(faults, schema.Problem{
				File: name, Line: m.Package.Location.Row, Message: fmt.Sprintf("the packages under %s are built in, and cannot be added to or replaced", root(m)),
				Remedy: "start the package with a name of your own",
			})
		}
	}
	return faults
}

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
