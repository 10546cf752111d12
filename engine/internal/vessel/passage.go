package vessel

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Passages lists the ways between spaces that nothing closes watertight, and that water
// can pass without rising to the bulkhead deck.
func (v *Vessel) Passages() (facts []schema.PassageFacts) {
	for _, c := range v.Network {
		if c.Kind == Leak || c.Kind == Attended || c.Kind == DeckBarrier || c.Closure == Watertight || !v.liesLow(c) {
			continue
		}
		add := func(from, into *Space) {
			if from != nil && into != nil {
				facts = append(facts, schema.PassageFacts{ID: c.ID, Field: c.Field, From: from.ID(), Into: into.ID()})
			}
		}
		// An opening that names one space leads to those in which it lies.
		for _, other := range append([]*Space{c.Spaces[1]}, c.Inside...) {
			if add(c.Spaces[0], other); !c.OneWay {
				add(other, c.Spaces[0])
			}
		}
	}
	return facts
}

// Sources lists the other spaces from which some passages lead to a space, the nearest first.
func Sources(passages []schema.PassageFacts, id string) []string {
	reached := []string{id}
	for i := 0; i < len(reached); i++ {
		for _, p := range passages {
			if p.Into == reached[i] && !slices.Contains(reached, p.From) {
				reached = append(reached, p.From)
			}
		}
	}
	if len(reached) == 1 {
		return nil
	}
	return reached[1:]
}

func (v *Vessel) liesLow(c *Connection) bool {
	return slices.ContainsFunc(c.Sill, v.Deck.covers) && !slices.ContainsFunc(c.Crest, func(p geometry.Vec) bool { return !v.Deck.covers(p) })
}

// covers reports whether a point lies under the deck; at a step, under its upper level.
func (d *Deck) covers(p geometry.Vec) bool {
	return p.Z < max(d.Height(p.X-Contact), d.Height(p.X+Contact))-Flush
}
