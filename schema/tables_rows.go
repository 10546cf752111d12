package schema

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema/internal/source"
)

// rowReader turns the rows under a table's headings into entries.
type rowReader struct {
	*table.Table
	file     string
	layout   *layout
	columns  map[int]*column // by place in the row; nil for remarks
	places   map[string]int  // by the name of the column
	problems Problems
}

// record is an entry, or a part, section or the like of one, while its rows are read.
type record struct {
	*layout
	node   *source.Node
	first  table.Row
	latest map[*layout]*record // of each of its lists
	labels map[string]int      // the rows at which its parts or sections began
}

func (r *rowReader) fault(at source.Position, message, remedy string, args ...any) {
	r.problems = append(r.problems, problemAt(at, "", message, fmt.Sprintf(remedy, args...)))
}

func (r *rowReader) read() []*source.Node {
	key := r.layout.key()
	first := slices.IndexFunc(r.Rows, func(row table.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell string) bool { return fieldName(cell) == key })
	})
	if first < 0 {
		r.fault(r.at(r.Rows[0], 0), "no row holds the heading "+key, "put a row of headings above the values: %s", strings.Join(namesOf(r.layout.columns()), ", "))
		return nil
	}
	headings := r.Rows[first]
	if r.readHeadings(headings); len(r.problems) > 0 {
		return nil
	}
	var entries []*source.Node
	var entry *record
	further, above := r.layout.further(), headings
	for _, row := range r.Rows[first+1:] {
		// Headings and units are repeated on each printed page.
		heads := slices.Equal(row.Cells, headings.Cells) || slices.Equal(above.Cells, headings.Cells) && r.readUnits(row)
		if above = row; heads || !r.aligned(row, headings) {
			continue
		}
		// A row that adds nothing to the entry above is another, so its id is refused as repeated or missing.
		if id := r.cell(row, key); entry == nil || !r.filled(row, further) || id != "" && id != r.cell(entry.first, key) {
			entry = r.begin(r.layout, row)
			entries = append(entries, entry.node)
		}
		r.extend(entry, row)
	}
	if len(r.problems) == 0 && len(entries) == 0 {
		r.fault(r.at(headings, 0), "there are no rows under the headings", "add them; to state that there are none, write %s: [] and name no table", r.layout.list)
	}
	for _, entry := range entries {
		r.requireLists(entry)
	}
	return entries
}

// aligned reports whether each cell of a row stands under its heading.
func (r *rowReader) aligned(row, headings table.Row) bool {
	before := len(r.problems)
	for i, cell := range row.Cells {
		if _, headed := r.columns[i]; cell != "" && !headed {
			at := r.at(row, i)
			at.Heading = columnLetters(i)
			r.fault(at, quote(cell)+" stands under no heading", "remove it, or head its column; with commas between cells, write a decimal point")
		}
	}
	if r.Spaced && len(row.Cells) < len(headings.Cells) && !r.mayEndEarly() {
		r.fault(r.at(row, 0), fmt.Sprintf("the row has %d cells under %d headings, and spaces do not show which are empty", len(row.Cells), len(headings.Cells)),
			"divide the cells by commas, semicolons or tabs")
	}
	return len(r.problems) == before
}

// mayEndEarly reports whether a short row between spaces lacks its last cells.
// Plain tables of these lists are read so, and must stay readable.
func (r *rowReader) mayEndEarly() bool {
	return slices.Contains([]string{"spaces", "openings", "conditions"}, r.layout.list) && !slices.ContainsFunc(r.layout.further(), r.headed)
}

func (r *rowReader) begin(l *layout, row table.Row) *record {
	return &record{l, &source.Node{Kind: source.Mapping, Position: r.at(row, 0)}, row, map[*layout]*record{}, map[string]int{}}
}

// extend takes from a row all that belongs to a record and to the lists in it.
func (r *rowReader) extend(e *record, row table.Row) {
	var part *record
	for _, l := range e.lists {
		if inner := r.inner(e, l, row); inner != nil {
			if r.extend(inner, row); l.shared {
				part = inner
			}
		}
	}
	for _, v := range e.values {
		switch {
		case part != nil && part.has(v.Name):
		case row.Line != e.first.Line:
			r.requireRepeat(e, row, v.columns)
		case r.filled(row, v.columns):
			e.node.Add(v.Name, r.node(row, v.Shape, v.columns))
		case v.Required && v.columns[0].name != v.Name && member(e.node, v.Name).Kind == source.Null:
			r.missing(row.Line, v.Name, v.columns) // the validator would not name the columns
		}
	}
	for _, p := range e.points {
		if r.filled(row, p.columns) && (part == nil || !part.has(p.Name)) {
			appendTo(e.node, p.Name, r.node(row, p.Shape.Items[0], p.columns))
		}
	}
}

func appendTo(mapping *source.Node, list string, entry *source.Node) {
	if member(mapping, list).Kind == source.Null {
		mapping.Add(list, &source.Node{Kind: source.Sequence, Position: entry.Position})
	}
	entries := member(mapping, list)
	entries.Items = append(entries.Items, entry)
}

// inner finds or begins the entry of one of a record's lists to which a row
// belongs. It is nil if the row says nothing of that list.
func (r *rowReader) inner(e *record, l *layout, row table.Row) *record {
	latest, label := e.latest[l], r.cell(row, l.label)
	switch {
	case label == "" && l.shared:
		return latest
	case label == "" && !r.filled(row, l.columns()):
		return nil
	case latest == nil:
	case label != "" && label == r.cell(latest.first, l.label), label == "" && r.continues(latest, row):
		return latest
	}
	if line, taken := e.labels[label]; taken && label != "" {
		r.fault(r.under(row, l.label), fmt.Sprintf("%s %s began on row %d, and another has come between", l.label, quote(label), line),
			"keep its rows together, or give this one a number of its own")
	}
	inner := r.begin(l, row)
	if l.label != "" {
		e.labels[label] = row.Line
	}
	e.latest[l] = inner
	appendTo(e.node, l.list, inner.node)
	r.borrowPlace(inner, e, row)
	return inner
}

// continues reports whether a row without a label adds to the section above.
func (r *rowReader) continues(latest *record, row table.Row) bool {
	own := columnsIn(latest.values...)
	if latest.label == "" {
		return false // a valve, fitting or bay takes one row
	}
	if !slices.ContainsFunc(own, func(c column) bool { return r.fresh(row, c) }) {
		return true
	}
	if r.filled(row, latest.further()) && !slices.ContainsFunc(own, func(c column) bool { return !r.agree(latest.first, row, c) }) {
		r.fault(r.at(row, 0), fmt.Sprintf("this may be the %s of row %d again, or another like it", latest.label, latest.first.Line),
			"number them in a column headed %s, or give each on its first row only", latest.label)
	}
	return false
}

// borrowPlace puts a valve that has no place of its own at its row's point of the route.
func (r *rowReader) borrowPlace(inner, holder *record, row table.Row) {
	for _, v := range inner.values {
		for _, p := range holder.points {
			if !v.Required || v.Shape != p.Shape.Items[0] || r.filled(row, v.columns) || !r.filled(row, p.columns) {
				continue
			}
			for _, c := range inner.columns() {
				if c.shape.Enum != nil && r.cell(row, c.name) != "" && !r.fresh(row, c) {
					r.fault(r.under(row, c.name), "the cell is merged over several points of the "+p.Name, "write it only on the row of its own point")
				}
			}
			inner.node.Add(v.Name, r.node(row, v.Shape, p.columns))
		}
	}
}

// requireRepeat lets a further row repeat what a record's first row gives, but
// neither change it nor add to it. Without an id it may not even repeat it,
// since it may be the first row of another entry whose id was forgotten.
func (r *rowReader) requireRepeat(e *record, row table.Row, columns []column) {
	name := r.layout.key()
	if e.label != "" {
		name = e.label
	}
	for _, c := range columns {
		switch cell, given := r.cell(row, c.name), r.cell(e.first, c.name); {
		case cell == "":
		case e.layout == r.layout && r.cell(row, name) == "" && r.fresh(row, c):
			r.fault(r.under(row, c.name), quote(cell)+" stands on a row without an id", "write the id, or empty this cell if the row continues row %d", e.first.Line)
		case given == "":
			r.fault(r.under(row, c.name), fmt.Sprintf("%s stands on a row that continues row %d", quote(cell), e.first.Line),
				"move it to that row, or write a new %s on this one", name)
		case !r.agree(e.first, row, c):
			r.fault(r.under(row, c.name), fmt.Sprintf("%s differs from %s on row %d, which this row continues", quote(cell), quote(given), e.first.Line),
				"give it once, or write a new %s on this row", name)
		}
	}
}

// requireLists asks for a route or the like by its columns, once all rows are read.
func (r *rowReader) requireLists(entry *source.Node) {
	for _, p := range r.layout.points {
		if p.Required && member(entry, p.Name).Kind == source.Null {
			r.missing(entry.Position.Line, p.Name, p.columns)
		}
	}
	for _, l := range r.layout.lists {
		if l.required && member(entry, l.list).Kind == source.Null {
			r.missing(entry.Position.Line, l.list, columnsIn(l.values...))
		}
	}
}

func (r *rowReader) missing(line int, field string, columns []column) {
	r.fault(r.under(table.Row{Line: line}, columns[0].name), "nothing is given for "+field, "give it under %s", strings.Join(namesOf(columns), ", "))
}
