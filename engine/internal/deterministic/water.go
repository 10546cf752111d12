package deterministic

import (
	"cmp"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// withWater adds the water on deck to a final state. Where it may or may not pass a barrier, the worse counts.
func (p *prepared) withWater(sequence *flooding.Sequence, o *outcome, side floating.Side) (*schema.WaterOnDeck, error) {
	deck := p.deck(sequence.Final)
	w := &schema.WaterOnDeck{ResidualFreeboard: o.freeboard, Residual: o.Residual}
	if deck.Along != nil {
		w.Height = deck.Height(o.freeboard)
	}
	if w.Height == 0 {
		return w, nil
	}
	over := func(edgeOf func(*flooding.Deck) []geometry.Vec) (worst schema.Residual, err error) {
		for i, d := range append([]flooding.Deck{*deck}, deck.Confined...) {
			wet, err := sequence.Final.Wet(sequence.Afloat, &d, edgeOf(&d), w.Height)
			if err != nil {
				return worst, err
			}
			curve, err := wet.Trace(wet.Toward(side))
			if err != nil {
				return worst, err
			}
			if r := wet.Residual(&curve, side); i == 0 {
				worst = r
			} else {
				worst = leastOf(worst, r)
			}
		}
		return worst, nil
	}
	var err error
	w.Residual, err = over(func(d *flooding.Deck) []geometry.Vec { return d.Along })
	if err != nil || !p.Plan.WaterOnDeck.InWayOfDamage || deck.InWay == nil {
		return w, err
	}
	inWay, err := over(func(d *flooding.Deck) []geometry.Vec {
		if d.InWay == nil {
			return d.Along
		}
		return d.InWay
	})
	w.InWayOfDamage = &inWay
	return w, err
}

// leastOf takes each figure from the curve in which it is less, and the rest from that of shorter range.
func leastOf(a, b schema.Residual) schema.Residual {
	if b.Range < a.Range {
		a, b = b, a
	}
	a.GZMax, a.GZWithin15 = min(a.GZMax, b.GZMax), min(a.GZWithin15, b.GZWithin15)
	a.AreaTo22, a.AreaTo27, a.Immersed = min(a.AreaTo22, b.AreaTo22), min(a.AreaTo27, b.AreaTo27), cmp.Or(a.Immersed, b.Immersed)
	return a
}
