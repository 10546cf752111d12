package rules

import (
	"context"
	"errors"
	"fmt"
	"reflect"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"

	"github.com/marginline/marginline/schema"
)

// evaluation runs queries on one set of facts. What one query works out, the
// next reuses; so it must stay on one goroutine.
type evaluation struct {
	*Set
	input    ast.Value
	subjects map[ast.Object]*schema.Subject
	cache    topdown.VirtualCache
}

func (s *Set) evaluate(facts *schema.Facts) (*evaluation, error) {
	c := newConverter()
	input, err := c.term(reflect.ValueOf(facts))
	if err != nil {
		return nil, fmt.Errorf("facts%w", err)
	}
	return &evaluation{s, input.Value, c.subjects, ruleCache{topdown.NewVirtualCache()}}, nil
}

// fork returns an evaluation of the same facts for another goroutine.
func (e *evaluation) fork() *evaluation {
	return &evaluation{e.Set, e.input, e.subjects, ruleCache{topdown.NewVirtualCache()}}
}

// query evaluates a rule, or a function of the arguments. It is nil if undefined.
func (e *evaluation) query(ctx context.Context, rule ast.Ref, args ...*ast.Term) (*ast.Term, error) {
	result := ast.VarTerm("result")
	call := ast.Equality.Expr(result, ast.NewTerm(rule))
	if len(args) > 0 {
		call = ast.NewExpr(append(append([]*ast.Term{ast.NewTerm(rule)}, args...), result))
	}
	transaction, err := e.store.NewTransaction(ctx)
	if err != nil {
		return nil, err
	}
	defer e.store.Abort(ctx, transaction)
	cancel := topdown.NewCancel()
	defer context.AfterFunc(ctx, cancel.Cancel)()

	// The query is in compiled form already, so it goes straight to the
	// evaluator, and its result stays a Rego value.
	var found *ast.Term
	err = topdown.NewQuery(ast.NewBody(call)).
		WithCompiler(e.compiler).WithStore(e.store).WithTransaction(transaction).WithInput(ast.NewTerm(e.input)).
		WithVirtualCache(e.cache).WithStrictBuiltinErrors(true).WithCancel(cancel).
		Iter(ctx, func(bindings topdown.QueryResult) error {
			found = bindings[ast.Var("result")]
			return nil
		})
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	return found, err
}

// member evaluates one name of a rule's package, if the package defines it.
// Faults in a user's rule are bad input.
func (e *evaluation) member(ctx context.Context, of *entry, name string, args ...*ast.Term) (*ast.Term, error) {
	if !of.defines[name] {
		return nil, nil
	}
	if of.own {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, e.TimeLimit)
		defer cancel()
	}
	term, err := e.query(ctx, of.path.Append(ast.StringTerm(name)), args...)
	if err != nil && of.own && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		err = fmt.Errorf("it ran for longer than the limit of %v", e.TimeLimit)
	}
	return term, of.blame(err)
}

// memberAs decodes a member. It is the zero value if undefined.
func memberAs[T any](ctx context.Context, e *evaluation, of *entry, name string, args ...*ast.Term) (T, error) {
	var value T
	term, err := e.member(ctx, of, name, args...)
	if term == nil || err != nil {
		return value, err
	}
	if value, err = decode[T](term); err != nil {
		err = of.blame(fmt.Errorf("%s: %w", name, err))
	}
	return value, err
}

func (e *entry) blame(err error) error {
	switch {
	case err == nil || errors.Is(err, context.Canceled):
		return err
	case e.own:
		return schema.Problems{e.problem(err.Error(), "mend the rule")}
	default:
		return fmt.Errorf("%s: %w", e.File, err)
	}
}

// ruleCache keeps the values of rules, but not of function calls. OPA hashes a
// number by its whole part, so calls on thousands of levers under 1 m would
// collide and take quadratic time.
type ruleCache struct{ topdown.VirtualCache }

func isCall(key ast.Ref) bool {
	_, call := key[0].Value.(ast.Ref)
	return call
}

func (c ruleCache) Get(key ast.Ref) (*ast.Term, bool) {
	if isCall(key) {
		return nil, false
	}
	return c.VirtualCache.Get(key)
}

func (c ruleCache) Put(key ast.Ref, value *ast.Term) {
	if !isCall(key) {
		c.VirtualCache.Put(key, value)
	}
}

// ask evaluates a rule of the built-in set that must be defined.
func ask[T any](ctx context.Context, e *evaluation, rule string, args ...*ast.Term) (T, error) {
	term, err := e.query(ctx, ast.MustParseRef(rule), args...)
	if err == nil && term == nil {
		err = errors.New(rule + " is undefined")
	}
	if err != nil {
		var none T
		return none, err
	}
	return decode[T](term)
}
