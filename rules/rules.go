// Package rules holds the regulations as Rego, one rule to a clause, and
// evaluates them: first which of them apply and what must be computed, then the
// findings.
package rules

import (
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage"

	"github.com/marginline/marginline/schema"
)

//go:generate go run ./internal/clauseindex ../docs/reference/clauses.md

//go:embed */*.rego
var builtIn embed.FS

// defaultTimeLimit is how long one of a user's own rules may run.
const defaultTimeLimit = 10 * time.Second

// Set is a compiled set of rules. It is safe for concurrent use.
type Set struct {
	// TimeLimit bounds each evaluation of a rule that is not built in. Load sets it to 10 s.
	TimeLimit time.Duration

	files       map[string]file
	compiler    *ast.Compiler
	store       storage.Store
	instruments []entry
	rules       []entry
	digests     []schema.Digest
}

// file is one Rego source.
type file struct {
	text string
	// folder is the one given to Load; empty for a built-in file.
	folder string
}

func isTest(name string) bool { return strings.HasSuffix(name, "_test.rego") }

// Load compiles the built-in rules, and those in the given folders. Faults in
// the latter give an error of type schema.Problems.
func Load(folders ...string) (*Set, error) {
	files, err := gather(folders)
	if err != nil {
		return nil, err
	}
	maps.DeleteFunc(files, func(name string, _ file) bool { return isTest(name) })
	return compile(files)
}

// checkedByTests are the compiler's stages that only check. The tests run them
// on the built-in rules, so a run with no other rules saves their time.
var checkedByTests = []ast.StageID{
	ast.StageCheckTypes, ast.StageCheckRecursion, ast.StageSetGraph, ast.StageCheckRuleConflicts, ast.StageCheckUndefinedFuncs,
	ast.StageCheckSafetyRuleHeads, ast.StageCheckVoidCalls, ast.StageCheckKeywordOverrides, ast.StageCheckUnsafeBuiltins,
	ast.StageCheckDeprecatedBuiltins, ast.StageBuildRequiredCapabilities, ast.StageCheckUnusedImports, ast.StageCheckDuplicateImports,
}

func compile(files map[string]file) (*Set, error) {
	s := &Set{TimeLimit: defaultTimeLimit, files: files, digests: digestsOf(files)}
	modules, err := s.parse()
	if err != nil {
		return nil, err
	}
	if err := s.readCatalogue(modules); err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(slices.Collect(maps.Keys(files)), func(name string) bool { return files[name].folder != "" || isTest(name) }) {
		s.compiler = ast.NewCompiler().WithCapabilities(capabilities()).WithSkipStages(checkedByTests...)
	} else if s.compiler, err = newCompiler(); err != nil {
		return nil, err
	}
	if s.compiler.Compile(modules); s.compiler.Failed() {
		return nil, s.problems(s.compiler.Errors)
	}
	return s, nil
}

func builtInFiles() (map[string]file, error) {
	names, err := fs.Glob(builtIn, "*/*.rego")
	files := map[string]file{}
	for _, name := range names {
		text, err := builtIn.ReadFile(name)
		if err != nil {
			return nil, err
		}
		files[path.Join("rules", name)] = file{text: string(text)}
	}
	return files, err
}

func (s *Set) parse() (map[string]*ast.Module, error) {
	options := ast.ParserOptions{ProcessAnnotation: true, Capabilities: capabilities(), RegoVersion: ast.RegoV1}
	names := slices.Sorted(maps.Keys(s.files))
	parsed, errs := make([]*ast.Module, len(names)), make([]error, len(names))
	// All files at once: the sooner they are parsed, the more of a caller's own
	// work is left to run beside the compiler, which uses one core.
	var parsers sync.WaitGroup
	for i, name := range names {
		parsers.Go(func() { parsed[i], errs[i] = ast.ParseModuleWithOpts(name, s.files[name].text, options) })
	}
	parsers.Wait()
	modules := map[string]*ast.Module{}
	var faults ast.Errors
	for i, name := range names {
		switch list, isList := errors.AsType[ast.Errors](errs[i]); {
		case isList:
			faults = append(faults, list...)
		case errs[i] != nil:
			faults = append(faults, ast.NewError(ast.ParseErr, &ast.Location{File: name}, "%v", errs[i]))
		default:
			modules[name] = parsed[i]
		}
	}
	if faults != nil {
		return nil, s.problems(faults)
	}
	return modules, nil
}

// newCompiler checks the rules against the facts' schema, so that a misspelt
// fact does not compile.
func newCompiler() (*ast.Compiler, error) {
	text, err := schema.FactTypes()
	if err != nil {
		return nil, err
	}
	var facts any
	if err := json.Unmarshal(text, &facts); err != nil {
		return nil, err
	}
	schemas := ast.NewSchemaSet()
	schemas.Put(ast.SchemaRootRef, facts)
	return ast.NewCompiler().SetErrorLimit(0).WithCapabilities(capabilities()).WithSchemas(schemas), nil
}

// problems places compile errors. If none lies in a user's file, they are a
// fault in the tool and not bad input.
func (s *Set) problems(faults ast.Errors) error {
	var found schema.Problems
	for _, fault := range faults {
		if fault.Location == nil || s.files[fault.Location.File].folder == "" {
			continue
		}
		p := schema.Problem{File: fault.Location.File, Line: fault.Location.Row, Message: fault.Message, Remedy: "mend the rule"}
		if detail, ok := fault.Details.(*ast.RefErrInvalidDetail); ok && len(detail.OneOf) > 0 {
			p.Remedy = fmt.Sprintf("the facts there are %v", detail.OneOf)
		} else if strings.Contains(fault.Message, "undefined function") {
			p.Remedy = "rules have no network, clock or files; use the built-ins that docs/writing-rules.md lists"
		}
		found = append(found, p)
	}
	if found == nil {
		return fmt.Errorf("built-in rules: %w", faults)
	}
	return found.Err()
}
