package rules

import (
	"cmp"
	"context"
	"flag"
	"fmt"
	"maps"
	"math"
	"path"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/rego"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/types"
	"golang.org/x/sync/errgroup"
)

var mutate = flag.String("mutate", "solas90/8.2.3", "shift the limits in the rule files that match this `pattern`")

// literal is a number in a rule, with the tests that evaluate it.
type literal struct {
	*ast.Location
	value float64
	tests []regoTest
}

type regoTest struct {
	file string
	ref  ast.Ref
}

// shift stands between a rule and its literals during one test.
type shift func(literal int, value *ast.Term) (*ast.Term, error)

type shiftKey struct{}

// shifted(n, value) replaces literal n, so that the rules compile only once.
func init() { //nolint:gochecknoinits // a built-in must be there before any rule compiles
	allowed = append(allowed, "shifted")
	rego.RegisterBuiltin2(&rego.Function{Name: "shifted", Decl: types.NewFunction(types.Args(types.N, types.N), types.N)},
		func(call rego.BuiltinContext, n, value *ast.Term) (*ast.Term, error) {
			return call.Context.Value(shiftKey{}).(shift)(int(floatOf(n)), value)
		})
}

// TestShiftedLimits moves each number in the rules up and down in turn, and
// requires that a Rego test fails. The step is 1 %, or 0.01 from zero. A whole
// number may be a count, so where that step goes unnoticed it gets a step of 1.
func TestShiftedLimits(t *testing.T) {
	set, literals := instrumented(t, regexp.MustCompile(*mutate))
	traceTests(t, set, literals)
	var (
		group  errgroup.Group
		caught atomic.Int64
	)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for n, l := range literals {
		group.Go(func() error {
			noticed := func(step float64) bool {
				return slices.ContainsFunc(l.tests, func(test regoTest) bool {
					return !passes(t.Context(), set, test, func(i int, value *ast.Term) (*ast.Term, error) {
						if i == n {
							return numberTerm(l.value + step)
						}
						return value, nil
					})
				})
			}
			for _, sign := range []float64{1, -1} {
				if step := sign * cmp.Or(0.01*math.Abs(l.value), 0.01); noticed(step) || l.value == math.Round(l.value) && math.Abs(step) < 1 && noticed(sign) {
					caught.Add(1)
				} else {
					t.Errorf("%s:%d:%d: no test fails when %g moves by %+g", l.File, l.Row, l.Col, l.value, step)
				}
			}
			return nil
		})
	}
	if err := group.Wait(); err != nil || len(literals) == 0 {
		t.Fatalf("%d numbers match: %v", len(literals), err)
	}
	t.Logf("tests catch %d of %d shifts of %d numbers", caught.Load(), 2*len(literals), len(literals))
}

func passes(ctx context.Context, set *Set, test regoTest, s shift) bool {
	e := &evaluation{Set: set, input: ast.NewObject(), cache: ruleCache{topdown.NewVirtualCache()}}
	result, err := e.query(context.WithValue(ctx, shiftKey{}, s), test.ref)
	return err == nil && result != nil && result.Value == ast.Boolean(true)
}

// instrumented compiles the rules with each literal wrapped in shifted.
func instrumented(t *testing.T, pattern *regexp.Regexp) (*Set, []*literal) {
	t.Helper()
	files, err := builtInFiles()
	if err != nil {
		t.Fatal(err)
	}
	modules, err := (&Set{files: files}).parse()
	if err != nil {
		t.Fatal(err)
	}
	var literals []*literal
	for _, name := range slices.Sorted(maps.Keys(modules)) {
		if isTest(name) || !pattern.MatchString(name) {
			continue
		}
		text := files[name].text
		for _, term := range slices.Backward(limitsIn(modules[name])) {
			at := term.Location
			text = fmt.Sprintf("%sshifted(%d, %s)%s", text[:at.Offset], len(literals), at.Text, text[at.Offset+len(at.Text):])
			literals = append(literals, &literal{Location: at, value: floatOf(term)})
		}
		files[name] = file{text: text}
	}
	set, err := compile(files)
	if err != nil {
		t.Fatal(err)
	}
	return set, literals
}

// limitsIn lists a module's numbers in order. It leaves out those that are not
// limits: indices, text, tests of sign, the default of an absent field, guards
// against rounding, and the steps of explanations.
func limitsIn(m *ast.Module) []*ast.Term {
	var found []*ast.Term
	call := func(terms []*ast.Term) bool {
		name := terms[0].String()
		return slices.Contains([]string{"fixed", "substring", "array.slice", "finding.step", "finding.given"}, name) ||
			slices.Contains([]string{"lt", "gt", "neq", "equal", "object.get"}, name) && terms[len(terms)-1].String() == "0"
	}
	visit := func(node any) bool {
		switch n := node.(type) {
		case *ast.Rule:
			return n.Default
		case ast.Args, ast.Ref, *ast.TemplateString:
			return true
		case ast.Call:
			return call(n)
		case *ast.Expr:
			terms, isCall := n.Terms.([]*ast.Term)
			return isCall && call(terms)
		case *ast.Term:
			if _, number := n.Value.(ast.Number); number && n.Location != nil && floatOf(n) != rounding {
				found = append(found, n)
			}
		}
		return false
	}
	ast.NewGenericVisitor(visit).Walk(m)
	slices.SortFunc(found, func(a, b *ast.Term) int { return a.Location.Offset - b.Location.Offset })
	return slices.CompactFunc(found, func(a, b *ast.Term) bool { return a.Location.Offset == b.Location.Offset })
}

// traceTests runs the tests once, to learn which evaluate each literal. A
// literal's own test file comes first, as the likeliest to catch it.
func traceTests(t *testing.T, set *Set, literals []*literal) {
	t.Helper()
	folders := map[string]bool{"rules/plan": true}
	for _, l := range literals {
		folders[path.Dir(l.File)] = true
	}
	for _, name := range slices.Sorted(maps.Keys(set.compiler.Modules)) {
		for _, rule := range set.compiler.Modules[name].Rules {
			if !isTest(name) || !folders[path.Dir(name)] || !strings.HasPrefix(rule.Head.Ref().String(), "test_") {
				continue
			}
			test, seen := regoTest{name, rule.Ref().GroundPrefix()}, map[int]bool{}
			if !passes(t.Context(), set, test, func(i int, value *ast.Term) (*ast.Term, error) {
				seen[i] = true
				return value, nil
			}) {
				t.Fatalf("%s fails before any shift", test.ref)
			}
			for i := range seen {
				if l := literals[i]; name == strings.TrimSuffix(l.File, ".rego")+"_test.rego" {
					l.tests = slices.Insert(l.tests, 0, test)
				} else {
					l.tests = append(l.tests, test)
				}
			}
		}
	}
}
