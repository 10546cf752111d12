package reports

import (
	"cmp"
	"image/color"
	"slices"
	"strings"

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
	for _, f := range c.NotHeld {
		remarks = append(remarks, "Not assessed: "+f.Message+".")
	}
	remarks = append(remarks, phrase.LimitRemarks(c)...)
	return limitsFigure(&c).titled(c.Ship+": limit curves under the law as of "+c.AsOf, broken(remarks)...)
}

// broken breaks remarks into lines that fit over a figure.
func broken(remarks []string) (lines []string) {
	const width = 125
	for _, remark := range remarks {
		var line string
		for word := range strings.FieldsSeq(remark) {
			if line != "" && len(line)+len(word) >= width {
				lines, line = append(lines, line), ""
			}
			line = phrase.Joined(" ", line, word)
		}
		lines = append(lines, line)
	}
	return lines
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
	if len(trims) > 1 && oneToADraught(c.Points) {
		words := "limit, at trims from " + metres(slices.Min(trims)) + " to " + metres(slices.Max(trims))
		keys, trims = []key{{words: words, line: keys[0].line}}, trims[:1]
	}
	keys = append(keys, key{words: "condition within its limit", mark: withinMark}, key{words: "beyond it", mark: beyondMark},
		key{words: "the condition's own limit", mark: ownMark})
	kg := limitChart(c, trims, "greatest KG, m", func(_ schema.Limit, kg float64) float64 { return kg })
	gm := limitChart(c, trims, "least GM, m", func(l schema.Limit, kg float64) float64 { return l.KM - kg })
	const half = (pageWidth - 12) / 2
	return beside(Figure{half, 200, kg.draw}, Figure{half, 200, gm.draw}).withLegend(keys...)
}

// oneToADraught reports whether the points form one curve, whatever their trims.
func oneToADraught(points []schema.Limit) bool {
	seen := map[float64]bool{}
	for _, l := range points {
		seen[l.Draught] = true
	}
	return len(seen) == len(points)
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
				case len(trims) > 1 && l.Trim != trim:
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
			if l.Outside {
				p.line(dashed(grey, 0.5), xy{l.Draught, y.from}, xy{l.Draught, y.to})
				p.label(lettering(6, grey), xy{l.Draught, y.from}, 0, 13, "not calculated")
			} else if l.KG == nil {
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
