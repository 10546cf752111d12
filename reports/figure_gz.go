package reports

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// StabilityFigure draws a righting-lever curve with its range and its area to
// 22°. wet, if not nil, is the same case with water on deck.
func StabilityFigure(dry schema.Stability, wet *schema.Stability) Figure {
	remarks := []string{"Intact"}
	if len(dry.Flooded) > 0 {
		remarks[0] = "Flooded: " + strings.Join(dry.Flooded, ", ")
	}
	if wet != nil && wet.WaterOnDeck != nil {
		remarks = append(remarks, fmt.Sprintf("Water on deck %s m, for waves of %g m", phrase.Fixed(wet.WaterOnDeck.Height, 3), wet.WaterOnDeck.SignificantWaveHeight))
	}
	return leverFigure(dry, wet, leverMarks{}, pageWidth, 250).titled(dry.Ship+": righting levers in condition "+dry.Condition, remarks...)
}

// leverMarks are what the rules asked of a curve.
type leverMarks struct {
	// wideArea takes the area to 27°, in place of 22°.
	wideArea bool
	// noArea is for rules that ask for none.
	noArea   bool
	required *float64
}

// leverCurve is one curve, with heel counted towards the figure's side.
type leverCurve struct {
	*schema.Stability
	name   string
	hue    color.NRGBA
	points []xy
}

func newLeverCurve(s *schema.Stability, name string, hue color.NRGBA) leverCurve {
	c := leverCurve{Stability: s, name: name, hue: hue}
	for _, point := range s.Curve {
		if point.GZ != nil {
			c.points = append(c.points, xy{c.toward(point.Heel), *point.GZ})
		}
	}
	slices.SortFunc(c.points, func(a, b xy) int { return cmp.Compare(a[0], b[0]) })
	return c
}

func (c leverCurve) toward(heel float64) float64 {
	if c.Side == schema.Port {
		return -heel
	}
	return heel
}

func (c leverCurve) positive() span {
	from := c.toward(c.Equilibrium.Heel)
	return span{from, from + c.Range}
}

// between is the part of the curve within some angles.
func (c leverCurve) between(s span) (part []xy) {
	for i := 1; i < len(c.points); i++ {
		a, b := c.points[i-1], c.points[i]
		if from, to := max(a[0], s.from), min(b[0], s.to); from < to {
			slope := (b[1] - a[1]) / (b[0] - a[0])
			if part == nil {
				part = []xy{{from, a[1] + slope*(from-a[0])}}
			}
			part = append(part, xy{to, a[1] + slope*(to-a[0])})
		}
	}
	return part
}

// leverAxes fit the ranges of the curves, and a little more.
func leverAxes(curves []leverCurve, marks leverMarks) (x, y span) {
	x, y = span{0, 30}, span{0, 0.12}
	for _, c := range curves {
		if c.Equilibrium != nil {
			x.hold(min(60, 5*math.Ceil(c.positive().to/5+0.5)))
			y.hold(c.GZMax)
		}
	}
	if marks.required != nil {
		y.hold(*marks.required)
	}
	top := y.to
	for _, c := range curves {
		for _, p := range c.between(x) {
			if c.Equilibrium == nil {
				y.hold(max(p[1], -1))
			}
			y.hold(max(-top/2, min(p[1], 1.3*top)))
		}
	}
	return x, span{min(y.from, -0.3*y.to), 1.14 * y.to}
}

func leverFigure(dry schema.Stability, wet *schema.Stability, marks leverMarks, width, height vg.Length) Figure {
	curves := []leverCurve{newLeverCurve(&dry, "GZ", seaBlue)}
	if wet != nil {
		curves[0].name = "without water on deck"
		curves = append(curves, newLeverCurve(wet, "with water on deck", deckHue))
	}
	angle := 22.0
	if marks.wideArea {
		angle = 27
	}
	var keys []key
	for _, c := range curves {
		if c.Side != dry.Side {
			c.name += ", to " + c.Side
		}
		area := c.AreaTo22
		if marks.wideArea {
			area = c.AreaTo27
		}
		switch {
		case c.Equilibrium == nil:
			keys = append(keys, key{words: c.name + ": the ship is lost", line: dashed(c.hue, 0.8)})
		case marks.noArea:
			keys = append(keys, key{words: c.name, line: solid(c.hue, 1.5)})
		default:
			keys = append(keys, key{words: c.name, line: solid(c.hue, 1.5)},
				key{words: fmt.Sprintf("area to %g°: %s m·rad", angle, phrase.Fixed(area, 4)), fill: tint(c.hue, 0.22)})
		}
	}
	if marks.required != nil {
		keys = append(keys, key{words: "required lever " + phrase.Fixed(*marks.required, 3) + " m", line: dashed(failHue, 0.9)})
	}
	x, y := leverAxes(curves, marks)
	ch := chart{"heel to " + dry.Side + ", degrees", "GZ, m", x, y, func(p pen) {
		p.line(solid(ink, 0.6), xy{x.from, 0}, xy{x.to, 0})
		for _, c := range curves {
			if c.Equilibrium == nil || marks.noArea {
				continue
			}
			if part := c.between(span{c.positive().from, min(angle, c.positive().to)}); part != nil {
				p.area(tint(c.hue, 0.22), append(part, xy{part[len(part)-1][0], 0}, xy{part[0][0], 0})...)
			}
		}
		for _, c := range curves {
			p.line(dashed(c.hue, 0.7), c.points...)
		}
		if marks.required != nil {
			p.line(dashed(failHue, 0.9), xy{x.from, *marks.required}, xy{x.to, *marks.required})
		}
		for i, c := range curves {
			if c.Equilibrium != nil {
				// Of two tops that lie close, the lower one is labelled underneath.
				other := curves[len(curves)-1-i]
				under := len(curves) > 1 && other.GZMax-c.GZMax < 0.1*y.size() && (c.GZMax < other.GZMax || c.GZMax == other.GZMax && i > 0)
				c.annotate(p, x, y.from+y.size()*(0.03+0.085*float64(len(curves)-1-i)), under)
			}
		}
		if len(curves[0].points) == 0 {
			p.label(lettering(9, failHue), xy{x.to / 2, y.to / 2}, 0, 0, "The ship sinks")
		}
	}}
	return Figure{width, height, ch.draw}.withLegend(keys...)
}

// annotate draws the curve in full within its range, marks its top, and
// dimensions the range at a level under the axis.
func (c leverCurve) annotate(p pen, x span, level float64, topUnder bool) {
	r := c.positive()
	part := c.between(r)
	p.line(solid(c.hue, 1.5), part...)
	end := xy{r.to, 0}
	if part != nil {
		end = part[len(part)-1]
	}
	p.line(solid(c.hue, 0.4), xy{r.from, 0}, xy{r.from, level})
	p.line(solid(c.hue, 0.4), end, xy{r.to, level})
	p.line(solid(c.hue, 1), xy{r.from, level}, xy{r.to, level})
	words := "range " + phrase.Fixed(c.Range, 1) + "°"
	if c.EndAt != "" {
		words += ", to " + shortened(c.EndAt, 24)
	}
	style := lettering(7, c.hue).aligned(draw.XLeft, draw.YBottom)
	if r.from > 0.6*x.to {
		style.XAlign = draw.XRight
	}
	p.label(style, xy{r.from, level}, 3+6*vg.Length(style.XAlign), 1, words)

	top := xy{c.AngleOfGZMax, c.GZMax}
	p.mark(glyph(draw.CircleGlyph{}, c.hue, 1.8), top)
	style.XAlign = draw.XAlignment(-max(0, min(1, 0.5+4*max(0, top[0]/x.to-0.85)-4*max(0, 0.15-top[0]/x.to))))
	lift := vg.Length(2.5)
	if topUnder {
		lift = -17
	}
	p.label(style.strong(), top, 0, lift, phrase.Fixed(c.GZMax, 3)+" m")
}
