package roots

import (
	"errors"
	"math"
	"testing"
)

func TestFind(t *testing.T) {
	for name, c := range map[string]struct {
		f, slope   func(float64) float64
		from, to   float64
		want       float64
		mostTrials int
	}{
		"by Newton":     {func(x float64) float64 { return x*x - 2 }, func(x float64) float64 { return 2 * x }, 0, 2, math.Sqrt2, 8},
		"by the secant": {math.Cos, nil, 0, 3, math.Pi / 2, 10},
		"a jump":        {func(x float64) float64 { return math.Copysign(1, x-0.3) }, nil, 0, 1, 0.3, 80},
		"flat, then steep, where the first secant step is tiny": {func(x float64) float64 { return max(-1e-3, 1e12*(x-0.9)) }, nil, 0, 1, 0.9, 120},
	} {
		trials := 0
		f := func(x float64) (Point, error) {
			trials++
			if c.slope == nil {
				return Point{X: x, Y: c.f(x)}, nil
			}
			return Point{x, c.f(x), c.slope(x)}, nil
		}
		a, _ := f(c.from)
		b, _ := f(c.to)
		got, err := Find(f, a, b, 1e-9)
		if err != nil || math.Abs(got.X-c.want) > 1e-9 || trials-2 > c.mostTrials {
			t.Errorf("%s: %v after %d trials (%v), want %v", name, got.X, trials-2, err, c.want)
		}
	}
}

func TestNaNIsNoRoot(t *testing.T) {
	_, err := Find(func(x float64) (Point, error) { return Point{X: x, Y: math.NaN()}, nil }, Point{Y: -1}, Point{X: 1, Y: 1}, 1e-9)
	if !errors.Is(err, ErrNoConvergence) {
		t.Errorf("error %v, want no convergence", err)
	}
}
