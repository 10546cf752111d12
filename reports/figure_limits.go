package reports

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// LimitsFigure draws the limiting KG and GM over draught, with the conditions on them.
func LimitsFigure(c schema.LimitCurve) Figure {
	remarks := []string{"KG includes the free-surface correction."}
	if c.Unconfirmed {
		remarks = append(remarks, phrase.UnconfirmedCaveat)
	}
	return limitsFigure(&c).titled(c.Ship+": limit curves under the law as of "+c.AsOf, remarks...)
}

var (
	trimHues   = []color.NRGBA{seaBlue, deckHue, rgb(0x6b4c9a), grey, rgb(0x00838f)}
	withinMark = glyph(draw.CircleGlyph{}, passHue, 2.6)
	beyondMark = glyph(draw.PyramidGlyph{}, failHue, 3.2)
	ownMark    = glyph(draw.PlusGlyph{}, ink, 3)
)

func limitsFigure(c *schema.LimitCurve) Figure {
	var trims []float64
	var keys []key
	for _, l := range c.Points {
		if !slices.Contains(trims, l.Trim) {
			keys = append(keys, key{words: "limit at a trim of " + metres(l.Trim), line: solid(trimHues[len(trims)%len(trimHues)], 1.5)})
			trims = append(trims, l.Trim)
		}
	}
	keys = append(keys, key{words: "condition within its limit", mark: withinMark}, key{words: "beyond it", mark: beyondMark},
		key{words: "limit at the condition's own trim", mark: ownMark})
	kg := limitChart(c, trims, "greatest KG, m", func(_ schema.Limit, kg float64) float64 { return kg })
	gm := limitChart(c, trims, "least GM, m", func(l schema.Limit, kg float64) float64 { return l.KM - kg })
	const half = (pageWidth - 12) / 2
	return beside(Figure{half, 200, kg.draw}, Figure{half, 200, gm.draw}).withLegend(keys...)
}

// limitChart draws the limits as value gives them for a KG.
func limitChart(c *schema.LimitCurve, trims []float64, label string, value func(schema.Limit, float64) float64) chart {
	x, y := emptySpan(), emptySpan()
	all := slices.Concat(c.Points, c.Conditions)
	for _, l := range all {
		x.hold(l.Draught)
		for _, kg := range []*float64{l.KG, l.ActualKG} {
			if kg != nil {
				y.hold(value(l, *kg))
			}
		}
	}
	x, y = x.padded(0.1, 0.1), y.padded(0.15, 0.1)
	points := slices.SortedStableFunc(slices.Values(c.Points), func(a, b schema.Limit) int { return cmp.Compare(a.Draught, b.Draught) })
	return chart{"draught, m", label, x, y, func(p pen) {
		for i, trim := range trims {
			hue := trimHues[i%len(trimHues)]
			var line []xy
			for _, l := range points {
				switch {
				case l.Trim != trim:
				case l.KG == nil: // the curve breaks off
					p.line(solid(hue, 1.5), line...)
					line = nil
				default:
					line = append(line, xy{l.Draught, value(l, *l.KG)})
					p.mark(glyph(draw.CircleGlyph{}, hue, 1.4), line[len(line)-1])
				}
			}
			p.line(solid(hue, 1.5), line...)
		}
		for _, l := range all {
			if l.KG == nil {
				p.line(dashed(failHue, 0.5), xy{l.Draught, y.from}, xy{l.Draught, y.to})
				p.label(lettering(6, failHue), xy{l.Draught, y.from}, 0, 5, "no KG passes")
			}
			if l.ActualKG == nil {
				continue
			}
			at, mark := xy{l.Draught, value(l, *l.ActualKG)}, beyondMark
			if l.KG != nil {
				p.line(solid(grey, 0.4), at, xy{l.Draught, value(l, *l.KG)})
				p.mark(ownMark, xy{l.Draught, value(l, *l.KG)})
			}
			if l.Margin != nil && *l.Margin >= 0 {
				mark = withinMark
			}
			p.mark(mark, at)
			p.label(lettering(7, ink).aligned(draw.XLeft, draw.YCenter), at, 5, 0, shortened(l.Condition, 14))
		}
	}}
}
