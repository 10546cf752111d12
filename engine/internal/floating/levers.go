package floating

import (
	"errors"
	"math"
)

// AreaTo integrates the lever, in m·rad, from equilibrium to an angle from
// upright or to the end of the range, whichever comes first.
func (c *Curve) AreaTo(angle float64) float64 {
	var area float64
	for i := 1; i < len(c.samples) && c.samples[i-1].angle < angle; i++ {
		area += levers(&c.samples[i-1], &c.samples[i]).integral(min(angle, c.samples[i].angle))
	}
	return max(0, area)
}

// GZWithin is the greatest lever within an angle of equilibrium.
func (c *Curve) GZWithin(angle float64) float64 {
	if end := c.Heel + angle; c.Top > end {
		_, lever := (&Table{samples: c.samples}).Top(c.Heel, end)
		return min(lever, c.GZMax)
	}
	return c.GZMax
}

// Levers returns the lever at each angle towards a side.
// It is NaN where the ship founders.
func (s *Ship) Levers(upright State, side Side, angles []float64) ([]float64, error) {
	m := march{ship: s, side: side, tolerance: coarse}
	behind := sample{State: upright}
	here := behind
	found := make([]float64, len(angles))
	for i, angle := range angles {
		found[i] = math.NaN()
		for {
			// Short steps keep the solve on the trim that the ship would reach by heeling.
			step := max(here.angle-longestStep, min(here.angle+longestStep, angle))
			if math.Abs(step-angle) < shortestStep {
				step = angle
			}
			next, err := m.solve(step, &behind, &here)
			if errors.Is(err, ErrFounders) {
				break
			}
			if err != nil {
				return nil, err
			}
			if behind, here = here, next; step == angle {
				found[i] = next.lever
				break
			}
		}
	}
	return found, nil
}
