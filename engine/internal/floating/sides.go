package floating

import (
	"errors"
	"math"
	"slices"
)

const (
	// uprightLever is the lever, m, under which a ship counts as upright, so that
	// the facets of a mesh do not choose the side to which it goes.
	uprightLever = 1e-4
	// nearlyUpright is the heel within which a ship is judged to both sides.
	nearlyUpright = Degree
)

// Leaning is the side to which a ship's lever turns it from upright; starboard if it has none.
func Leaning(upright State) Side {
	if upright.GZ > uprightLever {
		return Port
	}
	return Starboard
}

// Sides returns those to which a ship is judged. They are both if its lever is
// zero within 1° of upright: it then rests there, or can loll either way.
func (s *Ship) Sides(upright State) ([]Side, error) {
	both, leaning := []Side{Starboard, Port}, Leaning(upright)
	switch lever := math.Abs(upright.GZ); {
	case lever <= uprightLever:
		return both, nil
	case lever > 3*max(1, math.Abs(upright.Slope))*nearlyUpright: // no kink triples the slope within a degree
		return []Side{leaning}, nil
	}
	for _, side := range []Side{leaning, -leaning} {
		heeled, err := s.atNearlyUpright(upright, side)
		if err == nil && (heeled.lever > 0) == (side == leaning) {
			return both, nil
		} else if err != nil && !errors.Is(err, ErrFounders) {
			return nil, err
		}
	}
	return []Side{leaning}, nil
}

func (s *Ship) atNearlyUpright(upright State, side Side) (sample, error) {
	start := sample{State: upright}
	return s.marchFrom(start, side).solve(nearlyUpright, &start, &start)
}

// start is where the curve towards a side begins. For the far side of a ship
// that is nearly upright, that is its equilibrium, or else the slope down to its loll.
func (s *Ship) start(upright State, side Side) (sample, error) {
	lever := float64(side) * upright.GZ
	if lever <= uprightLever {
		return sample{upright, 0, min(0, lever)}, nil
	}
	near := s.marchFrom(sample{upright, 0, -lever}, -side)
	near.limit = nearlyUpright
	if rests, err := near.toEquilibrium(); rests || err != nil {
		return sample{near.here.State, -near.here.angle, 0}, err
	}
	heeled, err := s.atNearlyUpright(upright, side)
	heeled.lever = min(0, heeled.lever)
	return heeled, unexpected(err)
}

// onlyLeans reports whether a hump on the far side is only the ship's list: its lever
// falls from upright to nothing. The ship then rests on that side too, further over.
func (c *Curve) onlyLeans(upright State) bool {
	return c.Heel < 0 && c.End == Vanishes && upright.Slope <= 0 &&
		!slices.ContainsFunc(c.samples, func(s sample) bool { return s.angle > 0 && s.lever > float64(c.Side)*upright.GZ })
}
