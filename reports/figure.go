package reports

import (
	"bytes"
	"fmt"
	"image/color"
	"io"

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
