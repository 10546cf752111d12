// Package flooding works out one flooded ship: where it floats, its residual
// curve, and what water on deck does to that.
package flooding

import (
	"errors"
	"fmt"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// The angles from upright at which areas are reported.
const (
	oneCompartmentAngle = 22 * floating.Degree
	twoCompartmentAngle = 27 * floating.Degree
)

// Permeabilities holds one value for each space, by index.
type Permeabilities []float64

// NewPermeabilities gives each space its own value, or else the table's for its
// use in a condition.
func NewPermeabilities(v *vessel.Vessel, table []schema.Permeability, condition string) (Permeabilities, error) {
	byUse := map[string]float64{}
	for _, p := range table {
		if _, known := byUse[p.Use]; p.Condition == "" && !known || p.Condition == condition {
			byUse[p.Use] = p.Value
		}
	}
	values := make(Permeabilities, len(v.Spaces))
	for i, s := range v.Spaces {
		value, known := byUse[s.Given.Use]
		if s.Given.Permeability != nil {
			value = *s.Given.Permeability
		} else if !known {
			return nil, fmt.Errorf("the plan has no permeability for %s spaces", s.Given.Use)
		}
		values[i] = value
	}
	return values, nil
}

// Flooding is a set of flooded spaces, whatever the loading.
type Flooding struct {
	Vessel *vessel.Vessel
	Set    damage.Set

	permeability Permeabilities
	// wet holds the set, then the spaces that freeing ports leave open in any case.
	wet []*vessel.Space
}

// New prepares a set of spaces.
func New(v *vessel.Vessel, set damage.Set, permeability Permeabilities) *Flooding {
	f := &Flooding{Vessel: v, Set: set, permeability: permeability, wet: set.Spaces(v)}
	for _, s := range v.Spaces {
		if s.Ported && !set.Has(s) {
			f.wet = append(f.wet, s)
		}
	}
	return f
}

func (f *Flooding) lost(s *vessel.Space, part *geometry.Tree) floating.Flooded {
	if s.Ported {
		return floating.Flooded{Space: part, Permeability: 1}
	}
	return floating.Flooded{Space: part, Permeability: f.permeability[s.Index]}
}

// Afloat is the flooded ship in one condition, balanced upright.
type Afloat struct {
	Ship    floating.Ship
	Upright floating.State
	// Founders means that it cannot float upright; Upright is then empty.
	Founders bool
	// Sides are those to which it is judged.
	Sides []floating.Side
	// Unprotected gates end the range. Weathertight ones matter at equilibrium only.
	Unprotected, Weathertight []floating.Gate
}

// Float opens the spaces to the sea.
func (f *Flooding) Float(c *vessel.Condition) (*Afloat, error) {
	a := f.opened(c)
	a.Unprotected, a.Weathertight = f.gates("")
	return a, a.settle(c.Upright.Attitude)
}

func (f *Flooding) opened(c *vessel.Condition) *Afloat {
	a := &Afloat{Ship: c.Ship}
	for _, s := range f.wet {
		a.Ship.Open = append(a.Ship.Open, f.lost(s, s.Tree))
	}
	return a
}

func (a *Afloat) settle(from floating.Attitude) (err error) {
	balance := a.Ship.Balance
	if a.Ship.Pool != nil { // nothing reports the GM of a stage
		balance = a.Ship.Approach
	}
	a.Upright, err = balance(from)
	if a.Founders = errors.Is(err, floating.ErrFounders); a.Founders {
		a.Sides, err = damage.Sides[:], nil
	} else if err == nil {
		a.Sides, err = a.Ship.Sides(a.Upright)
	}
	return err
}

// Shifted is the ship with its centre of gravity moved to port.
func (a *Afloat) Shifted(distance float64) (*Afloat, error) {
	shifted := &Afloat{Ship: a.Ship}
	shifted.Ship.G.Y += distance
	return shifted, shifted.settle(a.Upright.Attitude)
}

// gates lists the points where water could pass into a space that is still dry.
// inner holds the spaces whose water does not stand at sea level.
func (f *Flooding) gates(inner damage.Set) (unprotected, weathertight []floating.Gate) {
	v := f.Vessel
	// across says whether a gate between spaces counts, and which water reaches it.
	across := func(spaces ...*vessel.Space) (counts, fromInner bool) {
		var dry int
		for _, s := range spaces {
			if f.Set.Has(s) || s.Ported {
				fromInner = inner.Has(s)
			} else {
				dry++
			}
		}
		return len(spaces) == 0 || dry == 1, fromInner
	}
	for _, o := range v.Document.Openings {
		joined := make([]*vessel.Space, 0, 2)
		for _, id := range o.Joins {
			joined = append(joined, v.Space(id))
		}
		counts, fromInner := across(joined...)
		switch gate := (floating.Gate{ID: o.ID, At: vessel.Point(o.At), Inner: fromInner}); {
		case !counts:
		case o.Type == "weathertight":
			weathertight = append(weathertight, gate)
		default:
			unprotected = append(unprotected, gate)
		}
	}
	for _, b := range v.Barriers {
		if counts, fromInner := across(b.Spaces[:]...); counts {
			for _, p := range b.Sill {
				unprotected = append(unprotected, floating.Gate{ID: b.ID, At: p, Inner: fromInner, Barrier: true})
			}
		}
	}
	return unprotected, weathertight
}

// Trace follows the residual curve towards one side.
func (a *Afloat) Trace(side floating.Side) (floating.Curve, error) {
	return a.trace(floating.Request{Side: side, Gates: a.Unprotected, AreasTo: twoCompartmentAngle})
}

// TraceUntil follows it only until it has a range and a lever, and caps its figures at them.
func (a *Afloat) TraceUntil(side floating.Side, enough floating.Target) (floating.Curve, error) {
	return a.trace(floating.Request{Side: side, Gates: a.Unprotected, Enough: &enough})
}

// TraceOn does the same for the next hump of such a curve.
func (a *Afloat) TraceOn(c *floating.Curve, enough floating.Target) (floating.Curve, error) {
	return a.Ship.TraceOn(c, floating.Request{Side: c.Side, Gates: a.Unprotected, Enough: &enough})
}

func (a *Afloat) trace(r floating.Request) (floating.Curve, error) {
	if a.Founders {
		return floating.Curve{Side: r.Side}, nil
	}
	return a.Ship.Trace(a.Upright, r)
}

// Toward returns the side to which the ship heels; preferred, if it is judged to both.
func (a *Afloat) Toward(preferred floating.Side) floating.Side {
	if len(a.Sides) == 1 {
		return a.Sides[0]
	}
	return preferred
}

// SidesBefore gives those to which a passing state is judged, on the way to a final
// one heeled to some side. If the final one is judged to both, each takes its own.
func (a *Afloat) SidesBefore(final *Afloat, side floating.Side) []floating.Side {
	if len(final.Sides) == 1 && len(a.Sides) > 1 && !a.Founders {
		return []floating.Side{side, -side}
	}
	return []floating.Side{a.Toward(side)}
}

var endNames = map[floating.End]string{
	floating.Lost: "lost", floating.Vanishes: "lever", floating.AtGate: "opening", floating.AtLimit: "limit", floating.Founders: "founders",
}

// Residual reduces a curve to its figures. Its heel is positive towards side.
func (a *Afloat) Residual(c *floating.Curve, side floating.Side) schema.Residual {
	r := schema.Residual{
		Range: c.Range / floating.Degree, GZMax: c.GZMax, End: endNames[c.End], EndAt: c.Gate.ID,
		GZWithin15: c.GZWithin(15 * floating.Degree), AreaTo22: c.AreaTo(oneCompartmentAngle), AreaTo27: c.AreaTo(twoCompartmentAngle),
	}
	if c.End == floating.Lost {
		return r
	}
	if c.Gate.Barrier {
		r.End = "barrier"
	}
	r.Heel = new(float64(side*c.Side)*c.Heel/floating.Degree + 0) // adding 0 turns −0 into 0
	if gate, height := a.Ship.Clearance(c.Equilibrium, a.Weathertight); height <= 0 {
		r.Immersed = gate.ID
	}
	return r
}

// Freeboard is the least height of points over the sea at a curve's
// equilibrium. It is nil if the ship is lost, or if there are no points.
func (a *Afloat) Freeboard(c *floating.Curve, points []geometry.Vec) *float64 {
	if c.End == floating.Lost || len(points) == 0 {
		return nil
	}
	return new(a.Ship.Freeboard(c.Equilibrium.Attitude, points))
}
