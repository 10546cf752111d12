package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/index"
	"github.com/marginline/marginline/engine/internal/survival"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// solver returns the one that gives s in a loading, at a trim if the loading is a level one.
func (m *Model) solver(plan schema.Plan, factor schema.SurvivalPlan, loading schema.Loading, trim float64) (*survival.Solver, error) {
	given := m.vessel.Condition(loading.Condition)
	if given == nil {
		return nil, schema.Problems{m.vessel.Document.Problem("conditions", "the index needs a condition with the id "+loading.Condition, "add it")}
	}
	if !loading.Level {
		trim = given.Trim
	}
	return remember(m, func() (*survival.Solver, error) {
		c, err := *given, error(nil)
		if trim != given.Trim {
			c, err = m.vessel.Reloaded(given, trim, given.Ship.G.Z)
		}
		if errors.Is(err, vessel.ErrOverDeck) || errors.Is(err, vessel.ErrNotAfloat) {
			return nil, schema.Problems{m.vessel.Document.Problem("subdivision.trims",
				fmt.Sprintf("in condition %s at a trim of %g m, %v", given.ID, trim, err), "give a smaller trim")}
		} else if err != nil {
			return nil, err
		}
		return survival.NewSolver(m.vessel, m.mirror(), c, factor, plan.CrossFlooding)
	}, "solver", factor, plan.CrossFlooding, loading.Condition, trim)
}

// Index computes one of a plan's attained subdivision indices, with all its cases.
func (m *Model) Index(ctx context.Context, plan schema.Plan, which schema.IndexPlan) (schema.Index, error) {
	return remember(m, func() (schema.Index, error) {
		if err := m.require(NeedArrangement); err != nil {
			return schema.Index{}, err
		}
		layout := index.NewLayout(m.vessel)
		result := schema.Index{Ship: m.vessel.Document.Ship.Name, Method: which.Method, Required: which.Required, Unconfirmed: which.Unconfirmed, Zones: layout.Limits}
		study := index.NewStudy(layout, which.Survival.Formulas)
		done := m.stepper("index", len(study.Groups)*(1+len(which.Trims)))
		for _, trim := range slices.Concat([]float64{0}, which.Trims) {
			if err := m.calculate(ctx, &result, study, plan, which, trim, done); err != nil {
				return result, err
			}
		}
		level := result.Calculations[0]
		result.Attained, result.ProbabilityCovered = level.Attained, level.ProbabilityCovered
		for _, p := range level.Partials {
			switch p.Condition {
			case "ds":
				result.Partial.DS = p.Attained
			case "dp":
				result.Partial.DP = &p.Attained
			case "dl":
				result.Partial.DL = &p.Attained
			}
		}
		return result, nil
	}, "index", which, plan.CrossFlooding)
}

// calculate adds the index at one trim.
func (m *Model) calculate(ctx context.Context, result *schema.Index, study *index.Study, plan schema.Plan, which schema.IndexPlan, trim float64, done func()) error {
	var loadings []index.Loading
	for _, loading := range which.Loadings {
		solver, err := m.solver(plan, which.Survival, loading, trim)
		if err != nil {
			return err
		}
		loadings = append(loadings, index.Loading{ConditionFacts: solver.Condition.ConditionFacts, Worst: solver.Worst, Tanks: solver.Tanks})
	}
	cases, err := study.Cases(ctx, loadings, done)
	if err != nil {
		return err
	}
	calculation := schema.Calculation{Trim: trim}
	for i, loading := range which.Loadings {
		attained, covered := index.Sum(cases[i], loading.Weight)
		calculation.Attained += loading.Weight * attained
		calculation.ProbabilityCovered += loading.Weight * covered
		calculation.Partials = append(calculation.Partials, schema.Partial{
			Condition: loading.Condition, Weight: loading.Weight, Draught: loadings[i].Draught, Trim: loadings[i].Trim, GM: loadings[i].GM, Attained: attained,
		})
		if result.Calculations == nil {
			result.Cases = append(result.Cases, cases[i]...)
		} else if loading.Level {
			result.TrimmedCases = append(result.TrimmedCases, cases[i]...)
		}
	}
	result.Calculations = append(result.Calculations, calculation)
	return nil
}

func (m *Model) addIndices(ctx context.Context, facts *schema.Facts, plan schema.Plan) error {
	for _, which := range plan.Indices {
		result, err := m.Index(ctx, plan, which)
		if err != nil {
			return err
		}
		facts.Indices = append(facts.Indices, schema.IndexFacts{
			Method: which.Method, Unconfirmed: which.Unconfirmed, Calculations: result.Calculations,
			Pipes: index.Pipes(m.vessel, which.Survival.MinorFlooding, result.Cases), Unsearched: result.Unsearched(),
		})
	}
	return nil
}

func (m *Model) addSurvivals(ctx context.Context, facts *schema.Facts, plan schema.Plan) error {
	for _, study := range plan.Survivals {
		cases, err := remember(m, func() ([]schema.Survival, error) { return m.survivals(ctx, plan, study) }, "survivals", study, plan.CrossFlooding)
		if err != nil {
			return err
		}
		facts.Survivals = append(facts.Survivals, schema.Survivals{ID: study.ID, Cases: cases})
	}
	return nil
}

func (m *Model) damagesOf(ctx context.Context, study schema.SurvivalStudy) ([]damage.Damage, error) {
	tanks := survival.Tanks(m.vessel, study.Survival)
	switch err := m.require(NeedArrangement); {
	case err != nil:
		return nil, err
	case study.Side != nil:
		return m.breaches(ctx, *study.Side, tanks)
	case study.Bottom != nil:
		return damage.Bottom(ctx, m.vessel, *study.Bottom, tanks)
	case study.Ahead != nil:
		return damage.Ahead(m.vessel, *study.Ahead, tanks)
	default:
		return nil, fmt.Errorf("the study %s names no damage", study.ID)
	}
}

func (m *Model) survivals(ctx context.Context, plan schema.Plan, study schema.SurvivalStudy) ([]schema.Survival, error) {
	damages, err := m.damagesOf(ctx, study)
	if err != nil {
		return nil, err
	}
	var solvers []*survival.Solver
	for _, trim := range slices.Concat([]float64{0}, study.Trims) {
		for _, loading := range study.Loadings {
			solver, err := m.solver(plan, study.Survival, loading, trim)
			if err != nil {
				return nil, err
			}
			if !slices.Contains(solvers, solver) {
				solvers = append(solvers, solver)
			}
		}
	}
	v, done := m.vessel, m.stepper("damage cases", len(damages))
	cases := make([]schema.Survival, len(damages)*len(solvers))
	err = parallel.Each(ctx, len(damages), func(i int) error {
		defer done()
		d := damages[i]
		for k, solver := range solvers {
			worst, err := solver.OfDamage(d)
			if err != nil {
				return err
			}
			subject := schema.Subject{Condition: solver.Condition.ID, Flooded: worst.Flooded.IDs(v), Cut: worst.Flooded.Connections(v)}
			if solver.Condition.Trim != v.Condition(subject.Condition).Trim {
				subject.Trim = &solver.Condition.Trim
			}
			cases[i*len(solvers)+k] = schema.Survival{
				Subject: subject, S: worst.S, LimitedBy: worst.Reason(), RoRo: survival.HasRoRo(v, d.Flooded),
				Disputed: study.Side != nil && !d.Undisputed(study.Side.Compartments), Unsearched: worst.Unsearched,
			}
		}
		return nil
	})
	return eachOnce(cases), err
}

// eachOnce keeps the worst of the cases that have one subject, as when a search over tanks finds one again.
func eachOnce(cases []schema.Survival) []schema.Survival {
	kept, places := cases[:0], map[string]int{}
	for _, c := range cases {
		if at, seen := places[c.Subject.String()]; seen {
			if c.Disputed = kept[at].Disputed && c.Disputed; c.S < kept[at].S {
				kept[at] = c
			}
			kept[at].Disputed = c.Disputed
		} else {
			places[c.Subject.String()], kept = len(kept), append(kept, c)
		}
	}
	return kept
}
