package transient

import (
	"errors"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
)

// A step may be wrong by this share of the water that it moves in a space, and by this depth, m, over the space.
const (
	relativeError = 1e-3
	depthError    = 5e-6
)

// instant is the solution at one time.
type instant struct {
	time     float64
	attitude floating.Attitude
	// water and heads are by node.
	water, heads []float64
	shipped      float64
	// drive is the greatest head behind any flow of water or of air, and strain the most by which a head exceeds what a door can hold.
	drive, strain float64
	// fate is Flooding while the ship floats.
	fate Outcome
	// rough is the step's estimated error over what is allowed.
	rough float64
	// slip is that error as a share of the water moved, up to relativeError.
	slip float64
}

// formula is one step of backward differences: the new value is its base plus span times its new rate.
type formula struct {
	past []instant // the latest last
	span float64
	// carried is the share of the last change that is in the base.
	carried float64
	// weights extrapolate past to the new time. The miss, times share, estimates the error.
	weights [3]float64
	share   float64
}

// newFormula is of the second order with three past instants, and else of the first. The second
// order is exact for a head that falls in proportion to the water that has passed.
func newFormula(past []instant, time float64) formula {
	last := len(past) - 1
	f := formula{past: past, span: time - past[last].time}
	if len(past) == 3 {
		ratio := f.span / (past[2].time - past[1].time)
		f.span, f.carried = f.span*(1+ratio)/(1+2*ratio), ratio*ratio/(1+2*ratio)
	}
	for i := range past {
		f.weights[i] = 1
		for j := range past {
			if j != i {
				f.weights[i] *= (time - past[j].time) / (past[i].time - past[j].time)
			}
		}
	}
	// A first step has nothing to be compared with, so it may move only 50 times the error allowed.
	if f.share = 0.02; last > 0 {
		f.share = f.span / (time - past[0].time + f.span)
	}
	return f
}

func (f *formula) base(of func(*instant) float64) float64 {
	last := of(&f.past[len(f.past)-1])
	if f.carried == 0 {
		return last
	}
	return last + f.carried*(last-of(&f.past[1]))
}

func (f *formula) guess(of func(*instant) float64) (value float64) {
	for i := range f.past {
		value += f.weights[i] * of(&f.past[i])
	}
	return value
}

// begin sets each node's base and guesses its head. It fails if a base is more or less than the space can hold.
func (n *network) begin(f *formula) bool {
	n.span, n.placed = f.span, false
	last := &f.past[len(f.past)-1]
	for i := range n.nodes {
		node := &n.nodes[i]
		base := f.base(func(at *instant) float64 { return at.water[i] })
		node.base, node.head, node.cut.Volume = max(0, min(node.capacity, base)), last.heads[i], last.water[i]
		if math.Abs(base-node.base) > 1e-8*node.plan {
			return false
		}
		if f.past[0].water[i] > 0 && (f.past[0].water[i] < node.capacity) == (last.water[i] < node.capacity) {
			node.head = f.guess(func(at *instant) float64 { return at.heads[i] })
		}
	}
	return true
}

// step solves for the water and the attitude together, at a time after some past instants.
func (m *march) step(past []instant, time float64) (instant, error) {
	f := newFormula(past, time)
	if !m.begin(&f) {
		f = newFormula(past[1:], time)
		m.begin(&f)
	}
	last := &past[len(past)-1]
	guess := floating.Attitude{
		Heel:  f.guess(func(at *instant) float64 { return at.attitude.Heel }),
		Pitch: f.guess(func(at *instant) float64 { return at.attitude.Pitch }),
		Level: f.guess(func(at *instant) float64 { return at.attitude.Level }),
	}
	// The waterplane must be sharper than the heads that are left.
	state, upright, err := m.ship.Settle(guess, m.side, max(1e-8, min(depthError/2, 1e-4*last.drive)))
	next := instant{time: time, attitude: state.Attitude}
	switch {
	case errors.Is(err, floating.ErrFounders):
		next.fate = Sunk
		return next, nil
	case err != nil:
		return next, err
	case !upright:
		next.fate = Capsized
		return next, nil
	}
	m.read(&next)
	next.shipped = f.base(func(at *instant) float64 { return at.shipped }) + f.span*m.inflow()
	for i, water := range next.water {
		miss := f.share * math.Abs(water-f.guess(func(at *instant) float64 { return at.water[i] }))
		moved := math.Abs(water - last.water[i])
		next.rough = max(next.rough, miss/(relativeError*moved+depthError*m.nodes[i].plan))
		next.slip = max(next.slip, min(relativeError, miss/(moved+m.slack(i))))
	}
	return next, nil
}

// read copies the network's last solution.
func (n *network) read(at *instant) {
	n.release()
	both := make([]float64, 2*len(n.nodes))
	at.water, at.heads, at.strain = both[:len(n.nodes)], both[len(n.nodes):], math.Inf(-1)
	for i := range n.nodes {
		node := &n.nodes[i]
		if at.water[i], at.heads[i] = max(0, node.cut.Volume), node.head; node.full() {
			at.water[i] = node.capacity
		}
		// Behind a wide opening the air takes nearly all the difference of the levels.
		at.drive = max(at.drive, math.Abs(node.air))
	}
	for i := range n.edges {
		at.drive, at.strain = max(at.drive, n.edges[i].drive), max(at.strain, n.strain(&n.edges[i]))
	}
}

// release lowers the heads of full spaces behind non-return valves, where any high one balances, to the highest that feeds them.
func (n *network) release() {
	if !slices.ContainsFunc(n.edges, func(e edge) bool { return e.OneWay }) {
		return
	}
	fed := make([]float64, len(n.nodes))
	for i := range n.nodes {
		if fed[i] = n.nodes[i].head + n.nodes[i].air; n.nodes[i].full() {
			fed[i] = n.dry()
		}
	}
	for raised := true; raised; {
		raised = false
		for k := range n.edges {
			e := &n.edges[k]
			for to, i := range e.ends {
				feed := n.level
				if from := e.ends[1-to]; from != sea {
					feed = fed[from]
				}
				if i != sea && n.nodes[i].full() && feed > fed[i] && (to == 1 || !e.OneWay) && !e.waiting && (!e.holding || e.leak > 0) {
					fed[i], raised = feed, true
				}
			}
		}
	}
	for i := range n.nodes {
		if node := &n.nodes[i]; node.full() {
			_, top := node.space.Tree.Span(n.frame.W, n.frame.Origin)
			node.head = min(node.head, max(top, fed[i]-node.air))
		}
	}
}

func (n *node) full() bool { return n.cut.Volume > n.capacity*(1-1e-13) }

// strain is the head across a door, less that at which it collapses.
func (n *network) strain(e *edge) float64 {
	if !e.holding || e.CollapseHead == 0 {
		return math.Inf(-1)
	}
	first, second := e.pressures(n.sides(e))
	return math.Abs(first-second) - e.CollapseHead
}

// inflow is the net rate from the sea.
func (n *network) inflow() (rate float64) {
	for i := range n.edges {
		for end, node := range n.edges[i].ends {
			if node == sea {
				rate += outward[end] * n.edges[i].rate
			}
		}
	}
	return rate
}
