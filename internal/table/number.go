package table

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
)

// ErrAmbiguous is the error for a number such as 1,250 in a table that does not
// show which mark is the decimal one.
var ErrAmbiguous = errors.New("its mark may be a decimal mark or may divide thousands")

var errNotNumber = errors.New("it is not a number")

var (
	plain = regexp.MustCompile(`^[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d{1,3})?$`)
	// eitherWay has one mark, with three digits after it.
	eitherWay = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}[.,]\d{3}$`)
	// grouped gives the mark between thousands as its first match that is not empty.
	grouped = regexp.MustCompile(`^[-+]?[1-9]\d{0,2}(?:(?:(,)\d{3})+(?:\.\d*)?|(?:(\.)\d{3})+(?:,\d*)?|(?:([ '’\x{202f}])\d{3})+(?:[.,]\d*)?)$`)
)

func (t *Table) findDecimalMarks() {
	for _, row := range t.Rows {
		for _, cell := range row.Cells {
			if strings.ContainsAny(cell, ".,") && plain.MatchString(cell) && !eitherWay.MatchString(cell) {
				t.comma = t.comma || strings.Contains(cell, ",")
				t.point = t.point || strings.Contains(cell, ".")
			}
		}
	}
}

// Number reads a cell as a finite number, with a decimal point or comma.
func (t *Table) Number(cell string) (float64, error) {
	cell = strings.Replace(cell, "−", "-", 1)
	switch {
	case eitherWay.MatchString(cell):
		// A workbook stores its numbers with a point, whatever it shows.
		comma, text := strings.Contains(cell, ","), t.Sheet == ""
		if comma && (!t.comma || t.point && text) || !comma && t.comma && text {
			return 0, ErrAmbiguous
		}
	case plain.MatchString(cell):
	default:
		marks := grouped.FindStringSubmatch(cell)
		if marks == nil {
			return 0, errNotNumber
		}
		cell = strings.ReplaceAll(cell, strings.Join(marks[1:], ""), "")
	}
	number, err := strconv.ParseFloat(strings.Replace(cell, ",", ".", 1), 64)
	if err != nil {
		return 0, errNotNumber
	}
	return number, nil
}
