package schema

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/width"

	"github.com/marginline/marginline/internal/spelling"
	"github.com/marginline/marginline/internal/table"
)

var (
	headingUnit = regexp.MustCompile(`^(.*?)\s*[(\[](.*)[)\]]$`)
	limitName   = regexp.MustCompile(`^([xyz])_?(min|from|max|to)$`)
	endsInDigit = regexp.MustCompile(`\d ?$`)
	limitEnds   = map[string]string{"min": "_from", "from": "_from", "max": "_to", "to": "_to"}
	remarks     = []string{"name", "description", "note", "notes", "comment", "comments", "remark", "remarks"}
)

// measure is a unit in words, and the ways in which a heading may give it.
type measure struct {
	words string
	units []string
}

var (
	plainMeasure = measure{"metres, tonnes and fractions", []string{"m", "t", "tm", "t m", "t·m", "t.m", "t-m", "t*m"}}
	areaMeasure  = measure{"square metres", []string{"m2", "m²", "m^2", "sqm", "sq m", "sq.m"}}
	timeMeasure  = measure{"seconds", []string{"s", "sec", "seconds"}}
	angleMeasure = measure{"degrees", []string{"°", "deg", "degrees"}}
	noUnit       = []string{"", "-"}
	// knownUnits tell a row of units from an entry. The last are always refused.
	knownUnits = slices.Concat(noUnit, plainMeasure.units, areaMeasure.units, timeMeasure.units, angleMeasure.units,
		[]string{"mm", "cm", "ft", "in", "mm2", "mm²", "cm2", "cm²", "min", "rad", "kg", "%"})
)

func (c column) measure() measure {
	switch {
	case c.shape == nil:
	case c.shape.Name == "Seconds":
		return timeMeasure
	case strings.HasSuffix(c.shape.Name, "Angle"):
		return angleMeasure
	case strings.HasSuffix(c.field, "area"):
		return areaMeasure
	}
	return plainMeasure
}

// figure is a cell without the column's own unit after it, as in 25 s.
func (c column) figure(cell string) string {
	m := c.measure()
	if m.words == plainMeasure.words {
		if !slices.Contains([]string{"Length", "Height", "Metres", "X", "Z"}, c.shape.Name) {
			return cell
		}
		m.units = []string{"m"}
	}
	for _, unit := range m.units {
		if figure, ok := strings.CutSuffix(cell, unit); ok && endsInDigit.MatchString(figure) {
			return strings.TrimSpace(figure)
		}
	}
	return cell
}

// answersTo disregards how words are joined, so that "End 1 x" is end1_x.
func (c column) answersTo(name string) bool {
	joined := func(name string) string { return strings.ReplaceAll(name, "_", "") }
	return joined(name) != "" && (joined(name) == joined(c.name) || joined(name) == joined(c.alias))
}

// readHeadings refuses a heading that it does not know, since it may be a
// misspelt limit or permeability.
func (r *rowReader) readHeadings(row table.Row) {
	r.columns, r.places = map[int]*column{}, map[string]int{}
	known := r.layout.columns()
	names := namesOf(known)
	for i, heading := range row.Cells {
		narrow := width.Fold.String(heading) // East Asian keyboards give full-width letters and brackets
		name, unit := fieldName(narrow), ""
		if match := headingUnit.FindStringSubmatch(narrow); match != nil {
			name, unit = fieldName(match[1]), match[2]
		}
		if match := limitName.FindStringSubmatch(name); match != nil {
			name = match[1] + limitEnds[match[2]]
		}
		switch k := slices.IndexFunc(known, func(c column) bool { return c.answersTo(name) }); {
		case heading == "":
		case k < 0 && slices.Contains(remarks, name):
			r.columns[i] = nil
		case k < 0:
			r.fault(r.at(row, i), "there is no column "+quote(heading), "%s", headingRemedy(name, known))
		case r.headed(known[k]):
			r.fault(r.at(row, i), "the column "+names[k]+" is repeated", "keep one of the two")
		default:
			r.columns[i], r.places[names[k]] = &known[k], i
			r.checkUnit(row, i, unit)
		}
	}
}

func headingRemedy(name string, known []column) string {
	if split := slices.DeleteFunc(slices.Clone(known), func(c column) bool { return c.field != name || name == "" }); len(split) > 0 {
		return "give it in the columns " + strings.Join(namesOf(split), ", ")
	}
	names := namesOf(known)
	if meant := spelling.Closest(cmp.Or(otherWords[name], name), names); meant != "" {
		return "write " + meant
	}
	return "head it notes, or write one of " + strings.Join(names, ", ")
}

func (r *rowReader) headed(c column) bool {
	_, ok := r.places[c.name]
	return ok
}

func unitOf(text string) string {
	return strings.ToLower(strings.Trim(width.Fold.String(text), "()[] "))
}

func (r *rowReader) checkUnit(row table.Row, i int, text string) {
	c, unit := r.columns[i], unitOf(text)
	if c != nil && !slices.Contains(noUnit, unit) && !slices.Contains(c.measure().units, unit) {
		r.fault(r.at(row, i), fmt.Sprintf("the column %s is in %s", c.name, quote(unit)), "give %s", c.measure().words)
	}
}

// readUnits reports whether a row holds units alone, and checks them if so.
func (r *rowReader) readUnits(row table.Row) bool {
	if slices.ContainsFunc(row.Cells, func(cell string) bool { return !slices.Contains(knownUnits, unitOf(cell)) }) {
		return false
	}
	for i, cell := range row.Cells {
		r.checkUnit(row, i, cell)
	}
	return true
}
