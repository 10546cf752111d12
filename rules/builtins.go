package rules

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/rego"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/marginline/marginline/schema"
)

// allowed names the built-ins that rules may call, besides the operators. It is
// an allow-list: none of them reads the network, a clock, a file or chance.
var allowed = strings.Fields(`
	abs ceil floor round count sum product max min sort numbers.range union intersection
	array.concat array.flatten array.reverse array.slice
	object.filter object.get object.keys object.remove object.subset object.union object.union_n json.patch json.remove
	concat contains endswith indexof lower upper replace split sprintf startswith substring trim trim_prefix trim_space trim_suffix
	regex.match format_int to_number type_name is_array is_boolean is_null is_number is_object is_set is_string
	internal.template_string internal.test_case internal.print print
	meets require.at_least require.at_most covers sqrt ln pow fixed add_months`)

var capabilities = sync.OnceValue(func() *ast.Capabilities {
	register()
	c := ast.CapabilitiesForThisVersion()
	c.Builtins = slices.DeleteFunc(c.Builtins, func(b *ast.Builtin) bool { return b.Infix == "" && !slices.Contains(allowed, b.Name) })
	c.AllowNet = []string{}
	return c
})

// rounding is how far a value may miss its limit and still meet it. Decimals
// are inexact in binary: 0.9 × 0.133 comes out just over 0.1197.
const rounding = 1e-9

// register adds the pure functions that let a formula read as in the regulation.
func register() {
	declare := func(name string, result types.Type, args ...types.Type) *rego.Function {
		return &rego.Function{Name: name, Decl: types.NewFunction(args, result)}
	}
	rego.RegisterBuiltin2(declare("meets", types.B, types.N, types.N), func(_ rego.BuiltinContext, actual, limit *ast.Term) (*ast.Term, error) {
		met, err := meets(actual, limit)
		return ast.InternedTerm(met), err
	})
	for _, bound := range []string{"at_least", "at_most"} {
		rego.RegisterBuiltin4(declare("require."+bound, types.NewObject(nil, types.NewDynamicProperty(types.S, types.A)), types.A, types.A, types.A, types.A), measured(bound))
	}
	rego.RegisterBuiltin2(declare("covers", types.B, types.A, types.A), func(_ rego.BuiltinContext, decision, finding *ast.Term) (*ast.Term, error) {
		var found draft
		d, err := decode[schema.Decision](decision)
		err = errors.Join(err, new(reader).fill(&found, finding))
		return ast.InternedTerm(covers(&d, &found.Finding)), err
	})
	for name, f := range map[string]func(float64) float64{"sqrt": math.Sqrt, "ln": math.Log} {
		rego.RegisterBuiltin1(declare(name, types.N, types.N), func(_ rego.BuiltinContext, x *ast.Term) (*ast.Term, error) {
			return numberTerm(f(floatOf(x)))
		})
	}
	rego.RegisterBuiltin2(declare("pow", types.N, types.N, types.N), func(_ rego.BuiltinContext, x, y *ast.Term) (*ast.Term, error) {
		return numberTerm(math.Pow(floatOf(x), floatOf(y)))
	})
	// Rego's sprintf cannot print a whole number with a float verb.
	rego.RegisterBuiltin2(declare("fixed", types.S, types.N, types.N), func(_ rego.BuiltinContext, x, places *ast.Term) (*ast.Term, error) {
		const mostPlaces = 17
		if n := floatOf(places); math.IsNaN(floatOf(x)) || !(n >= 0 && n <= mostPlaces) {
			return nil, errors.New("needs a number and a count of decimals")
		}
		return ast.StringTerm(strconv.FormatFloat(floatOf(x), 'f', int(floatOf(places)), 64)), nil
	})
	rego.RegisterBuiltin2(declare("add_months", types.S, types.S, types.N), func(_ rego.BuiltinContext, date, months *ast.Term) (*ast.Term, error) {
		text, _ := date.Value.(ast.String)
		day, err := time.Parse(time.DateOnly, string(text))
		if err != nil || math.IsNaN(floatOf(months)) {
			return nil, errors.New("needs a date and a number of months")
		}
		later := day.AddDate(0, int(floatOf(months)), 0)
		if later.Day() != day.Day() { // that month has no such day: take its last
			later = later.AddDate(0, 0, -later.Day())
		}
		return ast.StringTerm(later.Format(time.DateOnly)), nil
	})
}

func meets(actual, limit *ast.Term) (bool, error) {
	margin := floatOf(actual) - floatOf(limit)
	if math.IsNaN(margin) { // Rego's own >= would put null under every number, and text over it
		return false, fmt.Errorf("%v and %v are not both numbers", actual, limit)
	}
	return margin >= -rounding, nil
}

// measured builds the finding of a figure against its limit. A check makes tens
// of thousands, and a function in Rego is far slower at it.
func measured(bound string) rego.Builtin4 {
	word := ast.StringTerm
	keys := [...]*ast.Term{word("status"), word("subject"), word("quantity"), word("actual"), word(bound)}
	statuses := map[bool]*ast.Term{true: word(schema.Pass), false: word(schema.Fail)}
	return func(_ rego.BuiltinContext, subject, quantity, actual, limit *ast.Term) (*ast.Term, error) {
		greater, lesser := actual, limit
		if bound == "at_most" {
			greater, lesser = limit, actual
		}
		met, err := meets(greater, lesser)
		return ast.ObjectTerm(
			ast.Item(keys[0], statuses[met]), ast.Item(keys[1], subject), ast.Item(keys[2], quantity), ast.Item(keys[3], actual), ast.Item(keys[4], limit),
		), err
	}
}

// floatOf is NaN for anything but a number.
func floatOf(term *ast.Term) float64 {
	if number, ok := term.Value.(ast.Number); ok {
		if x, err := strconv.ParseFloat(string(number), 64); err == nil {
			return x
		}
	}
	return math.NaN()
}

// numberTerm refuses NaN and infinity, on which Rego would panic.
func numberTerm(x float64) (*ast.Term, error) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil, fmt.Errorf("%v is not a finite number", x)
	}
	return ast.NewTerm(ast.Number(strconv.FormatFloat(x, 'f', -1, 64))), nil
}
