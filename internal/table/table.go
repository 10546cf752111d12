package table

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
)

// Limits on one table, far above real use.
const (
	maxBytes = 32 << 20 // also unpacked
	maxRows  = 200_000
	maxCells = 1_000_000
)

// Table holds the rows that are neither empty nor comments.
type Table struct {
	// Sheet is empty for a text file.
	Sheet string
	Rows  []Row
	// Assumed is set if the code page had to be assumed, as in Text.
	Assumed bool
	// Spaced is set if only spaces divide the cells, so that none can be empty.
	Spaced bool

	cells int
	// The decimal marks that some cell shows beyond doubt.
	comma, point bool
}

// Row holds trimmed cells, without the empty ones at its end.
type Row struct {
	Line  int
	Cells []string
	// Merged lists the columns whose cells are merged with the row above.
	Merged []int
}

// Cell is empty beyond the end of the row.
func (r Row) Cell(column int) string {
	if column >= len(r.Cells) {
		return ""
	}
	return r.Cells[column]
}

// Options say how to read a file.
type Options struct {
	// Sheet names the sheet of a workbook. Without it, the one named Usual is
	// read, or else the only one that holds a table.
	Sheet, Usual string
	// Heading is a word known to head a column, which shows what divides the cells.
	Heading string
	// CodePage is as in Text.
	CodePage string
}

// Read parses a workbook or a text table, which it tells apart by content. Its
// errors are of type *Error.
func Read(data []byte, options Options) (t *Table, err error) {
	switch {
	case len(data) > maxBytes:
		return nil, &Error{Message: fmt.Sprintf("the table is larger than the limit of %d MB", maxBytes>>20), Remedy: "make it smaller"}
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, &Error{Message: "it is an old or password-protected Excel file", Remedy: "save it as xlsx without a password, or as CSV"}
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		t, err = readWorkbook(data, options)
	default:
		t, err = readDelimited(data, options)
	}
	if err != nil {
		return nil, err
	}
	if len(t.Rows) == 0 {
		return nil, t.Fault(0, "the table is empty", "fill it in, or name another file")
	}
	t.findDecimalMarks()
	return t, nil
}

// Fault is an error at a row of the table.
func (t *Table) Fault(line int, message, remedy string) error {
	return &Error{t.Sheet, line, message, remedy}
}

func (t *Table) add(line int, cells []string) error {
	if t.cells += len(cells); line > maxRows || t.cells > maxCells {
		return t.Fault(line, fmt.Sprintf("the table is larger than the limit of %d rows or %d cells", maxRows, maxCells), "make it smaller")
	}
	cells = slices.Clone(cells)
	for i := range cells {
		cells[i] = strings.TrimSpace(cells[i])
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	if len(cells) > 0 && !isComment(cells[0]) {
		t.Rows = append(t.Rows, Row{Line: line, Cells: cells})
	}
	return nil
}

// isComment asks for a space after the #, since #24 is a frame and #REF! an error.
func isComment(text string) bool {
	return text == "#" || strings.HasPrefix(text, "# ") || strings.HasPrefix(text, "##") || strings.HasPrefix(text, "//")
}
