package hullfile

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/internal/table"
)

var (
	// pointHeadings know the columns of x, y and z.
	pointHeadings = [3]*regexp.Regexp{
		regexp.MustCompile(`(?i)^x(\b|_)|^(long|dist|pos)|[ _]x$`),
		regexp.MustCompile(`(?i)^(y|hb)(\b|_)|^(half|breadth|offset|trans)`),
		regexp.MustCompile(`(?i)^(z|wl)(\b|_)|^(height|water ?line|vert)`),
	}
	knuckleMark = regexp.MustCompile(`(?i)^(b|c|k|chine|knuckle)$`)
	unitCell    = regexp.MustCompile(`(?i)^[(\[]?(mm|cm|m|ft|in|-)?[)\]]?$`)
	bracketed   = regexp.MustCompile(`^[(\[].*[)\]]$`)
)

// pointColumns says where the coordinates stand in a table of points.
type pointColumns struct {
	of [3]int
	// headings is empty if the table has none.
	headings table.Row
	// first is the index of the first row of offsets.
	first int
}

func headedColumns(row table.Row) (c pointColumns, ok bool) {
	// In a table divided by spaces, the unit of "x (m)" has become a cell.
	row.Cells = slices.Clone(row.Cells)
	for i := len(row.Cells) - 1; i > 0; i-- {
		if bracketed.MatchString(row.Cells[i]) {
			row.Cells = slices.Replace(row.Cells, i-1, i+1, row.Cells[i-1]+" "+row.Cells[i])
		}
	}
	for k, heading := range pointHeadings {
		c.of[k] = slices.IndexFunc(row.Cells, heading.MatchString)
	}
	if c.of[0] < 0 {
		c.of[0] = slices.IndexFunc(row.Cells, func(cell string) bool { return stationLabel.MatchString(cell) || frameLabel.MatchString(cell) })
	}
	c.headings = row
	return c, slices.Min(c.of[:]) >= 0 && c.of[0] != c.of[1] && c.of[1] != c.of[2] && c.of[0] != c.of[2]
}

// findPointColumns knows a table of points by its headings, or else by rows of
// three numbers in which the stations repeat.
func (t offsetTable) findPointColumns() (c pointColumns, ok bool) {
	c.first = slices.IndexFunc(t.Rows, func(row table.Row) bool { return t.numbersIn(row) >= 3 })
	if c.first < 0 || t.hull.Rows != "" {
		return c, false
	}
	for i, row := range slices.Backward(t.Rows[:c.first]) {
		if headed, ok := headedColumns(row); ok && t.numbersIn(row) == 0 && t.hull.Columns == nil {
			headed.first = i + 1
			if units := t.Rows[i+1].Cells; !slices.ContainsFunc(units, func(cell string) bool { return !unitCell.MatchString(cell) }) {
				for k, unit := range units[:min(len(units), len(headed.headings.Cells))] {
					headed.headings.Cells[k] += " (" + strings.Trim(unit, "()[]") + ")"
				}
				t.Rows[i+1].Cells, headed.first = headed.headings.Cells, i+2
			}
			return headed, true
		}
	}
	c.of = [3]int{0, 1, 2}
	for i := 0; t.hull.Columns != nil && i < 3; i++ {
		c.of[t.hull.Columns[i][0]-'x'] = i
	}
	triples, values := 0, map[string]bool{}
	for _, row := range t.Rows[c.first:] {
		if t.numbersIn(row) == 3 {
			triples, values[row.Cell(0)] = triples+1, true
		}
	}
	return c, t.hull.Columns != nil || 2*triples > len(t.Rows)-c.first && (len(values) < triples || triples > 200)
}

// points reads a table with one offset in each row, if it is one.
func (t offsetTable) points() (samples []sample, isPoints bool, err error) {
	c, isPoints := t.findPointColumns()
	if !isPoints {
		return nil, false, nil
	}
	headed := c.headings.Cells != nil
	// A row just above that has three cells and two numbers is a mistyped offset, not a title.
	for !headed && c.first > 0 && len(t.Rows[c.first-1].Cells) == 3 && t.numbersIn(t.Rows[c.first-1]) == 2 {
		c.first--
	}
	if err := t.checkUnits(t.Rows[:c.first+1]); err != nil {
		return nil, true, err
	}
	var coordinates [3][]float64
	for _, row := range t.Rows[c.first:] {
		if n := t.numbersIn(row); n == 0 && len(row.Cells) != 3 || n <= 1 && stationLabel.MatchString(row.Cell(0)) || headed && slices.Equal(row.Cells, c.headings.Cells) {
			continue // a caption, or the headings again
		}
		s := sample{line: row.Line}
		for k, column := range c.of {
			value, err := t.number(row.Cell(column), row.Line)
			if err != nil {
				return nil, true, err
			}
			coordinates[k] = append(coordinates[k], value)
		}
		if s.knuckle, err = t.marked(row, c); err != nil {
			return nil, true, err
		}
		samples = append(samples, s)
	}
	if len(samples) == 0 {
		return nil, true, t.Fault(0, "the table holds no offsets", layouts)
	}
	if err := t.settle(coordinates, c, samples[0].line); err != nil {
		return nil, true, err
	}
	for i := range samples {
		samples[i].at = geometry.Vec{X: coordinates[0][i], Y: coordinates[1][i], Z: coordinates[2][i]}
	}
	return samples, true, nil
}

// marked reads what else a row holds. Under a heading that may be anything.
func (t offsetTable) marked(row table.Row, c pointColumns) (knuckle bool, err error) {
	for i, cell := range row.Cells {
		switch heading := c.headings.Cell(i); {
		case cell == "" || slices.Contains(c.of[:], i):
		case knuckleMark.MatchString(cell):
			knuckle = true
		case len(heading) > 1 && knuckleMark.MatchString(heading):
			knuckle = knuckle || !slices.Contains([]string{"0", "no", "false", "-"}, strings.ToLower(cell))
		case heading == "":
			return false, t.Fault(row.Line, fmt.Sprintf("found %.40q after the three coordinates", cell), "remove it, give its column a heading, or write k for a knuckle")
		}
	}
	return knuckle, nil
}

// settle applies the spacings, and refuses columns that can be read two ways.
func (t offsetTable) settle(coordinates [3][]float64, c pointColumns, line int) error {
	x, y, z := coordinates[0], coordinates[1], coordinates[2]
	if c.headings.Cells == nil && t.hull.Columns == nil && t.hull.Up == "" && t.hull.Forward == "" && !inUsualOrder(x, y, z) {
		return t.Fault(line, "the columns have no headings, and do not look like x, half-breadth and z", "head them, or give their order, as columns: [x, z, y]")
	}
	counted := stationsCounted(c.headings.Cell(c.of[0]), x)
	if err := t.spaced(x, t.hull.StationSpacing, counted, "station", line); err != nil {
		return err
	}
	heading := c.headings.Cell(c.of[2])
	return t.spaced(z, t.hull.WaterlineSpacing, waterlineLabel.MatchString(heading) && !lengthLabel.MatchString(heading) && counts(z), "waterline", line)
}

// inUsualOrder tests unheaded columns. Heights run one way up a section more often
// than half-breadths do, and recur from station to station more often.
func inUsualOrder(x, y, z []float64) bool {
	distinct := func(values []float64) int { return len(slices.Compact(slices.Sorted(slices.Values(values)))) }
	turns := func(values []float64) (n int) {
		for i := 2; i < len(values); i++ {
			if x[i] == x[i-2] && (values[i]-values[i-1])*(values[i-1]-values[i-2]) < 0 {
				n++
			}
		}
		return n
	}
	extent := func(values []float64) float64 { return slices.Max(values) - slices.Min(values) }
	return 2*distinct(x) <= len(x)+2 && (counts(x) || extent(x) >= max(extent(y), extent(z))) &&
		(turns(y) > 0 || turns(z) == 0) && 2*distinct(y) >= distinct(z)
}
