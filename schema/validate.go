package schema

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue"
	"cuelang.org/go/cue/cuecontext"
	cueerrors "cuelang.org/go/cue/errors"

	"github.com/marginline/marginline/internal/spelling"
	"github.com/marginline/marginline/schema/internal/shape"
	"github.com/marginline/marginline/schema/internal/source"
)

// Limits on the length of lists, far above real use.
const (
	maxSpaces  = 2000
	maxEntries = 10_000
)

// validator walks a file beside its CUE definition and writes it out as JSON,
// with null for each faulty value. CUE judges every scalar, and then the whole.
// The walk is needed because CUE hides a missing field behind any other error.
type validator struct {
	document *Document
	context  *cue.Context
	out      bytes.Buffer
	problems Problems
	faulty   map[string]bool // fields that have a problem, and their parents (false)
	allowed  map[literal]bool
	frames   *Frames
	// unreadTable is set if a list lacks the rows of its table.
	unreadTable bool
}

type literal struct {
	of   *shape.Shape
	json string
}

func newValidator(d *Document) *validator {
	return &validator{document: d, context: cuecontext.New(), faulty: map[string]bool{}, allowed: map[literal]bool{}}
}

func (v *validator) validate(root *source.Node, definition *shape.Shape) ([]byte, error) {
	if err := v.readFrames(root, definition); err != nil {
		return nil, err
	}
	v.addTables(root, definition)
	v.value(root, definition, "", root.Position)
	if len(v.problems) == 0 {
		data := v.context.CompileBytes(v.out.Bytes())
		for _, err := range cueerrors.Errors(definition.Value.Unify(data).Validate(cue.Concrete(true))) {
			v.fault("", err.Error(), "")
		}
	}
	return v.out.Bytes(), nil
}

// readFrames decodes the frame table first, since any x may refer to it.
func (v *validator) readFrames(root *source.Node, definition *shape.Shape) error {
	i := slices.IndexFunc(root.Keys, func(key *source.Node) bool { return fieldName(key.Text) == "frames" })
	if i < 0 {
		return nil
	}
	field, _ := definition.Field("frames")
	trial := newValidator(v.document)
	trial.value(root.Items[i], field.Shape, field.Name, root.Keys[i].Position)
	v.frames = &Frames{}
	return json.Unmarshal(trial.out.Bytes(), v.frames)
}

// fault records a problem with a field's own value.
func (v *validator) fault(field, message, remedy string) {
	v.problems = append(v.problems, v.document.Problem(field, message, remedy))
	v.faulty[field] = true
	for parent := parentOf(field); parent != ""; parent = parentOf(parent) {
		if !v.faulty[parent] {
			v.faulty[parent] = false
		}
	}
}

// report records a problem from a cross-check, unless it is only the echo of a
// faulty value in one of the fields it rests on.
func (v *validator) report(field, message, remedy string, restsOn ...string) {
	for _, f := range append(restsOn, field) {
		if _, touched := v.faulty[f]; touched {
			return
		}
		for ; f != ""; f = parentOf(f) {
			if v.faulty[f] {
				return
			}
		}
	}
	if !v.faulty[""] && !v.unreadTable {
		v.fault(field, message, remedy)
	}
}

var (
	geometryField = regexp.MustCompile(`^($|hull|dimensions|frames|spaces|tables|water_density)`)
	labelField    = regexp.MustCompile(`^spaces\[\d+]\.(id|use|permeability)$`)
)

func (v *validator) spoilsGeometry() bool {
	return v.unreadTable || slices.ContainsFunc(v.problems, func(p Problem) bool {
		return geometryField.MatchString(p.Field) && !labelField.MatchString(p.Field)
	})
}

func (v *validator) value(node *source.Node, s *shape.Shape, field string, at source.Position) {
	v.document.positions[field] = at
	most := maxEntries
	if field == "spaces" {
		most = maxSpaces
	}
	switch {
	case len(node.Items) > most:
		v.fault(field, fmt.Sprintf("it has %d entries, and the limit is %d", len(node.Items), most), "make it shorter")
		v.out.WriteString("null")
	case s.Kind == shape.Struct && node.Kind == source.Mapping:
		v.mapping(node, s, field)
	case s.Kind == shape.List && node.Kind == source.Sequence,
		s.Kind == shape.Tuple && node.Kind == source.Sequence && len(node.Items) == len(s.Items):
		v.warnOfDecimalCommas(node.Items, field)
		v.out.WriteByte('[')
		for i, item := range node.Items {
			if i > 0 {
				v.out.WriteByte(',')
			}
			v.value(item, s.Items[min(i, len(s.Items)-1)], fmt.Sprintf("%s[%d]", field, i), item.Position)
		}
		v.out.WriteByte(']')
	case s.Kind == shape.Scalar && node.Kind == source.Scalar:
		v.out.WriteString(v.scalar(strings.TrimSpace(node.Text), s, field))
	default:
		v.fault(field, "found "+describeNode(node), "write "+s.Wanted())
		v.out.WriteString("null")
	}
}

func describeNode(node *source.Node) string {
	switch node.Kind {
	case source.Null:
		return "no value"
	case source.Mapping:
		return "a mapping"
	case source.Sequence:
		return fmt.Sprintf("a list of %d", len(node.Items))
	default:
		return quote(node.Text)
	}
}

func (v *validator) mapping(node *source.Node, s *shape.Shape, parent string) {
	prefix := strings.TrimPrefix(parent+".", ".")
	seen := map[string]source.Position{}
	meant := map[string]bool{}
	v.out.WriteByte('{')
	for i, key := range node.Keys {
		name := fieldName(key.Text)
		field, known := s.Field(name)
		first, repeated := seen[name]
		switch {
		case !known:
			meant[v.unknownField(key, s, prefix)] = true
		case repeated:
			v.problems = append(v.problems, problemAt(key.Position, prefix+name,
				fmt.Sprintf("the key is repeated from line %d", first.Line), "keep one of the two"))
		default:
			if len(seen) > 0 {
				v.out.WriteByte(',')
			}
			seen[name] = key.Position
			v.out.WriteString(`"` + name + `":`)
			v.value(node.Items[i], field.Shape, prefix+name, key.Position)
		}
	}
	v.out.WriteByte('}')
	for _, f := range s.Fields {
		if _, given := seen[f.Name]; given {
			continue
		}
		if meant[f.Name] {
			v.faulty[prefix+f.Name] = true
		} else if f.Required {
			v.fault(prefix+f.Name, "is missing", "add it as "+f.Shape.Wanted())
		}
	}
}

// unknownField reports a key and returns the field that was probably meant.
func (v *validator) unknownField(key *source.Node, s *shape.Shape, prefix string) string {
	names := make([]string, len(s.Fields))
	for i, f := range s.Fields {
		names[i] = f.Name
	}
	meant := spelling.Closest(cmp.Or(otherWords[fieldName(key.Text)], fieldName(key.Text)), names)
	remedy := "write " + meant
	if digits.MatchString(key.Text) {
		remedy = "write the number before it with a decimal point, not a comma"
	} else if meant == "" {
		remedy = "remove it, or write one of " + strings.Join(names, ", ")
	}
	name := strings.Trim(quote(key.Text), `"`)
	v.problems = append(v.problems, problemAt(key.Position, prefix+name, "there is no such field", remedy))
	return meant
}

func (v *validator) scalar(text string, s *shape.Shape, field string) string {
	value, message := literalOf(text, s)
	if message == "" && !v.allows(s, value) {
		message = "found " + quote(text)
	}
	if message != "" {
		remedy := "write " + s.Wanted()
		if meant := spelling.Closest(cmp.Or(otherWords[fieldName(text)], text), s.Enum); meant != "" {
			remedy = "write " + meant
		} else if s.Takes(cue.NumberKind) && decimal.MatchString(strings.Replace(text, ",", ".", 1)) && strings.Contains(text, ",") {
			remedy = "write a decimal point, and no mark between thousands"
		}
		v.fault(field, message, remedy)
		return "null"
	}
	if s.Name != "X" || value[0] != '"' {
		return value
	}
	if v.frames == nil {
		v.fault(field, "the frame "+quote(text)+" has no position", "add a frames section with the spacing, or write x in metres")
		return "null"
	}
	return strconv.FormatFloat(v.frames.position(text), 'g', -1, 64)
}

func (v *validator) allows(s *shape.Shape, value string) bool {
	key := literal{s, value}
	allowed, known := v.allowed[key]
	if !known {
		allowed = s.Value.Unify(v.context.CompileString(value)).Validate(cue.Concrete(true)) == nil
		v.allowed[key] = allowed
	}
	return allowed
}
