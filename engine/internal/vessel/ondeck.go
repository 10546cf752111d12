package vessel

import (
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// threshold, m, is the step by which a floor may lie over a deck and still be part of it.
const threshold = 0.1

// DeckPart is the part of a space that holds water on deck.
type DeckPart struct {
	// Deck is the one it stands on, along X.
	Deck *RoRoDeck
	X    Range
	// Solid and Above are the part over that deck, past hull.top too.
	Solid geometry.Solid
	Above *geometry.Tree
	// Below is the rest of the space; nil if there is none.
	Below *geometry.Tree
	// Awash is the part of Above that gives no buoyancy; nil if there is none.
	Awash *geometry.Tree

	// Step is how far its floor lies over or under that deck; 0 if it stands on it.
	Step float64

	// floor is its least z.
	floor float64
	// upper means that it runs on over a lower part of the deck.
	upper bool
}

// findRoRoDecks measures the first ro-ro deck over the deepest waterline, and finds the spaces that stand on it.
//
// Ro-ro spaces that reach over the bulkhead deck make the main deck together. One that lies
// wholly beneath has a deck of its own, since a damage may pass it by.
func (v *Vessel) findRoRoDecks() {
	var (
		plates []plate
		lower  []*RoRoDeck
	)
	parts := map[*Space][][]geometry.Plane{}
	for _, s := range v.Spaces {
		if s.Given.Use != "ro-ro" {
			continue
		}
		over, isDeck := v.overFirstDeck(s)
		floors := floorsOf(s, Within(s.whole, over))
		if parts[s] = over; !Within(s.whole, v.Deck.Over(Flush)).Empty() {
			plates = append(plates, floors...)
		} else if strips := inStrips(floors); isDeck && len(strips) > 0 {
			lower = append(lower, v.newRoRoDeck(strips, math.Inf(-1)))
			v.putOnDeck(s, lower[len(lower)-1], over)
		}
	}
	strips := v.partAtHeadroom(inStrips(plates))
	standing, passing := v.dropUpperDecks(strips)
	v.RoRoDeck = v.newRoRoDeck(strips, 0)
	for _, s := range v.Spaces {
		if x, stands := standing[s]; stands || s.onBulkheadDeck && s.Given.Use == "ro-ro" {
			if v.putOnDeck(s, v.RoRoDeck, parts[s]); stands && passing[s] {
				s.OnDeck.X, s.OnDeck.upper = x, true
			}
		} else if s.Given.Use != "ro-ro" {
			v.putBesideRoRo(s, lower)
		}
		if s.OnDeck == nil && len(parts) > 0 {
			v.holdOffDeck(s, lower)
		}
		v.findBeneath(s)
	}
}

// everywhere is the one region that has no bounds.
var everywhere = [][]geometry.Plane{nil}

// overFirstDeck gives the regions in which a ro-ro space may hold water. If it goes down
// to the waterline it is a hold, which does so only over the bulkhead deck, unless it has
// more floor between the two than it has waterplane.
func (v *Vessel) overFirstDeck(s *Space) (regions [][]geometry.Plane, isDeck bool) {
	if s.UnderDeck.Volume == 0 {
		return everywhere, true
	}
	if v.Deepest == nil {
		return v.Deck.Over(0), false
	}
	sea := v.Sea(v.Deepest.Draught, v.Deepest.Trim)
	if s.Solid.Clip(sea).Empty() {
		return everywhere, true
	}
	surplus, lowest := 0.0, math.Inf(1)
	for _, strip := range inStrips(floorsOf(s, Within(s.Solid.Clip(sea.Flipped()), v.Deck.Under(-Flush)))) {
		for _, p := range strip.plates {
			area := p.area()
			switch {
			case p.awash(sea):
				surplus -= area
			case math.Abs(p.under.Normal.X) < steepestCamber/2 && !p.steep(): // not a ramp
				surplus, lowest = surplus+area, min(lowest, p.rails[0][0].Z, p.rails[0][1].Z, p.rails[1][0].Z, p.rails[1][1].Z)
			}
		}
	}
	if surplus <= 0 {
		return v.Deck.Over(0), false
	}
	return [][]geometry.Plane{{geometry.Above(geometry.AxisZ, lowest)}}, true
}

// partAtHeadroom divides strips wherever a floor comes to have headroom for another beneath it,
// so that a ramp is classed at each x by its height there.
func (v *Vessel) partAtHeadroom(strips []strip) (parts []strip) {
	for _, s := range strips {
		var rails, beneath []geometry.Edge
		for _, p := range s.plates {
			rails = append(rails, p.rails[:]...)
		}
		stations := []float64{s.x[0]}
		for _, run := range v.Deck.along(s.x).runs {
			stations = append(stations, run.x[0])
			beneath = append(beneath, geometry.Edge{{X: s.x[0], Z: heightOf(run.under, s.x[0], 0)}, {X: s.x[1], Z: heightOf(run.under, s.x[1], 0)}})
		}
		for _, low := range append(beneath, rails...) {
			for _, high := range rails {
				if aft, forward := high[0].Z-low[0].Z-headroom, high[1].Z-low[1].Z-headroom; aft*forward < 0 && math.Abs(aft-forward) > hairline {
					stations = append(stations, s.x[0]+(s.x[1]-s.x[0])*aft/(aft-forward))
				}
			}
		}
		from := s.x[0]
		for _, x := range Distinct(stations, Contact) {
			if x > from+Contact && x < s.x[1]-Contact {
				parts, from = append(parts, s.within(Range{from, x})), x
			}
		}
		parts = append(parts, s.within(Range{from, s.x[1]}))
	}
	return parts
}

// dropUpperDecks takes out the floors that have headroom for another beneath them. It
// returns where each space keeps a floor, and which spaces have none left somewhere.
func (v *Vessel) dropUpperDecks(strips []strip) (standing map[*Space]Range, passing map[*Space]bool) {
	standing, passing = map[*Space]Range{}, map[*Space]bool{}
	for i, s := range strips {
		first := math.Inf(1)
		for _, p := range s.plates {
			first = min(first, p.lowest())
		}
		next := max(first, v.Deck.Height((s.x[0]+s.x[1])/2)) + headroom
		strips[i].plates = slices.DeleteFunc(slices.Clone(s.plates), func(p plate) bool { return p.lowest() >= next })
		for _, p := range s.plates {
			if !slices.ContainsFunc(strips[i].plates, func(kept plate) bool { return kept.space == p.space }) {
				passing[p.space] = true
			} else if x, known := standing[p.space]; known {
				standing[p.space] = Union(x, s.x)
			} else {
				standing[p.space] = s.x
			}
		}
	}
	return standing, passing
}

// putBesideRoRo puts a space of another use on a deck if it stands there, or rises through it from
// the bulkhead deck or higher.
func (v *Vessel) putBesideRoRo(s *Space, lower []*RoRoDeck) {
	for _, deck := range append([]*RoRoDeck{v.RoRoDeck}, lower...) {
		foot, crown := deck.foot.along(XOf(s.whole.Bounds())), deck.crown.along(XOf(s.whole.Bounds()))
		sunk := !Within(s.whole, foot.Under(-Flush)).Empty()
		if sunk && s.UnderDeck.Volume > 0 || Within(s.whole, crown.Over(Flush)).Empty() || Within(s.whole, crown.Under(threshold)).Empty() {
			continue
		}
		if deck != v.RoRoDeck && !v.abreast(s, deck) {
			continue
		}
		over := everywhere
		if sunk {
			over = foot.Over(0)
		}
		v.putOnDeck(s, deck, over)
		return
	}
}

// abreast reports whether a space touches a ro-ro space of a deck.
func (v *Vessel) abreast(s *Space, deck *RoRoDeck) bool {
	return slices.ContainsFunc(v.Spaces, func(other *Space) bool {
		return other.Given.Use == "ro-ro" && other.OnDeck != nil && other.OnDeck.Deck == deck && geometry.Near(s.Bounds, other.Bounds, Contact)
	})
}

func (v *Vessel) putOnDeck(s *Space, deck *RoRoDeck, over [][]geometry.Plane) {
	v.hold(s, deck, over)
	s.OnDeck = s.Holding
}

// hold divides a space by regions that all have their floor as the last plane.
func (v *Vessel) hold(s *Space, deck *RoRoDeck, over [][]geometry.Plane) {
	part := &DeckPart{Deck: deck, Solid: Within(s.whole, over), Above: s.Tree}
	bounds := part.Solid.Bounds()
	part.X, part.floor = XOf(bounds), bounds.Min.Z
	var under [][]geometry.Plane
	for _, region := range over {
		if last := len(region) - 1; last >= 0 {
			under = append(under, append(slices.Clone(region[:last]), region[last].Flipped()))
		}
	}
	if below := Within(s.Solid, under); below.Volume() > noVolume {
		part.Below = geometry.NewTree(below)
	}
	if s.overTop {
		part.Awash = geometry.NewTree(part.Solid.Clip(geometry.Above(geometry.AxisZ, *v.Document.Hull.Top)))
	}
	if part.Below != nil || part.Awash != nil {
		part.Above = geometry.NewTree(part.Solid)
	}
	if s.Holding = part; len(s.Pieces) == 0 {
		s.Bounds, s.Ported = bounds, true
	}
}

// findBeneath notes the length over which a space lies beneath the deck that holds water.
func (v *Vessel) findBeneath(s *Space) {
	s.UnderRoRoX = Nowhere
	switch {
	case s.UnderDeck.Volume > 0 && (s.OnDeck == nil || s.OnDeck.Below != nil):
		s.UnderRoRoX = s.UnderDeckX
	case s.OnDeck == nil || s.OnDeck.Below != nil:
		foot := v.RoRoDeck.foot.along(XOf(s.Bounds))
		s.UnderRoRoX = XOf(Within(s.Solid, foot.Under(-Flush)).Bounds())
	}
}

// Freeboard returns the points of its deck within a range of x from which the residual
// freeboard is measured. Where the space is an upper deck, the deck beneath is not its own.
func (p *DeckPart) Freeboard(x Range) []geometry.Vec {
	points := p.Deck.Lowest(x)
	if p.upper {
		points = slices.DeleteFunc(points, func(at geometry.Vec) bool { return at.Z < p.floor-headroom/2 })
	}
	return points
}

// Covers reports whether Freeboard gives all the points that it gives for another part.
func (p *DeckPart) Covers(other *DeckPart) bool { return p.Deck == other.Deck && !p.upper }

// takeBuoyancy opens to the sea the spaces that are stated to give no buoyancy.
func (v *Vessel) takeBuoyancy() {
	for _, s := range v.Spaces {
		switch {
		case s.Given.Buoyant == nil || *s.Given.Buoyant:
		case s.UnderDeck.Volume > 0:
			v.refuse(item("spaces", s.Index)+".buoyant", fmt.Sprintf("space %s reaches under the bulkhead deck", s.ID()), "divide it at the deck, or remove buoyant")
		default:
			s.Ported = true
		}
	}
}

// Exposed is the solid by which a breach floods a space: itself, past hull.top too
// if it holds water there, and the spaces that are open to it around the end of a barrier.
func (v *Vessel) Exposed(s *Space) geometry.Solid {
	solids := []geometry.Solid{s.Solid}
	if s.Holding != nil {
		solids[0] = s.whole
	}
	for _, other := range v.OpenTo(s) {
		solids = append(solids, other.OnDeck.Solid)
	}
	return geometry.Join(solids...)
}

// Top is the greatest height at which a breach can meet a space.
func (v *Vessel) Top() float64 {
	top := v.Bounds.Max.Z
	for _, s := range v.Spaces {
		if s.Holding != nil && s.overTop {
			top = max(top, s.whole.Bounds().Max.Z)
		}
	}
	return top
}

// alikeOnDeck reports whether two mirrored spaces also hold water alike.
func (v *Vessel) alikeOnDeck(a, b *Space) bool {
	if a.Ported != b.Ported || (a.OnDeck == nil) != (b.OnDeck == nil) || (a.Holding == nil) != (b.Holding == nil) {
		return false
	}
	return a.Holding == nil || a.Holding.Above == a.Tree && b.Holding.Above == b.Tree || v.mirrored(a.Holding.Above, b.Holding.Above)
}

// headroom is the mean height of the part over its floor; nil if only the shell bounds it from below.
func (p *DeckPart) headroom() *float64 {
	var area float64
	for _, s := range inStrips(floorsOf(nil, p.Solid)) {
		for _, plate := range s.plates {
			area += plate.area()
		}
	}
	if area == 0 {
		return nil
	}
	return new(p.Above.Mass().Volume / area)
}
