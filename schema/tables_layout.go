package schema

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema/internal/shape"
)

// layout says in which columns of a table the entries of a list stand. It
// follows from the list's CUE definition, so a new field gains a column by itself.
type layout struct {
	list     string
	required bool
	// label is the column that numbers the entries, where one may take several rows.
	label string
	// shared is set if the entries use their holder's columns, so that only the label tells them from it.
	shared bool
	values []spread  // given once to an entry
	points []spread  // lists of points, one to a row
	lists  []*layout // lists of entries of their own
}

// spread is a field with the columns that hold it, or one point of it.
type spread struct {
	shape.Field
	columns []column
}

// column holds a scalar, or a list of ids.
type column struct {
	name  string
	alias string // the name in full, where name is short for it
	field string
	shape *shape.Shape
}

// innerLists names the columns of lists within an entry. Any other list's begin
// with its name in the singular, as valve_x.
var innerLists = map[string]struct {
	label  string
	shared bool
}{
	"parts":    {"part", true},
	"sections": {"section", false},
}

// outlineAxes are the coordinates of the corners of each outline.
var outlineAxes = map[string]string{"plan": "xy", "profile": "xz", "section": "yz"}

func layoutOf(list shape.Field, prefix string) *layout {
	l := &layout{list: list.Name, required: list.Required}
	for _, f := range list.Shape.Items[0].Fields {
		switch s := f.Shape; {
		case f.Name == "free_surfaces": // free_surface_moment is the condition's own field
		case s.Kind == shape.List && s.Items[0].Kind == shape.Struct:
			l.lists = append(l.lists, innerLayout(f))
		case s.Kind == shape.List && s.Items[0].Kind == shape.Tuple:
			l.points = append(l.points, spread{f, columnsOf(f, s.Items[0], prefix)})
		case s.Kind != shape.Struct:
			l.values = append(l.values, spread{f, columnsOf(f, s, prefix)})
		}
	}
	return l
}

func innerLayout(list shape.Field) *layout {
	if named, ok := innerLists[list.Name]; ok {
		l := layoutOf(list, "")
		l.label, l.shared = named.label, named.shared
		return l
	}
	noun := strings.TrimSuffix(list.Name, "s")
	l := layoutOf(list, noun+"_")
	// The choice that says what it is takes the bare name: valve, fitting.
	if i := slices.IndexFunc(l.values, func(v spread) bool { return v.Required && v.Shape.Enum != nil }); i >= 0 {
		c := &l.values[i].columns[0]
		c.name, c.alias = noun, c.name
	}
	return l
}

func columnsOf(f shape.Field, s *shape.Shape, prefix string) []column {
	name := prefix + f.Name
	var columns []column
	add := func(name, alias string, s *shape.Shape) { columns = append(columns, column{name, alias, f.Name, s}) }
	switch {
	case s.Kind != shape.Tuple || s.Items[0].Name == "ID":
		add(name, "", s)
	case strings.HasSuffix(s.Name, "Range"):
		add(name+"_from", "", s.Items[0])
		add(name+"_to", "", s.Items[1])
	case s.Items[0].Kind == shape.Tuple: // ends: end1_x to end2_z
		for i, point := range s.Items {
			for j, axis := range point.Items {
				add(fmt.Sprintf("%s%d_%c", strings.TrimSuffix(name, "s"), i+1, "xyz"[j]), "", axis)
			}
		}
	default:
		axes := "xyz"
		if own, ok := outlineAxes[f.Name]; ok {
			axes = own
		}
		for j, axis := range s.Items {
			if full := name + "_" + axes[j:j+1]; f.Required { // the place that every entry has
				add(prefix+axes[j:j+1], full, axis)
			} else {
				add(full, "", axis)
			}
		}
	}
	return columns
}

// key is the first column, by which the row of headings is known.
func (l *layout) key() string { return l.values[0].columns[0].name }

func columnsIn(spreads ...spread) (columns []column) {
	for _, s := range spreads {
		columns = append(columns, s.columns...)
	}
	return columns
}

// further lists the columns in which a further row can add to an entry.
func (l *layout) further() []column {
	columns := columnsIn(l.points...)
	for _, inner := range l.lists {
		if inner.label != "" {
			columns = append(columns, column{name: inner.label})
		}
		if !inner.shared {
			columns = append(columns, inner.columns()...)
		}
	}
	return columns
}

func (l *layout) columns() []column { return append(columnsIn(l.values...), l.further()...) }

func (l *layout) has(field string) bool {
	named := func(s spread) bool { return s.Name == field }
	return slices.ContainsFunc(l.values, named) || slices.ContainsFunc(l.points, named)
}

func namesOf(columns []column) []string {
	names := make([]string, len(columns))
	for i, c := range columns {
		names[i] = c.name
	}
	return names
}
