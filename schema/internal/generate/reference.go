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
		head := "| Field | Value | Meaning |\n|---|---|---|"
		if s.Fields[0].Input != "" {
			head = "| Field | Value | Meaning | [Kind](../inputs.md) |\n|---|---|---|---|"
		}
		fmt.Fprintf(&out, "\n## %s\n\n%s\n\n%s\n", s.Name, s.Doc, head)
		for _, f := range s.Fields {
			name := "`" + f.Name + "`"
			if f.Required {
				name = "**" + name + "**"
			}
			fmt.Fprintf(&out, "| %s | %s | %s |%s\n", name, describe(f.Shape, local), f.Doc, kindCell(f))
		}
	}
	return out.Bytes()
}

// kindCell says how far a field of the submission is believed. Other fields have no such cell.
func kindCell(f shape.Field) string {
	checks := make([]string, len(f.CheckedBy))
	for i, by := range f.CheckedBy {
		if checks[i] = "`" + by + "`"; by == "refusal" {
			checks[i] = "validation"
		}
	}
	switch by := strings.Join(checks, " and "); {
	case f.Input == "":
		return ""
	case by == "":
		return " " + f.Input + " |"
	case f.Input == "claimed":
		return " claimed, within the bounds of " + by + " |"
	default:
		return " " + f.Input + " by " + by + " |"
	}
}

func describe(s *shape.Shape, local map[*shape.Shape]bool) string {
	switch {
	case s.Kind == shape.Struct && local[s]:
		return fmt.Sprintf("[%s](#%s)", s.Name, strings.ToLower(s.Name))
	case s.Kind == shape.Struct:
		return s.Name
	case s.Kind == shape.List:
		return "list: " + describe(s.Items[0], local)
	case s.Kind == shape.Map:
		return "mapping: " + describe(s.Items[0], local)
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
