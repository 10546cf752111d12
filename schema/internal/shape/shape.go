// Package shape reads CUE definitions into a plain tree of fields and types.
// The tree drives the error messages, the generated Go types and the manual.
package shape

import (
	"fmt"
	"io/fs"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/build"
	"cuelang.org/go/cue/cuecontext"
	"cuelang.org/go/cue/parser"
)

// Kind is the outer form of a value.
type Kind int

// The kinds of Shape.
const (
	Scalar Kind = iota
	Struct
	List
	Tuple
	// Map has any names, each with a value of one type. Only results use it.
	Map
)

// Shape is one CUE type.
type Shape struct {
	Kind   Kind
	Name   string // of its definition, without the #; empty for an inline type
	Doc    string
	GoType string // from a @go attribute
	Value  cue.Value
	Fields []Field  // Struct
	Items  []*Shape // the one element type of a List or a Map, or each of a Tuple
	Enum   []string // a Scalar that is a choice of strings
}

// Field is a member of a struct.
type Field struct {
	Name, Doc, GoType string
	Required          bool
	Nullable          bool
	Shape             *Shape
	// Input is the kind in an @input attribute, and CheckedBy its by argument.
	Input     string
	CheckedBy []string
}

// Field finds a member by name.
func (s *Shape) Field(name string) (Field, bool) {
	for _, f := range s.Fields {
		if f.Name == name {
			return f, true
		}
	}
	return Field{}, false
}

// Takes reports whether the shape admits some value of that kind.
func (s *Shape) Takes(kind cue.Kind) bool { return s.Value.IncompleteKind()&kind != 0 }

// Wanted completes the sentence "write ...".
func (s *Shape) Wanted() string {
	switch {
	case s.Enum != nil:
		return "one of " + strings.Join(s.Enum, ", ")
	case s.Kind == List:
		return "a list, each entry " + s.Items[0].Wanted()
	case s.Kind == Struct:
		var names []string
		for _, f := range s.Fields {
			if f.Required {
				names = append(names, f.Name)
			}
		}
		if names == nil {
			return "a mapping with fields such as " + s.Fields[0].Name
		}
		return "a mapping with " + strings.Join(names, ", ")
	default:
		return s.Doc
	}
}

// Set is a compiled CUE package. Like its values, it is not safe for
// concurrent use.
type Set struct {
	Root   cue.Value
	shapes map[string]*Shape
}

// Compile builds the .cue files of a folder as one package.
func Compile(files fs.FS) (*Set, error) {
	names, err := fs.Glob(files, "*.cue")
	if err != nil {
		return nil, err
	}
	instance := build.NewContext().NewInstance("", nil)
	for _, name := range names {
		text, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		syntax, err := parser.ParseFile(name, text, parser.ParseComments)
		if err != nil {
			return nil, fmt.Errorf("schema %s: %w", name, err)
		}
		if err := instance.AddSyntax(syntax); err != nil {
			return nil, fmt.Errorf("schema %s: %w", name, err)
		}
	}
	root := cuecontext.New().BuildInstance(instance)
	if err := root.Err(); err != nil {
		return nil, fmt.Errorf("schema: %w", err)
	}
	return &Set{Root: root, shapes: map[string]*Shape{}}, nil
}

// Definition returns the shape of #name.
func (set *Set) Definition(name string) *Shape {
	if s, ok := set.shapes[name]; ok {
		return s
	}
	value := set.Root.LookupPath(cue.MakePath(cue.Def(name)))
	s := set.read(value)
	s.Name, s.Doc, s.GoType = name, docOf(value), goTypeOf(value)
	set.shapes[name] = s
	return s
}

func (set *Set) of(value cue.Value) *Shape {
	if _, path := value.ReferencePath(); len(path.Selectors()) == 1 {
		return set.Definition(strings.TrimPrefix(path.String(), "#"))
	}
	return set.read(value)
}

func (set *Set) read(value cue.Value) *Shape {
	s := &Shape{Value: value}
	switch value.IncompleteKind() {
	case cue.StructKind:
		s.Kind = Struct
		for it, _ := value.Fields(cue.Optional(true)); it.Next(); {
			s.Fields = append(s.Fields, set.field(it.Selector(), it.Value()))
		}
		if each := value.LookupPath(cue.MakePath(cue.AnyString)); s.Fields == nil && each.Exists() {
			s.Kind, s.Items = Map, []*Shape{set.of(each)}
		}
	case cue.ListKind:
		s.Kind = Tuple
		for it, _ := value.List(); it.Next(); {
			s.Items = append(s.Items, set.of(it.Value()))
		}
		if s.Items == nil {
			s.Kind, s.Items = List, []*Shape{set.of(value.LookupPath(cue.MakePath(cue.AnyIndex)))}
		}
	case cue.StringKind:
		if op, choices := value.Expr(); op == cue.OrOp {
			for _, choice := range choices {
				word, _ := choice.String() // the schema's string disjunctions are all of literals
				s.Enum = append(s.Enum, word)
			}
		}
	}
	return s
}

func (set *Set) field(name cue.Selector, value cue.Value) Field {
	f := Field{
		Name: name.Unquoted(), Doc: docOf(value), GoType: goTypeOf(value),
		Required: name.ConstraintType() == cue.RequiredConstraint,
		Nullable: value.IncompleteKind()&cue.NullKind != 0,
	}
	if input := value.Attribute("input"); input.Err() == nil {
		f.Input, _ = input.String(0) // a test requires a known kind
		by, _, _ := input.Lookup(1, "by")
		f.CheckedBy = strings.Fields(by)
	}
	if f.Nullable {
		_, choices := value.Expr()
		value = choices[0] // the schema writes these as T | null
	}
	f.Shape = set.of(value)
	return f
}

func docOf(value cue.Value) string {
	if docs := value.Doc(); len(docs) > 0 {
		return strings.Join(strings.Fields(docs[0].Text()), " ")
	}
	return ""
}

func goTypeOf(value cue.Value) string {
	attribute := value.Attribute("go")
	if attribute.Err() != nil {
		return ""
	}
	return attribute.Contents()
}

// Structs lists the named structs reachable from the roots, parents first.
func Structs(roots ...*Shape) []*Shape {
	var found []*Shape
	seen := map[*Shape]bool{}
	var visit func(*Shape)
	visit = func(s *Shape) {
		if seen[s] {
			return
		}
		seen[s] = true
		if s.Kind == Struct {
			found = append(found, s)
		}
		for _, f := range s.Fields {
			visit(f.Shape)
		}
		for _, item := range s.Items {
			visit(item)
		}
	}
	for _, root := range roots {
		visit(root)
	}
	return found
}
