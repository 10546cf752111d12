// Package roots finds the zero of a function inside a bracket. gonum has no
// public root finder.
package roots

import (
	"errors"
	"math"
)

// ErrNoConvergence means that a search ended without an answer. It is never a
// result: callers pass it up as a fault.
var ErrNoConvergence = errors.New("the calculation did not converge")

// Point is a sample of a function. Slope is 0 where it is not known.
type Point struct{ X, Y, Slope float64 }

// Find narrows a bracket, whose ends have values of opposite sign, until a step
// or the bracket is within tolerance. It returns the last point it sampled.
//
// It takes Newton's step where there is a slope and the secant's otherwise,
// and bisects whenever a step leaves the bracket or fails to halve the one
// before last. So it also closes in on a jump.
func Find(f func(x float64) (Point, error), a, b Point, tolerance float64) (Point, error) {
	last, before := a, b
	if math.Abs(b.Y) < math.Abs(a.Y) {
		last, before = b, a
	}
	step, earlier := math.Inf(1), math.Inf(1)
	for range 200 {
		slope := last.Slope
		if slope == 0 {
			slope = (last.Y - before.Y) / (last.X - before.X)
		}
		x := last.X - last.Y/slope
		switch {
		case last.Y == 0:
			x = last.X
		case x == last.X:
		case !((x-a.X)*(x-b.X) < 0) || math.Abs(x-last.X) > earlier/2: // also catches NaN
			x = (a.X + b.X) / 2
		}
		step, earlier = math.Abs(x-last.X), step
		p, err := f(x)
		if err != nil {
			return p, err
		}
		if math.IsNaN(p.Y) {
			break
		}
		if (p.Y < 0) == (a.Y < 0) {
			a = p
		} else {
			b = p
		}
		if p.Y == 0 || step <= tolerance || math.Abs(p.Y) <= tolerance*math.Abs(p.Slope) {
			return p, nil
		}
		last, before = p, last
	}
	return last, ErrNoConvergence
}
