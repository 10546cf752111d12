// Package transient follows flood water in time: Bernoulli flow over the network,
// with the ship at rest in heel, sinkage and trim at every instant.
//
// Each space has one level surface. A full space has a head in place of it, and
// passes pressure on. Air leaves by the air pipes and is not compressed. Times
// are in seconds from the damage, and heads in metres of sea water.
package transient

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Problem is one damage in one condition.
type Problem struct {
	Vessel    *vessel.Vessel
	Condition *vessel.Condition
	// Permeability is by space index.
	Permeability []float64
	// Open spaces stand at sea level from the start, as lost buoyancy. So do those with freeing ports or over hull.top.
	Open  []*vessel.Space
	Holes []Hole
	// Connections are the only ones that pass water, and each must be Sized. Nothing here
	// doubts them: Astray and Checked are not read, and a valve opens at its Delay.
	Connections []*vessel.Connection
	// Method is that for the losses of cross-flooding devices.
	Method string
	// Side is the way to loll; starboard if it is not set.
	Side floating.Side
	// Horizon is the time at which to stop, unless a later one is asked for; a day if it is not set.
	Horizon float64
}

// Hole lets the sea into a space.
type Hole struct {
	Space *vessel.Space
	At    geometry.Vec
	// Area is in m². Discharge is vessel.Discharge if it is not set.
	Area, Discharge float64
}

// Outcome is how the flooding ends.
type Outcome int

// The outcomes.
const (
	// Flooding means that water still flows at the horizon.
	Flooding Outcome = iota
	AtRest
	// Capsized means that there is no equilibrium within floating.GreatestHeel.
	Capsized
	// Sunk means that no sinkage and trim will carry the ship.
	Sunk
)

// State is the ship at one time.
type State struct {
	Time     float64
	Attitude floating.Attitude
	// Water, m³, is by space index. It includes the sea in open spaces.
	Water []float64
	// Shipped, m³, is the net flow so far from the sea and the open spaces into the others.
	Shipped float64
	// Lost means that the ship has capsized or sunk by this time. The rest is then its last state afloat.
	Lost bool
}

// Event is the first flow through a connection, at the start of its step, or its collapse.
type Event struct {
	Time       float64
	Connection *vessel.Connection
	Collapse   bool
}

// History is the course of a flooding.
type History struct {
	// States are at the times asked, in their order.
	States  []State
	Outcome Outcome
	// Time is that of the outcome. A time of rest is rounded up by the bound on its error.
	Time float64
	// Steps are all the states afloat that were computed. There are none if the ship is lost at once.
	Steps  []State
	Events []Event
}

// Lost reports whether the ship capsizes or sinks.
func (h *History) Lost() bool { return h.Outcome == Capsized || h.Outcome == Sunk }

const day = 24 * 3600

// Run follows the flooding to its outcome, and gives the state at some times.
func (p Problem) Run(times []float64) (History, error) {
	if i := slices.IndexFunc(times, func(t float64) bool { return !(t >= 0) || math.IsInf(t, 0) }); i >= 0 {
		return History{}, fmt.Errorf("%g s is no time after the damage", times[i])
	}
	n, err := newNetwork(&p)
	if err != nil {
		return History{}, err
	}
	m := newMarch(&p, n)
	if err := m.run(times, slices.Max(append([]float64{cmp.Or(p.Horizon, day)}, times...))); err != nil {
		return History{}, fmt.Errorf("flooding after %.4g s: %w", m.last().time, err)
	}
	for _, t := range times {
		m.States = append(m.States, m.at(t, len(p.Vessel.Spaces)))
	}
	return m.History, nil
}

// at is the last step up to a time. Steps end at every time asked, unless the ship is at rest or lost by then.
func (h *History) at(time float64, spaces int) State {
	state := State{Water: make([]float64, spaces)}
	for _, step := range h.Steps {
		if step.Time <= time {
			state = step
		}
	}
	state.Time, state.Lost = time, h.Lost() && time >= h.Time
	return state
}
