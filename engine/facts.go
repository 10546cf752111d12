package engine

import (
	"context"
	"reflect"
	"sync/atomic"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/deterministic"
	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/schema"
)

// memory keeps the last result of each costly study, since scope may ask for
// facts in several rounds.
type memory struct {
	damage remembered[damageResult]
}

type remembered[T any] struct {
	inputs any
	result *T
}

func (r *remembered[T]) get(inputs any, compute func() (T, error)) (T, error) {
	if r.result != nil && reflect.DeepEqual(r.inputs, inputs) {
		return *r.result, nil
	}
	result, err := compute()
	if err == nil {
		r.inputs, r.result = inputs, &result
	}
	return result, err
}

type damageResult struct {
	cases   []schema.Case
	summary schema.DamageFacts
}

// Facts computes what a plan asks for. The zero Plan gives what can be measured
// without one, which is what the rules need to draw up the first.
func (m *Model) Facts(ctx context.Context, plan schema.Plan) (schema.Facts, error) {
	v := m.vessel
	facts := schema.Facts{Submission: v.Document.Submission, Particulars: v.Particulars(), Compartments: v.Compartments()}
	for i := range v.Conditions {
		facts.Conditions = append(facts.Conditions, v.Conditions[i].ConditionFacts)
		for _, side := range damage.Sides {
			if plan.Loads != nil {
				facts.Heeling = append(facts.Heeling, heeling.Moments(v, *plan.Loads, &v.Conditions[i], side))
			}
		}
	}
	for _, s := range v.Spaces {
		facts.Spaces = append(facts.Spaces, s.Facts())
	}
	for _, b := range v.Barriers {
		if v.Deepest != nil {
			facts.Barriers = append(facts.Barriers, v.BarrierFacts(b))
		}
	}
	if plan.Damage != nil {
		result, err := m.known.damage.get([]any{plan.Damage, plan.Permeabilities}, func() (r damageResult, err error) {
			study, err := m.study(ctx, plan)
			if err == nil {
				r.cases, r.summary, err = study.Run(ctx, v.Conditions, m.stepper("damage cases", len(study.Damages)))
			}
			return r, err
		})
		if err != nil {
			return facts, err
		}
		facts.Cases, facts.Damage = result.cases, &result.summary
	}
	return facts, nil
}

func (m *Model) study(ctx context.Context, plan schema.Plan) (*deterministic.Study, error) {
	if err := m.require(NeedArrangement); err != nil {
		return nil, err
	}
	if plan.Damage == nil {
		return nil, m.refuse("no deterministic damage standard applies to this ship", "see which rules do with: marginline rules applicable")
	}
	return deterministic.New(ctx, m.vessel, *plan.Damage, plan.Permeabilities)
}

// stepper returns the function to call after each step of a task.
func (m *Model) stepper(task string, total int) func() {
	var done atomic.Int64
	return func() {
		if m.Progress != nil {
			m.Progress(task, int(done.Add(1)), total)
		}
	}
}

// Damages lists the damage cases of a plan without solving them.
func (m *Model) Damages(ctx context.Context, plan schema.Plan) (schema.DamageList, error) {
	study, err := m.study(ctx, plan)
	if err != nil {
		return schema.DamageList{}, err
	}
	v := m.vessel
	list := schema.DamageList{Ship: v.Document.Ship.Name, Plan: study.Plan, MainBulkheads: append([]float64{}, v.Bulkheads...), Cases: study.List()}
	for _, c := range v.Conditions {
		list.Conditions = append(list.Conditions, c.ID)
	}
	return list, nil
}
