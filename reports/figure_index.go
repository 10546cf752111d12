package reports

import (
	"image/color"
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// IndexFigure draws the triangle of damages at each draught, coloured by s.
func IndexFigure(x schema.Index) Figure {
	remarks := []string{indexSummary(&x)}
	if x.Unconfirmed {
		remarks = append(remarks, phrase.UnconfirmedIndex)
	}
	return indexFigure(&x).titled(x.Ship+": subdivision index by "+x.Method, remarks...)
}

func indexSummary(x *schema.Index) string {
	switch {
	case x.AAmax == nil:
		return "A = " + phrase.Fixed(x.Attained, 5) + ", R = " + phrase.FixedOr(x.Required, 5, "unknown")
	case len(x.AAmax.Readings) == 0:
		return "A = " + phrase.Fixed(x.AAmax.Attained, 5) + "; no KG meets SOLAS 90, so there is no Amax"
	default:
		return "A = " + phrase.Fixed(x.AAmax.Attained, 5) + ", A/Amax = " + phrase.Fixed(100*x.AAmax.Readings[0].Ratio, 2) + " %"
	}
}

// survivalBands go from light to dark as s falls. Each holds the s from its least up.
var survivalBands = []struct {
	least float64
	words string
	hue   color.NRGBA
}{
	{1 - 1e-9, "s = 1", rgb(0xd5e8f3)}, {0.9, "0.9 to 1", rgb(0xfdf0c2)}, {0.6, "0.6 to 0.9", rgb(0xf9c66f)},
	{0.3, "0.3 to 0.6", rgb(0xec8440)}, {1e-9, "over 0 to 0.3", rgb(0xc53b29)}, {-1, "s = 0", rgb(0x5f1216)},
}

func survivalHue(s float64) color.NRGBA {
	band := 0
	for band < len(survivalBands)-1 && s < survivalBands[band].least {
		band++
	}
	return survivalBands[band].hue
}

// damageCell holds the damages that start in the first of some zones and end in
// the last, by their centre and length.
func damageCell(limits []float64, zones [2]int) []xy {
	at := func(aft, forward int) xy {
		return xy{(limits[aft] + limits[forward]) / 2, limits[forward] - limits[aft]}
	}
	first, last := zones[0], zones[1]
	if first == last {
		return triangle(limits[first-1], limits[last])
	}
	return []xy{at(first-1, last-1), at(first-1, last), at(first, last), at(first, last-1)}
}

func indexFigure(x *schema.Index) Figure {
	var conditions []string
	along, lengths := emptySpan(), span{0, 1}
	along.hold(x.Zones...)
	for _, c := range x.Cases {
		if lengths.hold(1.22 * (x.Zones[c.Zones[1]] - x.Zones[c.Zones[0]-1])); !slices.Contains(conditions, c.Condition) {
			conditions = append(conditions, c.Condition)
		}
	}
	figures := []Figure{{width: pageWidth, paint: func(draw.Canvas) {}}}
	for _, condition := range conditions {
		title := "condition " + condition
		if len(x.Calculations) > 0 {
			for _, partial := range x.Calculations[0].Partials {
				if partial.Condition == condition {
					title = "condition " + condition + ": draught " + metres(partial.Draught) + ", partial index " + phrase.Fixed(partial.Attained, 4)
				}
			}
		}
		cases := slices.DeleteFunc(slices.Clone(x.Cases), func(c schema.IndexCase) bool { return c.Condition != condition })
		ch := chart{"centre of damage x, m", "length of damage, m", along, lengths, func(p pen) {
			for _, g := range phrase.ZoneGroups(cases) {
				p.shape(survivalHue(g.S()), solid(grey, 0.3), []schema.Outline{{Points: damageCell(x.Zones, g.Zones)}})
			}
			for i, limit := range x.Zones[1:] {
				if p.at(xy{limit, 0}).X-p.at(xy{x.Zones[i], 0}).X > 9 {
					p.label(lettering(5.5, grey), xy{(x.Zones[i] + limit) / 2, 0}, 0, 3.5, strconv.Itoa(i+1))
				}
			}
			p.label(lettering(7.5, ink).strong().aligned(draw.XLeft, draw.YTop), xy{along.from, lengths.to}, 4, -1, title)
		}}
		figures = append(figures, Figure{pageWidth, 150, ch.draw})
	}
	var keys []key
	for _, band := range survivalBands {
		keys = append(keys, key{words: band.words, fill: band.hue})
	}
	return stacked(figures...).withLegend(keys...)
}
