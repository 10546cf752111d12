package flooding

import (
	"math"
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
	// Damaged holds the lowest points of the deck over the damage, for the residual freeboard.
	Damaged []geometry.Vec
	// Along is the deck edge along the spaces that hold water; nil if none does.
	Along []geometry.Vec
	// InWay is the part of Along over the damage; nil if that is all of it.
	InWay []geometry.Vec
	// Confined holds the same with the water kept to one side of barriers that it may or may not pass.
	Confined []Deck

	plan    schema.WaterOnDeckPlan
	holding damage.Set
}

// Deck measures the flooding for water on deck. length is that of the standard damage.
func (f *Flooding) Deck(plan schema.WaterOnDeckPlan, length float64) Deck {
	x := f.lengthBeneath(length)
	d := Deck{plan: plan}
	var reached, drained, holding []*vessel.Space
	for _, s := range f.Set.Spaces(f.Vessel) {
		if s.Holding == nil || f.sealedAbove(s) {
			continue
		}
		if reached = append(reached, s); slices.Contains(plan.Drained, s.ID()) {
			drained = append(drained, s)
		} else {
			holding = append(holding, s)
		}
	}
	d.Reached, d.Damaged = reached != nil, f.damagedDeck(reached, x)
	if !slices.ContainsFunc(holding, stands) {
		// No water rises through a space that is drained.
		holding = slices.DeleteFunc(holding, func(s *vessel.Space) bool { return liesOver(s, drained) })
	}
	if len(holding) == 0 {
		return d
	}
	d.hold(holding, x)
	for _, s := range holding {
		open := f.Vessel.OpenTo(s)
		rest := slices.DeleteFunc(slices.Clone(holding), func(other *vessel.Space) bool { return slices.Contains(open, other) })
		if len(rest) < len(holding) && s.Holding.X[0] < x[1] && x[0] < s.Holding.X[1] {
			confined := Deck{Reached: true, Damaged: d.Damaged, plan: plan}
			confined.hold(rest, x)
			d.Confined = append(d.Confined, confined)
		}
	}
	return d
}

func stands(s *vessel.Space) bool { return s.OnDeck != nil }

// sealedAbove reports whether a space lies over the ro-ro deck's own spaces, with
// nothing through which water could rise into it from a flooded space beneath.
func (f *Flooding) sealedAbove(s *vessel.Space) bool {
	if stands(s) {
		return false
	}
	roRo := slices.DeleteFunc(slices.Clone(f.Vessel.Spaces), func(other *vessel.Space) bool {
		return !stands(other) || other.Holding == nil || other.Given.Use != "ro-ro"
	})
	return liesOver(s, roRo) && !slices.ContainsFunc(f.Vessel.Network, func(c *vessel.Connection) bool {
		w := way{c, slices.Index(c.Spaces[:], s)}
		return w.outlet >= 0 && w.yields() && w.from() != nil && f.Set.Has(w.from())
	})
}

// liesOver reports whether a space is wholly higher than one of some others, and shares a length with it.
func liesOver(s *vessel.Space, others []*vessel.Space) bool {
	bounds := s.Holding.Solid.Bounds()
	return slices.ContainsFunc(others, func(other *vessel.Space) bool {
		under := other.Holding.Solid.Bounds()
		return bounds.Min.Z > under.Max.Z-vessel.Flush && bounds.Min.X < under.Max.X && under.Min.X < bounds.Max.X
	})
}

// lengthBeneath is the range of x of the flooded spaces beneath the deck or, if there are none, of the damage.
func (f *Flooding) lengthBeneath(length float64) vessel.Range {
	x := vessel.Nowhere
	for _, s := range f.Set.Spaces(f.Vessel) {
		x = vessel.Union(x, s.UnderRoRoX)
	}
	if x == vessel.Nowhere {
		return damage.Length(f.Vessel, f.Set, length)
	}
	return x
}

// damagedDeck gives the points of the flooded spaces' decks over a range or, for one that
// lies beyond them as a bulb does, at their nearest end.
func (f *Flooding) damagedDeck(reached []*vessel.Space, x vessel.Range) (points []geometry.Vec) {
	onDeck := reached
	if slices.ContainsFunc(reached, stands) {
		// What lies over a flooded deck has no freeboard of its own.
		onDeck = slices.DeleteFunc(slices.Clone(reached), func(s *vessel.Space) bool { return !stands(s) && liesOver(s, reached) })
	}
	for reach := 0.0; len(points) == 0 && reach < f.Vessel.Bounds.Size().X; reach += 0.5 {
		within := vessel.Range{x[0] - reach, x[1] + reach}
		if onDeck == nil {
			points = f.Vessel.RoRoDeck.Lowest(within)
		}
		for i, s := range onDeck {
			if !slices.ContainsFunc(onDeck[:i], func(other *vessel.Space) bool { return other.Holding.Covers(s.Holding) }) {
				points = append(points, s.Holding.Freeboard(within)...)
			}
		}
	}
	return points
}

// hold puts the water in some spaces, of which those within x are in way of the damage.
//
// The edge along a space whose floor is a step further from the deck than another's is raised
// by that step. So a long room high above does not take the common level down.
func (d *Deck) hold(spaces []*vessel.Space, x vessel.Range) {
	d.holding = damage.SetOf(spaces...)
	differs, inWayOfDamage, least := false, false, math.Inf(1)
	for _, s := range spaces {
		least = min(least, s.Holding.Step)
	}
	for i, first := range spaces {
		deck, step := first.Holding.Deck, first.Holding.Step
		alike := func(s *vessel.Space) bool { return s.Holding.Deck == deck && s.Holding.Step == step }
		if slices.ContainsFunc(spaces[:i], alike) {
			continue
		}
		var along, inWay []vessel.Range
		for _, s := range spaces {
			if alike(s) {
				along = append(along, s.Holding.X)
			}
		}
		along = joinRanges(along)
		for _, r := range along {
			if common := (vessel.Range{max(r[0], x[0]), min(r[1], x[1])}); common[0] < common[1] {
				inWay = append(inWay, common)
			}
		}
		d.Along = append(d.Along, raised(deck.Edge(along...), step-least)...)
		d.InWay = append(d.InWay, raised(deck.Edge(inWay...), step-least)...)
		inWayOfDamage = inWayOfDamage || inWay != nil && step == least
		differs = differs || !slices.Equal(inWay, along)
	}
	if d.Along == nil {
		d.Along = d.Damaged
	}
	switch {
	case !differs:
		d.InWay = nil
	case !inWayOfDamage || d.InWay == nil:
		d.InWay = d.Damaged
	}
}

func raised(points []geometry.Vec, rise float64) []geometry.Vec {
	for i := range points {
		points[i].Z += rise
	}
	return points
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
		f.holdWater(&a.Ship, s)
	}
	f.gate(a, d.holding, nil)
	a.Unprotected = append(a.Unprotected, f.spills(d)...)
	return a, a.settle(dry.Upright.Attitude)
}

// holdWater adds a space to the water on deck, at its permeability whether or not it is buoyant.
func (f *Flooding) holdWater(ship *floating.Ship, s *vessel.Space) {
	part, deck := s.Holding, ship.Deck
	of := func(tree *geometry.Tree) floating.Flooded {
		return floating.Flooded{Space: tree, Permeability: f.permeability[s.Index]}
	}
	deck.Spaces = append(deck.Spaces, of(part.Above))
	if s.Ported {
		ship.Open, deck.Awash = append(ship.Open, f.lost(s, s.Tree)), append(deck.Awash, of(part.Above))
		return
	}
	if part.Below != nil {
		ship.Open = append(ship.Open, f.lost(s, part.Below))
	}
	if part.Awash != nil {
		deck.Awash = append(deck.Awash, of(part.Awash))
	}
}

// spills lists where the water could run on into an undamaged space that has no buoyancy to
// lose, but would hold it.
func (f *Flooding) spills(d *Deck) (gates []floating.Gate) {
	for _, c := range f.Vessel.Network {
		for outlet := range c.Spaces {
			w := way{c, outlet}
			from, into := w.from(), w.into()
			if from == nil || into == nil || !d.holding.Has(from) || !into.Ported || f.Set.Has(into) || slices.Contains(d.plan.Drained, into.ID()) {
				continue
			}
			if !w.yields() || c.Kind == vessel.Leak && !f.Set.Cuts(c) || c.OneWay && outlet == 0 {
				continue
			}
			for _, gate := range w.gates(w.holds()) {
				gate.Inner = true
				gates = append(gates, gate)
			}
		}
	}
	return gates
}
