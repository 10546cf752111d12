package schema

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// Problem is one fault in the input, or one warning about it.
type Problem struct {
	File    string `json:"file"`
	Sheet   string `json:"sheet,omitzero"` // of a workbook; Line is then the row
	Line    int    `json:"line,omitzero"`
	Column  int    `json:"column,omitzero"`
	Heading string `json:"heading,omitzero"` // of a table's column, or else its letter
	Field   string `json:"field,omitzero"`
	Message string `json:"message"`
	Remedy  string `json:"remedy,omitzero"`
}

// String gives "file:line: field: message; remedy", or for a workbook
// "file: sheet S, row 7: field: message; remedy". A table's column stands
// before the field, unless the field has the same name.
func (p Problem) String() string {
	text := p.File
	switch {
	case p.Sheet != "" && p.Line > 0:
		text += fmt.Sprintf(": sheet %s, row %d", p.Sheet, p.Line)
	case p.Sheet != "":
		text += ": sheet " + p.Sheet
	case p.Line > 0:
		text += fmt.Sprintf(":%d", p.Line)
	}
	if p.Heading != "" && !strings.HasSuffix(p.Field, "."+fieldName(p.Heading)) {
		text += ": column " + p.Heading
	}
	if p.Field != "" {
		text += ": " + p.Field
	}
	text += ": " + p.Message
	if p.Remedy != "" {
		text += "; " + p.Remedy
	}
	return text
}

// Problems is the error for invalid input: all its faults together.
type Problems []Problem

// Error gives one line per problem.
func (ps Problems) Error() string {
	lines := make([]string, len(ps))
	for i, p := range ps {
		lines[i] = p.String()
	}
	return strings.Join(lines, "\n")
}

// Err returns the problems in file order without repeats, or nil if there are none.
func (ps Problems) Err() error {
	if len(ps) == 0 {
		return nil
	}
	sorted := slices.Clone(ps)
	slices.SortStableFunc(sorted, func(a, b Problem) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Sheet, b.Sheet), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return slices.Compact(sorted)
}

// Overlaps reports whether two problems lie in the same field, or in the same
// item of a list.
func (p Problem) Overlaps(other Problem) bool {
	item := func(field string) string {
		before, _, _ := strings.Cut(field, "]")
		return before
	}
	// The geometry of a space does not rest on its id, use or permeability.
	return p.File == other.File && item(p.Field) == item(other.Field) && !labelField.MatchString(p.Field)
}
