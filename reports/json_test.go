package reports

import (
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func TestJSONReadsBackAsItWasWritten(t *testing.T) {
	list := []schema.Report{sample(), poisoned().Reports[0]}
	single := written(t, func(w io.Writer) error { return JSON(w, list[0]) })
	if n := strings.Count(single, "\n    {\"instrument\":"); single[0] != '{' || n != len(list[0].Findings) {
		t.Errorf("%d findings stand on lines of their own in:\n%s", n, single)
	}
	for text, want := range map[string][]schema.Report{single: list[:1], written(t, func(w io.Writer) error { return JSONList(w, list...) }): list} {
		if got, err := ReadJSON([]byte(text)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("read %+v, %v", got, err)
		}
	}
}

func TestReadJSONRefusesOtherFiles(t *testing.T) {
	for text, want := range map[string]string{
		"ship: x": "not a JSON report", `{"format": 1}`: "no verdict", "[]": "holds no report",
		`{"format": 9, "verdict": "compliant", "findings": []}`: "its format is 9",
	} {
		if _, err := ReadJSON([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}
