// Package deterministic runs the damage study of SOLAS 90 regulation 8, with
// the water on deck of the Stockholm Agreement.
package deterministic

import (
	"context"
	"fmt"
	"slices"
	"strings"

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
	permeability  flooding.Permeabilities
	mirror        *vessel.Mirror
	deckEdge      []geometry.Vec
	// ports holds the lower edges of the freeing ports, by space.
	ports map[*vessel.Space][]geometry.Vec
}

// New prepares a study of the given damages under a plan that has one.
// mirror is nil for an unsymmetrical ship.
func New(v *vessel.Vessel, mirror *vessel.Mirror, plan schema.Plan, damages []damage.Damage) (*Study, error) {
	s := &Study{
		Vessel: v, Plan: *plan.Damage, Damages: damages,
		crossFlooding: plan.CrossFlooding, mirror: mirror, deckEdge: v.Deck.Edge(vessel.Anywhere), ports: map[*vessel.Space][]geometry.Vec{},
	}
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
		var one *prepared
		for k := range conditions {
			c := &conditions[k]
			if twins[i] < i && c.Symmetrical() {
				continue
			}
			if one == nil {
				one = s.prepare(s.Damages[i])
			}
			var err error
			if results[i*len(conditions)+k], err = one.solve(c); err != nil {
				return fmt.Errorf("condition %s, flooding %s: %w", c.ID, strings.Join(one.ids, ","), err)
			}
		}
		return nil
	})
	if err != nil {
		return nil, schema.DamageFacts{}, err
	}
	for i, twin := range twins {
		for k := range conditions {
			if twin < i && conditions[k].Symmetrical() {
				for _, o := range slices.Backward(results[twin*len(conditions)+k]) {
					results[i*len(conditions)+k] = append(results[i*len(conditions)+k], s.mirrored(o, s.Damages[i]))
				}
			}
		}
	}
	outcomes := slices.Concat(results...)
	cases := make([]schema.Case, len(outcomes))
	for i := range outcomes {
		cases[i] = outcomes[i].Case
	}
	return cases, s.summary(outcomes), nil
}
