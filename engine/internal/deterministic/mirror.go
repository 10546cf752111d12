package deterministic

import (
	"cmp"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// earlierTwins gives, for each damage, the first in the list of itself and its mirror image.
func (s *Study) earlierTwins() []int {
	twins, seen := make([]int, len(s.Damages)), map[damage.Set]int{}
	for i, d := range s.Damages {
		if twins[i], seen[d.Flooded] = i, i; s.mirror != nil && d.Tanks == "" {
			if twin, ok := seen[d.Flooded.Mirrored(s.mirror)]; ok && s.Damages[twin].Tanks == "" && s.Damages[twin].Full == d.Full.Mirrored(s.mirror) {
				twins[i] = twin
			}
		}
	}
	return twins
}

// mirrored turns an outcome of the mirror-image damage into that of this one.
func (p *prepared) mirrored(o outcome) outcome {
	s, v := p.Study, p.Vessel
	o.flooded, o.Standard, o.Compartments, o.Milder = o.flooded.Mirrored(s.mirror), p.strict.Standard, p.strict.Compartments, p.mild
	o.spread, o.supposed, o.Subject.Side = o.spread.Mirrored(s.mirror), o.supposed.Mirrored(s.mirror), vessel.SideName(-vessel.SideOf(o.Subject.Side))
	p.name(&o)
	o.Residual = s.mirroredResidual(o.Residual)
	if o.WaterOnDeck != nil {
		water := *o.WaterOnDeck
		if water.Residual = s.mirroredResidual(water.Residual); water.InWayOfDamage != nil {
			water.InWayOfDamage = new(s.mirroredResidual(*water.InWayOfDamage))
		}
		o.WaterOnDeck = &water
	}
	if o.Equalization != nil {
		e := *o.Equalization
		e.Flows = slices.Clone(e.Flows)
		for i := range e.Flows {
			e.Flows[i].Space = s.mirror.Spaces[v.Space(e.Flows[i].Space).Index].ID()
		}
		o.Equalization = &e
	}
	o.Stages = slices.Clone(o.Stages)
	for i := range o.Stages {
		o.Stages[i].Through = s.mirror.Openings[o.Stages[i].Through]
	}
	return o
}

func (s *Study) mirroredResidual(r schema.Residual) schema.Residual {
	gates := s.mirror.Openings
	if r.End == "barrier" {
		gates = s.mirror.Barriers
	}
	r.EndAt, r.Immersed = cmp.Or(gates[r.EndAt], r.EndAt), s.mirror.Openings[r.Immersed]
	return r
}
