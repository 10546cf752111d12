package hullfile

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema"
)

// offsetTable is a table of offsets with the settings that say how to read it.
type offsetTable struct {
	*table.Table
	hull schema.Hull
}

// sample is one offset in the file's coordinates.
type sample struct {
	at      geometry.Vec
	line    int
	knuckle bool
}

const layouts = "give rows of x, half-breadth and z, or a grid with stations along one edge and waterlines along the other"

func (r *reader) fromOffsets(data []byte) ([]geometry.Triangle, error) {
	read, err := table.Read(data, table.Options{Sheet: r.Sheet, Usual: "offsets"})
	if err != nil {
		return nil, err
	}
	t := offsetTable{read, r.Hull}
	if err := t.refuseEighths(); err != nil {
		return nil, err
	}
	t.dropEmptyColumns()
	samples, isPoints, err := t.points()
	if !isPoints {
		samples, err = t.grid()
	}
	if err != nil {
		return nil, err
	}
	stations, err := t.stations(samples)
	if err != nil {
		return nil, err
	}
	l := loft{smooth: r.Loft != "straight", grid: !isPoints}
	if l.grid {
		markUnknownKeel(stations)
	}
	triangles := l.symmetric(stations)
	if r.Loft == "" {
		l.smooth = false
		if gain := geometry.NewSolid(triangles).Volume()/geometry.NewSolid(l.symmetric(stations)).Volume() - 1; math.Abs(gain) > 0.01 {
			r.note("set loft: smooth to accept this, or loft: straight for a hull of flat panels",
				"smooth curves through the offsets enclose %+.1f %% against straight lines", 100*gain)
		}
	}
	return r.repair(triangles)
}

func (t offsetTable) tooManyOffsets() error {
	return t.Fault(0, fmt.Sprintf("the table holds more than the limit of %d offsets", maxOffsets), "give fewer, or a mesh")
}

var eighths = regexp.MustCompile(`^\d+-\d{1,2}-[0-7][-+]?$`)

// refuseEighths knows a boatbuilder's table. Its named lines do not say which of
// them bound the hull, nor its stations which way they run.
func (t offsetTable) refuseEighths() error {
	for _, row := range t.Rows {
		if cells := slices.DeleteFunc(slices.Clone(row.Cells), func(cell string) bool { return !eighths.MatchString(cell) }); len(cells) > 1 {
			return t.Fault(row.Line, fmt.Sprintf("%s is in feet, inches and eighths, and boatbuilders' tables of named lines are not read", cells[0]),
				"write rows of x, half-breadth and z in decimals, from keel to sheer at each station, and set units")
		}
	}
	return nil
}

// dropEmptyColumns removes margins, so that a table need not start in the first column.
func (t offsetTable) dropEmptyColumns() {
	used := map[int]bool{}
	for _, row := range t.Rows {
		if t.numbersIn(row) < 2 {
			continue
		}
		for i, cell := range row.Cells {
			used[i] = used[i] || cell != ""
		}
	}
	for k, row := range t.Rows {
		var cells []string
		for i, cell := range row.Cells {
			if used[i] || cell != "" {
				cells = append(cells, cell)
			}
		}
		t.Rows[k].Cells = cells
	}
}

func (t offsetTable) isNumber(cell string) bool {
	_, err := t.Number(cell)
	return err == nil || errors.Is(err, table.ErrAmbiguous)
}

func (t offsetTable) numbersIn(row table.Row) (n int) {
	for _, cell := range row.Cells {
		if t.isNumber(cell) {
			n++
		}
	}
	return n
}

func (t offsetTable) number(cell string, line int) (float64, error) {
	value, err := t.Number(cell)
	switch {
	case errors.Is(err, table.ErrAmbiguous):
		return 0, t.Fault(line, fmt.Sprintf("%q is ambiguous: %v", cell, err), "use one decimal mark throughout, and none between thousands")
	case err != nil || !usable(value):
		return 0, t.Fault(line, fmt.Sprintf("found %.40q where an offset belongs", cell), "write a finite number")
	}
	return value, nil
}

// stations places the samples, and gathers those with the same x in their order.
func (t offsetTable) stations(samples []sample) ([]station, error) {
	if len(samples) > maxOffsets {
		return nil, t.tooManyOffsets()
	}
	var stations []station
	place, numbers := PlacementOf(t.hull), map[float64]int{}
	for _, s := range samples {
		p := place.point(s.at)
		if !usable(p.X) || !usable(p.Y) || !usable(p.Z) {
			return nil, t.Fault(s.line, "this offset lies further out than any ship reaches", "check units, scale and origin")
		}
		x := math.Round(p.X*1e5) / 1e5
		if _, known := numbers[x]; !known {
			numbers[x], stations = len(stations), append(stations, station{x: x, line: s.line})
		}
		at := &stations[numbers[x]]
		if at.offsets = append(at.offsets, offset{p.Y, p.Z, s.knuckle}); len(at.offsets) > maxCorners || len(stations) > maxStations {
			return nil, t.Fault(s.line, fmt.Sprintf("the table passes the limit of %d stations of %d points", maxStations, maxCorners), "give fewer, or a mesh")
		}
	}
	if len(stations) < 2 {
		return nil, t.Fault(0, "the table has fewer than two stations", layouts)
	}
	whole := slices.IndexFunc(stations, station.bothSides)
	for _, s := range stations {
		if err := t.checkStation(s, whole >= 0); err != nil {
			return nil, err
		}
	}
	return stations, nil
}

func (t offsetTable) checkStation(s station, whole bool) error {
	outline := s.offsets
	if !whole && !s.detached() {
		outline = s.halfSide()
	}
	switch least, most := breadthOf(s); {
	case len(s.offsets) == 1 && most != 0:
		return t.Fault(s.line, fmt.Sprintf("the station at x = %g has only one point", s.x),
			"give all points of a station the same x; start a line that holds no offsets with #")
	case whole && max(-least, most) > 0.01 && !s.bothSides():
		return t.Fault(s.line, fmt.Sprintf("the station at x = %g has one side, while others have both", s.x), "give half-breadths throughout, without a sign")
	case errors.Is(outlineOf(outline).Check(), geometry.ErrCrossesItself):
		return t.Fault(s.line, fmt.Sprintf("the section at x = %g crosses itself", s.x), "list its points in order from keel to deck")
	}
	return nil
}
