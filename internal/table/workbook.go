package table

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

func readWorkbook(data []byte, options Options) (t *Table, err error) {
	// excelize indexes by numbers from the file, and a damaged one can make it panic.
	defer func() {
		if cause := recover(); cause != nil {
			t, err = nil, damaged(cause)
		}
	}()
	// With both limits equal, nothing is unpacked to disk.
	book, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: maxBytes, UnzipXMLSizeLimit: maxBytes})
	if err != nil && strings.Contains(err.Error(), "unzip size exceeds") {
		return nil, &Error{Message: fmt.Sprintf("unpacked, it is larger than the limit of %d MB", maxBytes>>20), Remedy: "keep the table in a workbook of its own"}
	} else if err != nil {
		return nil, damaged(err)
	}
	defer func() { _ = book.Close() }() // it holds no files

	sheet, err := chooseSheet(book, options)
	if err != nil {
		return nil, err
	}
	if t, err = readSheet(book, sheet); err != nil {
		return nil, err
	}
	if err := t.fillMerged(book); err != nil {
		return nil, err
	}
	return t, nil
}

func damaged(cause any) error {
	return &Error{Message: fmt.Sprintf("it cannot be read as xlsx: %v", cause), Remedy: "save it again as xlsx or CSV"}
}

// joints lets the sheet "Air pipes" be the one for air_pipes.
var joints = strings.NewReplacer(" ", "", "-", "", "_", "")

func chooseSheet(book *excelize.File, options Options) (string, error) {
	names, wanted := book.GetSheetList(), cmp.Or(options.Sheet, options.Usual)
	if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(strings.TrimSpace(name), wanted) }); i >= 0 {
		return names[i], nil
	}
	if i := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(joints.Replace(name), joints.Replace(wanted)) }); i >= 0 && strings.Contains(wanted, "_") {
		return names[i], nil
	}
	if options.Sheet != "" {
		return "", &Error{Message: fmt.Sprintf("there is no sheet %q", wanted), Remedy: "set sheet to one of " + strings.Join(names, ", ")}
	}
	prose := map[string]bool{}
	if len(names) > 1 {
		names = slices.DeleteFunc(names, func(name string) bool {
			t, err := readSheet(book, name)
			if err == nil {
				prose[name] = !slices.ContainsFunc(t.Rows, func(r Row) bool { return len(r.Cells) > 2 })
			}
			return err == nil && len(t.Rows) == 0
		})
	}
	// A cover or a page of notes has fewer columns than any table.
	if tables := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return prose[name] }); len(tables) == 1 {
		names = tables
	}
	switch len(names) {
	case 0:
		return "", &Error{Message: "the workbook is empty", Remedy: "fill it in, or name another file"}
	case 1:
		return names[0], nil
	}
	return "", &Error{Message: "the workbook has several sheets", Remedy: "set sheet to one of " + strings.Join(names, ", ")}
}

// readSheet takes the stored values, not the rounded ones on display.
func readSheet(book *excelize.File, sheet string) (*Table, error) {
	t := &Table{Sheet: sheet}
	rows, err := book.Rows(sheet)
	if err != nil {
		return nil, damaged(err)
	}
	var blanks []string
	for line := 1; rows.Next(); line++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, damaged(err)
		}
		if len(cells) == 0 {
			continue
		}
		if err := t.add(line, cells); err != nil {
			return nil, err
		}
		for i, cell := range cells {
			if name, err := excelize.CoordinatesToCellName(i+1, line); cell == "" && err == nil {
				blanks = append(blanks, name)
			}
		}
	}
	if err := cmp.Or(rows.Error(), rows.Close()); err != nil {
		return nil, damaged(err)
	}
	// The row reader passes over broken XML, and would give half a table.
	if _, err := book.GetSheetDimension(sheet); err != nil {
		return nil, damaged(err)
	}
	return t, t.checkFormulas(book, blanks)
}

// checkFormulas refuses a formula that was saved without its result, as scripts
// write them: it would pass for an empty cell.
func (t *Table) checkFormulas(book *excelize.File, blanks []string) error {
	// Each look-up scans the rows, so their number is bounded.
	const mostSteps = 200_000_000
	if len(blanks)*len(t.Rows) > mostSteps {
		return t.Fault(0, "the sheet has too many empty cells among its values", "keep the table on a sheet of its own, or save it as CSV")
	}
	for _, name := range blanks {
		// One such as IF(A1>0,A1,"") may be empty by design.
		if formula, _ := book.GetCellFormula(t.Sheet, name); formula != "" && !strings.Contains(formula, `""`) {
			_, line, _ := excelize.CellNameToCoordinates(name) // the name was made from them
			return t.Fault(line, "the formula in "+name+" was saved without its result", "open the workbook in a spreadsheet program and save it again")
		}
	}
	return nil
}

// fillMerged gives the value of cells merged down a column to each of their rows.
func (t *Table) fillMerged(book *excelize.File) error {
	merged, err := book.GetMergeCells(t.Sheet, true)
	if err != nil {
		return damaged(err)
	}
	for _, m := range merged {
		column, top, err := excelize.CellNameToCoordinates(m.GetStartAxis())
		_, bottom, endErr := excelize.CellNameToCoordinates(m.GetEndAxis())
		if err := cmp.Or(err, endErr); err != nil {
			return damaged(err)
		}
		first, found := slices.BinarySearchFunc(t.Rows, top, func(r Row, line int) int { return r.Line - line })
		if !found || t.Rows[first].Cell(column-1) == "" {
			continue
		}
		for i := first + 1; i < len(t.Rows) && t.Rows[i].Line <= bottom; i++ {
			row := &t.Rows[i]
			missing := max(0, column-len(row.Cells))
			if err := t.add(row.Line, make([]string, missing)); err != nil { // counts the new cells
				return err
			}
			row.Cells = append(row.Cells, make([]string, missing)...)
			row.Cells[column-1] = t.Rows[first].Cells[column-1]
			row.Merged = append(row.Merged, column-1)
		}
	}
	return nil
}
