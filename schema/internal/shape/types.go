package shape

import "cuelang.org/go/cue"

// Types is a JSON Schema that gives types and field names only.
type Types struct {
	Type       string            `json:"type,omitzero"`
	Properties map[string]*Types `json:"properties,omitzero"`
	Items      *Types            `json:"items,omitzero"`
}

// Types describes the values of a shape as Go holds them.
func (s *Shape) Types() *Types {
	switch {
	case s.Kind == Struct:
		t := &Types{Type: "object", Properties: map[string]*Types{}}
		for _, f := range s.Fields {
			t.Properties[f.Name] = f.Shape.Types()
		}
		return t
	case s.Kind != Scalar:
		return &Types{Type: "array", Items: s.Items[0].Types()}
	case s.Takes(cue.BoolKind):
		return &Types{Type: "boolean"}
	case !s.Takes(cue.NumberKind):
		return &Types{Type: "string"}
	case !s.Takes(cue.StringKind) || s.GoType == "float64":
		return &Types{Type: "number"}
	default:
		return &Types{}
	}
}
