package reports

import (
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// FloodableFigure draws a floodable-length curve over the triangles of the main compartments.
func FloodableFigure(c schema.FloodableCurve) Figure {
	diagram := schema.FloodableDiagram{Curves: []schema.FloodableCurve{c}}
	limits := slices.Concat(c.Ends[:1], c.MainBulkheads, c.Ends[1:])
	for i, x := range limits[1:] {
		diagram.Compartments = append(diagram.Compartments, schema.Compartment{Ordinal: i + 1, X: [2]float64{limits[i], x}})
	}
	return floodableFigure(&diagram, nil).titled(c.Ship + ": floodable length in condition " + c.Condition)
}

// lengthFindings are those that set a compartment against its permissible length.
func lengthFindings(findings []schema.Finding, c schema.Compartment) (list []*schema.Finding) {
	id := "compartment " + strconv.Itoa(c.Ordinal)
	for i := range findings {
		if f := &findings[i]; f.Quantity == "length" && f.Subject != nil && f.Subject.ID == id && f.Limit != nil && f.Bound == schema.AtMost {
			list = append(list, f)
		}
	}
	return list
}

func triangle(from, to float64) []xy { return []xy{{from, 0}, {(from + to) / 2, to - from}, {to, 0}} }

func floodableFigure(d *schema.FloodableDiagram, findings []schema.Finding) Figure {
	var (
		plainLine, raisedLine, pairLine = solid(seaBlue, 1.5), solid(deckHue, 1.5), dashed(grey, 0.4)
		limitMark                       = glyph(draw.PlusGlyph{}, ink, 2.8)
	)
	x, y := emptySpan(), span{}
	for i, c := range d.Compartments {
		x.hold(c.X[:]...)
		y.hold(c.X[1] - d.Compartments[max(0, i-1)].X[0])
	}
	curves := slices.Concat(d.Curves, d.Raised)
	for _, c := range curves {
		for _, point := range c.Points {
			y.hold(point.Length)
		}
	}

	keys := []key{{words: "floodable length", line: plainLine}}
	if len(d.Raised) > 0 {
		keys = append(keys, key{words: "raised for the long lower hold", line: raisedLine})
	}
	keys = append(keys, key{words: "compartment", fill: tint(grey, 0.15)}, key{words: "two compartments", line: pairLine})
	var judged []*schema.Finding
	for _, c := range d.Compartments {
		judged = append(judged, lengthFindings(findings, c)...)
	}
	if judged != nil {
		keys = append(keys, key{words: "permissible length", mark: limitMark})
	}
	if judged != nil && phrase.Worst(judged).Status == schema.Fail {
		keys = append(keys, key{words: "too long", fill: tint(failHue, 0.35)})
	}
	y.to = max(1, 1.12*y.to)
	ch := chart{"x, m", "length, m", x.padded(0, 0.01), y, func(p pen) {
		for i, c := range d.Compartments {
			if i > 0 {
				p.line(pairLine, triangle(d.Compartments[i-1].X[0], c.X[1])...)
			}
			fill, centre := tint(grey, 0.15), (c.X[0]+c.X[1])/2
			for _, f := range lengthFindings(findings, c) {
				mark := limitMark
				if f.Instrument == "italy-circ446" {
					mark.Color = deckHue
				}
				if p.mark(mark, xy{centre, *f.Limit}); f.Status == schema.Fail {
					fill = tint(failHue, 0.35)
				}
			}
			p.area(fill, triangle(c.X[0], c.X[1])...)
			p.line(solid(ink, 0.7), triangle(c.X[0], c.X[1])...)
			p.label(lettering(6.5, ink), xy{centre, 0}, 0, 6, strconv.Itoa(c.Ordinal))
		}
		for i, c := range curves {
			style := plainLine
			if i >= len(d.Curves) {
				style = raisedLine
			}
			line := make([]xy, len(c.Points))
			for k, point := range c.Points {
				line[k] = xy{point.X, point.Length}
			}
			slices.SortFunc(line, func(a, b xy) int { return slices.Compare(a[:], b[:]) })
			p.line(style, line...)
			top := slices.MaxFunc(line, func(a, b xy) int { return slices.Compare(a[1:], b[1:]) })
			ends := span{line[0][0], line[len(line)-1][0]}
			room := min(ends.size()/2, x.size()/25)
			p.label(lettering(7, style.Color), xy{max(ends.from+room, min(top[0], ends.to-room)), top[1]}, 0, 7, "μ = "+phrase.Fixed(c.Permeability, 3))
		}
	}}
	return Figure{pageWidth, 230, ch.draw}.withLegend(keys...)
}
