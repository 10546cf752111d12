package transient

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const (
	// smoothHead, m, is that under which flow is linear in the head, so that its slope is finite.
	smoothHead = 1e-7
	// priming is the most head that drives a flow, over the depth of water on the sill. A
	// pipe that leads down, or has air pressure behind it, then dries up and does not stop dead.
	priming = 20
)

// edge is a connection or a hole, between two nodes or a node and the sea.
type edge struct {
	*vessel.Connection
	ends [2]int
	hole bool
	// clear is the flow from each end under a head of one metre, and leak that while it is holding.
	clear [2]float64
	leak  float64
	// weir is set for a barrier. clear is then for a square metre.
	weir []crest

	// smooth is smoothHead, except on the way to a solution that is hard to find.
	smooth float64

	// holding means that it has not collapsed, waiting that its valve is still shut, and wetted that water has passed.
	holding, waiting, wetted bool

	// sill is the point that the water must cover, and outlets are where it falls free. They are in the sea's frame.
	sill    geometry.Vec
	outlets [2]geometry.Vec
	flow
}

// side is the water at one end of an edge.
type side struct{ head, air float64 }

// flow runs from the first end to the second.
type flow struct {
	// rate is in m³/s, and drive is the head behind it.
	rate, drive float64
	// The change of rate with each end's head and air, and with a slope of the surfaces along u and v.
	byHead, byAir, bySlope [2]float64
}

// place finds the sill in a frame.
func (e *edge) place(frame *geometry.Frame) {
	e.sill.Z = math.Inf(1)
	for _, p := range e.Sill {
		if at := frame.Local(p); at.Z < e.sill.Z {
			e.sill = at
		}
	}
	for _, p := range e.Crest {
		if at := frame.Local(p); at.Z > e.sill.Z {
			e.sill = at
		}
	}
	e.outlets = [2]geometry.Vec{e.sill, e.sill}
	if e.Kind == vessel.Device { // it runs full, as MSC.362(92) takes it
		e.outlets = [2]geometry.Vec{frame.Local(e.Mouths[0]), frame.Local(e.Mouths[1])}
	}
}

// root is √head and its slope, made linear under a small head.
func root(head, smooth float64) (value, slope float64) {
	square := head*head + smooth*smooth
	fourth := math.Sqrt(math.Sqrt(square))
	return head / fourth, (1 - head*head/square/2) / fourth
}

// pressures are the heads that act on its two ends.
func (e *edge) pressures(sides [2]side) (first, second float64) {
	return sides[0].air + max(sides[0].head, e.outlets[0].Z), sides[1].air + max(sides[1].head, e.outlets[1].Z)
}

// pass is Bernoulli's flow once any valve is open.
func (e *edge) pass(sides [2]side, frame *geometry.Frame) (f flow) {
	if e.weir != nil {
		return e.spill(sides, frame)
	}
	first, second := e.pressures(sides)
	from, to, sign := 0, 1, 1.0
	if second > first || second == first && sides[1].head > sides[0].head {
		from, to, sign = 1, 0, -1
	}
	k, depth := e.clear[from], sides[from].head-e.sill.Z
	if e.holding {
		k = e.leak
	}
	if depth < 0 || k == 0 || e.OneWay && from == 1 {
		return f
	}
	f.drive = min(sign*(first-second), priming*depth)
	value, slope := root(f.drive, e.smooth)
	f.rate, slope = sign*k*value, sign*k*slope
	if f.drive == priming*depth {
		slope *= priming
		f.byHead[from], f.bySlope = slope, [2]float64{slope * e.sill.X, slope * e.sill.Y}
		return f
	}
	f.byHead[from], f.byAir[from], f.byAir[to] = slope, slope, -slope
	if outlet := e.outlets[to]; sides[to].head < outlet.Z {
		f.bySlope = [2]float64{slope * outlet.X, slope * outlet.Y}
	} else {
		f.byHead[to] = -slope
	}
	return f
}
