package schema

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"cuelang.org/go/cue"

	"github.com/marginline/marginline/internal/spelling"
	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema/internal/shape"
	"github.com/marginline/marginline/schema/internal/source"
)

// addTables appends the rows of each named table to its list in the tree, so
// that they are validated like entries written in the submission.
func (v *validator) addTables(root *source.Node, definition *shape.Shape) {
	tables := member(root, "tables")
	kinds, _ := definition.Field("tables")
	for _, kind := range kinds.Shape.Fields {
		given := member(tables, kind.Name)
		file, sheet := member(given, "file"), member(given, "sheet")
		if file.Kind != source.Scalar {
			continue // it is absent, or the walk reports it
		}
		list, _ := definition.Field(kind.Name)
		rows, problems := v.document.readRows(file, strings.TrimSpace(sheet.Text), list)
		if len(problems) > 0 {
			v.problems, v.faulty[kind.Name] = append(v.problems, problems...), true
			v.unreadTable = true
			continue
		}
		if !slices.ContainsFunc(root.Keys, func(key *source.Node) bool { return fieldName(key.Text) == kind.Name }) {
			root.Add(kind.Name, &source.Node{Kind: source.Sequence, Position: file.Position})
		}
		entries := member(root, kind.Name)
		entries.Items = append(entries.Items, rows...)
	}
}

// member is the value of a field, or a null node.
func member(mapping *source.Node, name string) *source.Node {
	if i := slices.IndexFunc(mapping.Keys, func(key *source.Node) bool { return fieldName(key.Text) == name }); i >= 0 {
		return mapping.Items[i]
	}
	return &source.Node{}
}

func (d *Document) readRows(file *source.Node, sheet string, list shape.Field) ([]*source.Node, Problems) {
	name := strings.TrimSpace(file.Text)
	data, err := d.ReadFile(name)
	if err != nil {
		return nil, Problems{problemAt(file.Position, "tables."+list.Name+".file", fmt.Sprintf("%s: %v", name, err), "give the path from the submission's folder")}
	}
	t, err := table.Read(data, table.Options{Sheet: sheet, Usual: list.Name, CodePage: d.codePage})
	if fault, ok := errors.AsType[*table.Error](err); ok {
		return nil, Problems{{File: d.Path(name), Sheet: fault.Sheet, Line: fault.Line, Message: fault.Message, Remedy: fault.Remedy}}
	}
	if t.Assumed {
		d.warnOfCodePage(d.Path(name))
	}
	r := rowReader{Table: t, file: d.Path(name), known: columnsOf(list.Shape.Items[0])}
	return r.read(list.Name), r.problems
}

// column is one scalar of an entry: a field, or one place in a range or point.
type column struct {
	name  string
	field shape.Field
	place int
}

func columnsOf(entry *shape.Shape) []column {
	var columns []column
	for _, f := range entry.Fields {
		switch s := f.Shape; {
		case s.Kind == shape.Scalar, s.Kind == shape.List && s.Items[0].Kind == shape.Scalar:
			columns = append(columns, column{f.Name, f, 0})
		case s.Name == "Point":
			columns = append(columns, column{"x", f, 0}, column{"y", f, 1}, column{"z", f, 2})
		case strings.HasSuffix(s.Name, "Range"):
			columns = append(columns, column{f.Name + "_from", f, 0}, column{f.Name + "_to", f, 1})
		}
	}
	return columns
}

// rowReader turns the rows under a table's headings into entries.
type rowReader struct {
	*table.Table
	file     string
	known    []column
	columns  map[int]*column // by place in the row; nil for remarks
	problems Problems
}

func (r *rowReader) at(row table.Row, i int) source.Position {
	return source.Position{File: r.file, Sheet: r.Sheet, Line: row.Line, Column: i + 1}
}

func (r *rowReader) fault(row table.Row, i int, message, remedy string) {
	r.problems = append(r.problems, problemAt(r.at(row, i), "", message, remedy))
}

func (r *rowReader) read(list string) []*source.Node {
	first := slices.IndexFunc(r.Rows, func(row table.Row) bool {
		return slices.ContainsFunc(row.Cells, func(cell string) bool { return fieldName(cell) == "id" })
	})
	if first < 0 {
		r.fault(r.Rows[0], 0, "no row holds the heading id", "put a row of headings above the values: "+strings.Join(r.names(), ", "))
		return nil
	}
	headings := r.Rows[first]
	if r.readHeadings(headings); len(r.problems) > 0 {
		return nil
	}
	var entries []*source.Node
	for i, row := range r.Rows[first+1:] {
		units := i == 0 && !slices.ContainsFunc(row.Cells, func(cell string) bool { return !slices.Contains(ownUnits, strings.Trim(cell, "()[]")) })
		if !units && !slices.Equal(row.Cells, headings.Cells) { // they are repeated on each printed page
			entries = append(entries, r.entry(row))
		}
	}
	if len(entries) == 0 {
		r.fault(headings, 0, "there are no rows under the headings", "add them; to state that there are none, write "+list+": [] and name no table")
	}
	return entries
}

func (r *rowReader) names() []string {
	names := make([]string, len(r.known))
	for i, c := range r.known {
		names[i] = c.name
	}
	return names
}

var (
	headingUnit = regexp.MustCompile(`^(.*?)\s*[(\[](.*)[)\]]$`)
	limitName   = regexp.MustCompile(`^([xyz])_?(min|from|max|to)$`)
	limitEnds   = map[string]string{"min": "_from", "from": "_from", "max": "_to", "to": "_to"}
	ownUnits    = []string{"", "-", "m", "t", "tm", "t m", "t·m", "t.m", "t-m", "t*m"}
	remarks     = []string{"name", "description", "note", "notes", "comment", "comments", "remark", "remarks"}
)

// readHeadings refuses a heading that it does not know, since it may be a
// misspelt limit or permeability.
func (r *rowReader) readHeadings(row table.Row) {
	r.columns = map[int]*column{}
	names, seen := r.names(), map[string]bool{}
	for i, heading := range row.Cells {
		name, unit := fieldName(heading), ""
		if match := headingUnit.FindStringSubmatch(heading); match != nil {
			name, unit = fieldName(match[1]), strings.ToLower(strings.TrimSpace(match[2]))
		}
		if match := limitName.FindStringSubmatch(name); match != nil {
			name = match[1] + limitEnds[match[2]]
		}
		switch k := slices.Index(names, name); {
		case heading == "":
		case k < 0 && slices.Contains(remarks, name):
			r.columns[i] = nil
		case k < 0 && spelling.Closest(name, names) != "":
			r.fault(row, i, "there is no column "+quote(heading), "write "+spelling.Closest(name, names))
		case k < 0:
			r.fault(row, i, "there is no column "+quote(heading), "head it notes, or write one of "+strings.Join(names, ", "))
		case seen[name]:
			r.fault(row, i, "the column "+name+" is repeated", "keep one of the two")
		case !slices.Contains(ownUnits, unit):
			r.fault(row, i, fmt.Sprintf("the column %s is in %s", name, quote(unit)), "give metres, tonnes and fractions")
		default:
			r.columns[i], seen[name] = &r.known[k], true
		}
	}
}

func (r *rowReader) entry(row table.Row) *source.Node {
	entry := &source.Node{Kind: source.Mapping, Position: r.at(row, 0)}
	for i, cell := range row.Cells {
		c, headed := r.columns[i]
		if cell != "" && !headed {
			r.fault(row, i, quote(cell)+" stands under no heading", "remove it, or head its column; with commas between cells, write a decimal point")
		}
		if cell == "" || c == nil {
			continue
		}
		at := r.at(row, i)
		switch s := c.field.Shape; s.Kind {
		case shape.Scalar:
			entry.Add(c.field.Name, r.scalar(row, i, s))
		case shape.List:
			list := &source.Node{Kind: source.Sequence, Position: at}
			for word := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == ',' || r == ';' }) {
				list.Items = append(list.Items, &source.Node{Kind: source.Scalar, Text: word, Position: at})
			}
			entry.Add(c.field.Name, list)
		default:
			if member(entry, c.field.Name).Kind == source.Null {
				entry.Add(c.field.Name, &source.Node{Kind: source.Sequence, Position: at, Items: slices.Repeat([]*source.Node{{Position: at}}, len(s.Items))})
			}
			member(entry, c.field.Name).Items[c.place] = r.scalar(row, i, s.Items[c.place])
		}
	}
	return entry
}

// scalar respells a number as the submission would. Other text is left for the validator.
func (r *rowReader) scalar(row table.Row, i int, s *shape.Shape) *source.Node {
	node := &source.Node{Kind: source.Scalar, Text: row.Cells[i], Position: r.at(row, i)}
	if !s.Takes(cue.NumberKind) {
		return node
	}
	text, divisor := node.Text, 1.0
	if figure, percent := strings.CutSuffix(text, "%"); percent && s.Name == "Fraction" {
		text, divisor = strings.TrimSpace(figure), 100
	}
	switch number, err := r.Number(text); {
	case err == nil:
		node.Text = strconv.FormatFloat(number/divisor, 'g', -1, 64)
	case errors.Is(err, table.ErrAmbiguous):
		r.fault(row, i, fmt.Sprintf("%s is ambiguous: %v", quote(text), err), "use one decimal mark throughout, and none between thousands")
	case s.Name == "X":
		node.Text = strings.ReplaceAll(text, ",", ".") // as in fr24+0,3
	}
	return node
}

// Files lists the files that the submission names, as it writes them: the hull,
// the tables, the meshes of spaces and the records of runs. Document.Path resolves them.
func (s *Submission) Files() []string {
	names := append(s.recordFiles(), s.Hull.File)
	if t := s.Tables; t != nil {
		for _, given := range []*TableFile{t.Spaces, t.Openings, t.Conditions} {
			if given != nil {
				names = append(names, given.File)
			}
		}
	}
	for _, space := range s.Spaces {
		names = append(names, space.File)
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" })
}
