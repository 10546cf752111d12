package floating

import (
	"errors"
	"math"

	"github.com/marginline/marginline/engine/internal/roots"
)

// Side is the sign of the heel.
type Side float64

// The two sides.
const (
	Starboard Side = 1
	Port      Side = -1
)

// sample is a state seen from one side, so that angle and lever are positive
// towards it.
type sample struct {
	State
	angle, lever float64
}

func levers(a, b *sample) cubic {
	return hermite(a.angle, a.lever, a.Slope, b.angle, b.lever, b.Slope)
}

const (
	longestStep  = 5 * Degree
	shortestStep = 0.02 * Degree
	// angleTolerance ends the search for an angle.
	angleTolerance = 1e-7
)

// march walks along the curve in steps short enough for a Hermite cubic to
// stand in between them.
type march struct {
	ship         *Ship
	side         Side
	limit        float64 // the greatest angle
	tolerance    float64 // of each solve
	behind, here sample
	ahead        []sample // solved but not yet reached, the nearest last
	fatal        []Gate   // these may not be immersed before equilibrium
	founders     bool     // the ship sinks beyond the last sample
}

// solve balances the ship at an angle, starting from two known states.
func (m *march) solve(angle float64, a, b *sample) (sample, error) {
	return m.solveFrom(angle, m.guess(angle, a, b))
}

func (m *march) solveFrom(angle float64, guess Attitude) (sample, error) {
	state, err := m.ship.balance(guess, m.tolerance)
	return sample{state, angle, float64(m.side) * state.GZ}, err
}

// guess follows the cubic through two known states, which may be the same one.
func (m *march) guess(angle float64, a, b *sample) Attitude {
	heel := float64(m.side) * angle
	guess := b.tangent(heel)
	// The sea turns about the waterplane's centre, not about G.
	guess.Level -= b.Level * (heel - b.Heel) * (heel - b.Heel) / 2
	guess.Inner -= b.Inner * (heel - b.Heel) * (heel - b.Heel) / 2
	if span := math.Abs(b.Heel - a.Heel); span > 0 && math.Abs(heel-b.Heel) < 1.5*span {
		guess.Pitch = hermite(a.Heel, a.Pitch, a.dPitch, b.Heel, b.Pitch, b.dPitch).at(heel)
		guess.Level = hermite(a.Heel, a.Level, a.dLevel, b.Heel, b.Level, b.dLevel).at(heel)
		guess.Inner = hermite(a.Heel, a.Inner, a.dInner, b.Heel, b.Inner, b.dInner).at(heel)
	}
	// A tangent taken close to a fold of the trim can point anywhere.
	if math.Abs(guess.Pitch-b.Pitch) > 2*Degree {
		guess.Pitch, guess.Level, guess.Inner = b.Pitch, b.Level, b.Inner
	}
	return guess
}

// rounded moves a guess to a lattice of waterplanes, a thousandth of the length
// apart. A whole step ahead a guess is seldom close enough to stand, so nothing
// is lost; and many damages then start from one cut of the hull, which it keeps.
func (m *march) rounded(a Attitude) Attitude {
	const pitchStep = 0.002
	levelStep := pitchStep * m.ship.halfLength()
	a.Level, a.Pitch = math.Round(a.Level/levelStep)*levelStep, math.Round(a.Pitch/pitchStep)*pitchStep
	return a
}

// advance moves to the next sample. It reports false at the limit, or where
// the ship founders. tooLong may ask for a shorter step.
func (m *march) advance(tooLong func(a, b *sample) bool) (bool, error) {
	if len(m.ahead) == 0 {
		if m.founders || m.here.angle >= m.limit {
			return false, nil
		}
		angle := (math.Floor(m.here.angle/longestStep+0.01) + 1) * longestStep
		if angle > m.limit-shortestStep {
			angle = m.limit
		}
		if err := m.look(angle, m.rounded(m.guess(angle, &m.behind, &m.here))); err != nil {
			return false, err
		}
	}
	for len(m.ahead) > 0 {
		next := m.ahead[len(m.ahead)-1]
		if next.angle-m.here.angle < 2*shortestStep || !hidesRoot(&m.here, &next) && !tooLong(&m.here, &next) {
			m.behind, m.here, m.ahead = m.here, next, m.ahead[:len(m.ahead)-1]
			return true, nil
		}
		middle := (m.here.angle + next.angle) / 2
		if err := m.look(middle, m.guess(middle, &m.here, &next)); err != nil {
			return false, err
		}
	}
	return false, nil
}

// look solves at an angle ahead. If the ship founders there, it closes in on
// the last angle at which it floats, and the curve ends at that.
func (m *march) look(angle float64, guess Attitude) error {
	next, err := m.solveFrom(angle, guess)
	if !errors.Is(err, ErrFounders) {
		m.ahead = append(m.ahead, next)
		return err
	}
	afloat := m.here
	for angle-afloat.angle > shortestStep/20 {
		switch next, err := m.solve((afloat.angle+angle)/2, &afloat, &afloat); {
		case errors.Is(err, ErrFounders):
			angle = next.angle
		case err != nil:
			return err
		default:
			afloat = next
		}
	}
	m.founders, m.ahead = true, nil
	if afloat.angle > m.here.angle {
		m.ahead = []sample{afloat}
	}
	return nil
}

// mismatch measures, in metres of lever, how far a step is from a parabola and
// from a straight line. Both are large across a kink.
func mismatch(a, b *sample) (cubicPart, bend float64) {
	h := b.angle - a.angle
	return math.Abs(b.lever - a.lever - h*(a.Slope+b.Slope)/2), h * math.Abs(b.Slope-a.Slope)
}

// hidesRoot reports whether the lever might cross zero and come back within a step.
func hidesRoot(a, b *sample) bool {
	cubicPart, bend := mismatch(a, b)
	for _, sign := range [2]float64{1, -1} {
		c := levers(a, b)
		x, inside := c.turning(sign)
		// A maximum matters under a negative end, and a minimum over a positive one.
		if inside && (sign*a.lever <= 0 && sign*b.lever < 0) && sign*c.at(x) > -(cubicPart+bend/8) {
			return true
		}
	}
	return false
}

// along moves a sample a short way along its tangent.
func (m *march) along(s sample, step float64) sample {
	heel := float64(m.side) * step
	s.Attitude = s.tangent(s.Heel + heel)
	s.angle, s.lever, s.GZ = s.angle+step, s.lever+s.Slope*step, s.GZ+s.Slope*heel
	return s
}

// root finds where value is zero within the last step. The Hermite cubic gives
// the first guess, and the last short way is taken along the tangent, which
// leaves an error of second order: some 1e-6 rad.
func (m *march) root(value func(*sample) float64) (sample, error) {
	const shortWay = 1e-4
	point := func(s *sample) roots.Point {
		next := m.along(*s, angleTolerance)
		return roots.Point{X: s.angle, Y: value(s), Slope: (value(&next) - value(s)) / angleTolerance}
	}
	ends, found := [2]sample{m.behind, m.here}, m.here
	bracket := [2]roots.Point{point(&ends[0]), point(&ends[1])}
	probe := func(angle float64) (roots.Point, error) {
		var err error
		if found, err = m.solve(angle, &ends[0], &ends[1]); err != nil {
			return roots.Point{}, unexpected(err)
		}
		p, k := point(&found), 1
		if (p.Y < 0) == (bracket[0].Y < 0) {
			k = 0
		}
		ends[k], bracket[k] = found, p
		return p, nil
	}
	near := func(p roots.Point) bool { return math.Abs(p.Y) < shortWay*math.Abs(p.Slope) }

	p, err := bracket[1], error(nil)
	// An end that is itself zero may be another root, as upright is before an angle of loll.
	for i := 0; i < 3 && err == nil && !near(p) && bracket[0].Y != 0; i++ {
		if p.X, err = cubicRoot(bracket[0], bracket[1]); err == nil {
			p, err = probe(p.X)
		}
	}
	if err == nil && !near(p) {
		_, err = roots.Find(probe, bracket[0], bracket[1], angleTolerance)
		return found, err
	}
	return m.along(found, max(m.behind.angle, min(m.here.angle, p.X-p.Y/p.Slope))-p.X), err
}

func cubicRoot(a, b roots.Point) (float64, error) {
	c := hermite(a.X, a.Y, a.Slope, b.X, b.Y, b.Slope)
	p, err := roots.Find(func(x float64) (roots.Point, error) { return roots.Point{X: x, Y: c.at(x)}, nil }, a, b, angleTolerance)
	return p.X, err
}

// unexpected turns foundering between two angles at which the ship floats into
// a fault, since no figure could be trusted there.
func unexpected(err error) error {
	if errors.Is(err, ErrFounders) {
		return roots.ErrNoConvergence
	}
	return err
}
