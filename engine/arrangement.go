package engine

import (
	"context"

	"github.com/marginline/marginline/engine/internal/fittings"
	"github.com/marginline/marginline/schema"
)

func (m *Model) addArrangement(_ context.Context, facts *schema.Facts, plan schema.Plan) error {
	if !plan.Arrangement {
		return nil
	}
	if err := m.require(NeedArrangement); err != nil {
		return err
	}
	measured, err := remember(m, func() (schema.ArrangementFacts, error) { return fittings.Measure(m.vessel, plan) },
		"arrangement", plan.Permeabilities, plan.CrossFlooding)
	facts.Arrangement = &measured
	return err
}
