package engine

import (
	"context"
	"fmt"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/sampling"
	"github.com/marginline/marginline/schema"
)

// The bounds of a sample. Fewer breaches give no standard error worth the name.
const (
	FewestBreaches = 100
	MostBreaches   = 100_000_000
)

// SampleRequest asks for an index from random breaches. One seed always gives the same ones.
type SampleRequest struct{ Breaches, Seed int }

// Sample computes one of a plan's indices at level trim, from breaches that are
// drawn from the regulation's distributions. It uses no zones.
func (m *Model) Sample(ctx context.Context, plan schema.Plan, which schema.IndexPlan, r SampleRequest) (schema.Sampled, error) {
	if err := m.require(NeedArrangement); err != nil {
		return schema.Sampled{}, err
	}
	if r.Breaches < FewestBreaches || r.Breaches > MostBreaches {
		return schema.Sampled{}, fmt.Errorf("engine: a sample has %d to %d breaches, not %d", FewestBreaches, MostBreaches, r.Breaches)
	}
	ls := m.vessel.Particulars().SubdivisionLength
	study := sampling.Study{Vessel: m.vessel, Distribution: sampling.Cargo1992(ls)}
	if which.Survival.Formulas != "1992" {
		var err error
		if study.Distribution, err = sampling.Solas2009(ls); err != nil {
			return schema.Sampled{}, err
		}
	}
	for _, loading := range which.Loadings {
		solver, err := m.solver(plan, which.Survival, loading, 0)
		if err != nil {
			return schema.Sampled{}, err
		}
		study.Loadings = append(study.Loadings, sampling.Loading{
			Condition: loading.Condition, Draught: solver.Condition.Draught, Weight: loading.Weight,
			S: func(set damage.Set) (float64, error) {
				worst, err := solver.Worst(set)
				return worst.S, err
			},
		})
	}
	sampled, err := study.Run(ctx, r.Breaches, uint64(r.Seed), m.stepper("random breaches", (r.Breaches+sampling.Batch-1)/sampling.Batch))
	sampled.Approximate = which.Survival.Formulas == "1992"
	return sampled, err
}
