package deterministic

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

func (s *Study) summary(outcomes []outcome) schema.DamageFacts {
	facts := schema.DamageFacts{Plan: s.Plan, Count: len(outcomes)}
	for _, o := range outcomes {
		if o.freeboard == nil {
			facts.LeastResidualFreeboard = nil
			break
		}
		facts.LeastResidualFreeboard = least(facts.LeastResidualFreeboard, *o.freeboard)
	}
	for _, space := range s.Vessel.Spaces {
		if space.OnDeck != nil || s.ports[space] != nil {
			facts.DeckSpaces = append(facts.DeckSpaces, deckSpace(space, outcomes))
		}
	}
	for _, b := range s.Vessel.Barriers {
		facts.Barriers = append(facts.Barriers, barrier(b, outcomes))
	}
	return facts
}

func least(so *float64, value float64) *float64 {
	if so == nil || value < *so {
		return &value
	}
	return so
}

func deckSpace(space *vessel.Space, outcomes []outcome) schema.DeckSpaceFacts {
	facts := schema.DeckSpaceFacts{ID: space.ID()}
	measured := true
	for _, o := range outcomes {
		if o.flooded.Has(space) {
			clearance, ok := o.ports[space]
			facts.Cases, facts.FreeingPortClearance = facts.Cases+1, least(facts.FreeingPortClearance, clearance)
			measured = measured && ok
		}
	}
	if !measured {
		facts.FreeingPortClearance = nil
	}
	return facts
}

func barrier(b vessel.Barrier, outcomes []outcome) schema.BarrierDamage {
	facts := schema.BarrierDamage{ID: b.ID}
	for _, o := range outcomes {
		switch first, second := o.flooded.Has(b.Spaces[0]), o.flooded.Has(b.Spaces[1]); {
		case first && second:
			facts.BothSides++
		case first || second:
			if facts.OneSide++; o.WaterOnDeck != nil {
				facts.WaterHeight = max(facts.WaterHeight, o.WaterOnDeck.Height)
			}
		}
	}
	return facts
}

// List describes the damages without solving them.
func (s *Study) List() []schema.Damage {
	list, full := make([]schema.Damage, len(s.Damages)), damage.Fullest(s.Damages)
	for i, d := range s.Damages {
		strict, mild := s.division.Count(d, d.Flooded)
		list[i] = schema.Damage{
			Flooded: d.Flooded.IDs(s.Vessel), Cut: d.Flooded.Connections(s.Vessel), Standard: strict.Standard, Compartments: strict.Compartments, Milder: mild,
			X:          damage.Length(s.Vessel, d.Flooded, s.Plan.Length),
			FullExtent: slices.Contains(full, d),
		}
		if d.Tanks != "" {
			list[i].SearchedTanks = d.Tanks.IDs(s.Vessel)
		}
		for _, side := range d.Sides() {
			list[i].Sides = append(list[i].Sides, vessel.SideName(side))
		}
	}
	return list
}
