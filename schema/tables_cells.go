package schema

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue"
	"golang.org/x/text/width"

	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema/internal/shape"
	"github.com/marginline/marginline/schema/internal/source"
)

func (r *rowReader) at(row table.Row, i int) source.Position {
	return source.Position{File: r.file, Sheet: r.Sheet, Line: row.Line, Column: i + 1}
}

// under is the place of a row's cell in a column, which the table may lack.
func (r *rowReader) under(row table.Row, name string) source.Position {
	at := source.Position{File: r.file, Sheet: r.Sheet, Line: row.Line, Heading: name}
	if i, ok := r.places[name]; ok {
		at.Column = i + 1
	}
	return at
}

// columnLetters names a column as a spreadsheet does, counting from 0.
func columnLetters(i int) string {
	const letters = 26
	if i < 0 {
		return ""
	}
	return columnLetters(i/letters-1) + string(rune('A'+i%letters))
}

func (r *rowReader) cell(row table.Row, name string) string {
	if i, ok := r.places[name]; ok {
		return row.Cell(i)
	}
	return ""
}

func (r *rowReader) filled(row table.Row, columns []column) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return r.cell(row, c.name) != "" })
}

// fresh reports whether a cell is filled, and not by being merged with the one above.
func (r *rowReader) fresh(row table.Row, c column) bool {
	return r.cell(row, c.name) != "" && !slices.Contains(row.Merged, r.places[c.name])
}

// agree reports whether two rows have the same value in a column.
func (r *rowReader) agree(a, b table.Row, c column) bool {
	first, second := r.cell(a, c.name), r.cell(b, c.name)
	if c.shape.Takes(cue.NumberKind) {
		x, errX := r.Number(first)
		y, errY := r.Number(second)
		if errX == nil && errY == nil {
			return x == y
		}
	}
	return first == second
}

// node reads a value of shape s from its columns. An empty cell among them is left for the validator.
func (r *rowReader) node(row table.Row, s *shape.Shape, columns []column) *source.Node {
	if len(columns) == 1 {
		return r.content(row, columns[0])
	}
	tuple := &source.Node{Kind: source.Sequence, Position: r.at(row, r.places[columns[0].name])}
	for share := range slices.Chunk(columns, len(columns)/len(s.Items)) {
		tuple.Items = append(tuple.Items, r.node(row, s.Items[len(tuple.Items)], share))
	}
	return tuple
}

func (r *rowReader) content(row table.Row, c column) *source.Node {
	text, at := r.cell(row, c.name), r.under(row, c.name)
	switch {
	case text == "":
		return &source.Node{Position: at}
	case c.shape.Kind == shape.Scalar:
		return &source.Node{Kind: source.Scalar, Text: r.respell(text, c, at), Position: at}
	}
	list := &source.Node{Kind: source.Sequence, Position: at}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' || r == ';' }) {
		list.Items = append(list.Items, &source.Node{Kind: source.Scalar, Text: word, Position: at})
	}
	if c.shape.Kind == shape.Tuple && len(list.Items) != len(c.shape.Items) {
		r.fault(at, quote(text)+" is not two spaces", "name both in the one cell, as A; B")
	}
	return list
}

// flagCells are a workbook's stored TRUE and FALSE, and the usual short forms.
var flagCells = map[string]string{"1": "true", "0": "false", "y": "true", "n": "false"}

// respell writes a number or flag as the submission would. Other text is left for the validator.
func (r *rowReader) respell(cell string, c column, at source.Position) string {
	s := c.shape
	if flag, ok := flagCells[strings.ToLower(cell)]; ok && s.Takes(cue.BoolKind) {
		return flag
	}
	if !s.Takes(cue.NumberKind) {
		return cell
	}
	text, divisor := c.figure(width.Fold.String(cell)), 1.0
	if figure, percent := strings.CutSuffix(text, "%"); percent && (s.Name == "Fraction" || s.Name == "Discharge") {
		text, divisor = strings.TrimSpace(figure), 100
	}
	switch number, err := r.Number(text); {
	case err == nil:
		return strconv.FormatFloat(number/divisor, 'g', -1, 64)
	case errors.Is(err, table.ErrAmbiguous):
		r.fault(at, fmt.Sprintf("%s is ambiguous: %v", quote(text), err), "use one decimal mark throughout, and none between thousands")
	case s.Name == "X":
		return strings.ReplaceAll(text, ",", ".") // as in fr24+0,3
	}
	return cell
}
