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

// Find narrows a bracket, whose ends have values of opposite sign, until the
// bracket or Newton's next step is within tolerance. It returns the last point
// that it sampled, so f may leave its by-products behind.
//
// It takes Newton's step where there is a slope and the secant's otherwise,
// and bisects whenever a step leaves the bracket or fails to halve the one
// before last. So it also closes in on a jump.
func Find(f func(x float64) (Point, error), a, b Point, tolerance float64) (Point, error) {
	last, before := a, b
	if math.Abs(b.Y) < math.Abs(a.Y) {
		last, before = b, a
	}
	if last.Y == 0 {
		return f(last.X)
	}
	step, earlier := math.Inf(1), math.Inf(1)
	for range 200 {
		slope := last.Slope
		if slope == 0 {
			slope = (last.Y - before.Y) / (last.X - before.X)
		}
		// A short secant step proves nothing, so each is long enough to close the bracket.
		move := -last.Y / slope
		x := last.X + math.Copysign(max(math.Abs(move), tolerance/2), move)
		if !((x-a.X)*(x-b.X) < 0) || math.Abs(x-last.X) > earlier/2 { // also catches NaN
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
		if math.Abs(p.Y) <= tolerance*math.Abs(p.Slope) || math.Abs(a.X-b.X) <= tolerance {
			return p, nil
		}
		last, before = p, last
	}
	return last, ErrNoConvergence
}
