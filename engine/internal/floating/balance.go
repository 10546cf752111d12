package floating

import (
	"errors"
	"math"

	"github.com/marginline/marginline/engine/internal/roots"
)

// ErrFounders means that at this heel no sinkage and trim will carry the ship.
// Unlike roots.ErrNoConvergence, it is a result.
var ErrFounders = errors.New("the ship sinks")

// A solve ends when its next step would move the waterplane by less than one
// of these, in metres. That step is still applied to the levers, so what is
// left is of second order: some 1e-5 m of GZ at most after a coarse solve.
const (
	fine   = 1e-7
	coarse = 8e-3
)

// steepestPitch is the trim at which a ship counts as having plunged.
const steepestPitch = 60 * Degree

// Balance sinks and trims the ship at the heel of guess, starting from there.
func (s *Ship) Balance(guess Attitude) (State, error) { return s.balance(guess, fine) }

// Approach is a quicker Balance, for a state whose slope need not be exact.
func (s *Ship) Approach(guess Attitude) (State, error) { return s.balance(guess, coarse) }

// balance runs Newton's method with the exact Jacobian, and falls back on
// bracketing where trim is unstable or a kink stops it from settling.
func (s *Ship) balance(guess Attitude, tolerance float64) (State, error) {
	const longestPitchStep = 2 * Degree
	a, arm := guess, s.halfLength()
	for range 10 {
		b, err := s.buoyancy(a)
		if err != nil {
			return State{}, err
		}
		dLevel, dPitch, stable := b.correct(b.volume-s.Volume, b.mu)
		if !stable {
			break
		}
		if math.Abs(dLevel)+arm*math.Abs(dPitch) <= tolerance {
			return s.state(a, &b, dLevel, dPitch), nil
		}
		share := min(1, longestPitchStep/math.Abs(dPitch))
		a = b.moved(a, share*dLevel, share*dPitch)
	}
	return s.bracketPitch(guess)
}

func (s *Ship) halfLength() float64 {
	lo, hi := s.Hull.Span(s.Frame(Attitude{}).U, s.G)
	return (hi - lo) / 2
}

// trimStiffness is −dmu/dpitch at constant volume: the volume times GML.
func (b *buoyancy) trimStiffness() float64 {
	return b.byU[1] + b.mw - b.byLevel[1]*b.byU[0]/b.byLevel[0]
}

// correct returns the changes of level and pitch that cancel an excess of
// volume and of lengthwise moment. It fails where there is no waterplane or
// the trim is unstable.
func (b *buoyancy) correct(volume, moment float64) (dLevel, dPitch float64, stable bool) {
	if b.byLevel[0] < leastArea || b.trimStiffness() <= 0 {
		return 0, 0, false
	}
	dPitch = (moment - b.byLevel[1]*volume/b.byLevel[0]) / b.trimStiffness()
	return (b.byU[0]*dPitch - volume) / b.byLevel[0], dPitch, true
}

// moved carries the inner level along with a change of level and pitch.
func (b *buoyancy) moved(a Attitude, dLevel, dPitch float64) Attitude {
	return Attitude{a.Heel, a.Pitch + dPitch, a.Level + dLevel, b.inner + b.innerRise(dLevel, dPitch, 0)}
}

// innerRise takes the tilt about u, which is the heel times the cosine of the pitch.
func (b *buoyancy) innerRise(dLevel, dPitch, dTilt float64) float64 {
	if b.pinned {
		return b.pivot[0]*dPitch + b.pivot[1]*dTilt
	}
	return dLevel
}

// state applies the last small step, and differentiates with heel.
func (s *Ship) state(a Attitude, b *buoyancy, dLevel, dPitch float64) State {
	sin, cos := math.Sincos(a.Pitch)
	st := State{Attitude: b.moved(a, dLevel, dPitch), GZ: -(b.mv + b.byLevel[2]*dLevel - b.byU[2]*dPitch) / s.Volume}
	st.dLevel, st.dPitch, _ = b.correct(-cos*b.byV[0], -cos*b.byV[1]-sin*b.mv)
	st.dInner = b.innerRise(st.dLevel, st.dPitch, cos)
	st.Slope = -(b.byLevel[2]*st.dLevel - b.byU[2]*st.dPitch - cos*(b.byV[2]+b.mw) + sin*b.mu) / s.Volume
	return st
}

// bracketPitch lets the ship trim the way its moment turns it until that
// moment changes sign, which can only be at a stable trim.
func (s *Ship) bracketPitch(a Attitude) (State, error) {
	var b buoyancy
	moment := func(pitch float64) (roots.Point, error) {
		var err error
		a.Pitch = pitch
		if a.Level, b, err = s.sink(a); err != nil {
			return roots.Point{}, err
		}
		p := roots.Point{X: pitch, Y: b.mu}
		if _, _, stable := b.correct(0, 0); stable {
			p.Slope = -b.trimStiffness()
		}
		return p, nil
	}
	from, err := moment(max(-steepestPitch, min(steepestPitch, a.Pitch)))
	if err != nil {
		return State{}, err
	}
	for step := 0.05 * Degree; ; step = min(2*step, 2*Degree) {
		to, err := moment(from.X + math.Copysign(step, from.Y))
		switch {
		case err != nil:
			return State{}, err
		case math.Signbit(to.Y) != math.Signbit(from.Y):
			if _, err := roots.Find(moment, from, to, fine/s.halfLength()); err != nil {
				return State{}, err
			}
			return s.state(a, &b, 0, 0), nil
		case math.Abs(to.X) > steepestPitch:
			return State{}, ErrFounders
		}
		from = to
	}
}

// sink finds the level at which the ship displaces its weight, at fixed heel and trim.
func (s *Ship) sink(a Attitude) (float64, buoyancy, error) {
	var b buoyancy
	excess := func(level float64) (roots.Point, error) {
		var err error
		a.Level = level
		b, err = s.buoyancy(a)
		return roots.Point{X: level, Y: b.volume - s.Volume, Slope: b.byLevel[0]}, err
	}
	lo, hi := s.Hull.Span(s.Frame(a).W, s.G)
	start, err := excess(max(lo, min(hi, a.Level)))
	end := roots.Point{X: lo, Y: -s.Volume}
	if err == nil && start.Y < 0 {
		if end, err = excess(hi + 1); err == nil && end.Y <= 0 {
			err = ErrFounders
		}
	}
	if err != nil {
		return 0, b, err
	}
	found, err := roots.Find(excess, start, end, fine/100)
	return found.X, b, err
}
