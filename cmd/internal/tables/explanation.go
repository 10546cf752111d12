package tables

import (
	"io"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Explanation writes one finding, from its clause down to the submission's lines.
func Explanation(w io.Writer, style terminal.Style, x schema.Explanation) error {
	t, f := newSheet(w, style), &x.Finding
	t.Line(0, terminal.Colours[f.Status], "%s: %s", phrase.Clause(f), strings.ToUpper(f.Status))
	t.Finding(f, phrase.Message(f), "")
	t.Blank()
	t.rule(x.Rule)
	if x.Instrument.Instrument != "" {
		t.Blank()
		t.answer(x.Instrument)
	}
	t.Blank()
	t.Line(0, terminal.Bold, "Figures")
	for _, step := range x.Steps {
		value := ""
		if step.Value != nil {
			value = phrase.Figure(*step.Value, step.Unit)
		}
		t.Line(2, terminal.Normal, "%s", phrase.Joined(" = ", step.Name, value))
		t.Line(6, terminal.Faint, "%s", phrase.Joined("; ", step.Formula, phrase.Place(step.Source)))
	}
	if f.Actual != nil && f.Limit != nil {
		actual, limit := phrase.Figures(*f.Actual, *f.Limit, f.Unit)
		if f.Bound == schema.AtMost {
			actual, limit = limit, actual
		}
		t.Line(2, terminal.Normal, "margin = %s − %s = %s", actual, limit, phrase.Margin(f))
	}
	if f.Source != nil {
		t.Line(2, terminal.Normal, "submitted at %s", phrase.Place(f.Source))
	} else if len(x.Steps) == 0 && f.Actual == nil {
		t.Line(2, terminal.Normal, "none")
	}
	return t.Flush()
}
