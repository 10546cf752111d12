package engine

import (
	"context"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/modeltest"
	"github.com/marginline/marginline/schema"
)

func (m *Model) addModelTests(ctx context.Context, facts *schema.Facts, plan schema.Plan) error {
	for _, test := range plan.ModelTests {
		// Only what SOLAS 90 itself rests on.
		dry := schema.Plan{Permeabilities: plan.Permeabilities, Loads: plan.Loads, CrossFlooding: plan.CrossFlooding, Damage: &test.Damage}
		found, err := remember(m, func() (schema.ModelTestFacts, error) { return m.modelTest(ctx, dry, test) }, "model test", dry, test)
		if err == nil && test.AnchorDraught != nil {
			found.AnchorGM, err = remember(m, func() (*float64, error) { return m.leastGM(ctx, dry, *facts, *test.AnchorDraught) }, "anchor", dry, test.AnchorDraught)
		}
		if err != nil {
			return err
		}
		facts.ModelTests = append(facts.ModelTests, found)
	}
	return nil
}

func (m *Model) modelTest(ctx context.Context, dry schema.Plan, plan schema.ModelTestPlan) (facts schema.ModelTestFacts, err error) {
	if err := m.require(NeedArrangement); err != nil {
		return facts, err
	}
	v := m.vessel
	facts = schema.ModelTestFacts{Plan: plan, LengthOverall: v.Bounds.Size().X}
	var tested []schema.TestedDamage
	if i := slices.IndexFunc(v.Document.ModelTests, func(t schema.ModelTest) bool { return t.Method == plan.Method }); i >= 0 && plan.Submitted {
		tested = v.Document.ModelTests[i].Damages
		if facts.Runs, err = modeltest.Runs(v.Document, i, plan); err != nil {
			return facts, err
		}
	}
	loading := *v.Deepest
	if plan.KG != nil {
		if loading, err = v.Reloaded(v.Deepest, v.Deepest.Trim, *plan.KG); err != nil {
			return facts, err
		}
	}
	facts.Loading = loading.ConditionFacts

	study := modeltest.Study{Vessel: v, Plan: plan, Division: damage.NewSubdivision(v, plan.Damage), CrossFlooding: dry.CrossFlooding}
	if study.Damages, err = m.sideDamages(ctx, plan.Damage); err != nil {
		return facts, err
	}
	if study.Permeability, err = flooding.NewPermeabilities(v, dry.Permeabilities, ""); err != nil {
		return facts, err
	}
	if facts.Damages, err = study.Required(ctx, &loading, tested); err != nil || len(facts.Damages) == 0 {
		return facts, err
	}
	for i := range v.Conditions {
		c := &v.Conditions[i]
		if c == v.Deepest {
			continue
		}
		worse, err := study.Worse(ctx, c, facts.Damages[0])
		if err != nil {
			return facts, err
		}
		if worse {
			facts.WorseConditions = append(facts.WorseConditions, c.ID)
		}
	}
	return facts, nil
}

// leastGM is the limiting GM of SOLAS 90 at a draught; nil if no KG passes.
func (m *Model) leastGM(ctx context.Context, dry schema.Plan, facts schema.Facts, draught float64) (*float64, error) {
	judge := func(ctx context.Context, facts schema.Facts) ([]schema.Finding, error) {
		short, err := m.shortOf(ctx, "solas90", facts)
		findings := make([]schema.Finding, len(short))
		for i := range short {
			findings[i].Subject = &short[i]
		}
		return findings, err
	}
	facts.Indices, facts.Survivals = nil, nil
	limit, err := m.Limit(ctx, dry, facts, LimitRequest{Draught: draught, Trim: m.vessel.Deepest.Trim}, judge)
	return limit.GM, err
}
