package transient

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/roots"
)

const (
	// stillHead, m, is that under which a flow has ended.
	stillHead = 1e-6
	// overstrain, m, is the most by which a step may pass the head at which a door collapses.
	overstrain = 1e-3
	// longestTurn is the most that the ship heels or trims in a step, unless it falls over.
	longestTurn = 2 * floating.Degree
	// restMargin is the number of times its estimated error by which a time of rest is rounded up.
	restMargin = 3
	mostSteps  = 50000
)

// march chooses the steps, and keeps the history.
type march struct {
	*network
	History
	ship   floating.Ship
	side   floating.Side
	spaces int
	// past holds up to three instants since the last sudden change.
	past []instant
	// stride is the length of the next step.
	stride float64
	// slipped, s, is the estimated error in time so far. A step's error, as a share of the water moved, is as much a share of its length.
	slipped float64
}

func newMarch(p *Problem, n *network) *march {
	m := &march{network: n, ship: p.Condition.Ship, side: cmp.Or(p.Side, floating.Starboard), spaces: len(p.Vessel.Spaces)}
	m.ship.Open, m.ship.Flowing = slices.Concat(m.ship.Open, n.lost), n
	m.past = []instant{{attitude: p.Condition.Upright.Attitude, water: make([]float64, len(n.nodes)), heads: make([]float64, len(n.nodes))}}
	return m
}

func (m *march) last() *instant { return &m.past[len(m.past)-1] }

// shortest is the step that is taken whatever happens in it. It places a sudden change in time.
func shortest(time float64) float64 { return 1e-4 + 1e-5*time }

// reached is the latest time that an instant stands for. A step to any before that would be lost in rounding.
func (at *instant) reached() float64 { return at.time + shortest(at.time)/100 }

func (m *march) run(times []float64, horizon float64) error {
	next, err := m.step(m.past, 0)
	for range mostSteps {
		if err != nil {
			return err
		}
		if m.Outcome, m.Time = next.fate, next.time; m.Lost() {
			return nil
		}
		if changed := m.accept(next); !changed && next.drive <= stillHead {
			if ended, err := m.rest(horizon); ended || err != nil {
				return err
			}
		}
		if m.last().reached() >= horizon {
			return nil
		}
		next, err = m.proceed(m.nextStop(times, horizon))
	}
	return roots.ErrNoConvergence
}

// nextStop is the next time at which a step must end.
func (m *march) nextStop(times []float64, stop float64) float64 {
	for _, t := range times {
		if t > m.last().reached() {
			stop = min(stop, t)
		}
	}
	for i := range m.edges {
		if m.edges[i].waiting {
			stop = min(stop, m.edges[i].Delay)
		}
	}
	return stop
}

// proceed shortens a step until it is good enough, and sets the stride for the next.
func (m *march) proceed(stop float64) (instant, error) {
	last := m.last()
	least := shortest(last.time)
	// Closing in on the end of the flow by shares keeps that end sharp.
	m.stride = max(least, min(m.stride, 0.7*m.timeLeft()))
	for {
		time := last.time + m.stride
		if left := stop - last.time; left <= m.stride {
			time = stop
		} else if left < 2*m.stride {
			time = last.time + left/2
		}
		next, err := m.step(m.past, time)
		if err != nil && !errors.Is(err, roots.ErrNoConvergence) {
			return next, err
		}
		factor, good := 0.25, false
		if err == nil && next.fate == Flooding {
			factor, good = judge(last, &next)
		}
		final := m.stride <= least
		if final && err != nil && len(m.past) > 1 { // the rates before a sudden change are a poor guide across it
			m.past = m.past[len(m.past)-1:]
			continue
		}
		if m.stride = max(least, factor*(time-last.time)); good || final {
			return next, err
		}
	}
}

// judge says whether a step is good, and by what factor to change its length.
func judge(last, next *instant) (factor float64, good bool) {
	// Backward differences of the second order are stable while no step is over 2.4 times the last.
	factor, good = max(0.1, min(2, 0.8/math.Sqrt(next.rough))), next.rough <= 1
	if turn := turn(last, next); turn > 0 {
		factor, good = max(0.1, min(factor, 0.7*longestTurn/turn)), good && turn <= longestTurn
	}
	if next.strain > overstrain {
		return min(factor, max(0.1, min(0.9, (overstrain/2-last.strain)/(next.strain-last.strain)))), false
	}
	return factor, good
}

func turn(a, b *instant) float64 {
	return max(math.Abs(a.attitude.Heel-b.attitude.Heel), math.Abs(a.attitude.Pitch-b.attitude.Pitch))
}

// timeLeft is that until the flow ends, if the root of its head goes on falling as in the last step.
func (m *march) timeLeft() float64 {
	if len(m.past) < 2 {
		return math.Inf(1)
	}
	before, last := &m.past[len(m.past)-2], m.last()
	if last.drive >= before.drive {
		return math.Inf(1)
	}
	return (last.time - before.time) / (math.Sqrt(before.drive/last.drive) - 1)
}

// accept records an instant, for which the network must stand solved. It reports whether a door or a valve has opened.
func (m *march) accept(next instant) (changed bool) {
	sudden := next.time == 0 || turn(m.last(), &next) > longestTurn
	before := m.last().time
	m.slipped += next.slip * (next.time - before)
	m.past = append(m.past[max(0, len(m.past)-2):], next)
	m.record(&next)
	for i := range m.edges {
		e := &m.edges[i]
		if !e.wetted && !e.hole && e.drive > 0 && next.time > 0 {
			e.wetted, m.Events = true, append(m.Events, Event{before, e.Connection, false})
		}
		if m.strain(e) >= 0 {
			e.holding, changed, m.Events = false, true, append(m.Events, Event{next.time, e.Connection, true})
		}
		if e.waiting && e.Delay <= next.reached() {
			e.waiting, changed = false, changed || e.pass(m.sides(e), &m.frame).drive > stillHead
		}
	}
	if changed || sudden {
		m.restart()
	}
	return changed
}

// restart forgets the rates before a sudden change.
func (m *march) restart() {
	m.past, m.stride = m.past[len(m.past)-1:], 0.25
	m.last().strain = math.Inf(-1)
	for i := range m.edges {
		m.last().strain = max(m.last().strain, m.strain(&m.edges[i]))
	}
}

func (m *march) record(at *instant) {
	state := State{Time: at.time, Attitude: at.attitude, Water: make([]float64, m.spaces), Shipped: at.shipped}
	for i, water := range at.water {
		state.Water[m.nodes[i].space.Index] = water
	}
	for i, s := range m.open {
		state.Water[s.Index] = m.ship.Water(at.attitude, m.lost[i:i+1])
	}
	m.Steps = append(m.Steps, state)
}

// rest is for an instant at which the levels are even. The flooding ends there, unless a valve is still to open
// on a head of water, a trickle does not die away, or the least heel would start a flow that adds to it.
func (m *march) rest(horizon float64) (bool, error) {
	last := m.last()
	for i := range m.edges {
		if e := &m.edges[i]; e.waiting && e.pass(m.sides(e), &m.frame).drive > stillHead {
			m.past, m.stride = m.past[len(m.past)-1:], horizon
			return false, nil
		}
	}
	if len(m.edges) > 0 {
		later, err := m.step(m.past[len(m.past)-1:], 2*last.time+60)
		if err != nil || later.fate != Flooding || turn(last, &later) > 0.01*floating.Degree || later.drive > max(last.drive/2, stillHead/100) {
			return false, err
		}
	}
	m.Outcome, m.Time = AtRest, last.time+min(2*m.timeLeft(), 0.01*last.time)+restMargin*m.slipped
	return true, nil
}
