package subdivision

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// bulkheads describes the listed bulkheads that lie under the margin line.
func (s *survey) bulkheads() (list []schema.BulkheadFacts) {
	listed := slices.DeleteFunc(s.ListedBulkheads(s.plan.Penetration), func(b vessel.Bulkhead) bool {
		return b.X <= s.ends[0]+vessel.Flush || b.X >= s.ends[1]-vessel.Flush
	})
	main := slices.DeleteFunc(slices.Clone(listed), func(b vessel.Bulkhead) bool { return b.CrossedBy != nil })
	counting := damage.Counting(main, s.plan.Length)
	for _, b := range listed {
		facts, place := schema.BulkheadFacts{X: b.X, Listed: b.Listed, Partial: b.Partial}, slices.Index(main, b)
		if place < 0 {
			facts.CrossedBy = b.CrossedBy.ID()
		} else {
			facts.Counts = slices.Contains(counting, place)
			if next := slices.IndexFunc(counting, func(other int) bool { return other > place }); next >= 0 {
				facts.Spacing = new(damage.Spacing(&b, &main[counting[next]]))
			}
			if b.Extent[1] > b.Extent[0] {
				facts.Step = s.step(&b)
			}
		}
		list = append(list, facts)
	}
	return list
}

// step measures a bulkhead that leaves its plane.
func (s *survey) step(b *vessel.Bulkhead) *schema.StepFacts {
	var aft, forward []geometry.Solid
	extent := b.Extent
	for i, space := range s.Spaces {
		abaft, ahead := s.Belongs(b, space, s.plan.Penetration)
		switch part := s.under[i].Clip(geometry.Between(geometry.AxisX, extent[0], extent[1])...); {
		case space.UnderDeck.Volume == 0 || abaft == ahead:
		case abaft:
			aft = append(aft, part)
		default:
			forward = append(forward, part)
		}
	}
	sides := [2]geometry.Solid{geometry.Join(aft...), geometry.Join(forward...)}
	masses := [2]geometry.Mass{sides[0].Mass(), sides[1].Mass()}
	facts := &schema.StepFacts{EquivalentX: b.X}
	if both := masses[0].Volume + masses[1].Volume; both > 0 {
		facts.EquivalentX = extent[0] + (extent[1]-extent[0])*masses[0].Volume/both
	}
	for side, trace := range b.Trace {
		if b.Stepped(side) {
			facts.OutboardLength = max(facts.OutboardLength, trace[1]-trace[0])
		}
	}
	if sides[0].Empty() || sides[1].Empty() {
		return facts
	}
	for k, inside := range [2]float64{extent[0] - vessel.Contact, extent[1] + vessel.Contact} {
		if top := sides[k].Bounds().Max.Z; top < sides[1-k].Bounds().Min.Z+vessel.Flush {
			facts.Height, facts.LowerX = &top, &inside
		}
	}
	return facts
}
