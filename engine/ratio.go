package engine

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/deterministic"
	"github.com/marginline/marginline/engine/internal/index"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

func (m *Model) addRatio(ctx context.Context, facts *schema.Facts, plan schema.Plan) error {
	if plan.AAmax == nil {
		return nil
	}
	result, err := m.Ratio(ctx, plan)
	facts.AAmax = result.AAmax
	return err
}

// Ratio computes A/Amax by MSC/Circ.574, at the deepest subdivision draught and
// level trim, for a plan that asks for it. The Model's ShortOf must be set.
func (m *Model) Ratio(ctx context.Context, plan schema.Plan) (schema.Index, error) {
	if plan.AAmax == nil {
		return schema.Index{}, errors.New("engine: A/Amax needs a plan for it")
	}
	plan = schema.Plan{Permeabilities: plan.AAmax.Permeabilities, Loads: plan.Loads, CrossFlooding: plan.CrossFlooding, Damage: &plan.AAmax.Damage, AAmax: plan.AAmax}
	return remember(m, func() (schema.Index, error) { return m.ratio(ctx, plan) }, "ratio", plan)
}

// trial is the study of A/Amax at one KG.
type trial struct {
	cases []schema.Case
	unmet []schema.Subject
}

func (m *Model) ratio(ctx context.Context, plan schema.Plan) (schema.Index, error) {
	if err := m.require(NeedArrangement); err != nil {
		return schema.Index{}, err
	}
	v, ds := m.vessel, m.highestAtDeepest(plan.AAmax.DraughtBand)
	layout, statement := index.NewCompartmentLayout(v, plan.Damage.Penetration), m.statement(plan, ds)
	groups := index.NewRatioStudy(layout, statement.Breadth, *plan.AAmax)
	statement.LongitudinalShare, statement.Compartments = groups.LongitudinalShare, len(layout.Limits)-1
	study, err := deterministic.New(v, m.mirror(), plan, groups.Damages())
	if err != nil {
		return schema.Index{}, err
	}
	try := func(kg float64, damages []damage.Damage) (trial, error) {
		c, err := v.Reloaded(ds, 0, kg)
		if err != nil {
			return trial{}, err
		}
		facts, err := m.trialFacts(ctx, schema.Facts{Submission: v.Document.Submission}, plan, study.Of(damages), c)
		if err != nil {
			return trial{}, err
		}
		unmet, err := m.shortOf(ctx, "circ574", facts)
		return trial{facts.Cases, unmet}, err
	}

	// Paragraph 2.8: lower KG until the worst damage of the ship's own standard just meets SOLAS 90.
	own := slices.DeleteFunc(slices.Clone(study.Damages), func(d damage.Damage) bool { return d.Standard > statement.Standard })
	notionalKG, err := highestKG(statement.ActualKG, own, own, func(kg float64, damages []damage.Damage) ([]damage.Damage, bool, error) {
		t, err := try(kg, damages)
		return among(v, damages, t.unmet), len(t.unmet) > 0, err
	})
	if statement.NotionalKG = notionalKG; err != nil {
		return schema.Index{}, err
	}
	var actual, notional trial
	if actual, err = try(statement.ActualKG, study.Damages); err == nil && notionalKG != nil {
		notional, err = try(*notionalKG, study.Damages)
	}
	if err != nil {
		return schema.Index{}, err
	}
	return m.tabulate(groups, statement, ds, actual, notional), nil
}

// highestAtDeepest is the deepest condition with the highest centre of gravity of
// those within a band of its draught (paragraph 2.1), and with the greatest list of theirs.
func (m *Model) highestAtDeepest(band float64) *vessel.Condition {
	ds := *m.vessel.Deepest
	for _, c := range m.vessel.Conditions {
		if c.Draught < m.vessel.Deepest.Draught-band {
			continue
		}
		if rise := c.Ship.G.Z - ds.Ship.G.Z; rise > 0 {
			ds.ID, ds.Ship.G.Z, ds.GM = c.ID, c.Ship.G.Z, ds.GM-rise
		}
		if math.Abs(c.TCG) > math.Abs(ds.TCG) {
			ds.TCG = c.TCG
		}
	}
	return &ds
}

// statement fills in the particulars of the circular's form.
func (m *Model) statement(plan schema.Plan, ds *vessel.Condition) *schema.Ratio {
	v, terminals := m.vessel, m.vessel.Terminals()
	middle := (terminals[0] + terminals[1]) / 2
	return &schema.Ratio{
		Ship: v.Document.Ship,
		CargoUnderDeck: slices.ContainsFunc(v.Spaces, func(s *vessel.Space) bool {
			return s.UnderDeck.Volume > 0 && slices.Contains([]string{"ro-ro", "dry-cargo", "container"}, s.Given.Use)
		}),
		SubdivisionLength: terminals[1] - terminals[0], Breadth: v.BreadthAt(middle, v.Deepest.Draught), Depth: v.Deck.Height(middle),
		DeckBreadth: v.BreadthAt(middle, v.Deck.Height(middle)), Draught: v.Deepest.Draught,
		Standard: min(2, plan.Damage.Compartments), ActualKG: ds.Ship.G.Z, Readings: []schema.Reading{},
	}
}

func (m *Model) tabulate(groups *index.RatioStudy, statement *schema.Ratio, ds *vessel.Condition, actual, notional trial) schema.Index {
	result := schema.Index{Ship: m.vessel.Document.Ship.Name, Method: "circ574", Unconfirmed: true, Zones: groups.Limits, AAmax: statement}
	for _, reading := range []struct {
		name  string
		power float64
	}{{"", 0.5}, {", with c linear in heel", 1}} {
		cases := groups.Cases(actual.cases, actual.unmet, reading.power)
		if statement.NotionalKG != nil {
			best := groups.Cases(notional.cases, notional.unmet, reading.power)
			statement.Readings = append(statement.Readings, index.Readings(reading.name, cases, best, statement.Standard)...)
			for i := range cases {
				cases[i].NotionalS = &best[i].S
			}
		}
		if result.Cases == nil {
			result.Cases = cases
		}
	}
	for i := range result.Cases {
		result.Cases[i].Condition = ds.ID
	}
	result.Attained, result.ProbabilityCovered = index.Sum(result.Cases, 1)
	result.Partial.DS, statement.Attained = result.Attained, result.Attained
	result.Calculations = []schema.Calculation{{
		Attained: result.Attained, ProbabilityCovered: result.ProbabilityCovered,
		Partials: []schema.Partial{{Condition: ds.ID, Weight: 1, Draught: ds.Draught, GM: ds.GM, Attained: result.Attained}},
	}}
	return result
}

// among picks the damages that some of the subjects name.
func among(v *vessel.Vessel, damages []damage.Damage, subjects []schema.Subject) []damage.Damage {
	named := map[damage.Set]bool{}
	for _, subject := range subjects {
		named[damage.SetNamed(v, subject.Flooded)] = true
	}
	return slices.DeleteFunc(slices.Clone(damages), func(d damage.Damage) bool {
		d.Flooded = d.Flooded.Breached(v)
		for set := range named {
			if d.Tanks == "" {
				break
			} else if d.Yields(set) {
				return false
			}
		}
		return !named[d.Flooded]
	})
}
