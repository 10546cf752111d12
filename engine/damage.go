package engine

import (
	"context"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/deterministic"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

func (m *Model) addDamage(ctx context.Context, facts *schema.Facts, plan schema.Plan) error {
	if plan.Damage == nil {
		return nil
	}
	found, err := remember(m, func() (schema.Facts, error) {
		var found schema.Facts
		study, err := m.study(ctx, plan)
		if err == nil {
			err = solve(ctx, &found, study, m.vessel.Conditions, m.stepper("damage cases", len(study.Damages)))
		}
		return found, err
	}, "damage", plan.Damage, plan.Permeabilities, plan.CrossFlooding)
	facts.Cases, facts.Damage = found.Cases, found.Damage
	return err
}

func solve(ctx context.Context, facts *schema.Facts, study *deterministic.Study, conditions []vessel.Condition, done func()) error {
	cases, summary, err := study.Run(ctx, conditions, done)
	facts.Cases, facts.Damage = cases, &summary
	return err
}

func (m *Model) study(ctx context.Context, plan schema.Plan) (*deterministic.Study, error) {
	if err := m.require(NeedArrangement); err != nil {
		return nil, err
	}
	if plan.Damage == nil {
		return nil, m.refuse("no deterministic damage standard applies to this ship", "give --compartments, or see its probabilistic cases with marginline index")
	}
	damages, err := m.sideDamages(ctx, *plan.Damage)
	if err != nil {
		return nil, err
	}
	return deterministic.New(m.vessel, m.mirror(), plan, damages)
}

func (m *Model) sideDamages(ctx context.Context, extent schema.DamagePlan) ([]damage.Damage, error) {
	return m.breaches(ctx, extent, damage.Tanks(m.vessel, true))
}

func (m *Model) breaches(ctx context.Context, extent schema.DamagePlan, tanks damage.Set) ([]damage.Damage, error) {
	extent.Stages, extent.WaterOnDeck = nil, nil
	return remember(m, func() ([]damage.Damage, error) { return damage.Generate(ctx, m.vessel, extent, tanks) }, "damages", extent, []byte(tanks))
}

func (m *Model) mirror() *vessel.Mirror {
	mirror, _ := remember(m, func() (*vessel.Mirror, error) { return m.vessel.Mirror(), nil }, "mirror") // cannot fail
	return mirror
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
