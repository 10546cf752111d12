package schema

import "github.com/marginline/marginline/schema/internal/shape"

// The kinds of input.
const (
	// InputMeasured is geometry, from which the engine takes its own figures.
	InputMeasured = "measured"
	// InputChecked is confirmed by the geometry or by other fields.
	InputChecked = "checked"
	// InputClaimed is taken on trust, and listed in the report where it eases a rule.
	InputClaimed = "claimed"
	// InputNeutral can ease no rule, as a name cannot.
	InputNeutral = "neutral"
	// InputSection only holds other fields.
	InputSection = "section"
)

// Input says how far one field of the submission is believed.
type Input struct {
	// Field is its path without list indices, such as conditions.kg.
	Field string
	Kind  string
	// CheckedBy holds the ids of the rules that check or bound it, and "refusal" if validation does.
	CheckedBy []string
	// Holder is set if it has fields of its own.
	Holder bool
}

// Inputs lists every field of the submission with its @input attribute, parents first.
func Inputs() (inputs []Input, err error) {
	var visit func(prefix string, s *shape.Shape)
	visit = func(prefix string, s *shape.Shape) {
		for _, f := range s.Fields {
			inner := f.Shape
			if inner.Kind == shape.List {
				inner = inner.Items[0]
			}
			inputs = append(inputs, Input{prefix + f.Name, f.Input, f.CheckedBy, inner.Kind == shape.Struct})
			visit(prefix+f.Name+".", inner)
		}
	}
	err = withDefinitions(func(set *shape.Set) error {
		visit("", set.Definition("Submission"))
		return nil
	})
	return inputs, err
}
