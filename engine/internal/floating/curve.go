package floating

import "math"

// GreatestHeel ends every range. A ship with no stable equilibrium within it is lost.
const GreatestHeel = 60 * Degree

// End says what ends the range of a curve.
type End int

// The ends of a range.
const (
	Lost     End = iota // there is no equilibrium
	Vanishes            // the lever turns negative
	AtGate              // a gate is immersed
	AtLimit             // the greatest heel is reached
	Founders            // the ship sinks as it heels
	Enough              // the request's range and lever are reached
)

// Curve is the positive part of a righting-lever curve. Its angles and levers
// are positive towards Side. That of a lost ship is all zeros.
type Curve struct {
	Side        Side
	Equilibrium State
	// Heel is the angle of equilibrium, and Range runs from there. It is negative on the far side of a nearly upright ship.
	Heel, Range float64
	// GZMax is the greatest lever inside the range, at the angle Top.
	GZMax, Top float64
	End        End
	Gate       Gate // if End is AtGate

	samples []sample
}

// Request says which curve to trace.
type Request struct {
	Side  Side
	Gates []Gate
	// AreasTo is the angle up to which the steps are kept short enough for AreaTo.
	AreasTo float64
	// Enough, if set, ends the curve once it has that range and that lever. Its
	// figures are then capped at them.
	Enough *Target
}

// Target is a range, in radians, and a lever.
type Target struct {
	Range, Lever float64
	// Heel, if set, is the angle beyond which an equilibrium is of no interest,
	// and the ship counts as lost.
	Heel float64
}

// Trace follows the curve from the upright state.
func (s *Ship) Trace(upright State, r Request) (Curve, error) {
	if s.Deck != nil {
		// Water on deck has a kink at zero heel: take the slope on this side of it.
		const nudge = 1e-5
		var err error
		upright.Heel = float64(r.Side) * nudge
		if upright, err = s.Balance(upright.Attitude); err != nil {
			return Curve{}, unexpected(err)
		}
	}
	start, err := s.start(upright, r.Side)
	if err != nil {
		return Curve{}, err
	}
	c, err := s.marchFrom(start, r.Side).lobe(r)
	if err != nil || !c.onlyLeans(upright) {
		return c, err
	}
	next, err := s.TraceOn(&c, r)
	if next.End == Lost {
		return c, err
	}
	return next, err
}

// TraceOn follows the next hump of a curve whose lever vanishes. It is lost if
// there is none, or if a gate is under water on the way there.
func (s *Ship) TraceOn(c *Curve, r Request) (Curve, error) {
	if c.End != Vanishes || c.Range == 0 {
		return Curve{Side: r.Side}, nil
	}
	start := c.samples[len(c.samples)-1]
	start.lever = 0
	m := s.marchFrom(start, r.Side)
	m.fatal = r.Gates
	return m.lobe(r)
}

func (s *Ship) marchFrom(start sample, side Side) *march {
	return &march{ship: s, side: side, limit: GreatestHeel, tolerance: coarse, behind: start, here: start}
}

// lobe marches to the next equilibrium, and through the positive levers beyond it.
func (m *march) lobe(r Request) (Curve, error) {
	c := Curve{Side: r.Side}
	if r.Enough != nil && r.Enough.Heel > 0 {
		m.limit = r.Enough.Heel
	}
	if found, err := m.toEquilibrium(); err != nil || !found {
		return c, err
	}
	m.limit = GreatestHeel
	c.Equilibrium, c.Heel, c.samples = m.here.State, m.here.angle, []sample{m.here}
	if err := c.follow(m, r); err != nil {
		return c, err
	}
	c.Range = c.samples[len(c.samples)-1].angle - c.Heel
	if r.Enough == nil {
		return c, c.findTop(m)
	}
	var err error
	if c.GZMax < r.Enough.Lever {
		err = c.findTop(m)
	}
	c.Range, c.GZMax = min(c.Range, r.Enough.Range), min(c.GZMax, r.Enough.Lever)
	return c, err
}

func lever(s *sample) float64 { return s.lever }

// toEquilibrium moves to the first angle at which the lever turns positive.
func (m *march) toEquilibrium() (bool, error) {
	// A heel of noHeel is the rounding of a mesh's coordinates.
	const noLever, noHeel = -1e-9, 1e-5
	if m.here.angle <= 0 && m.here.Slope > 0 && m.here.lever > noLever-noHeel*m.here.Slope {
		m.here.lever = 0
		return true, nil
	}
	for m.here.lever <= 0 {
		if _, height := m.ship.Clearance(m.here.State, m.fatal); height <= 0 {
			return false, nil
		}
		// From a zero lever with negative GM, the dip before the angle of loll must show.
		more, err := m.advance(func(a, b *sample) bool { return a.lever > noLever && b.lever > 0 || rough(a, b) })
		if err != nil || !more {
			return false, err
		}
	}
	balanced, err := m.root(lever)
	if err != nil {
		return false, err
	}
	if m.here.angle > balanced.angle {
		m.ahead = append(m.ahead, m.here)
	}
	balanced.lever = 0
	m.here = balanced
	return true, nil
}

// rough steps are halved anywhere; uneven ones where areas are needed. The
// tests hold the areas that result to 1e-5 m·rad.
func rough(a, b *sample) bool {
	cubicPart, bend := mismatch(a, b)
	return cubicPart > 0.01 || bend > 0.1
}

func uneven(a, b *sample) bool {
	cubicPart, bend := mismatch(a, b)
	return cubicPart > 5e-4 || bend > 0.02
}

// follow adds samples from equilibrium to the end of the range.
func (c *Curve) follow(m *march, r Request) error {
	clearance := func(s *sample) float64 {
		_, height := m.ship.Clearance(s.State, r.Gates)
		return height
	}
	tooLong := func(a, b *sample) bool {
		// A gate's height bends by some 10 m/rad², so it could dip between two dry ends.
		h := b.angle - a.angle
		grazes := clearance(b) > 0 && min(clearance(a), clearance(b)) < 5*h*h
		// From the zero at equilibrium, a positive lever must show before the range can end.
		return rough(a, b) || a.angle < r.AreasTo && uneven(a, b) || grazes || a.lever == 0 && b.lever < 0
	}
	for end := m.here; ; end = m.here {
		var err error
		if c.End = Lost; end.lever < 0 {
			c.End = Vanishes
			if end, err = m.root(lever); err != nil {
				return err
			}
			m.here = end
		}
		if clearance(&end) <= 0 {
			if c.End = AtGate; end.angle > c.Heel {
				if end, err = m.root(clearance); err != nil {
					return err
				}
			}
			c.Gate, _ = m.ship.Clearance(end.State, r.Gates)
		}
		if end.angle > c.samples[len(c.samples)-1].angle {
			c.samples, c.GZMax = append(c.samples, end), max(c.GZMax, end.lever)
		}
		if c.End == Lost && r.Enough != nil && end.angle-c.Heel >= r.Enough.Range && c.GZMax >= r.Enough.Lever {
			c.End = Enough
		}
		if c.End != Lost {
			return nil
		}
		if more, err := m.advance(tooLong); err != nil || !more {
			if c.End = AtLimit; m.founders {
				c.End = Founders
			}
			return err
		}
	}
}

// findTop refines every hump that could be the highest, as the root of the slope.
func (c *Curve) findTop(m *march) error {
	c.GZMax, c.Top = 0, c.Heel
	note := func(s *sample) {
		if s.lever > c.GZMax {
			c.GZMax, c.Top = s.lever, s.angle
		}
	}
	for i := range c.samples {
		note(&c.samples[i])
	}
	const worthRefining = 1e-6 // m
	for i := 1; i < len(c.samples); i++ {
		a, b := c.samples[i-1], c.samples[i]
		for range 30 {
			curve := levers(&a, &b)
			angle, inside := curve.turning(1)
			cubicPart, bend := mismatch(&a, &b)
			if !inside || curve.at(angle)+cubicPart+bend/8 < c.GZMax || b.angle-a.angle < angleTolerance {
				break
			}
			top, err := m.solve(angle, &a, &b)
			if err != nil {
				return unexpected(err)
			}
			if note(&top); top.Slope > 0 {
				a = top
			} else {
				b = top
			}
			// On a parabola of this step's mean curvature, the slope leaves this much to gain.
			if h := b.angle - a.angle; top.Slope*top.Slope*h < worthRefining*math.Abs(a.Slope-b.Slope) {
				break
			}
		}
	}
	return nil
}
