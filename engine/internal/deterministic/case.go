package deterministic

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// symmetricalLever is the greatest heeling lever, m, that flooding may put on
// the upright ship and still count as symmetrical. It is generous, because it
// only adds the GM criterion: heel is judged in any case.
const symmetricalLever = 0.005

// outcome is a case with what only the summary needs.
type outcome struct {
	schema.Case
	// flooded holds the spaces of the final state.
	flooded damage.Set
	// spread holds those that are not struck, and supposed the water that does not pass.
	spread   damage.Set
	supposed flooding.Supposition
	// full is that of its filling.
	full damage.Set
	// freeboard is fr, also where no space on deck is flooded.
	freeboard *float64
	// weathertight is the least height of such an opening over the water at rest.
	weathertight float64
	// ports holds the clearance of the freeing ports of each flooded space that has some.
	ports map[*vessel.Space]float64
}

// prepared is one filling of a damage, with all that does not depend on the loading.
type prepared struct {
	*Study
	damage   damage.Damage
	flooding *flooding.Flooding
	// full holds the breached tanks that are taken as full, and have a connection.
	full   damage.Set
	ids    []string
	strict schema.Tally
	mild   *schema.Tally
	decks  map[damage.Set]*flooding.Deck
}

func (s *Study) prepare(d damage.Damage, flooded damage.Set) *prepared {
	p := &prepared{
		Study: s, damage: d, full: d.FullIn(flooded).Among(s.connected), ids: flooded.IDs(s.Vessel), decks: map[damage.Set]*flooding.Deck{},
	}
	p.flooding = flooding.New(s.Vessel, flooded, s.permeability).Beside(p.full)
	p.strict, p.mild = s.division.Count(d, flooded)
	return p
}

func (p *prepared) deck(final *flooding.Flooding) *flooding.Deck {
	if p.decks[final.Set] == nil {
		p.decks[final.Set] = &flooding.Deck{}
		if p.Plan.WaterOnDeck != nil {
			*p.decks[final.Set] = final.Deck(*p.Plan.WaterOnDeck, p.Plan.Length)
		}
	}
	return p.decks[final.Set]
}

// solve gives one outcome for each side to which the ship may finally heel.
func (p *prepared) solve(c *vessel.Condition) (outcomes []outcome, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("condition %s, flooding %s: %w", c.ID, strings.Join(p.ids, ","), err)
		}
	}()
	first, err := p.flooding.Float(c)
	if err != nil {
		return nil, err
	}
	leanings := first.Sides
	if first.Founders {
		leanings = p.damage.Sides()
	}
	symmetrical := len(leanings) > 1 && p.mirror != nil && c.Symmetrical() && p.flooding.Set.Mirrored(p.mirror) == p.flooding.Set &&
		p.full.Mirrored(p.mirror) == p.full
	if symmetrical {
		leanings = leanings[:1]
	}
	endings, err := p.flooding.Endings(c, first, leanings, p.crossFlooding)
	for _, ending := range endings {
		o, err := p.finish(c, ending.Sequence, ending.Toward)
		if err != nil {
			return nil, err
		}
		outcomes = append(outcomes, o)
	}
	if symmetrical {
		outcomes = p.withTwins(outcomes)
	}
	return outcomes, err
}

// withTwins adds the mirror images that the outcomes of a symmetrical damage lack.
func (p *prepared) withTwins(outcomes []outcome) []outcome {
	for _, solved := range outcomes {
		twin := p.mirrored(solved)
		if !slices.ContainsFunc(outcomes, func(o outcome) bool {
			return o.Subject.Side == twin.Subject.Side && o.flooded == twin.flooded && o.supposed == twin.supposed
		}) {
			outcomes = append(outcomes, twin)
		}
	}
	return outcomes
}

// finish works out the final state of a sequence, heeled to one side.
func (p *prepared) finish(c *vessel.Condition, sequence *flooding.Sequence, side floating.Side) (outcome, error) {
	dry, deck := sequence.Afloat, p.deck(sequence.Final)
	curve, err := dry.Trace(side)
	if err != nil {
		return outcome{}, err
	}
	o := outcome{flooded: sequence.Final.Set, spread: sequence.Spread(), supposed: sequence.Final.Supposed, freeboard: dry.Freeboard(&curve, deck.Damaged)}
	o.Case = schema.Case{
		Subject:  schema.Subject{Condition: c.ID, Side: vessel.SideName(side)},
		Standard: p.strict.Standard, Compartments: p.strict.Compartments, Milder: p.mild, Equalization: sequence.Equalization(),
		MarginLine: dry.Freeboard(&curve, p.Vessel.Deck.MarginLine), Residual: dry.Residual(&curve, side),
	}
	_, o.weathertight = dry.Ship.Clearance(curve.Equilibrium, dry.Weathertight)
	o.DeckEdge = dry.Freeboard(&curve, p.deckEdge)
	p.name(&o)
	o.Unsearched = sequence.Unsearched
	if !dry.Founders {
		o.GM, o.Symmetrical = new(dry.Upright.Slope), math.Abs(dry.Upright.GZ-c.Upright.GZ) <= symmetricalLever
	}
	if p.Plan.Stages != nil && curve.End != floating.Lost {
		if o.Stages, err = p.stages(sequence, &curve); err != nil {
			return o, err
		}
	}
	if deck.Reached {
		o.ports = p.portClearances(sequence, &curve)
		o.WaterOnDeck, err = p.withWater(sequence, &o, side)
	}
	return o, err
}

// name says in an outcome what floods, and what does not.
func (p *prepared) name(o *outcome) {
	o.Subject.Flooded, o.Subject.Cut, o.Subject.Supposing = p.ids, p.flooding.Set.Connections(p.Vessel), o.supposed.Words(p.Vessel)
	if o.full = p.full; o.spread != "" {
		o.Spread = o.spread.IDs(p.Vessel)
	}
}

func (p *prepared) stages(sequence *flooding.Sequence, final *floating.Curve) ([]schema.Stage, error) {
	stages, err := sequence.Stages(final, flooding.Pace{Fractions: p.Plan.Stages.Fractions})
	var results []schema.Stage
	for _, stage := range stages {
		for i, side := range stage.SidesBefore(sequence.Afloat, final.Side) {
			result, err := p.stage(stage, side)
			if err != nil {
				return nil, err
			}
			if i > 0 {
				result.Name += ", heeled the other way"
			}
			results = append(results, result)
		}
	}
	return results, err
}

func (p *prepared) stage(stage flooding.Stage, side floating.Side) (schema.Stage, error) {
	enough := floating.Target{Range: p.Plan.Stages.EnoughRange * floating.Degree, Lever: p.Plan.Stages.EnoughLever}
	curve, err := stage.TraceUntil(side, enough)
	if err != nil {
		return schema.Stage{}, err
	}
	next, err := stage.TraceOn(&curve, enough)
	result := schema.Stage{Name: stage.Name, Through: stage.Through, Range: curve.Range / floating.Degree, GZMax: curve.GZMax}
	if curve.End != floating.Lost {
		result.Heel = new(curve.Heel / floating.Degree)
	}
	if next.End != floating.Lost {
		result.NextHump = &schema.Hump{Range: next.Range / floating.Degree, GZMax: next.GZMax}
	}
	return result, err
}

func (p *prepared) portClearances(sequence *flooding.Sequence, curve *floating.Curve) map[*vessel.Space]float64 {
	var clearances map[*vessel.Space]float64
	for space, edge := range p.ports {
		if height := sequence.Afloat.Freeboard(curve, edge); height != nil && sequence.Final.Set.Has(space) {
			if clearances == nil {
				clearances = map[*vessel.Space]float64{}
			}
			clearances[space] = *height
		}
	}
	return clearances
}
