package subdivision

import (
	"cmp"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// bulkheads describes the listed bulkheads. Of two closer than the damage
// length the forward one counts (regulation 7.7), which keeps the collision bulkhead.
func (s *survey) bulkheads() []schema.BulkheadFacts {
	var list []schema.BulkheadFacts
	for i, x := range s.Document.Bulkheads {
		if x > s.ends[0]+vessel.Contact && x < s.ends[1]-vessel.Contact {
			list = append(list, schema.BulkheadFacts{X: x, Listed: i})
		}
	}
	slices.SortFunc(list, func(a, b schema.BulkheadFacts) int { return cmp.Compare(a.X, b.X) })
	var ahead *float64
	for i := range slices.Backward(list) {
		b, extent := &list[i], s.Step(list[i].X)
		if space := s.Crossing(b.X); space != nil {
			b.CrossedBy = space.ID()
			continue
		}
		if ahead != nil {
			b.Spacing = new(*ahead - extent[1])
		}
		if b.Counts = ahead == nil || *b.Spacing > s.plan.Length-damage.SameLength; b.Counts {
			ahead = &extent[0]
		}
		if extent[1] > extent[0] {
			b.Step = s.step(b.X, extent)
		}
	}
	return list
}

// step measures a bulkhead that leaves its plane within extent. A space belongs
// to the compartment that holds its centre.
func (s *survey) step(x float64, extent vessel.Range) *schema.StepFacts {
	var aft, forward []geometry.Solid
	for i, space := range s.Spaces {
		part := s.under[i].Clip(geometry.Between(geometry.AxisX, extent[0], extent[1])...)
		if space.UnderDeck.Centre().X < x {
			aft = append(aft, part)
		} else {
			forward = append(forward, part)
		}
	}
	sides := [2]geometry.Solid{geometry.Join(aft...), geometry.Join(forward...)}
	masses := [2]geometry.Mass{sides[0].Mass(), sides[1].Mass()}
	facts := &schema.StepFacts{EquivalentX: extent[0] + (extent[1]-extent[0])*masses[0].Volume/(masses[0].Volume+masses[1].Volume)}

	for _, side := range damage.Sides {
		reach := s.Waterline.Chord(side, extent).Reach(s.plan.Penetration + 1e-6)
		if a, f := sides[0].Clip(reach), sides[1].Clip(reach); !a.Empty() && !f.Empty() {
			facts.OutboardLength = max(facts.OutboardLength, a.Bounds().Max.X-f.Bounds().Min.X)
		}
	}
	if sides[0].Empty() || sides[1].Empty() {
		return facts
	}
	for k, inside := range [2]float64{extent[0] - vessel.Contact, extent[1] + vessel.Contact} {
		if top := sides[k].Bounds().Max.Z; top < sides[1-k].Bounds().Min.Z+vessel.Contact {
			facts.Height, facts.LowerX = &top, &inside
		}
	}
	return facts
}
