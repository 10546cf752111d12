package floating

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/roots"
)

// Flowing is flood water that moves between the spaces and the sea while the ship finds its balance.
type Flowing interface {
	// Load gives the water with the sea at a level in a frame.
	Load(frame *geometry.Frame, level float64) (Load, error)
}

// Load is a volume of water with its moments in a frame.
type Load struct {
	Volume, Mu, Mv, Mw float64
	// By holds the change of Volume, Mu and Mv for a unit rise of the sea, and
	// for a unit slope of every surface along u and along v.
	By [3][3]float64
}

func (b *buoyancy) carry(l *Load) {
	b.volume, b.mu, b.mv, b.mw = b.volume-l.Volume, b.mu-l.Mu, b.mv-l.Mv, b.mw-l.Mw
	for i := range 3 {
		b.byLevel[i] -= l.By[0][i]
		b.byU[i] -= l.By[1][i]
		b.byV[i] -= l.By[2][i]
	}
}

// Settle lets the ship heel from an attitude, the way its lever turns it, to the
// first stable equilibrium. Upright and unstable, it lolls to side. It reports false
// if there is none within GreatestHeel. tolerance is on the waterplane, in metres.
func (s *Ship) Settle(from Attitude, side Side, tolerance float64) (State, bool, error) {
	const longest = 2 * Degree
	lo, hi := s.Hull.Span(geometry.AxisY, s.G)
	within := 2 * tolerance / (hi - lo)
	here, err := s.balance(from, tolerance)
	point := func() roots.Point { return roots.Point{X: here.Heel, Y: here.GZ, Slope: max(0, here.Slope)} }
	heelTo := func(heel float64) (roots.Point, error) {
		guess := here.tangent(heel)
		if math.Abs(guess.Pitch-here.Pitch) > longest { // a tangent at a fold of the trim can point anywhere
			guess.Pitch, guess.Level = here.Pitch, here.Level
		}
		here, err = s.balance(guess, tolerance)
		return point(), err
	}
	// undecided means that only the facets of a mesh have turned it so far.
	reach, undecided := 2*shortestStep, math.Abs(from.Heel) < shortestStep
	for range 200 {
		if err != nil || math.Abs(here.GZ) < within*here.Slope {
			return here, err == nil && math.Abs(here.Heel) <= GreatestHeel, err
		}
		step := math.Copysign(reach, -here.GZ)
		if undecided = undecided && here.Slope <= 0 && math.Abs(here.GZ) <= uprightLever; undecided {
			step = float64(side) * reach
		}
		if here.Slope > 0 {
			step = max(-longest, min(longest, -here.GZ/here.Slope))
		} else {
			reach = min(2*reach, longest)
		}
		if math.Abs(here.Heel) >= GreatestHeel && step*here.Heel > 0 {
			return here, false, nil
		}
		before := point()
		after, _ := heelTo(here.Heel + step)
		if err == nil && before.Y*step < 0 && after.Y*step > 0 && math.Abs(after.Y) >= within*after.Slope {
			_, err = roots.Find(heelTo, before, after, within)
			return here, err == nil && math.Abs(here.Heel) <= GreatestHeel, err
		}
	}
	return here, false, roots.ErrNoConvergence
}
