package schema

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"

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
	entry := layoutOf(list, "")
	t, err := table.Read(data, table.Options{Sheet: sheet, Usual: list.Name, Heading: entry.key(), CodePage: d.codePage})
	if fault, ok := errors.AsType[*table.Error](err); ok {
		return nil, Problems{{File: d.Path(name), Sheet: fault.Sheet, Line: fault.Line, Message: fault.Message, Remedy: fault.Remedy}}
	}
	if t.Assumed {
		d.warnOfCodePage(d.Path(name))
	}
	r := rowReader{Table: t, file: d.Path(name), layout: entry}
	rows := r.read()
	return rows, r.problems
}

// Files lists the files that the submission names, as it writes them: the hull,
// the tables, the meshes of spaces and the records of runs. Document.Path resolves them.
func (s *Submission) Files() []string {
	names := append(s.recordFiles(), s.Hull.File)
	if s.Tables != nil {
		for _, field := range reflect.ValueOf(*s.Tables).Fields() {
			if given, _ := reflect.TypeAssert[*TableFile](field); given != nil {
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
