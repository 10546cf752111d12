// Package deterministic runs the damage study of SOLAS 90 regulation 8, with
// the water on deck of the Stockholm Agreement.
package deterministic

import (
	"cmp"
	"context"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// Study is a list of damages, ready to be solved in any condition.
type Study struct {
	Vessel  *vessel.Vessel
	Plan    schema.DamagePlan
	Damages []damage.Damage

	crossFlooding string
	division      *damage.Subdivision
	permeability  flooding.Permeabilities
	mirror        *vessel.Mirror
	connected     damage.Set
	deckEdge      []geometry.Vec
	// ports holds the lower edges of the freeing ports, by space.
	ports map[*vessel.Space][]geometry.Vec
}

// New prepares a study of the given damages under a plan that has one.
// mirror is nil for an unsymmetrical ship.
func New(v *vessel.Vessel, mirror *vessel.Mirror, plan schema.Plan, damages []damage.Damage) (*Study, error) {
	s := &Study{
		Vessel: v, Plan: *plan.Damage, Damages: damages, division: damage.NewSubdivision(v, *plan.Damage),
		crossFlooding: plan.CrossFlooding, mirror: mirror, deckEdge: v.Deck.Edge(vessel.Anywhere), ports: map[*vessel.Space][]geometry.Vec{},
	}
	s.connected = damage.Connected(v, damage.Tanks(v, true))
	for _, port := range v.Document.FreeingPorts {
		space := v.Space(port.Space)
		s.ports[space] = append(s.ports[space], v.PortEdge(port)...)
	}
	var err error
	s.permeability, err = flooding.NewPermeabilities(v, plan.Permeabilities, "")
	return s, err
}

// Of returns the same study of other damages.
func (s *Study) Of(damages []damage.Damage) *Study {
	other := *s
	other.Damages = damages
	return &other
}

// Run solves every damage in the conditions. done is called once for each damage.
func (s *Study) Run(ctx context.Context, conditions []vessel.Condition, done func()) ([]schema.Case, schema.DamageFacts, error) {
	twins := s.earlierTwins()
	results := make([][]outcome, len(s.Damages)*len(conditions))
	err := parallel.Each(ctx, len(s.Damages), func(i int) error {
		defer done()
		d := s.Damages[i]
		one := s.prepare(d, d.Flooded)
		for k := range conditions {
			var err error
			switch c, result := &conditions[k], &results[i*len(conditions)+k]; {
			case d.Tanks != "":
				*result, err = s.search(d, c)
			case twins[i] == i || !c.Symmetrical():
				*result, err = one.solve(c)
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, schema.DamageFacts{}, err
	}
	for i, twin := range twins {
		if twin == i {
			continue
		}
		one := s.prepare(s.Damages[i], s.Damages[i].Flooded)
		for k := range conditions {
			for _, o := range slices.Backward(results[twin*len(conditions)+k]) {
				if conditions[k].Symmetrical() {
					results[i*len(conditions)+k] = append(results[i*len(conditions)+k], one.mirrored(o))
				}
			}
		}
	}
	outcomes := slices.Concat(results...)
	if slices.ContainsFunc(s.Damages, func(d damage.Damage) bool { return d.Tanks != "" }) {
		outcomes = distinct(outcomes)
	}
	cases := make([]schema.Case, len(outcomes))
	for i := range outcomes {
		cases[i] = outcomes[i].Case
	}
	return cases, s.summary(outcomes), nil
}

// distinct keeps one outcome where a search has come upon a filling that is a
// damage in its own right, with the stricter tally of the two.
func distinct(outcomes []outcome) []outcome {
	type key struct {
		subject     string
		final, full damage.Set
	}
	kept, places := outcomes[:0], map[key]int{}
	for _, o := range outcomes {
		k := key{o.Subject.String(), o.flooded, o.full}
		at, seen := places[k]
		if !seen {
			places[k], kept = len(kept), append(kept, o)
			continue
		}
		first, mild := &kept[at], func(o *outcome) *schema.Tally {
			return cmp.Or(o.Milder, &schema.Tally{Standard: o.Standard, Compartments: o.Compartments})
		}
		milder := schema.Tally{Standard: min(mild(first).Standard, mild(&o).Standard), Compartments: min(mild(first).Compartments, mild(&o).Compartments)}
		first.Standard, first.Compartments, first.Milder = min(first.Standard, o.Standard), min(first.Compartments, o.Compartments), nil
		if milder != *mild(first) {
			first.Milder = &milder
		}
	}
	return kept
}
