package main

import (
	"bytes"
	"fmt"
	"go/format"
	"slices"
	"strings"

	"cuelang.org/go/cue"

	"github.com/marginline/marginline/schema/internal/shape"
)

var initialisms = strings.Fields("id imo eu kg gm gz lcg tcg lcb tcb kb lcf bmt bml sha256 tpc mct km kmt kml ds dp dl")

func goName(field string) string {
	words := strings.Split(field, "_")
	for i, word := range words {
		if slices.Contains(initialisms, word) {
			words[i] = strings.ToUpper(word)
		} else {
			words[i] = strings.ToUpper(word[:1]) + word[1:]
		}
	}
	return strings.Join(words, "")
}

func goType(s *shape.Shape) string {
	switch {
	case s.GoType != "":
		return s.GoType
	case s.Kind == shape.Struct:
		return s.Name
	case s.Kind == shape.List:
		return "[]" + goType(s.Items[0])
	case s.Kind == shape.Map:
		return "map[string]" + goType(s.Items[0])
	case s.Kind == shape.Tuple:
		return fmt.Sprintf("[%d]%s", len(s.Items), goType(s.Items[0]))
	case s.Takes(cue.StringKind):
		return "string"
	case s.Takes(cue.BoolKind):
		return "bool"
	case s.Takes(cue.FloatKind):
		return "float64"
	default:
		return "int"
	}
}

// fieldType makes an optional field a pointer, unless its zero value already
// means absent: an empty string, or a nil list.
func fieldType(f shape.Field) string {
	if f.GoType != "" {
		return f.GoType
	}
	name := goType(f.Shape)
	if !f.Nullable && (f.Required || name == "string" || f.Shape.Kind == shape.List) {
		return name
	}
	return "*" + name
}

func goTypes(structs []*shape.Shape) ([]byte, error) {
	var out bytes.Buffer
	out.WriteString("// Code generated from the CUE definitions; DO NOT EDIT.\n\npackage schema\n")
	for _, s := range structs {
		fmt.Fprintf(&out, "\n// %s\ntype %s struct {\n", s.Doc, s.Name)
		for _, f := range s.Fields {
			tag := f.Name
			if !f.Required {
				tag += ",omitzero"
			}
			if f.Doc != "" {
				fmt.Fprintf(&out, "// %s\n", f.Doc)
			}
			fmt.Fprintf(&out, "%s %s `json:%q`\n", goName(f.Name), fieldType(f), tag)
		}
		out.WriteString("}\n")
	}
	return format.Source(out.Bytes())
}
