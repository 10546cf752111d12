package vessel

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// holdOffDeck lets a space that does not stand on a ro-ro deck hold the water that rises into it
// from the nearest one: an upper deck, or a room whose floor is raised or sunk.
func (v *Vessel) holdOffDeck(s *Space, lower []*RoRoDeck) {
	var nearest *RoRoDeck
	x, least := XOf(s.whole.Bounds()), math.Inf(1)
	for _, deck := range append([]*RoRoDeck{v.RoRoDeck}, lower...) {
		if Within(s.whole, deck.crown.along(x).Over(Flush)).Empty() || deck != v.RoRoDeck && !v.abreast(s, deck) {
			continue
		}
		if step := stepFrom(deck, s.whole); step < least {
			nearest, least = deck, step
		}
	}
	if nearest == nil || v.drainsToSea(s) {
		return
	}
	over := everywhere
	if foot := nearest.foot.along(x); !Within(s.whole, foot.Under(-Flush)).Empty() {
		over = foot.Over(0)
	}
	v.hold(s, nearest, over)
	s.Holding.Step = least
}

// stepFrom is how far the bottom of a solid lies under a deck, or over the threshold on its crown.
func stepFrom(deck *RoRoDeck, solid geometry.Solid) float64 {
	x := XOf(solid.Bounds())
	foot, crown := deck.foot.along(x), deck.crown.along(x)
	sunk, raised := 0.0, math.Inf(1)
	for p := range solid.Vertices() {
		at := max(x[0]+hairline, min(x[1]-hairline, p.X))
		sunk, raised = max(sunk, foot.Height(at)-p.Z), min(raised, p.Z-crown.Height(at)-threshold)
	}
	return max(sunk, raised)
}

// drainsToSea reports whether a space has more waterplane at the deepest draught than it has
// floor over the water, as an engine room with its casing does.
func (v *Vessel) drainsToSea(s *Space) bool {
	if s.UnderDeck.Volume == 0 || v.Deepest == nil {
		return s.UnderDeck.Volume > 0
	}
	sea := v.Sea(v.Deepest.Draught, v.Deepest.Trim)
	var surplus float64
	for _, strip := range inStrips(floorsOf(s, s.whole.Clip(sea.Flipped()))) {
		for _, p := range strip.plates {
			if p.awash(sea) {
				surplus -= p.area()
			} else {
				surplus += p.area()
			}
		}
	}
	return surplus < 0
}
