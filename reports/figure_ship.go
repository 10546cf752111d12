package reports

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

var (
	hullLine  = solid(ink, 0.9)
	spaceLine = solid(grey, 0.35)
	deckLine  = solid(ink, 1.5)
	waterLine = solid(seaBlue, 0.9)
	cutLine   = draw.LineStyle{Color: ink, Width: 0.5, Dashes: []vg.Length{5, 1.5, 1, 1.5}}

	unprotectedMark  = glyph(draw.CircleGlyph{}, failHue, 1.7)
	weathertightMark = glyph(draw.RingGlyph{}, ink, 1.7)
)

func hueOf(use string) color.Color {
	switch use {
	case "void":
		return rgb(0xf4f5f6)
	case "machinery":
		return rgb(0xe9cfc4)
	case "ro-ro":
		return rgb(0xf7ebbd)
	case "accommodation":
		return rgb(0xd6e8cf)
	case "liquid":
		return rgb(0xcfe0e6)
	case "stores":
		return rgb(0xdfd7ea)
	default:
		return rgb(0xe3dccb)
	}
}

func extent(outlines []schema.Outline) (u, v span) {
	u, v = emptySpan(), emptySpan()
	for _, o := range outlines {
		for _, p := range o.Points {
			u.hold(p[0])
			v.hold(p[1])
		}
	}
	return u, v
}

// chord is the longest stretch along one axis that lies inside outlines, where
// the other coordinate is at.
func chord(outlines []schema.Outline, axis int, at float64) (longest span) {
	var crossings []float64
	for _, o := range outlines {
		for i, a := range o.Points {
			if b := o.Points[(i+1)%len(o.Points)]; (a[1-axis] < at) != (b[1-axis] < at) {
				crossings = append(crossings, a[axis]+(b[axis]-a[axis])*(at-a[1-axis])/(b[1-axis]-a[1-axis]))
			}
		}
	}
	slices.Sort(crossings)
	for i := 1; i < len(crossings); i += 2 {
		if s := (span{crossings[i-1], crossings[i]}); s.size() > longest.size() {
			longest = s
		}
	}
	return longest
}

// name writes a space's id inside it, level or upright, if there is room.
func (p pen) name(cut schema.Cut, c color.Color) {
	scale := float64(p.at(xy{1, 0}).X - p.at(xy{}).X)
	u, v := extent(cut.Outlines)
	for _, size := range []vg.Length{6, 5, 4} {
		style := lettering(size, c)
		for axis, across := range []span{v, u} {
			for _, share := range []float64{0.5, 0.25, 0.75, 0.1, 0.9} {
				level := across.from + share*across.size()
				along := chord(cut.Outlines, axis, level)
				middle := (along.from + along.to) / 2
				room := chord(cut.Outlines, 1-axis, middle)
				if along.size()*scale < float64(style.Width(phrase.Plain(cut.ID)))+1.5 || 2*min(level-room.from, room.to-level)*scale < float64(size) {
					continue
				}
				at := xy{middle, level}
				if axis == 1 {
					at, style.Rotation = xy{level, middle}, math.Pi/2
				}
				p.label(style, at, 0, 0, cut.ID)
				return
			}
		}
	}
}

// sheet lays views of a ship one under another, to one scale.
type sheet struct {
	x     span
	scale float64
}

func newSheet(a *schema.Arrangement, views int, tallest vg.Length) sheet {
	x, z := extent(a.Profile.Hull)
	height := z.size()
	for _, plan := range a.Plans {
		along, across := extent(plan.Hull)
		x.hold(along.from, along.to)
		height = max(height, across.size())
	}
	x = x.padded(0.015, 0.1)
	return sheet{x, min(float64(pageWidth)/x.size(), float64(tallest)/(float64(views)*max(1, height)))}
}

func (s sheet) view(title string, v span, paint func(pen)) Figure {
	const head, foot = 12, 5
	return Figure{pageWidth, vg.Length(v.size()*s.scale) + head + foot, func(c draw.Canvas) {
		left := c.Min.X + (pageWidth-vg.Length(s.x.size()*s.scale))/2
		write(c, lettering(7, grey).aligned(draw.XLeft, draw.YTop), vg.Point{X: left + 6, Y: c.Max.Y - 1}, title)
		paint(pen{c, func(p xy) vg.Point {
			return vg.Point{X: left + vg.Length((p[0]-s.x.from)*s.scale), Y: c.Min.Y + foot + vg.Length((p[1]-v.from)*s.scale)}
		}})
	}}
}

// ruler is the scale of x, with the main bulkheads marked on it.
func (s sheet) ruler(bulkheads []float64) Figure {
	return s.view("", span{}, func(p pen) {
		p.line(solid(grey, 0.5), xy{s.x.from, 8 / s.scale}, xy{s.x.to, 8 / s.scale})
		for _, tick := range s.x.Ticks(s.x.from, s.x.to) {
			p.line(solid(grey, 0.5), xy{tick.Value, 8 / s.scale}, xy{tick.Value, 5 / s.scale})
			p.label(lettering(6.5, ink), xy{tick.Value, 0}, 0, 0, tick.Label)
		}
		for _, x := range bulkheads {
			p.line(solid(ink, 1), xy{x, 8 / s.scale}, xy{x, 12 / s.scale})
		}
	})
}

func profileSpan(a *schema.Arrangement) span {
	_, z := extent(a.Profile.Hull)
	for _, o := range a.Openings {
		z.hold(min(o.At[2], z.from+2*z.size()))
	}
	return z.padded(0, 0.2)
}

func planTitle(v schema.View) string { return "Plan at z = " + metres(v.At) + ", port side up" }

// drawnAs gives the kind of mark for an opening; none for a watertight one.
var drawnAs = map[string]string{"unprotected": "unprotected", "weathertight": "weathertight", "semi-watertight": "weathertight"}

func (p pen) openings(a *schema.Arrangement) {
	for _, o := range a.Openings {
		switch at := (xy{o.At[0], o.At[2]}); drawnAs[o.Type] {
		case "unprotected":
			p.mark(unprotectedMark, at)
		case "weathertight":
			p.mark(weathertightMark, at)
		}
	}
}

func openingKeys(a *schema.Arrangement) (keys []key) {
	for _, k := range []key{{words: "unprotected", mark: unprotectedMark}, {words: "weathertight", mark: weathertightMark}} {
		if slices.ContainsFunc(a.Openings, func(o schema.Opening) bool { return drawnAs[o.Type] == k.words }) {
			k.words += " opening"
			keys = append(keys, k)
		}
	}
	return keys
}

// arrangementFigure draws the profile and the plans, with the spaces coloured by use.
func arrangementFigure(a *schema.Arrangement) Figure {
	s := newSheet(a, 1+len(a.Plans), 480)
	var uses []string
	spaces := func(p pen, v schema.View) {
		for _, cut := range v.Spaces {
			p.shape(hueOf(cut.Use), spaceLine, cut.Outlines)
		}
		for _, cut := range v.Spaces {
			p.name(cut, ink)
		}
		p.shape(nil, hullLine, v.Hull)
	}
	figures := []Figure{s.view("Profile on the centreplane", profileSpan(a), func(p pen) {
		spaces(p, a.Profile)
		p.line(deckLine, a.Deck...)
		p.line(waterLine, a.Waterline...)
		p.openings(a)
	})}
	for _, plan := range a.Plans {
		_, y := extent(plan.Hull)
		figures = append(figures, s.view(planTitle(plan), y.padded(0, 0.1), func(p pen) { spaces(p, plan) }))
		for _, cut := range plan.Spaces {
			uses = append(uses, cut.Use)
		}
	}
	var keys []key
	slices.Sort(uses)
	for _, use := range slices.Compact(uses) {
		keys = append(keys, key{words: use, fill: hueOf(use)})
	}
	keys = append(keys, key{words: "bulkhead deck", line: deckLine}, key{words: "subdivision waterline", line: waterLine})
	return stacked(append(figures, s.ruler(a.Bulkheads))...).withLegend(append(keys, openingKeys(a)...)...)
}

func floods(d *schema.CaseDrawing, id string) bool {
	return slices.ContainsFunc(d.Flooded, func(cut schema.Cut) bool { return cut.ID == id })
}

// floodedPlans are the fewest plans, and at most three, that show the flooded spaces.
func floodedPlans(a *schema.Arrangement, d *schema.CaseDrawing) (plans []schema.View) {
	shown := map[string]bool{}
	fresh := func(v schema.View) (count int) {
		for _, cut := range v.Spaces {
			if floods(d, cut.ID) && !shown[cut.ID] {
				count++
			}
		}
		return count
	}
	for len(a.Plans) > 0 && len(plans) < 3 {
		best := slices.MaxFunc(a.Plans, func(p, q schema.View) int { return fresh(p) - fresh(q) })
		if fresh(best) == 0 {
			break
		}
		plans = append(plans, best)
		for _, cut := range best.Spaces {
			shown[cut.ID] = true
		}
	}
	slices.SortFunc(plans, func(p, q schema.View) int { return cmp.Compare(q.At, p.At) })
	return plans
}

// floodedFigure marks a damage on the profile and the plans.
func floodedFigure(a *schema.Arrangement, d *schema.CaseDrawing) Figure {
	plans := floodedPlans(a, d)
	s := newSheet(a, 1+len(plans), 200)
	keys := []key{{words: "flooded", fill: floodHue}, {words: "bulkhead deck", line: deckLine}}
	figures := []Figure{s.view("Profile, with the flooded spaces of both sides", profileSpan(a), func(p pen) {
		for _, cut := range d.Flooded {
			p.shape(floodHue, draw.LineStyle{}, cut.Outlines)
		}
		for _, cut := range slices.Concat(a.Profile.Spaces, d.Flooded) {
			p.shape(nil, spaceLine, cut.Outlines)
		}
		p.shape(nil, hullLine, a.Profile.Hull)
		p.line(deckLine, a.Deck...)
		p.line(waterLine, d.Waterline...)
		for _, section := range d.Sections {
			p.line(cutLine, xy{section.View.At, profileSpan(a).from - 1}, xy{section.View.At, profileSpan(a).to})
		}
		p.openings(a)
	})}
	for i, plan := range plans {
		_, y := extent(plan.Hull)
		figures = append(figures, s.view(planTitle(plan), y.padded(0, 0.1), func(p pen) {
			for _, cut := range plan.Spaces {
				if floods(d, cut.ID) {
					p.shape(floodHue, draw.LineStyle{}, cut.Outlines)
				}
			}
			if i == 0 {
				p.shape(deckHue, draw.LineStyle{}, d.DeckWater)
			}
			for _, cut := range plan.Spaces {
				if p.shape(nil, spaceLine, cut.Outlines); floods(d, cut.ID) {
					p.name(cut, ink)
				}
			}
			p.shape(nil, hullLine, plan.Hull)
		}))
	}
	if len(d.DeckWater) > 0 {
		keys = append(keys, key{words: "water on deck", fill: deckHue})
	}
	keys = append(keys, key{words: "section", line: cutLine})
	if len(d.Waterline) > 0 {
		keys = append(keys, key{words: "final waterline", line: waterLine})
	}
	return stacked(append(figures, s.ruler(a.Bulkheads))...).withLegend(append(keys, openingKeys(a)...)...)
}
