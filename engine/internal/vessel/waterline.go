package vessel

import (
	"math"
	"slices"
	"sort"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
)

// Waterline is the outline of the hull at the subdivision draught.
type Waterline struct {
	// X holds its ends.
	X Range
	// Breadth is the greatest at or under it.
	Breadth         float64
	port, starboard Shell
}

// Side returns one side of the waterline.
func (w *Waterline) Side(side floating.Side) Shell {
	if side == floating.Port {
		return w.port
	}
	return w.starboard
}

// Outboard is a point's distance from the centreplane towards a side.
func Outboard(p geometry.Vec, side floating.Side) float64 { return -float64(side) * p.Y }

// Shell is the half-breadth of the waterline as straight runs from aft. Past
// its ends it continues parallel to the centreline.
type Shell []shellRun

type shellRun struct{ x, y Range }

func (r shellRun) at(x float64) float64 {
	x = max(r.x[0], min(r.x[1], x))
	return r.y[0] + (r.y[1]-r.y[0])*(x-r.x[0])/(r.x[1]-r.x[0])
}

func newWaterline(hull geometry.Solid, sea geometry.Plane) Waterline {
	outline := hull.Section(sea)
	w := Waterline{port: outermost(outline, floating.Port), starboard: outermost(outline, floating.Starboard)}
	if len(w.port) > 0 {
		w.X = Range{w.port[0].x[0], w.port[len(w.port)-1].x[1]}
		w.Breadth = hull.Clip(sea).Bounds().Size().Y
	}
	return w
}

// outermost takes, between each pair of neighbouring corners, the edge furthest out.
func outermost(outline []geometry.Edge, side floating.Side) Shell {
	var stations []float64
	for _, e := range outline {
		stations = append(stations, e[0].X)
	}
	slices.Sort(stations)
	stations = slices.Compact(stations)
	if len(stations) < 2 {
		return nil
	}
	runs := make(Shell, len(stations)-1)
	for _, e := range outline {
		if e[0].X > e[1].X {
			e[0], e[1] = e[1], e[0]
		}
		edge := shellRun{Range{e[0].X, e[1].X}, Range{Outboard(e[0], side), Outboard(e[1], side)}}
		for i := sort.SearchFloat64s(stations, e[0].X); i < len(runs) && stations[i] < e[1].X; i++ {
			run := shellRun{Range{stations[i], stations[i+1]}, Range{edge.at(stations[i]), edge.at(stations[i+1])}}
			if runs[i] == (shellRun{}) || run.y[0]+run.y[1] > runs[i].y[0]+runs[i].y[1] {
				runs[i] = run
			}
		}
	}
	// Slivers arise from rounding across a transom; gaps lie between a bulb and the stem.
	const sliver = 1e-4
	return slices.DeleteFunc(runs, func(r shellRun) bool { return r.x[1]-r.x[0] < sliver })
}

func (s Shell) runAt(x float64) int {
	return min(len(s)-1, sort.Search(len(s), func(i int) bool { return s[i].x[1] > x }))
}

// At is the half-breadth at x.
func (s Shell) At(x float64) float64 { return s[s.runAt(x)].at(x) }

// Corners returns (x, half-breadth) at both ends of a range and at every bend between.
func (s Shell) Corners(x Range) [][2]float64 {
	i := s.runAt(x[0])
	corners := [][2]float64{{x[0], s[i].at(x[0])}}
	for first := i; i < len(s) && (i == first || s[i].x[0] < x[1]); i++ {
		for end := range 2 {
			if at := s[i].x[end]; at > x[0] && at < x[1] {
				corners = append(corners, [2]float64{at, s[i].y[end]})
			}
		}
	}
	return append(corners, [2]float64{x[1], s[i-1].at(x[1])})
}

// Chord is a straight stand-in for the shell over a short range, nowhere outside it.
type Chord struct {
	side             floating.Side
	x, breadth, rake float64
}

// Chord returns the line between the range's ends, moved in as far as any bend needs.
func (w *Waterline) Chord(side floating.Side, x Range) Chord {
	corners := w.Side(side).Corners(x)
	c := Chord{side, x[0], math.Inf(1), (corners[len(corners)-1][1] - corners[0][1]) / (x[1] - x[0])}
	for _, p := range corners {
		c.breadth = min(c.breadth, p[1]-c.rake*(p[0]-c.x))
	}
	return c
}

// Depth is how far a point lies inboard of the chord, square to the centreline.
func (c Chord) Depth(p geometry.Vec) float64 {
	return c.breadth + c.rake*(p.X-c.x) - Outboard(p, c.side)
}

// Depth is the least distance of a solid inboard of the shell on one side.
func (w *Waterline) Depth(side floating.Side, solid geometry.Solid) float64 {
	bounds, least := solid.Bounds(), math.Inf(1)
	corners := w.Side(side).Corners(Range{bounds.Min.X, bounds.Max.X})
	for i := 1; i < len(corners); i++ {
		if x := (Range{corners[i-1][0], corners[i][0]}); x[1] > x[0] {
			chord := w.Chord(side, x)
			for p := range solid.Clip(geometry.Between(geometry.AxisX, x[0], x[1])...).Vertices() {
				least = min(least, chord.Depth(p))
			}
		}
	}
	return least
}
