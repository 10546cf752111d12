package reports

import (
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
)

// span is a range that grows to hold values.
type span struct{ from, to float64 }

func emptySpan() span { return span{math.Inf(1), math.Inf(-1)} }

func (s *span) hold(values ...float64) {
	for _, v := range values {
		s.from, s.to = min(s.from, v), max(s.to, v)
	}
}

func (s span) size() float64 { return s.to - s.from }

// padded adds a share at each end, and no less than least.
func (s span) padded(share, least float64) span {
	if s.from > s.to {
		s = span{}
	}
	room := max(share*s.size(), least)
	return span{s.from - room, s.to + room}
}

// Ticks marks round values, about eight of them.
func (span) Ticks(from, to float64) []plot.Tick {
	step := math.Pow(10, math.Floor(math.Log10((to-from)/9)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (to-from)/step > 9 {
			step *= factor
		}
	}
	var ticks []plot.Tick
	for k := math.Ceil(from/step - 1e-9); k <= to/step+1e-9; k++ {
		ticks = append(ticks, plot.Tick{Value: k * step, Label: phrase.Fixed(k*step, max(0, int(-math.Floor(math.Log10(step)+1e-9))))})
	}
	return ticks
}

// chart is a pair of axes with a grid, and what is drawn on them.
type chart struct {
	xLabel, yLabel string
	x, y           span
	paint          func(pen)
}

// Plot makes a chart the one plotter of its plot.
func (ch chart) Plot(c draw.Canvas, axes *plot.Plot) {
	x, y := axes.Transforms(&c)
	p := pen{c, func(point xy) vg.Point { return vg.Point{X: x(point[0]), Y: y(point[1])} }}
	for _, tick := range ch.x.Ticks(ch.x.from, ch.x.to) {
		p.line(solid(hairline, 0.4), xy{tick.Value, ch.y.from}, xy{tick.Value, ch.y.to})
	}
	for _, tick := range ch.y.Ticks(ch.y.from, ch.y.to) {
		p.line(solid(hairline, 0.4), xy{ch.x.from, tick.Value}, xy{ch.x.to, tick.Value})
	}
	ch.paint(p)
}

func (ch chart) draw(c draw.Canvas) {
	axes := plot.New()
	axes.BackgroundColor = nil
	set := func(axis *plot.Axis, label string, s span) {
		axis.Min, axis.Max, axis.Padding, axis.LineStyle = s.from, s.to, 0, solid(grey, 0.5)
		axis.Label.Text, axis.Label.TextStyle.Font, axis.Label.TextStyle.Color, axis.Label.Padding = label, lettering(7.5, ink).Font, ink, 2
		axis.Tick.Label.Font, axis.Tick.Label.Color = lettering(7, ink).Font, ink
		axis.Tick.Marker, axis.Tick.Length, axis.Tick.LineStyle = s, 3, solid(grey, 0.5)
	}
	set(&axes.X, ch.xLabel, ch.x)
	set(&axes.Y, ch.yLabel, ch.y)
	axes.Add(ch)
	axes.Draw(draw.Crop(c, 1, -6, 1, -2))
}
