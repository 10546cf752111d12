package hullfile

import (
	"math"

	"gonum.org/v1/gonum/interp"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// curve passes through points in the manner of Fritsch and Butland: each
// coordinate is a cubic that stays between its values at two neighbouring
// points, so that flats stay flat and nothing bulges beyond the offsets.
type curve struct {
	// at is the parameter of each point, and rises.
	at     []float64
	points []geometry.Vec
	// turn is the angle between the chords at each point, and 0 at the ends.
	turn    []float64
	knuckle []bool
}

// newCurve adds to the marked knuckles those that the points show: the
// centreplane, any turn over 60°, one over 30° that is three times its
// neighbours', and one between straight runs.
func newCurve(at []float64, points []geometry.Vec, marked []bool) curve {
	n := len(points)
	c := curve{at, points, make([]float64, n), make([]bool, n)}
	copy(c.knuckle, marked)
	for i := 1; i < n-1; i++ {
		a, b := r3.Sub(points[i], points[i-1]), r3.Sub(points[i+1], points[i])
		c.turn[i] = math.Atan2(r3.Norm(r3.Cross(a, b)), r3.Dot(a, b))
	}
	for i := 1; i < n-1; i++ {
		const least = 0.01 // rad; the rounding of offsets gives less
		turn, beside := c.turn[i], max(c.turn[i-1], c.turn[i+1])
		c.knuckle[i] = c.knuckle[i] || points[i].Y == 0 || turn > math.Pi/3 || turn > math.Pi/6 && turn > 3*beside || turn > least && turn > 10*beside
	}
	return c
}

func lerp(a, b geometry.Vec, share float64) geometry.Vec {
	return r3.Add(a, r3.Scale(share, r3.Sub(b, a)))
}

// divide returns the points that cut the curve from point i to the next into
// equal steps of its parameter, without the two ends.
func (c curve) divide(i, steps int) []geometry.Vec {
	inner := make([]geometry.Vec, steps-1)
	for k := range inner {
		inner[k] = lerp(c.points[i], c.points[i+1], float64(k+1)/float64(steps))
	}
	first, last := i, i+1
	if i > 0 && !c.knuckle[i] {
		first--
	}
	if last < len(c.points)-1 && !c.knuckle[last] {
		last++
	}
	// A stretch in line with its neighbour is part of a straight run.
	const inLine = 0.02
	if last-first == 1 || first < i && c.turn[i] <= inLine*c.turn[i+1] || last > i+1 && c.turn[i+1] <= inLine*c.turn[i] {
		return inner
	}
	var ys, zs []float64
	for _, p := range c.points[first : last+1] {
		ys, zs = append(ys, p.Y), append(zs, p.Z)
	}
	var y, z interp.FritschButland
	_, _ = y.Fit(c.at[first:last+1], ys), z.Fit(c.at[first:last+1], zs) // Fit never returns an error
	for k := range inner {
		at := c.at[i] + (c.at[i+1]-c.at[i])*float64(k+1)/float64(steps)
		inner[k].Y, inner[k].Z = y.Predict(at), z.Predict(at)
	}
	return inner
}

// girths gives the distance of each point along a line.
func girths(points []geometry.Vec) []float64 {
	along := make([]float64, len(points))
	for i := 1; i < len(points); i++ {
		along[i] = along[i-1] + r3.Norm(r3.Sub(points[i], points[i-1]))
	}
	return along
}

// shares rescales rising values to run from 0 to 1.
func shares(values []float64) []float64 {
	scaled := make([]float64, len(values))
	for i, value := range values {
		if whole := values[len(values)-1] - values[0]; whole > 0 {
			scaled[i] = (value - values[0]) / whole
		}
	}
	return scaled
}
