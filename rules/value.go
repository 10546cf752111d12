package rules

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// converter turns facts into Rego values once, as encoding/json would see them,
// except that a required list is never null.
type converter struct {
	fields map[reflect.Type][]field
	// subjects maps the subjects among the facts back, so that findings share them.
	subjects map[ast.Object]*schema.Subject
}

type field struct {
	key      *ast.Term
	optional bool
}

func newConverter() *converter {
	return &converter{fields: map[reflect.Type][]field{}, subjects: map[ast.Object]*schema.Subject{}}
}

func (c *converter) term(v reflect.Value) (*ast.Term, error) {
	switch v.Kind() {
	case reflect.Pointer:
		if v.IsNil() {
			return ast.NullTerm(), nil
		}
		return c.term(v.Elem())
	case reflect.String:
		return ast.StringTerm(v.String()), nil
	case reflect.Bool:
		return ast.InternedTerm(v.Bool()), nil
	case reflect.Int:
		return ast.InternedTerm(int(v.Int())), nil
	case reflect.Float64:
		return numberTerm(v.Float())
	case reflect.Slice, reflect.Array:
		return c.list(v)
	case reflect.Struct:
		return c.object(v)
	default:
		return nil, fmt.Errorf(": a %s cannot be a fact", v.Kind())
	}
}

// list shares a long list, such as the damage cases, among the cores.
func (c *converter) list(v reflect.Value) (*ast.Term, error) {
	const share = 500
	items := make([]*ast.Term, v.Len())
	convert := func(by *converter, from int) (err error) {
		for i := from; i < min(from+share, len(items)); i++ {
			if items[i], err = by.term(v.Index(i)); err != nil {
				return fmt.Errorf("[%d]%w", i, err)
			}
		}
		return nil
	}
	var err error
	if len(items) <= share {
		err = convert(c, 0)
	} else {
		helpers := make([]*converter, (len(items)+share-1)/share)
		err = parallel.Each(context.Background(), len(helpers), func(k int) error {
			helpers[k] = newConverter()
			return convert(helpers[k], k*share)
		})
		for k := 0; err == nil && k < len(helpers); k++ {
			maps.Copy(c.subjects, helpers[k].subjects)
		}
	}
	if err != nil {
		return nil, err
	}
	return ast.ArrayTerm(items...), nil
}

func (c *converter) object(v reflect.Value) (*ast.Term, error) {
	if v.Type() == reflect.TypeFor[schema.Level]() {
		level, _ := reflect.TypeAssert[schema.Level](v)
		if level.Deck {
			return ast.StringTerm("deck"), nil
		}
		return numberTerm(level.Z)
	}
	fields := c.fieldsOf(v.Type())
	pairs := make([][2]*ast.Term, 0, len(fields))
	for i, f := range fields {
		if f.optional && v.Field(i).IsZero() {
			continue
		}
		value, err := c.term(v.Field(i))
		if err != nil {
			return nil, fmt.Errorf(".%s %w", f.key, err)
		}
		pairs = append(pairs, [2]*ast.Term{f.key, value})
	}
	object := ast.NewObject(pairs...)
	if v.CanAddr() {
		if subject, ok := reflect.TypeAssert[*schema.Subject](v.Addr()); ok {
			c.subjects[object] = subject
		}
	}
	return ast.NewTerm(object), nil
}

func (c *converter) fieldsOf(t reflect.Type) []field {
	fields, known := c.fields[t]
	if !known {
		for f := range t.Fields() {
			name, options, _ := strings.Cut(f.Tag.Get("json"), ",")
			fields = append(fields, field{ast.StringTerm(name), options != ""})
		}
		c.fields[t] = fields
	}
	return fields
}

// Input returns the facts as the rules see them, as indented JSON.
func Input(facts schema.Facts) ([]byte, error) {
	term, err := newConverter().term(reflect.ValueOf(facts))
	if err != nil {
		return nil, err
	}
	plain, err := ast.JSON(term.Value)
	if err != nil {
		return nil, err
	}
	return json.MarshalIndent(plain, "", "  ")
}

// decode reads a Rego value into a struct, refusing keys that it does not have.
func decode[T any](term *ast.Term) (T, error) {
	var out T
	plain, err := ast.JSON(term.Value)
	if err != nil {
		return out, err
	}
	text, err := json.Marshal(plain)
	if err != nil {
		return out, err
	}
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	err = decoder.Decode(&out)
	return out, err
}
