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
	// Set holds the spaces, with the other rooms of their compartments, and the pipes that are cut.
	Set damage.Set
	// Supposed is what has been supposed so far of water that may or may not pass.
	Supposed Supposition

	permeability Permeabilities
	// struck is the set as the breach left it, and beside its tanks that are taken as full.
	struck, beside damage.Set
	reading        Reading
	// wet holds the set, then the spaces that freeing ports leave open in any case.
	wet []*vessel.Space
}

// Reading holds what the probabilistic rules make of the network, unlike the others.
type Reading struct {
	// Attended means that closures count which someone must have shut.
	Attended bool
	// Instant is the time, s, within which passive cross-flooding leaves no stage.
	Instant float64
	// Longest is the time, s, within which water must have crossed to count in the final state.
	Longest float64
	// Minor holds the pipes whose flooding is let off.
	Minor damage.Set
}

// New prepares a set of spaces.
func New(v *vessel.Vessel, set damage.Set, permeability Permeabilities) *Flooding {
	return (&Flooding{Vessel: v, struck: set, permeability: permeability}).spreadTo(set)
}

// Beside is the same flooding next to tanks that are breached but taken as full.
// No water passes into or out of those.
func (f *Flooding) Beside(full damage.Set) *Flooding {
	other := *f
	other.beside = full
	return &other
}

// Read is the same flooding under a reading of the network.
func (f *Flooding) Read(r Reading) *Flooding {
	other := *f
	other.reading = r
	return &other
}

// spreadTo is the flooding once further spaces are open to the sea.
func (f *Flooding) spreadTo(spaces damage.Set) *Flooding {
	next := *f
	next.Set = withRooms(f.Vessel, f.Set.With(spaces))
	next.wet = next.Set.Spaces(f.Vessel)
	for _, s := range f.Vessel.Spaces {
		if s.Ported && !next.Set.Has(s) {
			next.wet = append(next.wet, s)
		}
	}
	return &next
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
	// InStages holds the weathertight ones that are not semi-watertight too.
	InStages []floating.Gate
}

// Float opens the spaces to the sea.
func (f *Flooding) Float(c *vessel.Condition) (*Afloat, error) {
	a := f.opened(c)
	f.gate(a, "", nil)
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
	if a.Ship.Pool != nil || a.Ship.Held != nil { // nothing reports the GM of a stage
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

// Rest finds the equilibrium and goes no further.
func (a *Afloat) Rest(preferred floating.Side) (floating.Curve, error) {
	return a.trace(floating.Request{Side: a.Toward(preferred), Enough: &floating.Target{}})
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
