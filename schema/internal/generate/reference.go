package main

import (
	"bytes"
	"fmt"
	"strings"

	"cuelang.org/go/cue"

	"github.com/marginline/marginline/schema/internal/shape"
)

// reference renders one Markdown table per struct.
func reference(title string, structs []*shape.Shape) []byte {
	local := map[*shape.Shape]bool{}
	for _, s := range structs {
		local[s] = true
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, "# %s\n\nGenerated from the CUE definitions in `schema/` by `make generate`. Fields in bold are required.\n", title)
	for _, s := range structs {
		fmt.Fprintf(&out, "\n## %s\n\n%s\n\n| Field | Value | Meaning |\n|---|---|---|\n", s.Name, s.Doc)
		for _, f := range s.Fields {
			name := "`" + f.Name + "`"
			if f.Required {
				name = "**" + name + "**"
			}
			fmt.Fprintf(&out, "| %s | %s | %s |\n", name, describe(f.Shape, local), f.Doc)
		}
	}
	return out.Bytes()
}

func describe(s *shape.Shape, local map[*shape.Shape]bool) string {
	switch {
	case s.Kind == shape.Struct && local[s]:
		return fmt.Sprintf("[%s](#%s)", s.Name, strings.ToLower(s.Name))
	case s.Kind == shape.Struct:
		return s.Name
	case s.Kind == shape.List:
		return "list: " + describe(s.Items[0], local)
	case s.Enum != nil:
		return "`" + strings.Join(s.Enum, "`, `") + "`"
	case s.Doc != "":
		return s.Doc
	case s.Kind == shape.Tuple:
		return fmt.Sprintf("%d × %s", len(s.Items), describe(s.Items[0], local))
	case s.Takes(cue.StringKind):
		return "text"
	case s.Takes(cue.BoolKind):
		return "true or false"
	default:
		return "number"
	}
}
