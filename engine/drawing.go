package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/outline"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// inset, m, keeps a cut clear of the boundary that it is to show the inside of.
const inset = 0.01

// sight is a plane to cut the ship with, and the way that cut is put on paper.
type sight struct {
	axis    geometry.Vec
	at      float64
	project func(geometry.Vec) [2]float64
}

func profileAt(y float64) sight {
	return sight{geometry.AxisY, y, func(p geometry.Vec) [2]float64 { return [2]float64{p.X, p.Z} }}
}

func planAt(z float64) sight {
	return sight{geometry.AxisZ, z, func(p geometry.Vec) [2]float64 { return [2]float64{p.X, p.Y} }}
}

func (s sight) outlines(solid geometry.Solid) []schema.Outline {
	return outline.Of(solid.Section(geometry.Below(s.axis, s.at)), s.project)
}

func (s sight) cut(space *vessel.Space) schema.Cut {
	return schema.Cut{ID: space.ID(), Use: space.Given.Use, Outlines: s.outlines(space.Solid)}
}

func (s sight) view(v *vessel.Vessel) schema.View {
	view := schema.View{At: s.at, Hull: s.outlines(v.Hull)}
	for _, space := range v.Spaces {
		if cut := s.cut(space); len(cut.Outlines) > 0 {
			view.Spaces = append(view.Spaces, cut)
		}
	}
	return view
}

// Arrangement draws the ship as modelled: its profile, and as few plans as show its spaces.
func (m *Model) Arrangement() (schema.Arrangement, error) {
	if err := m.require(NeedLoading); err != nil {
		return schema.Arrangement{}, err
	}
	v := m.vessel
	a := schema.Arrangement{Profile: profileAt(-inset).view(v), Deck: deckLine(v), Bulkheads: v.Bulkheads, Openings: v.Document.Openings}
	for _, z := range planLevels(v.Spaces) {
		a.Plans = append(a.Plans, planAt(z).view(v))
	}
	if c := v.Deepest; c != nil {
		for _, x := range vessel.XOf(v.Bounds) {
			a.Waterline = append(a.Waterline, [2]float64{x, c.Ship.Draught(c.Upright.Attitude, x)})
		}
	}
	return a, nil
}

func deckLine(v *vessel.Vessel) [][2]float64 {
	ends := vessel.Nowhere
	for _, p := range v.Deck.MarginLine {
		ends = vessel.Union(ends, vessel.Range{p.X, p.X})
	}
	if ends[0] > ends[1] {
		return nil
	}
	line := [][2]float64{{ends[0], v.Deck.Height(ends[0])}}
	for _, p := range v.Document.Dimensions.DeckLine {
		if ends[0] < p[0] && p[0] < ends[1] {
			line = append(line, p)
		}
	}
	return append(line, [2]float64{ends[1], v.Deck.Height(ends[1])})
}

// planLevels picks, one after another, the height that cuts the most spaces not
// yet shown. It tries each space near its top, where a hull is widest.
func planLevels(spaces []*vessel.Space) (levels []float64) {
	const mostPlans, share = 5, 0.85
	hidden := slices.DeleteFunc(slices.Clone(spaces), func(s *vessel.Space) bool { return len(s.Pieces) == 0 })
	cuts := func(z float64) func(*vessel.Space) bool {
		return func(s *vessel.Space) bool { return s.Bounds.Min.Z < z && z < s.Bounds.Max.Z }
	}
	for len(hidden) > 0 && len(levels) < mostPlans {
		var best float64
		fewest := hidden
		for _, s := range hidden {
			z := math.Round((s.Bounds.Min.Z+share*s.Bounds.Size().Z)*20) / 20
			if left := slices.DeleteFunc(slices.Clone(hidden), cuts(z)); len(left) < len(fewest) {
				best, fewest = z, left
			}
		}
		if len(fewest) == len(hidden) {
			break
		}
		levels, hidden = append(levels, best), fewest
	}
	slices.SortFunc(levels, func(a, b float64) int { return cmp.Compare(b, a) })
	return levels
}
