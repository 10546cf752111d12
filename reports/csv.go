package reports

import (
	"cmp"
	"encoding/csv"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

var csvHeading = []string{
	"record", "file", "ship", "status", "message", "unconfirmed", "source", "instrument", "edition", "clause", "citation",
	"condition", "trim", "flooded", "side", "id", "quantity", "actual", "bound", "limit", "unit", "margin",
	"would_be", "due", "required_by", "decision", "rule", "cut", "supposing",
}

// CSV writes a row for each verdict, notice and finding, and for each fault of
// a file that was not checked. The first column says which it is.
func CSV(w io.Writer, run Run) error {
	out := csv.NewWriter(w)
	row := func(cells ...string) {
		_ = out.Write(append(cells, make([]string, len(csvHeading)-len(cells))...)) // Error reports it
	}
	row(csvHeading...)
	for _, p := range run.Unchecked {
		row("error", cell(p.File), "", notChecked, cell(p.String()), "", cell(phrase.Place(&schema.Location{File: p.File, Sheet: p.Sheet, Line: p.Line})))
	}
	for i := range run.Reports {
		r := &run.Reports[i]
		file, ship := cell(r.File), cell(r.Ship)
		row("verdict", file, ship, r.Verdict, cell(verdictLine(r)), strconv.FormatBool(r.Unconfirmed))
		for _, n := range r.Notices {
			row("notice", file, ship, "", cell(n.Message), "", cell(phrase.Place(n.Source)))
		}
		for k := range r.Findings {
			f := &r.Findings[k]
			s, decision := cmp.Or(f.Subject, &schema.Subject{}), cmp.Or(f.Decision, &schema.Decision{})
			row("finding", file, ship, f.Status, cell(phrase.Message(f)), strconv.FormatBool(f.Unconfirmed), cell(phrase.Place(f.Source)),
				cell(f.Instrument), cell(f.Edition), cell(f.Clause), cell(f.Citation),
				cell(s.Condition), number(s.Trim), cell(strings.Join(s.Flooded, "+")), cell(s.Side), cell(s.ID),
				cell(f.Quantity), number(f.Actual), f.Bound, number(f.Limit), cell(f.Unit), number(f.Margin),
				f.WouldBe, cell(f.Due), cell(f.RequiredBy), cell(decision.Reference), cell(phrase.Place(&f.Rule)),
				cell(strings.Join(s.Cut, "+")), cell(s.Supposing))
		}
	}
	out.Flush()
	return out.Error()
}

// formulaStart also looks after semicolons, at which spreadsheets in many countries divide cells.
var formulaStart = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(^|;)([\s\pZ"]*[=+\-@＝＋－＠])`) })

// cell puts an apostrophe before whatever a spreadsheet would take for a formula.
func cell(text string) string {
	if text = phrase.Plain(text); !strings.ContainsAny(text, "=+-@＝＋－＠") {
		return text
	}
	return formulaStart().ReplaceAllString(text, "$1'$2")
}

func number(value *float64) string {
	if value == nil {
		return ""
	}
	return strconv.FormatFloat(*value, 'g', 10, 64)
}
