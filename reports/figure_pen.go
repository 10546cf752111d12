package reports

import (
	"image/color"

	xfont "golang.org/x/image/font"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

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
