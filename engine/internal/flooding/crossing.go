package flooding

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/crossflood"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// crossing is all the cross-flooding of a sequence, on one clock.
type crossing struct {
	// first is the phase at which it starts.
	first      int
	method     string
	heelBefore float64
	flows      []flow
	// simulated means that the formula of the resolutions does not reach.
	simulated bool
	// time, s, runs from the damage until it ends; +Inf if that is unknown.
	time float64
}

// flow is the water that crosses into one compartment.
type flow struct {
	schema.Flow
	rooms   damage.Set
	devices []way
}

// within reports whether the cross-flooding is passive, and over in some seconds.
func (c *crossing) within(seconds float64) bool {
	return c != nil && c.time <= seconds && !slices.ContainsFunc(c.flows, func(f flow) bool { return !f.passive() })
}

func (f *flow) passive() bool {
	return !slices.ContainsFunc(f.devices, func(w way) bool { return !w.Passive })
}

// depth is how far a point lies under the sea at a curve's equilibrium.
func (a *Afloat) depth(rest *floating.Curve, at geometry.Vec) float64 {
	return -a.Ship.Freeboard(rest.Equilibrium.Attitude, []geometry.Vec{at})
}

// flows gives each compartment that fills from a phase its first head and its area.
func (p *Phase) flows(method string) (flows []flow) {
	for _, rooms := range p.Flooding.compartments(p.devices) {
		f := flow{Flow: schema.Flow{FirstHead: math.Inf(1)}, rooms: rooms}
		var paths []crossflood.Path
		for _, w := range p.devices {
			if !rooms.Has(w.into()) {
				continue
			}
			// Devices in parallel are all given the least of their heads.
			f.Space, f.FirstHead = w.into().ID(), min(f.FirstHead, p.Afloat.depth(&p.Rest, w.Mouths[w.outlet]))
			f.devices, paths = append(f.devices, w), append(paths, crossflood.Device(w.Sections, w.outlet == 0, method))
			f.Delay = max(f.Delay, w.Delay)
		}
		if air, vented := p.Flooding.venting(rooms); vented {
			f.EffectiveArea = crossflood.Parallel(paths...).Vented(air).Effective()
		}
		flows = append(flows, f)
	}
	return flows
}

func (f *Flooding) venting(rooms damage.Set) (crossflood.Path, bool) {
	var pipes []crossflood.Path
	for _, pipe := range f.Vessel.Document.AirPipes {
		if rooms.Has(f.Vessel.Space(pipe.Space)) {
			pipes = append(pipes, crossflood.Path{Area: pipe.Area, K: pipe.K})
		}
	}
	return crossflood.Parallel(pipes...), pipes != nil
}

// timeCrossing works out the cross-flooding, up to the state in which its last device has run.
func (s *Sequence) timeCrossing(method string) (err error) {
	c, end := &crossing{method: method, time: math.Inf(1)}, Phase{}
	for i := range s.Phases {
		p := &s.Phases[i]
		if p.devices == nil {
			continue
		}
		if c.simulated = c.flows != nil; !c.simulated {
			c.first = i
		}
		c.flows, c.heelBefore = append(c.flows, p.flows(method)...), max(c.heelBefore, math.Abs(p.Rest.Heel))
		if end = (Phase{Flooding: s.Final, Afloat: s.Afloat}); i+1 < len(s.Phases) {
			end = s.Phases[i+1]
		}
	}
	if c.flows == nil {
		return nil
	}
	s.crossing = c
	if end.Rest, err = end.Afloat.Rest(s.Side); err != nil || end.Rest.End == floating.Lost {
		return err
	}
	for i := range c.flows {
		c.flows[i].measure(&end)
		c.simulated = c.simulated || !c.flows[i].steady(&end)
	}
	if c.simulated {
		return s.timeBySimulation()
	}
	c.timeByFormula()
	return nil
}

// measure takes the volume and the last head from the state in which the flow has ended.
func (f *flow) measure(end *Phase) {
	ship, at := &end.Afloat.Ship, end.Rest.Equilibrium.Attitude
	frame, top := ship.Frame(at), math.Inf(-1)
	for _, room := range f.rooms.Spaces(end.Flooding.Vessel) {
		for corner := range room.Solid.Vertices() {
			top = max(top, frame.Local(corner).Z)
		}
	}
	// A head is left only if the space fills to its top under the sea.
	f.Volume, f.LastHead = ship.Water(at, end.Flooding.flooded(f.rooms)), max(0, at.Level-top)
}

// steady reports whether the formula holds: every device opens at one time, and stays under water to the end.
func (f *flow) steady(end *Phase) bool {
	return !slices.ContainsFunc(f.devices, func(w way) bool {
		return w.Delay != f.Delay || w.Passive != f.devices[0].Passive || !w.covered(end.Afloat, &end.Rest, 0)
	})
}

func (c *crossing) timeByFormula() {
	c.time = 0
	for i := range c.flows {
		if f := &c.flows[i]; f.EffectiveArea > 0 {
			f.Time = new(crossflood.Time(f.Volume, f.EffectiveArea, f.FirstHead, f.LastHead))
			c.time = max(c.time, f.Delay+*f.Time)
		} else {
			c.time = math.Inf(1)
		}
	}
}

// crossed gives the volume of each flow after some seconds. One of unknown time has not started.
func (s *Sequence) crossed(seconds float64, passiveOnly bool) ([]float64, error) {
	c := s.crossing
	if c.simulated {
		return s.crossedBySimulation(seconds, passiveOnly)
	}
	volumes := make([]float64, len(c.flows))
	for i, f := range c.flows {
		if f.Time != nil && f.Volume > 0 && seconds > f.Delay && (!passiveOnly || f.passive()) {
			volumes[i] = f.Volume * crossflood.Crossed((seconds-f.Delay) / *f.Time, f.FirstHead, f.LastHead)
		}
	}
	return volumes, nil
}

// After is the state some seconds after the damage, or nil if the cross-flooding has ended by then.
func (s *Sequence) After(seconds float64) (*Afloat, error) {
	if s.crossing == nil || s.crossing.time <= seconds {
		return nil, nil
	}
	volumes, err := s.crossed(seconds, false)
	if err != nil {
		return nil, err
	}
	return s.holding(volumes)
}

// holding is the ship once a volume of each flow has crossed, each under a surface of its own.
func (s *Sequence) holding(volumes []float64) (*Afloat, error) {
	start := &s.Phases[s.crossing.first]
	a := start.Flooding.opened(s.condition)
	var held []damage.Set
	for i, f := range s.crossing.flows {
		if volumes[i] > trifle*a.Ship.Volume {
			held = append(held, f.rooms)
			a.Ship.Held = append(a.Ship.Held, floating.Pool{Spaces: s.Final.flooded(f.rooms), Volume: volumes[i], Level: start.Afloat.Upright.Level})
		}
	}
	if held == nil {
		return s.Before(s.crossing.first), nil
	}
	s.Final.gate(a, "", held)
	return a, a.settle(start.Afloat.Upright.Attitude)
}

// Simulated reports whether the cross-flooding was followed in time.
func (s *Sequence) Simulated() bool { return s.crossing != nil && s.crossing.simulated }

// Equalization sums up the cross-flooding; nil if there is none.
func (s *Sequence) Equalization() *schema.Equalization {
	c := s.crossing
	if c == nil {
		return nil
	}
	e := &schema.Equalization{HeelBefore: c.heelBefore / floating.Degree, Simulated: c.simulated}
	if !math.IsInf(c.time, 1) {
		e.Time = new(c.time)
	}
	for _, f := range c.flows {
		e.Flows = append(e.Flows, f.Flow)
	}
	return e
}
