package schema

import (
	"slices"
	"testing"
)

func TestEveryFieldHasAKind(t *testing.T) {
	inputs, err := Inputs()
	if err != nil {
		t.Fatal(err)
	}
	for _, in := range inputs {
		switch checks := len(in.CheckedBy) > 0; {
		case !slices.Contains([]string{InputMeasured, InputChecked, InputClaimed, InputNeutral, InputSection}, in.Kind):
			t.Errorf("%s has the kind %q: ask what its most hopeful value would buy, and mark it as docs/inputs.md says", in.Field, in.Kind)
		case in.Kind == InputChecked && !checks:
			t.Errorf("%s is marked as checked, but not by what", in.Field)
		case checks && in.Kind != InputChecked && in.Kind != InputClaimed:
			t.Errorf("%s is %s, and so has nothing to check", in.Field, in.Kind)
		case in.Kind == InputSection && !in.Holder:
			t.Errorf("%s is marked as a section, but holds a value", in.Field)
		}
	}
	const deepest = "model_tests.damages.runs.summary.hs"
	if !slices.ContainsFunc(inputs, func(in Input) bool { return in.Field == deepest }) {
		t.Errorf("the list does not reach %s", deepest)
	}
}
