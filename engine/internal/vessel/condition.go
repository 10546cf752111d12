package vessel

import (
	"errors"
	"fmt"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Condition is the intact ship at one loading.
type Condition struct {
	schema.ConditionFacts
	// Ship has its G raised by the free-surface correction.
	Ship    floating.Ship
	Upright floating.State
}

// Sea is the half-space under the upright waterline at a draught and trim.
func (v *Vessel) Sea(draught, trim float64) geometry.Plane {
	return geometry.Through(geometry.Vec{X: v.Midships(), Z: draught}, geometry.Vec{X: trim, Z: v.Lpp()})
}

// DraughtAndTrim converts an attitude to the contract's measures.
func (v *Vessel) DraughtAndTrim(ship *floating.Ship, a floating.Attitude) (draught, trim float64) {
	d := v.Document.Dimensions
	aft, forward := ship.Draught(a, d.AftPerpendicular), ship.Draught(a, d.ForwardPerpendicular)
	return (aft + forward) / 2, aft - forward
}

// Errors of Load.
var (
	ErrNotAfloat = errors.New("the waterline does not cut the hull")
	ErrOverDeck  = errors.New("the bulkhead deck lies under water")
)

// Load floats the ship upright in a condition. One given by draught gets the
// centre of gravity that holds it there.
func (v *Vessel) Load(given schema.Condition) (Condition, error) {
	ship := floating.Ship{Hull: v.Tree}
	var start floating.Attitude
	if given.Draught != nil {
		sea := v.Sea(*given.Draught, orZero(given.Trim))
		if *given.Draught > v.Deck.Height(v.Midships()) {
			return Condition{}, ErrOverDeck
		}
		if start.Pitch, ship.Volume, ship.G = v.buoyed(sea); ship.Volume <= 0 {
			return Condition{}, ErrNotAfloat
		}
	} else {
		ship.Volume = *given.Displacement / v.Density
		ship.G = geometry.Vec{X: orZero(given.LCG), Y: orZero(given.TCG)}
	}

	c := Condition{ConditionFacts: schema.ConditionFacts{ID: given.ID, KG: given.KG, Displacement: ship.Volume * v.Density}}
	moment := orZero(given.FreeSurfaceMoment)
	for _, surface := range given.FreeSurfaces {
		moment += surface.Moment
	}
	c.FreeSurfaceCorrection = moment / c.Displacement
	kg := c.KG + c.FreeSurfaceCorrection
	if given.Draught != nil {
		// G lies on the vertical through B.
		ship.G.X += (kg - ship.G.Z) * orZero(given.Trim) / v.Lpp()
	}
	ship.G.Z = kg
	if given.Draught != nil {
		start.Level = -v.Sea(*given.Draught, orZero(given.Trim)).Distance(ship.G)
	}

	upright, err := ship.Balance(start)
	if errors.Is(err, floating.ErrFounders) {
		return c, ErrOverDeck
	} else if err != nil {
		return c, err
	}
	c.Ship, c.Upright = ship, upright
	c.LCG, c.TCG, c.GM = ship.G.X, ship.G.Y, upright.Slope
	if c.Draught, c.Trim = v.DraughtAndTrim(&ship, upright.Attitude); given.Draught != nil {
		c.Draught, c.Trim = *given.Draught, orZero(given.Trim)
	}
	if edge := v.Deck.Edge(Anywhere); len(edge) > 0 && ship.Freeboard(upright.Attitude, edge) <= 0 {
		return c, ErrOverDeck
	}
	return c, nil
}

// AddConditions floats the ship in each condition, and takes the subdivision
// waterline from the deepest.
func (v *Vessel) AddConditions() error {
	for i, given := range v.Document.Conditions {
		if given.KG == 0 || given.Draught == nil && (given.Displacement == nil || given.LCG == nil) {
			continue // the schema has reported it
		}
		field := item("conditions", i) + ".displacement"
		if given.Draught != nil {
			field = item("conditions", i) + ".draught"
		}
		switch c, err := v.Load(given); {
		case errors.Is(err, ErrOverDeck):
			v.refuse(field, fmt.Sprintf("in this condition the waterline reaches the bulkhead deck (%.3f m amidships)", v.Deck.Height(v.Midships())),
				"lower the draught or displacement, reduce the trim, or correct dimensions.bulkhead_deck")
		case errors.Is(err, ErrNotAfloat):
			v.refuse(field, err.Error(), "check the draught, and the hull's origin and units")
		case err != nil:
			return fmt.Errorf("condition %s: %w", given.ID, err)
		default:
			v.Conditions = append(v.Conditions, c)
		}
	}
	for i := range v.Conditions {
		if c := &v.Conditions[i]; v.Deepest == nil || c.ID == "ds" || v.Deepest.ID != "ds" && c.Draught > v.Deepest.Draught {
			v.Deepest = c
		}
	}
	if v.Deepest != nil {
		v.Waterline = newWaterline(v.Hull, v.Sea(v.Deepest.Draught, v.Deepest.Trim))
	}
	return nil
}

// Condition finds a condition by id, or returns nil.
func (v *Vessel) Condition(id string) *Condition {
	if i := slices.IndexFunc(v.Conditions, func(c Condition) bool { return c.ID == id }); i >= 0 {
		return &v.Conditions[i]
	}
	return nil
}
