package reports

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

func attitudeOf(d *schema.CaseDrawing) string {
	switch {
	case d.Wet != nil && d.Wet.Equilibrium != nil:
		return "Heel " + phrase.Fixed(math.Abs(d.Wet.Equilibrium.Heel), 1) + "° with water on deck, hw = " + phrase.Fixed(d.Wet.WaterOnDeck.Height, 3) + " m"
	case d.Wet != nil:
		return "Lost with water on deck; drawn without it"
	case d.Dry.Equilibrium != nil:
		return "Heel " + phrase.Fixed(math.Abs(d.Dry.Equilibrium.Heel), 1) + "°"
	default:
		return "The ship is lost; drawn upright at its intact draught"
	}
}

// sectionsFigure draws the ship as it lies, with the sea level. Its sections have one scale.
func sectionsFigure(d *schema.CaseDrawing, width, height vg.Length) Figure {
	const head = 11
	across, up := emptySpan(), span{}
	for _, s := range d.Sections {
		u, v := extent(s.View.Hull)
		across.hold(u.from, u.to)
		up.hold(v.from, v.to)
	}
	across, up = across.padded(0.08, 0.1), up.padded(0.05, 0.1)
	each := (height - head) / vg.Length(max(1, len(d.Sections)))
	scale := min(float64(width)/across.size(), float64(each-head)/up.size())
	corner := func(c draw.Canvas, l letters, words string) {
		write(c, l.aligned(draw.XLeft, draw.YTop), vg.Point{X: c.Min.X + 1, Y: c.Max.Y - 1}, words)
	}
	figures := []Figure{{width, head, func(c draw.Canvas) { corner(c, lettering(7, ink).strong(), attitudeOf(d)) }}}
	for _, s := range d.Sections {
		figures = append(figures, Figure{width, each, func(c draw.Canvas) {
			corner(c, lettering(7, grey), "Section at x = "+metres(s.View.At)+", seen from aft")
			c = draw.Crop(c, 0, 0, 0, -head)
			centre := c.Center().Sub(vg.Point{X: vg.Length((across.from + across.to) / 2 * scale), Y: vg.Length((up.from + up.to) / 2 * scale)})
			pen{c, func(p xy) vg.Point {
				return centre.Add(vg.Point{X: vg.Length(p[0] * scale), Y: vg.Length(p[1] * scale)})
			}}.section(d, s)
		}})
	}
	keys := []key{{words: "flood water", fill: floodHue}, {words: "open to the sea", fill: openHue}}
	if len(d.DeckWater) > 0 {
		keys = append(keys, key{words: "water on deck", fill: deckHue})
	}
	return stacked(figures...).withLegend(keys...)
}

var openHue = rgb(0xdcebf8)

func (p pen) section(d *schema.CaseDrawing, s schema.Section) {
	const far = 1e4 // m; the canvas clips it
	p.area(seaTint, xy{-far, 0}, xy{far, 0}, xy{far, -far}, xy{-far, -far})
	p.line(waterLine, xy{-far, 0}, xy{far, 0})
	p.shape(color.White, draw.LineStyle{}, s.View.Hull)
	for _, cut := range s.View.Spaces {
		if floods(d, cut.ID) {
			p.shape(openHue, draw.LineStyle{}, cut.Outlines)
		}
	}
	p.shape(floodHue, draw.LineStyle{}, s.Water)
	for _, cut := range s.View.Spaces {
		if p.shape(nil, spaceLine, cut.Outlines); floods(d, cut.ID) {
			p.name(cut, ink)
		}
	}
	p.line(dashed(seaBlue, 0.4), xy{-far, 0}, xy{far, 0})
	p.shape(nil, hullLine, s.View.Hull)
	p.shape(deckHue, solid(deckHue, 0.5), s.DeckWater)
	write(p.Canvas, lettering(6.5, grey).aligned(draw.XLeft, draw.YBottom), p.Min.Add(vg.Point{X: 2, Y: 2}), "P")
	write(p.Canvas, lettering(6.5, grey).aligned(draw.XRight, draw.YBottom), vg.Point{X: p.Max.X - 2, Y: p.Min.Y + 2}, "S")
}
