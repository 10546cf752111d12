package hullfile

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/internal/table"
)

var (
	// edgeValue is a station or waterline such as 2.5, St 3, WL 1 or 0.5 m.
	edgeValue = regexp.MustCompile(`(?i)^(#|x|z|wl|waterline|st|sta|stn|station|fr|frame)?[ .:=_]*?([-+−]?[.,]?\d[\d.,]*(?:e[-+]?\d+)?)\s*(mm|cm|m|ft|in)?\s*(wl)?$`)

	waterlineLabel = regexp.MustCompile(`(?i)^(z|wl)(\b|_|\d)|^(water ?line|height|draught|draft)`)
	noHull         = []string{"", "-", "–", "—", "--"}
)

// edge holds the stations or the waterlines of a grid.
type edge struct {
	label  string
	values []float64
	line   int
}

// add reads one more. Its own prefix or unit labels the edge better than a heading does.
func (t offsetTable) add(e *edge, cell string, line int) error {
	match := edgeValue.FindStringSubmatch(cell)
	if match == nil {
		return t.Fault(line, fmt.Sprintf("found %.40q where the position of a station or waterline belongs", cell),
			"write a number; give a keel, chine or deck line as rows of x, half-breadth and z")
	}
	value, err := t.number(match[2], line)
	if err != nil {
		return err
	}
	if n := len(e.values); n > 0 && (value == e.values[n-1] || n > 1 && (value > e.values[n-1]) != (e.values[1] > e.values[0])) {
		return t.Fault(line, fmt.Sprintf("%g is repeated or out of order", value), "list stations and waterlines once each, in order")
	}
	e.values, e.line, e.label = append(e.values, value), cmp.Or(e.line, line), cmp.Or(match[1], match[4], e.label)
	if match[3] != "" {
		e.label += " (m)" // it is a length; checkUnits has seen in which unit
	}
	return nil
}

func (e *edge) extent() float64 { return slices.Max(e.values) - slices.Min(e.values) }

// along is 1 for a label of stations, −1 for one of waterlines, and otherwise 0.
func (e *edge) along() int {
	switch {
	case stationLabel.MatchString(e.label), frameLabel.MatchString(e.label), pointHeadings[0].MatchString(e.label):
		return 1
	case waterlineLabel.MatchString(e.label):
		return -1
	}
	return 0
}

// gridTop finds the row along the top of a grid, and its first column of offsets.
func (t offsetTable) gridTop() (top, first int, err error) {
	top = slices.IndexFunc(t.Rows, func(row table.Row) bool {
		return len(slices.DeleteFunc(slices.Clone(row.Cells), func(cell string) bool { return !edgeValue.MatchString(cell) })) > 1
	})
	if top < 0 || top+2 >= len(t.Rows) {
		return 0, 0, t.Fault(0, "no offsets were found", layouts)
	}
	// A row of distances under a row of numbers takes its place.
	if lengthLabel.MatchString(t.Rows[top+1].Cell(0)) && !edgeValue.MatchString(t.Rows[top+1].Cell(0)) {
		top++
		t.Rows[top].Cells[0] = `\` + t.Rows[top].Cells[0] // it labels the row, not the column
	}
	row, widest := &t.Rows[top], 0
	for _, below := range t.Rows[top+1:] {
		widest = max(widest, len(below.Cells))
	}
	// Text divided by spaces cannot show an empty corner, or one of several words.
	first = slices.IndexFunc(row.Cells, edgeValue.MatchString)
	if first == 0 && widest == len(row.Cells)+1 && t.Sheet == "" {
		row.Cells, first = slices.Insert(row.Cells, 0, ""), 1
	} else if first > 1 && widest == len(row.Cells)-first+1 && row.Cells[first-1] != "" && t.Spaced {
		row.Cells, first = slices.Replace(row.Cells, 0, first, strings.Join(row.Cells[:first], " ")), 1
	}
	// A mistyped waterline must not pass for the heading of a further column of labels.
	for _, cell := range row.Cells[min(1, first):first] {
		if !lengthLabel.MatchString(cell) && !stationLabel.MatchString(cell) && !frameLabel.MatchString(cell) {
			return 0, 0, t.add(&edge{}, cell, row.Line)
		}
	}
	return top, max(1, first), nil
}

// grid reads half-breadths with stations along one edge and waterlines along the other.
func (t offsetTable) grid() ([]sample, error) {
	top, first, err := t.gridTop()
	if err != nil {
		return nil, err
	}
	if err := t.checkUnits(t.Rows[:top+2]); err != nil {
		return nil, err
	}
	head, rows := t.Rows[top], t.Rows[top+1:]
	if len(rows)*len(head.Cells) > 2*maxOffsets {
		return nil, t.tooManyOffsets()
	}
	// Of several columns before the offsets, the one of distances counts.
	column := max(0, slices.IndexFunc(head.Cells[:first], lengthLabel.MatchString))
	var down, across edge
	down.label, across.label, _ = strings.Cut(strings.ReplaceAll(head.Cells[column], "/", `\`), `\`)
	across.label = strings.TrimSpace(across.label)
	divided := across.label != ""
	for _, cell := range head.Cells[first:] {
		if err := t.add(&across, cell, head.Line); err != nil {
			return nil, err
		}
	}
	for len(rows) > 0 && t.numbersIn(rows[len(rows)-1]) == 0 && !edgeValue.MatchString(rows[len(rows)-1].Cell(column)) {
		rows = rows[:len(rows)-1] // a footnote
	}
	for _, row := range rows {
		if err := cmp.Or(t.add(&down, row.Cell(column), row.Line), t.checkWidth(row, head)); err != nil {
			return nil, err
		}
	}
	if len(down.values) < 2 || len(across.values) < 2 {
		return nil, t.Fault(head.Line, "the grid needs two stations and two waterlines at least", layouts)
	}
	byStation, err := t.rowsAreStations(&down, &across, divided)
	if err != nil {
		return nil, err
	}
	if byStation {
		return t.gridSamples(&down, &across, func(i, j int) (string, int) { return rows[i].Cell(first + j), rows[i].Line })
	}
	return t.gridSamples(&across, &down, func(i, j int) (string, int) { return rows[j].Cell(first + i), rows[j].Line })
}

func (t offsetTable) checkWidth(row, head table.Row) error {
	if len(row.Cells) > len(head.Cells) || t.Spaced && len(row.Cells) < len(head.Cells) {
		return t.Fault(row.Line, fmt.Sprintf("this row has %d cells, and the top of the grid has %d", len(row.Cells), len(head.Cells)),
			"give one half-breadth in each column, with 0 or - where there is no hull")
	}
	return nil
}

// rowsAreStations goes by the setting, then by the labels, then by a ship being
// much longer than it is deep.
func (t offsetTable) rowsAreStations(down, across *edge, divided bool) (bool, error) {
	if t.hull.Rows != "" {
		return t.hull.Rows == "stations", nil
	}
	labelled, measured := cmp.Compare(down.along(), across.along()), 0
	const slender = 2
	switch {
	case counts(down.values) && (counts(across.values) || stationLabel.MatchString(down.label)), t.hull.StationSpacing != nil, t.hull.WaterlineSpacing != nil:
	case down.extent() >= slender*across.extent():
		measured = 1
	case across.extent() >= slender*down.extent():
		measured = -1
	}
	// One word in the corner may head either edge, so the values must bear it out.
	borneOut := labelled*measured >= 0 && (measured != 0 || !counts(across.values))
	if answer := cmp.Or(labelled, measured); answer != 0 && (divided || across.along() != 0 || borneOut) {
		return answer > 0, nil
	}
	remedy := "set rows: stations or rows: waterlines"
	if counts(down.values) && counts(across.values) {
		remedy += ", with station_spacing and waterline_spacing"
	}
	return false, t.Fault(across.line, "the grid does not show which of its edges holds the stations", remedy)
}

// gridSamples reads each station from the lowest waterline. Empty cells under
// the hull count as 0, and those over it end the section.
func (t offsetTable) gridSamples(stations, waterlines *edge, cell func(station, waterline int) (string, int)) ([]sample, error) {
	numbered := stationsCounted(stations.label, stations.values)
	counted := counts(waterlines.values) && !lengthLabel.MatchString(waterlines.label) && (numbered || waterlines.along() < 0)
	if err := cmp.Or(t.spaced(stations.values, t.hull.StationSpacing, numbered, "station", stations.line),
		t.spaced(waterlines.values, t.hull.WaterlineSpacing, counted, "waterline", waterlines.line)); err != nil {
		return nil, err
	}
	order := make([]int, len(waterlines.values))
	for j := range order {
		order[j] = j
	}
	if (waterlines.values[0] > waterlines.values[1]) != (t.hull.Up == "-z") {
		slices.Reverse(order)
	}
	var samples []sample
	for i, x := range stations.values {
		begun, ended := false, 0
		for _, j := range order {
			text, line := cell(i, j)
			s := sample{at: geometry.Vec{X: x, Z: waterlines.values[j]}, line: line}
			if slices.Contains(noHull, text) {
				if begun {
					ended = cmp.Or(ended, line)
				} else {
					samples = append(samples, s)
				}
				continue
			}
			var err error
			switch s.at.Y, err = t.number(text, line); {
			case err != nil:
				return nil, err
			case s.at.Y < 0:
				return nil, t.Fault(line, fmt.Sprintf("the half-breadth %s is negative", text), "write it without a sign, or 0 where there is no hull")
			case ended > 0:
				return nil, t.Fault(ended, fmt.Sprintf("the station at %g has an empty cell between two half-breadths", x), "fill it in, with 0 if there is no hull")
			}
			samples, begun = append(samples, s), true
		}
		if !begun && i > 0 && i < len(stations.values)-1 {
			return nil, t.Fault(samples[len(samples)-1].line, fmt.Sprintf("the station at %g has no half-breadths", x), "fill it in, or remove it")
		}
	}
	return samples, nil
}

// markUnknownKeel deals with a keel line that crosses the waterlines. It then
// lies somewhere above a station's last 0, and a curve from that 0 would add
// volume that may not be there. A knuckle keeps that stretch straight.
func markUnknownKeel(stations []station) {
	begins := func(s station) int { return slices.IndexFunc(s.offsets, func(o offset) bool { return o.y != 0 }) }
	levels := map[int]bool{}
	for _, s := range stations[1 : len(stations)-1] {
		if i := begins(s); i >= 0 {
			levels[i] = true
		}
	}
	for _, s := range stations {
		if i := begins(s); i > 0 && len(levels) > 1 {
			s.offsets[i].knuckle = true
		}
	}
}
