// Package deterministic runs the damage study of SOLAS 90 regulation 8, with
// the water on deck of the Stockholm Agreement.
package deterministic

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/parallel"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// symmetricalLever is the greatest heeling lever, m, that flooding may put on
// the upright ship and still count as symmetrical. It is generous, because it
// only adds the GM criterion: heel is judged in any case.
const symmetricalLever = 0.005

// Study is a list of damages, ready to be solved in any condition.
type Study struct {
	Vessel  *vessel.Vessel
	Plan    schema.DamagePlan
	Damages []damage.Damage

	permeability flooding.Permeabilities
	// ports holds the lower edges of the freeing ports, by space.
	ports map[*vessel.Space][]geometry.Vec
}

// New generates the damages of a plan.
func New(ctx context.Context, v *vessel.Vessel, plan schema.DamagePlan, table []schema.Permeability) (*Study, error) {
	s := &Study{Vessel: v, Plan: plan, ports: map[*vessel.Space][]geometry.Vec{}}
	var err error
	if s.permeability, err = flooding.NewPermeabilities(v, table); err != nil {
		return nil, err
	}
	for _, port := range v.Document.FreeingPorts {
		space := v.Space(port.Space)
		s.ports[space] = append(s.ports[space], v.PortEdge(port)...)
	}
	s.Damages, err = damage.Generate(ctx, v, plan)
	return s, err
}

// outcome is a case with what only the summary needs.
type outcome struct {
	schema.Case
	flooded damage.Set
	// freeboard is fr, also where no space on deck is flooded.
	freeboard *float64
	// ports holds the clearance of the freeing ports of each flooded space that has some.
	ports map[*vessel.Space]float64
}

// Run solves every damage in the conditions. done is called once for each damage.
func (s *Study) Run(ctx context.Context, conditions []vessel.Condition, done func()) ([]schema.Case, schema.DamageFacts, error) {
	results := make([][]outcome, len(s.Damages))
	err := parallel.Each(ctx, len(s.Damages), func(i int) error {
		defer done()
		one := s.prepare(s.Damages[i])
		for k := range conditions {
			outcomes, err := one.solve(&conditions[k])
			if err != nil {
				return fmt.Errorf("condition %s, flooding %s: %w", conditions[k].ID, strings.Join(one.ids, ","), err)
			}
			results[i] = append(results[i], outcomes...)
		}
		return nil
	})
	if err != nil {
		return nil, schema.DamageFacts{}, err
	}
	outcomes := slices.Concat(results...)
	cases := make([]schema.Case, len(outcomes))
	for i := range outcomes {
		cases[i] = outcomes[i].Case
	}
	return cases, s.summary(outcomes), nil
}

// prepared is one damage with all that does not depend on the loading.
type prepared struct {
	*Study
	damage       damage.Damage
	flooding     *flooding.Flooding
	deck         flooding.Deck
	ids          []string
	compartments int
}

func (s *Study) prepare(d damage.Damage) *prepared {
	p := &prepared{
		Study: s, damage: d, flooding: flooding.New(s.Vessel, d.Flooded, s.permeability), ids: d.Flooded.IDs(s.Vessel),
		compartments: damage.Subdivision{Vessel: s.Vessel, Length: s.Plan.Length}.Compartments(d.Flooded),
	}
	if s.Plan.WaterOnDeck != nil {
		p.deck = p.flooding.Deck(*s.Plan.WaterOnDeck, s.Plan.Length)
	}
	return p
}

// solve gives one outcome for each side to which the ship may heel.
func (p *prepared) solve(c *vessel.Condition) ([]outcome, error) {
	dry, err := p.flooding.Float(c)
	if err != nil {
		return nil, err
	}
	sides := floating.Sides(dry.Upright)
	if dry.Founders {
		sides = p.damage.Sides()
	}
	outcomes := make([]outcome, len(sides))
	for i, side := range sides {
		curve, err := dry.Trace(side)
		if err != nil {
			return nil, err
		}
		o := &outcomes[i]
		o.flooded, o.freeboard = p.damage.Flooded, dry.Freeboard(&curve, p.deck.Damaged)
		o.Case = schema.Case{
			Subject:  schema.Subject{Condition: c.ID, Flooded: p.ids, Side: vessel.SideName(side)},
			Standard: p.damage.Standard, Compartments: p.compartments,
			MarginLine: dry.Freeboard(&curve, p.Vessel.Deck.MarginLine), Residual: dry.Residual(&curve, side),
		}
		if !dry.Founders {
			o.GM, o.Symmetrical = new(dry.Upright.Slope), math.Abs(dry.Upright.GZ-c.Upright.GZ) <= symmetricalLever
		}
		if p.deck.Reached {
			o.ports = p.portClearances(dry, &curve)
			if o.WaterOnDeck, err = p.withWater(dry, o, side); err != nil {
				return nil, err
			}
		}
	}
	return outcomes, nil
}

func (p *prepared) portClearances(dry *flooding.Afloat, curve *floating.Curve) map[*vessel.Space]float64 {
	var clearances map[*vessel.Space]float64
	for space, edge := range p.ports {
		if height := dry.Freeboard(curve, edge); height != nil && p.damage.Flooded.Has(space) {
			if clearances == nil {
				clearances = map[*vessel.Space]float64{}
			}
			clearances[space] = *height
		}
	}
	return clearances
}

func (p *prepared) withWater(dry *flooding.Afloat, o *outcome, side floating.Side) (*schema.WaterOnDeck, error) {
	w := &schema.WaterOnDeck{ResidualFreeboard: o.freeboard, Height: p.deck.Height(o.freeboard), Residual: o.Residual}
	if p.deck.Along == nil {
		w.Height = 0
	}
	if w.Height == 0 {
		return w, nil
	}
	over := func(edge []geometry.Vec) (schema.Residual, error) {
		wet, err := p.flooding.Wet(dry, &p.deck, edge, w.Height)
		if err != nil {
			return schema.Residual{}, err
		}
		curve, err := wet.Trace(wet.Toward(side))
		return wet.Residual(&curve, side), err
	}
	var err error
	if w.Residual, err = over(p.deck.Along); err != nil || !p.Plan.WaterOnDeck.InWayOfDamage || p.deck.InWay == nil {
		return w, err
	}
	inWay, err := over(p.deck.InWay)
	w.InWayOfDamage = &inWay
	return w, err
}
