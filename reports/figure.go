package reports

import (
	"bytes"
	"fmt"
	"image/color"
	"io"
	"math"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// Figure is a picture, ready to be written.
type Figure struct {
	width, height vg.Length
	paint         func(draw.Canvas)
}

// SVG writes the figure as a drawing whose text stays text.
func (f Figure) SVG(w io.Writer) error {
	canvas := vgsvg.New(f.width, f.height)
	f.onPaper(draw.New(canvas))
	var out bytes.Buffer
	if _, err := canvas.WriteTo(&out); err != nil {
		return err
	}
	// These fonts have the same widths, so labels fit wherever it is opened.
	const asked = `style="font-family:Liberation Sans`
	_, err := w.Write(bytes.ReplaceAll(out.Bytes(), []byte(asked), []byte(asked+",Arial,Helvetica,sans-serif")))
	return err
}

// PNG writes the figure at 200 dots per inch.
func (f Figure) PNG(w io.Writer) error {
	canvas := vgimg.NewWith(vgimg.UseWH(f.width, f.height), vgimg.UseDPI(200))
	f.onPaper(draw.New(canvas))
	_, err := vgimg.PngCanvas{Canvas: canvas}.WriteTo(w)
	return err
}

func (f Figure) onPaper(c draw.Canvas) {
	c.SetColor(color.White)
	c.Fill(c.Path())
	f.paint(c)
}

// titled puts a margin round a figure that stands alone, and a heading and remarks over it.
func (f Figure) titled(title string, remarks ...string) Figure {
	const margin, leading = 10, 11
	head := vg.Length(18 + leading*len(remarks))
	return Figure{f.width + 2*margin, f.height + head + 2*margin, func(c draw.Canvas) {
		c = draw.Crop(c, margin, -margin, margin, -margin)
		write(c, lettering(10, ink).strong().aligned(draw.XLeft, draw.YTop), vg.Point{X: c.Min.X, Y: c.Max.Y}, shortened(title, 95))
		for i, remark := range remarks {
			write(c, lettering(8, ink).aligned(draw.XLeft, draw.YTop), vg.Point{X: c.Min.X, Y: c.Max.Y - 14 - vg.Length(leading*i)}, shortened(remark, 130))
		}
		f.paint(draw.Crop(c, 0, 0, 0, -head))
	}}
}

// pageWidth is that of the text on an A4 page.
const pageWidth = 180 * vg.Millimeter

// The colours stay apart in grey, and for readers who cannot tell red from green.
var (
	ink      = rgb(0x1b2733)
	grey     = rgb(0x66727e)
	hairline = rgb(0xdde2e7)
	seaBlue  = rgb(0x1f66a8)
	seaTint  = rgb(0xe6f1fa)
	floodHue = rgb(0x8fc0e8)
	deckHue  = rgb(0xd9730d)
	failHue  = rgb(0xb3261e)
	passHue  = rgb(0x1d6b45)
)

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{uint8(hex >> 16), uint8(hex >> 8), uint8(hex), 0xff}
}

func tint(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(opacity * 0xff)
	return c
}

func solid(c color.Color, width vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: width}
}

func dashed(c color.Color, width vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: width, Dashes: []vg.Length{3.5, 2}}
}

type letters struct{ text.Style }

// lettering is centred on its point.
func lettering(size vg.Length, c color.Color) letters {
	return letters{text.Style{
		Color: c, Font: font.Font{Typeface: "Liberation", Variant: "Sans", Size: size},
		XAlign: draw.XCenter, YAlign: draw.YCenter, Handler: plot.DefaultTextHandler,
	}}
}

func (l letters) strong() letters {
	l.Font.Weight = xfont.WeightBold
	return l
}

func (l letters) aligned(x text.XAlignment, y text.YAlignment) letters {
	l.XAlign, l.YAlign = x, y
	return l
}

// write is the one way by which words get into a figure.
func write(c draw.Canvas, l letters, at vg.Point, words string) {
	c.FillText(l.Style, at, phrase.Plain(words))
}

func shortened(words string, most int) string {
	if runes := []rune(words); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return words
}

// xy is a point in the units of a figure.
type xy = [2]float64

// pen draws in those units.
type pen struct {
	draw.Canvas
	at func(xy) vg.Point
}

func (p pen) points(line []xy) []vg.Point {
	points := make([]vg.Point, len(line))
	for i, point := range line {
		points[i] = p.at(point)
	}
	return points
}

func (p pen) line(style draw.LineStyle, line ...xy) {
	if len(line) > 1 {
		p.StrokeLines(style, p.ClipLinesXY(p.points(line))...)
	}
}

func (p pen) area(fill color.Color, corners ...xy) {
	if len(corners) > 2 {
		p.FillPolygon(fill, p.ClipPolygonXY(p.points(corners)))
	}
}

// shape fills outlines unless fill is nil, and strokes them unless edge has no width.
func (p pen) shape(fill color.Color, edge draw.LineStyle, outlines []schema.Outline) {
	var path vg.Path
	for _, o := range outlines {
		path.Move(p.at(o.Points[0]))
		for _, point := range o.Points[1:] {
			path.Line(p.at(point))
		}
		path.Close()
	}
	if fill != nil && path != nil {
		p.SetColor(fill)
		p.Fill(path)
	}
	if edge.Width > 0 && path != nil {
		p.SetLineStyle(edge)
		p.Stroke(path)
	}
}

// label writes at a point, moved by so many typographic points.
func (p pen) label(l letters, at xy, dx, dy vg.Length, words string) {
	write(p.Canvas, l, p.at(at).Add(vg.Point{X: dx, Y: dy}), words)
}

func (p pen) mark(style draw.GlyphStyle, at xy) { p.DrawGlyph(style, p.at(at)) }

func glyph(shape draw.GlyphDrawer, c color.Color, radius vg.Length) draw.GlyphStyle {
	return draw.GlyphStyle{Color: c, Radius: radius, Shape: shape}
}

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

// key is one entry of a legend: a patch, a line or a mark.
type key struct {
	words string
	fill  color.Color
	line  draw.LineStyle
	mark  draw.GlyphStyle
}

// withLegend adds rows of keys under a figure.
func (f Figure) withLegend(keys ...key) Figure {
	const swatch, leading = 14, 11
	style := lettering(7, ink).aligned(draw.XLeft, draw.YCenter)
	places := make([]vg.Point, len(keys))
	var at vg.Point
	for i, k := range keys {
		width := swatch + 4 + style.Width(phrase.Plain(k.words))
		if at.X > 0 && at.X+width > f.width {
			at = vg.Point{Y: at.Y + leading}
		}
		places[i], at.X = at, at.X+width+12
	}
	foot := at.Y + leading + 4
	return Figure{f.width, f.height + foot, func(c draw.Canvas) {
		f.paint(draw.Crop(c, 0, 0, foot, 0))
		for i, k := range keys {
			origin := vg.Point{X: c.Min.X + places[i].X + 1, Y: c.Min.Y + foot - places[i].Y - 9}
			p := pen{c, func(point xy) vg.Point { return origin.Add(vg.Point{X: vg.Length(point[0]), Y: vg.Length(point[1])}) }}
			switch {
			case k.fill != nil:
				p.shape(k.fill, solid(grey, 0.3), []schema.Outline{{Points: []xy{{0, -3.5}, {swatch, -3.5}, {swatch, 3.5}, {0, 3.5}}}})
			case k.mark.Shape != nil:
				p.mark(k.mark, xy{swatch / 2, 0})
			default:
				p.line(k.line, xy{0, 0}, xy{swatch, 0})
			}
			p.label(style, xy{swatch + 3, 0}, 0, 0, k.words)
		}
	}}
}

// beside sets two figures next to each other, level at the top.
func beside(left, right Figure) Figure {
	const gap = 12
	height := max(left.height, right.height)
	return Figure{left.width + gap + right.width, height, func(c draw.Canvas) {
		left.paint(draw.Crop(c, 0, -gap-right.width, height-left.height, 0))
		right.paint(draw.Crop(c, left.width+gap, 0, height-right.height, 0))
	}}
}

// stacked sets figures one under another.
func stacked(figures ...Figure) Figure {
	var all Figure
	for _, f := range figures {
		all.width, all.height = max(all.width, f.width), all.height+f.height
	}
	all.paint = func(c draw.Canvas) {
		var above vg.Length
		for _, f := range figures {
			f.paint(draw.Crop(c, 0, 0, all.height-above-f.height, -above))
			above += f.height
		}
	}
	return all
}

func metres(value float64) string { return fmt.Sprintf("%s m", phrase.Fixed(value, 2)) }
