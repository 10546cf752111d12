package engine

import (
	"context"
	"encoding/json"
	"fmt"
	"sync/atomic"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/engine/internal/hullsurvey"
	"github.com/marginline/marginline/engine/internal/intact"
	"github.com/marginline/marginline/engine/internal/subdivision"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// memory keeps the results of costly studies by their name and inputs, since
// the rules may ask for facts in several rounds.
type memory map[string]any

func remember[T any](m *Model, compute func() (T, error), name string, inputs ...any) (T, error) {
	key, err := json.Marshal(append(inputs, name))
	if known, ok := m.known[string(key)].(T); ok || err != nil {
		return known, err
	}
	result, err := compute()
	if err == nil {
		m.known[string(key)] = result
	}
	return result, err
}

// Facts computes what a plan asks for. The zero Plan gives what can be measured
// without one, which is what the rules need to draw up the first.
func (m *Model) Facts(ctx context.Context, plan schema.Plan) (schema.Facts, error) {
	facts, err := remember(m, m.measurements, "measurements")
	if err != nil {
		return facts, err
	}
	m.addLoading(&facts, plan, m.vessel.Conditions)
	for _, add := range []func(context.Context, *schema.Facts, schema.Plan) error{
		m.addIntact, m.addSubdivision, m.addRatio, m.addDamage, m.addIndices, m.addSurvivals, m.addSubmitted,
		m.addArrangement, m.addModelTests,
	} {
		if err := add(ctx, &facts, plan); err != nil {
			return facts, err
		}
	}
	return facts, nil
}

func (m *Model) measurements() (schema.Facts, error) {
	v := m.vessel
	facts := schema.Facts{Submission: v.Document.Submission, Particulars: v.Particulars(), Survey: hullsurvey.Of(v), Compartments: v.Compartments(), Pipes: v.Pipes}
	facts.Stations, facts.PartialStations = v.Stations(v.Deepest), v.Stations(v.Condition("dp"))
	facts.Connections = v.ConnectionFacts()
	facts.Passages = v.Passages()
	shares := v.WaterplaneShares()
	for i, s := range v.Spaces {
		space := s.Facts()
		space.WaterplaneShare, space.FloodedFrom = shares[i], vessel.Sources(facts.Passages, s.ID())
		facts.Spaces = append(facts.Spaces, space)
	}
	for _, b := range v.Barriers {
		if v.Deepest != nil {
			facts.Barriers = append(facts.Barriers, v.BarrierFacts(b))
		}
	}
	return facts, nil
}

// addLoading replaces the facts that describe the intact conditions.
func (m *Model) addLoading(facts *schema.Facts, plan schema.Plan, conditions []vessel.Condition) {
	facts.Conditions, facts.Heeling = nil, nil
	for i := range conditions {
		facts.Conditions = append(facts.Conditions, conditions[i].ConditionFacts)
		for _, side := range damage.Sides {
			if plan.Loads != nil {
				facts.Heeling = append(facts.Heeling, heeling.Moments(m.vessel, *plan.Loads, &conditions[i], side))
			}
		}
	}
}

func (m *Model) addSubdivision(ctx context.Context, facts *schema.Facts, plan schema.Plan) error {
	if plan.Subdivision == nil {
		return nil
	}
	if err := m.require(NeedArrangement); err != nil {
		return err
	}
	measured, err := remember(m, func() (schema.SubdivisionFacts, error) {
		return subdivision.Measure(ctx, m.vessel, *plan.Subdivision)
	}, "subdivision", plan.Subdivision)
	if facts.Subdivision = &measured; err != nil || len(plan.FloodableLengths) == 0 {
		return err
	}
	facts.FloodableLengths, err = remember(m, func() ([]schema.FloodableLength, error) {
		return m.lengths().All(ctx, m.vessel.Deepest, plan.FloodableLengths)
	}, "floodable lengths", plan.FloodableLengths)
	return err
}

func (m *Model) addIntact(_ context.Context, facts *schema.Facts, plan schema.Plan) (err error) {
	facts.Intact, err = remember(m, func() ([]schema.Intact, error) { return m.intact(plan, m.vessel.Conditions) }, "intact", plan.Intact)
	return err
}

func (m *Model) intact(plan schema.Plan, conditions []vessel.Condition) ([]schema.Intact, error) {
	var list []schema.Intact
	for i := 0; plan.Intact != nil && i < len(conditions); i++ {
		for _, side := range damage.Sides {
			facts, err := intact.Of(m.vessel, *plan.Intact, &conditions[i], side)
			if err != nil {
				return nil, fmt.Errorf("condition %s, intact: %w", conditions[i].ID, err)
			}
			list = append(list, facts)
		}
	}
	return list, nil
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
