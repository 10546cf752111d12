package engine

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/spelling"
	"github.com/marginline/marginline/schema"
)

// CurveRequest names one righting-lever curve.
type CurveRequest struct {
	Condition string
	// Flooded holds ids of spaces; none gives the intact ship.
	Flooded []string
	// Side is the one to heel a ship to that rests within 1° of upright. If empty, it
	// is that of its heel, or else starboard.
	Side string
	// Heels are the angles to list, in degrees, positive to starboard. For a
	// curve to port, a list with no negative angle is taken to port.
	Heels []float64
	// InWayOfDamage measures water on deck as Annex II of the directive does.
	InWayOfDamage bool
}

// Stability traces one curve. It has water on deck if the plan's damage has.
func (m *Model) Stability(plan schema.Plan, r CurveRequest) (schema.Stability, error) {
	condition, f, err := m.flooding(plan, r)
	if err != nil {
		return schema.Stability{}, err
	}
	t, err := m.trace(plan, r, condition, f)
	return t.Stability, err
}

// traced is a curve with the ship as it floats.
type traced struct {
	schema.Stability
	afloat *flooding.Afloat
	curve  floating.Curve
}

func (m *Model) trace(plan schema.Plan, r CurveRequest, condition *vessel.Condition, f *flooding.Flooding) (t traced, err error) {
	if t.afloat, err = f.Float(condition); err != nil {
		return t, err
	}
	side := vessel.SideOf(r.Side)
	if r.Side == "" {
		side = floating.Leaning(t.afloat.Upright)
	}
	if t.curve, err = t.afloat.Trace(t.afloat.Toward(side)); err != nil {
		return t, err
	}
	t.Stability = schema.Stability{Ship: m.vessel.Document.Ship.Name, Condition: condition.ID, Flooded: f.Set.IDs(m.vessel), Displacement: condition.Displacement}

	if plan.Damage != nil && plan.Damage.WaterOnDeck != nil {
		if f.Set == "" {
			return t, m.refuse("water on deck belongs to a damage", "name the flooded spaces too")
		}
		deck := f.Deck(*plan.Damage.WaterOnDeck, plan.Damage.Length)
		freeboard := t.afloat.Freeboard(&t.curve, deck.Damaged)
		t.WaterOnDeck = &schema.DeckWater{
			SignificantWaveHeight: plan.Damage.WaterOnDeck.SignificantWaveHeight, ResidualFreeboard: freeboard, Height: deck.Height(freeboard),
		}
		edge := deck.Along
		if r.InWayOfDamage && deck.InWay != nil {
			edge = deck.InWay
		}
		if edge != nil && t.WaterOnDeck.Height > 0 {
			if t.afloat, err = f.Wet(t.afloat, &deck, edge, t.WaterOnDeck.Height); err != nil {
				return t, err
			}
			if t.curve, err = t.afloat.Trace(t.afloat.Toward(t.curve.Side)); err != nil {
				return t, err
			}
		}
	}
	err = m.describeCurve(&t.Stability, t.afloat, &t.curve, r.Heels)
	return t, err
}

func (m *Model) flooding(plan schema.Plan, r CurveRequest) (*vessel.Condition, *flooding.Flooding, error) {
	if err := m.require(NeedLoading); err != nil {
		return nil, nil, err
	}
	v := m.vessel
	condition, err := m.condition(r.Condition)
	if err != nil {
		return nil, nil, err
	}
	spaces := make([]*vessel.Space, len(r.Flooded))
	for i, id := range r.Flooded {
		if spaces[i], err = m.space(id); err != nil {
			return nil, nil, err
		}
	}
	permeability, err := flooding.NewPermeabilities(v, plan.Permeabilities, condition.ID)
	return condition, flooding.New(v, damage.SetOf(spaces...), permeability), err
}

func (m *Model) space(id string) (*vessel.Space, error) {
	if s := m.vessel.Space(id); s != nil {
		return s, nil
	}
	var ids []string
	for _, s := range m.vessel.Spaces {
		ids = append(ids, s.ID())
	}
	return nil, m.unknown("space", id, ids)
}

func (m *Model) condition(id string) (*vessel.Condition, error) {
	if c := m.vessel.Condition(id); c != nil {
		return c, nil
	}
	var ids []string
	for _, c := range m.vessel.Conditions {
		ids = append(ids, c.ID)
	}
	return nil, m.unknown("condition", id, ids)
}

func (m *Model) unknown(kind, id string, ids []string) error {
	const worthListing = 12
	remedy := fmt.Sprintf("name one from %ss", kind)
	if meant := spelling.Closest(id, ids); len(ids) > 0 && len(ids) <= worthListing {
		remedy = "name one of " + strings.Join(ids, ", ")
	} else if meant != "" {
		remedy += ", such as " + meant
	}
	return m.refuse(fmt.Sprintf("there is no %s %q", kind, id), remedy)
}

func (m *Model) describeCurve(s *schema.Stability, a *flooding.Afloat, c *floating.Curve, heels []float64) error {
	r := a.Residual(c, floating.Starboard)
	s.Side, s.Range, s.GZMax, s.AngleOfGZMax = vessel.SideName(c.Side), r.Range, r.GZMax, c.Top/floating.Degree
	s.AreaTo22, s.AreaTo27, s.End, s.EndAt = r.AreaTo22, r.AreaTo27, r.End, r.EndAt
	if r.Heel != nil {
		draught, trim := m.vessel.DraughtAndTrim(&a.Ship, c.Equilibrium.Attitude)
		s.Equilibrium = &schema.Equilibrium{
			Heel: *r.Heel, Draught: draught, Trim: trim, GM: c.Equilibrium.Slope, MarginLine: a.Freeboard(c, m.vessel.Deck.MarginLine),
		}
	}
	s.Curve = make([]schema.Lever, len(heels))
	angles := make([]float64, len(heels))
	signed := slices.ContainsFunc(heels, func(heel float64) bool { return heel < 0 })
	for i, heel := range heels {
		if !signed {
			heel *= float64(c.Side)
		}
		s.Curve[i].Heel, angles[i] = heel+0, heel*float64(c.Side)*floating.Degree
	}
	if a.Founders {
		return nil
	}
	levers, err := a.Ship.Levers(a.Upright, c.Side, angles)
	for i, lever := range levers {
		if !math.IsNaN(lever) {
			s.Curve[i].GZ = new(lever + 0) // adding 0 turns −0 into 0
		}
	}
	return err
}
