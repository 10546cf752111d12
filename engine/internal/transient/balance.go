package transient

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/roots"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// furthest, m, is the most that a head is moved along a tangent.
const furthest = 5

// balance is the state of one implicit step. At an attitude it finds the heads
// at which every space holds its base, plus span times its net inflow.
type balance struct {
	span float64
	// frame and level are those of the last solve. placed is false if the heads are a guess for the next.
	frame  geometry.Frame
	level  float64
	placed bool
	// height, m, is more than any head can differ from G.
	height float64

	// excess, m³, is each node's water less what has flowed into it, and stiffness its change with the node's head.
	excess, stiffness []float64
	// live lists the nodes that are in the equations, and rows gives each node's place there, or −1.
	live, rows, pivots []int
	matrix, right      []float64
	// Newton's step moves the heads from these, and with the air's part pushes the pressures.
	from, move, push []float64
}

func (n *network) prepare(v *vessel.Vessel) {
	size := len(n.nodes)
	n.height = r3.Norm(v.Bounds.Size())
	n.excess, n.stiffness, n.from, n.move = make([]float64, size), make([]float64, size), make([]float64, size), make([]float64, size)
	n.push = make([]float64, size)
	n.rows, n.pivots, n.matrix, n.right = make([]int, size), make([]int, size), make([]float64, size*size), make([]float64, 3*size)
}

// dry is the head of a space that no water has reached.
func (n *network) dry() float64 { return -2 * n.height }

// Load lets the water flow for the step, with the ship held at one attitude.
func (n *network) Load(frame *geometry.Frame, level float64) (floating.Load, error) {
	change := [3]float64{level - n.level, -r3.Dot(frame.W, n.frame.U), -r3.Dot(frame.W, n.frame.V)}
	for i := range n.nodes {
		if node := &n.nodes[i]; node.base == 0 && node.cut.Volume == 0 {
			node.head = n.dry()
		} else if n.placed {
			node.head += max(-furthest, min(furthest, floats.Dot(node.by[:], change[:])))
		}
	}
	n.frame, n.level, n.placed = *frame, level, true
	for i := range n.edges {
		n.edges[i].place(frame)
	}
	if err := n.solve(); err != nil {
		return floating.Load{}, err
	}
	n.differentiate()
	var load floating.Load
	for _, i := range n.live {
		node := &n.nodes[i]
		c := &node.cut
		load.Volume, load.Mu, load.Mv, load.Mw = load.Volume+c.Volume, load.Mu+c.Mu, load.Mv+c.Mv, load.Mw+c.Mw
		for k, row := range [3][3]float64{{c.Area, c.Au, c.Av}, {c.Au, c.Auu, c.Auv}, {c.Av, c.Auv, c.Avv}} {
			load.By[0][k] += row[0] * node.by[0]
			load.By[1][k] += row[0]*node.by[1] + row[1]
			load.By[2][k] += row[0]*node.by[2] + row[2]
		}
	}
	return load, nil
}

// fill sets a node's head.
func (n *network) fill(node *node, head float64) {
	cut := node.space.Tree.Under(&n.frame, head)
	node.head, node.cut = head, geometry.Cut{}
	node.cut.Add(node.permeability, &cut)
	if node.cut.Area = max(0, node.cut.Area); node.cut.Area == 0 && node.cut.Volume > node.capacity/2 {
		node.cut.Volume = min(node.cut.Volume, node.capacity)
	}
	if node.air, node.airSlope = 0, 0; n.span > 0 {
		rate := (node.cut.Volume - node.base) / n.span
		node.air, node.airSlope = node.choke*rate*math.Abs(rate), 2*node.choke*math.Abs(rate)/n.span
	}
	if math.Abs(node.air) > n.height { // only a poor guess gives that
		node.air, node.airSlope = math.Copysign(n.height, node.air), 0
	}
}

func (n *network) sides(e *edge) (sides [2]side) {
	for end, i := range e.ends {
		if sides[end].head = n.level; i != sea {
			sides[end] = side{n.nodes[i].head, n.nodes[i].air}
		}
	}
	return sides
}

func (n *network) pass(e *edge) {
	if e.flow = (flow{}); !e.waiting {
		e.flow = e.pass(n.sides(e), &n.frame)
	}
}

// outward is the sign of an edge's flow as seen from each end.
var outward = [2]float64{1, -1}

// slope is the change of an edge's flow with the head at an end that is a node.
func (n *network) slope(e *edge, end int) float64 {
	node := &n.nodes[e.ends[end]]
	return e.byHead[end] + e.byAir[end]*node.airSlope*node.cut.Area
}

// tally finds a node's excess from the flows of its edges.
func (n *network) tally(i int) {
	node := &n.nodes[i]
	n.excess[i], n.stiffness[i] = node.cut.Volume-node.base, node.cut.Area
	for _, k := range node.edges {
		e, end := &n.edges[k], 0
		if e.ends[1] == i {
			end = 1
		}
		n.excess[i] += n.span * outward[end] * e.rate
		n.stiffness[i] += n.span * outward[end] * n.slope(e, end)
	}
}

// slack, m³, is the excess that counts as none: a layer of 1e-9 m, and the rounding of the head.
func (n *network) slack(i int) float64 { return 1e-9*n.nodes[i].plan + 1e-14*n.stiffness[i] }

// account finds every flow and excess, and returns the sum of the excesses beyond their slack.
func (n *network) account() (unsettled float64) {
	for i := range n.edges {
		n.pass(&n.edges[i])
	}
	for i := range n.nodes {
		n.tally(i)
		unsettled += max(0, math.Abs(n.excess[i])-n.slack(i))
	}
	return unsettled
}

// solve finds the heads. A wide opening beside a narrow air pipe can stall that, and is
// then approached by flows that are linear up to a head of a metre, then of ever less.
func (n *network) solve() error {
	err := n.iterate(30)
	if err == nil {
		return nil
	}
	for stage := 14; stage >= 0; stage-- {
		for i := range n.edges {
			n.edges[i].smooth = smoothHead * math.Pow(10, float64(stage)/2)
		}
		err = n.iterate(100)
	}
	return err
}

// iterate is Newton's method on the heads. Where that gains little, at a sill, a floor or a
// deckhead, it searches along its step and then balances each space in turn.
func (n *network) iterate(rounds int) error {
	for i := range n.nodes {
		n.fill(&n.nodes[i], n.nodes[i].head)
	}
	unsettled := n.account()
	for round := range rounds {
		if unsettled == 0 {
			return nil
		}
		if relaxed, err := n.relaxAll(true); err != nil {
			return err
		} else if relaxed {
			unsettled = n.account()
		}
		before, longest := unsettled, n.direct()
		downhill := floats.Dot(n.push, n.excess)
		if unsettled = n.advance(longest); unsettled <= before/2 {
			continue
		}
		// Either search can stall where the other does not.
		if round%3 == 0 && downhill < 0 {
			unsettled = n.descend(downhill, longest, max(1e-11, math.Pow10(-3-round/3)))
		} else {
			unsettled = n.backtrack(before, longest)
		}
		if unsettled > before/2 {
			if _, err := n.relaxAll(false); err != nil {
				return err
			}
			unsettled = n.account()
		}
	}
	return roots.ErrNoConvergence
}

// descend goes back from the end of the step to where the excesses are square to it. They are
// nearly the gradient of a convex function of the pressures, which is least there. within is in metres.
func (n *network) descend(downhill, longest, within float64) float64 {
	if end := floats.Dot(n.push, n.excess); end > 0 {
		_, _ = roots.Find(func(share float64) (roots.Point, error) { // any point on the way will do
			n.advance(share)
			return roots.Point{X: share, Y: floats.Dot(n.push, n.excess)}, nil
		}, roots.Point{Y: downhill}, roots.Point{X: longest, Y: end}, min(longest/30, within/floats.Norm(n.push, math.Inf(1))))
	}
	return n.account()
}

// backtrack halves the step until the excesses fall.
func (n *network) backtrack(before, share float64) (unsettled float64) {
	for range 20 {
		share /= 2
		if unsettled = n.advance(share); unsettled <= before*(1-share/4) {
			break
		}
	}
	return unsettled
}

// direct finds Newton's step, and returns the share of it that may be taken.
func (n *network) direct() float64 {
	lu := n.factor()
	for row, i := range n.live {
		n.right[row] = -n.excess[i]
	}
	n.backSubstitute(lu, 1)
	for i := range n.nodes {
		if n.from[i], n.move[i] = n.nodes[i].head, 0; n.rows[i] >= 0 {
			n.move[i] = n.right[n.rows[i]]
		}
		n.push[i] = n.move[i] * (1 + n.nodes[i].airSlope*n.nodes[i].cut.Area)
	}
	return min(1, furthest/floats.Norm(n.move, math.Inf(1)))
}

func (n *network) advance(share float64) float64 {
	for _, i := range n.live {
		if n.move[i] != 0 {
			n.fill(&n.nodes[i], n.from[i]+share*n.move[i])
		}
	}
	return n.account()
}

// relaxAll balances the nodes one by one: all that need it, or only those that have no slope to follow.
func (n *network) relaxAll(onlyFlat bool) (relaxed bool, err error) {
	for i := range n.nodes {
		if n.tally(i); math.Abs(n.excess[i]) > n.slack(i) && (!onlyFlat || n.stiffness[i] < 1e-9) {
			if err := n.relax(i); err != nil {
				return false, err
			}
			relaxed = true
		}
	}
	return relaxed, nil
}

// relax balances one node against its neighbours as they stand. Its excess never falls as its head rises.
func (n *network) relax(i int) error {
	node := &n.nodes[i]
	// Aiming just short finds the near end of any stretch over which the excess is zero.
	aim := math.Copysign(1e-10*node.plan, n.excess[i])
	excess := func(head float64) (roots.Point, error) {
		n.fill(node, head)
		for _, k := range node.edges {
			n.pass(&n.edges[k])
		}
		n.tally(i)
		return roots.Point{X: head, Y: n.excess[i] - aim, Slope: n.stiffness[i]}, nil
	}
	near, reach := roots.Point{X: node.head, Y: n.excess[i] - aim, Slope: n.stiffness[i]}, 0.01
	if near.Slope > 0 {
		reach = max(1e-12, min(1, 2*math.Abs(near.Y)/near.Slope))
	}
	if lowest, _ := node.space.Tree.Span(n.frame.W, n.frame.Origin); near.Y < 0 && near.X < lowest {
		reach += lowest - near.X
	}
	for grown := 0; reach < 100*n.height; grown++ {
		far, _ := excess(near.X - math.Copysign(reach, near.Y))
		if (far.Y < 0) != (near.Y < 0) {
			_, err := roots.Find(excess, near, far, 1e-13)
			return err
		}
		if near, reach = far, 4*reach; grown == 0 {
			reach = min(reach, 0.1)
		}
	}
	return roots.ErrNoConvergence
}

// factor decomposes the change of the excesses with the heads.
func (n *network) factor() blas64.General {
	n.live = n.live[:0]
	for i := range n.nodes {
		if n.rows[i] = -1; n.stiffness[i] > 0 || n.nodes[i].cut.Volume > 0 {
			n.rows[i], n.live = len(n.live), append(n.live, i)
		}
	}
	size := len(n.live)
	lu := blas64.General{Rows: size, Cols: size, Stride: max(1, size), Data: n.matrix[:size*size]}
	clear(lu.Data)
	for row, i := range n.live {
		// Full spaces that are joined only to each other have no head of their own.
		lu.Data[row*size+row] = n.stiffness[i]*(1+1e-14) + 1e-9*n.nodes[i].plan
	}
	for k := range n.edges {
		e := &n.edges[k]
		if a, b := e.ends[0], e.ends[1]; a != sea && b != sea && n.rows[a] >= 0 && n.rows[b] >= 0 {
			lu.Data[n.rows[a]*size+n.rows[b]] += n.span * n.slope(e, 1)
			lu.Data[n.rows[b]*size+n.rows[a]] -= n.span * n.slope(e, 0)
		}
	}
	lapack64.Getrf(lu, n.pivots[:size]) // it is diagonally dominant, so never singular
	return lu
}

func (n *network) backSubstitute(lu blas64.General, columns int) {
	lapack64.Getrs(blas.NoTrans, lu, blas64.General{Rows: lu.Rows, Cols: columns, Stride: columns, Data: n.right}, n.pivots[:lu.Rows])
}

// differentiate finds how the balanced heads follow the attitude.
func (n *network) differentiate() {
	lu := n.factor()
	for row, i := range n.live {
		cut := &n.nodes[i].cut
		copy(n.right[3*row:], []float64{0, -cut.Au, -cut.Av})
	}
	for k := range n.edges {
		e := &n.edges[k]
		by := [3]float64{0, e.bySlope[0], e.bySlope[1]}
		for end, i := range e.ends {
			if i == sea {
				by[0] += e.byHead[end]
			} else if node := &n.nodes[i]; node.airSlope > 0 {
				by[1] += e.byAir[end] * node.airSlope * node.cut.Au
				by[2] += e.byAir[end] * node.airSlope * node.cut.Av
			}
		}
		for end, i := range e.ends {
			if i != sea && n.rows[i] >= 0 {
				floats.AddScaled(n.right[3*n.rows[i]:][:3], -n.span*outward[end], by[:])
			}
		}
	}
	n.backSubstitute(lu, 3)
	for i := range n.nodes {
		if n.nodes[i].by = [3]float64{}; n.rows[i] >= 0 {
			n.nodes[i].by = [3]float64(n.right[3*n.rows[i]:])
		}
	}
}
