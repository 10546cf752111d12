package fittings

import (
	"fmt"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// placeGlands notes a gland that cannot lie at the end of its tube.
func (s *survey) placeGlands() {
	for i, tube := range s.Document.SternTubes {
		if gland := s.Space(tube.GlandSpace); gland.UnderDeck.Volume == 0 || !geometry.Near(gland.Bounds, s.Space(tube.Space).Bounds, reach) {
			s.problems = append(s.problems, s.Document.Problem(fmt.Sprintf("stern_tubes[%d].gland_space", i),
				fmt.Sprintf("%s does not adjoin %s under the bulkhead deck", tube.GlandSpace, tube.Space), "name the space in which the tube ends"))
		}
	}
}

// floodGlands opens the space of each stern gland to the sea, in each condition.
func floodGlands(v *vessel.Vessel, plan schema.Plan) (list []schema.GlandFlooding, err error) {
	for _, tube := range v.Document.SternTubes {
		for i := range v.Conditions {
			c := &v.Conditions[i]
			gland, err := floodGland(v, plan, c, v.Space(tube.GlandSpace))
			if err != nil {
				return nil, fmt.Errorf("condition %s, flooding %s: %w", c.ID, tube.GlandSpace, err)
			}
			gland.Subject = schema.Subject{ID: tube.ID, Condition: c.ID, Flooded: []string{tube.GlandSpace}}
			list = append(list, gland)
		}
	}
	return list, nil
}

// floodGland lets the water spread, and keeps the worse of the two sides.
func floodGland(v *vessel.Vessel, plan schema.Plan, c *vessel.Condition, space *vessel.Space) (worst schema.GlandFlooding, err error) {
	permeability, err := flooding.NewPermeabilities(v, plan.Permeabilities, c.ID)
	if err != nil {
		return worst, err
	}
	f := flooding.New(v, damage.SetOf(space), permeability)
	for _, side := range damage.Sides {
		finals, err := f.Finals(c, side, plan.CrossFlooding)
		if err != nil {
			return worst, err
		}
		for _, final := range finals {
			rest, err := final.Rest(side)
			edge := final.Freeboard(&rest, v.Deck.Edge(vessel.Anywhere))
			if err != nil || edge == nil {
				return schema.GlandFlooding{}, err
			}
			if worst.DeckEdge == nil || *edge < *worst.DeckEdge {
				worst.DeckEdge, worst.MarginLine = edge, final.Freeboard(&rest, v.Deck.MarginLine)
			}
		}
	}
	return worst, nil
}
