package floating

import (
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/roots"
)

// buoyancy is what is left of the hull's, at one attitude.
//
// When the attitude changes, a water surface gains a layer that is linear in
// its coordinates u and v. The layer's integrals are the exact derivatives of
// volume and moments.
type buoyancy struct {
	volume, mu, mv, mw float64
	// byLevel, byU and byV hold the layer's ∫1, ∫u and ∫v for a unit rise, and
	// for unit slopes along u and along v.
	byLevel, byU, byV [3]float64
	// inner is the level of the deck water or the pool, and pivot the (u, v)
	// about which its surface turns; pinned is false where it follows the sea.
	inner  float64
	pivot  [2]float64
	pinned bool
}

// add counts a cut whose surface is the sea's, or moves with it.
func (b *buoyancy) add(share float64, c *geometry.Cut) {
	b.addTurning(share, c, 0, 0)
	b.byLevel[0] += share * c.Area
	b.byLevel[1] += share * c.Au
	b.byLevel[2] += share * c.Av
}

// losePinned counts flood water whose surface turns about the point (u, v) and
// does not rise with the sea.
func (b *buoyancy) losePinned(c *geometry.Cut, u, v float64) {
	b.pivot, b.pinned = [2]float64{u, v}, true
	b.addTurning(-1, c, u, v)
}

func (b *buoyancy) addTurning(share float64, c *geometry.Cut, u, v float64) {
	b.volume += share * c.Volume
	b.mu += share * c.Mu
	b.mv += share * c.Mv
	b.mw += share * c.Mw
	for i, row := range [3][3]float64{{c.Area, c.Au, c.Av}, {c.Au, c.Auu, c.Auv}, {c.Av, c.Auv, c.Avv}} {
		b.byU[i] += share * (row[1] - u*row[0])
		b.byV[i] += share * (row[2] - v*row[0])
	}
}

// water sums the flood water in spaces up to a level.
func water(spaces []Flooded, frame *geometry.Frame, level float64) geometry.Cut {
	var sum geometry.Cut
	for _, f := range spaces {
		cut := f.Space.Under(frame, level)
		sum.Add(f.Permeability, &cut)
	}
	return sum
}

// Water is the volume of flood water in spaces that are open to the sea.
func (s *Ship) Water(a Attitude, spaces []Flooded) float64 {
	frame := s.Frame(a)
	return water(spaces, &frame, a.Level).Volume
}

func (s *Ship) buoyancy(a Attitude) (buoyancy, error) {
	frame := s.Frame(a)
	afloat, lost := s.Hull.Under(&frame, a.Level), water(s.Open, &frame, a.Level)
	afloat.Add(-1, &lost)
	b := buoyancy{inner: a.Level}
	b.add(1, &afloat)

	for i := range s.Held {
		_, cut, err := s.Held[i].settle(&frame, s.Held[i].Level)
		if err != nil {
			return b, err
		}
		u, v := centroid(&cut)
		b.addTurning(-1, &cut, u, v)
	}
	if s.Flowing != nil {
		load, err := s.Flowing.Load(&frame, a.Level)
		if err != nil {
			return b, err
		}
		b.carry(&load)
	}
	if d := s.Deck; d != nil {
		awash := water(d.Awash, &frame, a.Level)
		b.add(1, &awash)
		edge := frame.Local(lowest(d.Edge, frame.W))
		b.inner = max(edge.Z, a.Level) + d.Height
		if cut := water(d.Spaces, &frame, b.inner); edge.Z > a.Level {
			b.losePinned(&cut, edge.X, edge.Y)
		} else {
			b.add(-1, &cut)
		}
	}
	if s.Pool == nil {
		return b, nil
	}
	var (
		cut geometry.Cut
		err error
	)
	b.inner, cut, err = s.Pool.settle(&frame, a.Inner)
	u, v := centroid(&cut)
	b.losePinned(&cut, u, v)
	return b, err
}

// centroid is that of a cut's surface, about which water of fixed volume turns.
func centroid(c *geometry.Cut) (u, v float64) {
	if c.Area <= leastArea {
		return 0, 0
	}
	return c.Au / c.Area, c.Av / c.Area
}

// leastArea, m², is less than any real waterplane.
const leastArea = 1e-9

// settle finds the level at which the pool holds its volume, starting from a guess.
func (p *Pool) settle(frame *geometry.Frame, level float64) (float64, geometry.Cut, error) {
	var cut geometry.Cut
	excess := func(level float64) (roots.Point, error) {
		cut = water(p.Spaces, frame, level)
		return roots.Point{X: level, Y: cut.Volume - p.Volume, Slope: cut.Area}, nil
	}
	// The last few millimetres are added as a flat layer.
	const tolerance = coarse / 2
	at, _ := excess(level)
	if math.Abs(at.Y) > tolerance*at.Slope {
		end := roots.Point{X: level, Y: -p.Volume}
		for _, f := range p.Spaces {
			if lo, hi := f.Space.Span(frame.W, frame.Origin); at.Y > 0 {
				end.X = min(end.X, lo)
			} else {
				end.X, end.Y = max(end.X, hi), end.Y+f.Permeability*f.Space.Mass().Volume
			}
		}
		if at.Y < 0 {
			end.Y = max(0, end.Y) // a full pool, but for rounding
		}
		var err error
		if at, err = roots.Find(excess, at, end, tolerance); err != nil {
			return level, cut, err
		}
	}
	var rise float64
	if cut.Area > leastArea {
		rise = max(-tolerance, min(tolerance, -at.Y/cut.Area))
	}
	cut.Volume, cut.Mu, cut.Mv, cut.Mw = p.Volume, cut.Mu+rise*cut.Au, cut.Mv+rise*cut.Av, cut.Mw+rise*cut.Area*at.X
	return at.X + rise, cut, nil
}
