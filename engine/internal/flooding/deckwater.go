package flooding

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Deck holds what the water-on-deck rules measure on one flooding.
type Deck struct {
	// Reached is whether any space on deck is flooded.
	Reached bool
	// Damaged is the deck edge over the damage, for the residual freeboard.
	Damaged []geometry.Vec
	// Along is the deck edge along the spaces that hold water; nil if none does.
	Along []geometry.Vec
	// InWay is the part of Along over the damage; nil if that is all of it.
	InWay []geometry.Vec

	plan    schema.WaterOnDeckPlan
	holding damage.Set
}

// Deck measures the flooding for water on deck. length is that of the standard damage.
func (f *Flooding) Deck(plan schema.WaterOnDeckPlan, length float64) Deck {
	v := f.Vessel
	x := damage.Length(v, f.Set, length)
	d := Deck{plan: plan, Damaged: nearestEdge(v, x)}
	var (
		holding []*vessel.Space
		along   []vessel.Range
	)
	for _, s := range f.Set.Spaces(v) {
		if s.OnDeck == nil {
			continue
		}
		if d.Reached = true; !slices.Contains(plan.Drained, s.ID()) {
			holding, along = append(holding, s), append(along, s.OnDeck.X)
		}
	}
	if holding == nil {
		return d
	}
	d.holding = damage.SetOf(holding...)
	along = joinRanges(along)
	if d.Along = v.Deck.Edge(along...); d.Along == nil {
		d.Along = nearestEdge(v, along[0])
	}
	var inWay []vessel.Range
	for _, r := range along {
		if common := (vessel.Range{max(r[0], x[0]), min(r[1], x[1])}); common[0] < common[1] {
			inWay = append(inWay, common)
		}
	}
	switch {
	case inWay == nil:
		d.InWay = d.Damaged
	case !slices.Equal(inWay, along):
		d.InWay = v.Deck.Edge(inWay...)
	}
	return d
}

// nearestEdge is the deck edge over a range or, for one that lies beyond the
// deck as a bulb does, at the deck's nearest end.
func nearestEdge(v *vessel.Vessel, x vessel.Range) []geometry.Vec {
	for reach := 0.0; reach < v.Bounds.Size().X; reach += 0.5 {
		if edge := v.Deck.Edge(vessel.Range{x[0] - reach, x[1] + reach}); edge != nil {
			return edge
		}
	}
	return nil
}

func joinRanges(ranges []vessel.Range) []vessel.Range {
	slices.SortFunc(ranges, func(a, b vessel.Range) int { return slices.Compare(a[:], b[:]) })
	joined := ranges[:1]
	for _, r := range ranges[1:] {
		if last := &joined[len(joined)-1]; r[0] <= last[1]+vessel.Contact {
			*last = vessel.Union(*last, r)
		} else {
			joined = append(joined, r)
		}
	}
	return joined
}

// Height is hw for a residual freeboard, which is nil for a lost ship.
func (d *Deck) Height(freeboard *float64) float64 {
	if freeboard == nil {
		return 0
	}
	share := (d.plan.HighFreeboard - *freeboard) / (d.plan.HighFreeboard - d.plan.LowFreeboard)
	return d.plan.Height * max(0, min(1, share))
}

// Wet adds water on deck, its surface at height over the lowest point of edge.
// It starts from the dry solution, since the water has a kink at zero trim.
func (f *Flooding) Wet(dry *Afloat, d *Deck, edge []geometry.Vec, height float64) (*Afloat, error) {
	a := &Afloat{Ship: dry.Ship}
	a.Ship.Open, a.Ship.Deck = nil, &floating.DeckWater{Edge: edge, Height: height}
	for _, s := range f.wet {
		if !d.holding.Has(s) {
			a.Ship.Open = append(a.Ship.Open, f.lost(s, s.Tree))
			continue
		}
		a.Ship.Deck.Spaces = append(a.Ship.Deck.Spaces, f.lost(s, s.OnDeck.Above))
		if s.OnDeck.Below != nil {
			a.Ship.Open = append(a.Ship.Open, f.lost(s, s.OnDeck.Below))
		}
	}
	f.gate(a, d.holding, nil)
	return a, a.settle(dry.Upright.Attitude)
}
