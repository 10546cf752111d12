package flooding

import (
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/crossflood"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Sequence follows a damage as its water spreads, by cross-flooding and through
// openings that lie under water, to the final state.
type Sequence struct {
	// Phases are the states at rest before the last, the damage itself first.
	Phases []Phase
	// Final is the last state.
	Final  *Flooding
	Afloat *Afloat
	// Side is the one the ship leans to where a state leaves the choice.
	Side floating.Side

	condition *vessel.Condition
}

// Phase is a state at rest from which the water spreads further.
type Phase struct {
	Flooding *Flooding
	Afloat   *Afloat
	// Rest ends at its equilibrium.
	Rest floating.Curve
	// Through names an opening by which the water spreads, if there is one.
	Through string
	// Flows is the cross-flooding that starts here.
	Flows []schema.Flow
}

// Time is that of the phase's slowest flow, and +Inf if one is unknown.
func (p *Phase) Time() float64 {
	var longest float64
	for _, flow := range p.Flows {
		if flow.Time == nil {
			return math.Inf(1)
		}
		longest = max(longest, *flow.Time)
	}
	return longest
}

// Follow spreads the flooding from its first state, which is afloat. method is
// that for the time of cross-flooding.
func (f *Flooding) Follow(c *vessel.Condition, afloat *Afloat, side floating.Side, method string) (*Sequence, error) {
	s := &Sequence{Final: f, Afloat: afloat, Side: side, condition: c}
	for s.Final.maySpread() {
		phase := Phase{Flooding: s.Final, Afloat: s.Afloat}
		var err error
		if phase.Rest, err = s.Afloat.Rest(side); err != nil {
			return nil, err
		}
		reached := phase.spread(method)
		if reached == "" {
			break
		}
		s.Phases, s.Final = append(s.Phases, phase), New(f.Vessel, s.Final.Set.With(reached), f.permeability)
		if s.Afloat, err = s.Final.Float(c); err != nil {
			return nil, err
		}
	}
	return s, s.timeFlows()
}

// Rest finds the equilibrium and goes no further.
func (a *Afloat) Rest(preferred floating.Side) (floating.Curve, error) {
	return a.trace(floating.Request{Side: a.Toward(preferred), Enough: &floating.Target{}})
}

// beyond returns the one dry space among those named, if the others are wet.
func (f *Flooding) beyond(ids ...string) *vessel.Space {
	var dry *vessel.Space
	for _, id := range ids {
		switch s := f.Vessel.Space(id); {
		case f.Set.Has(s) || s.Ported:
		case dry != nil:
			return nil
		default:
			dry = s
		}
	}
	return dry
}

func (f *Flooding) maySpread() bool {
	d := f.Vessel.Document
	return slices.ContainsFunc(d.CrossFlooding, func(c schema.CrossFlooding) bool { return f.beyond(c.Between[:]...) != nil }) ||
		slices.ContainsFunc(d.Openings, func(o schema.Opening) bool { return o.Type == "unprotected" && f.beyond(o.Joins...) != nil })
}

// depth is how far a point lies under the sea at a curve's equilibrium.
func (a *Afloat) depth(rest *floating.Curve, at [3]float64) float64 {
	return -a.Ship.Freeboard(rest.Equilibrium.Attitude, []geometry.Vec{vessel.Point(at)})
}

// spread returns the spaces that the water reaches next, and notes how.
func (p *Phase) spread(method string) (reached damage.Set) {
	if p.Rest.End == floating.Lost {
		return ""
	}
	f := p.Flooding
	for _, o := range f.Vessel.Document.Openings {
		if dry := f.beyond(o.Joins...); dry != nil && o.Type == "unprotected" && p.Afloat.depth(&p.Rest, o.At) >= 0 {
			reached, p.Through = reached.With(damage.SetOf(dry)), o.ID
		}
	}
	paths, heads := map[*vessel.Space][]crossflood.Path{}, map[*vessel.Space]float64{}
	var filled damage.Set
	for _, device := range f.Vessel.Document.CrossFlooding {
		dry := f.beyond(device.Between[:]...)
		depths := [2]float64{p.Afloat.depth(&p.Rest, device.Ends[0]), p.Afloat.depth(&p.Rest, device.Ends[1])}
		if dry == nil || min(depths[0], depths[1]) <= 0 {
			continue
		}
		// Devices in parallel are all given the least of their heads.
		outlet := slices.Index(device.Between[:], dry.ID())
		if head, known := heads[dry]; !known || depths[outlet] < head {
			heads[dry] = depths[outlet]
		}
		paths[dry], filled = append(paths[dry], crossflood.Device(device.Sections, outlet == 0, method)), filled.With(damage.SetOf(dry))
	}
	for _, space := range filled.Spaces(f.Vessel) {
		flow := schema.Flow{Space: space.ID(), FirstHead: heads[space]}
		if air, vented := f.venting(space); vented {
			flow.EffectiveArea = crossflood.Parallel(paths[space]...).Vented(air).Effective()
		}
		p.Flows = append(p.Flows, flow)
	}
	return reached.With(filled)
}

func (f *Flooding) venting(space *vessel.Space) (crossflood.Path, bool) {
	var pipes []crossflood.Path
	for _, pipe := range f.Vessel.Document.AirPipes {
		if pipe.Space == space.ID() {
			pipes = append(pipes, crossflood.Path{Area: pipe.Area, K: pipe.K})
		}
	}
	return crossflood.Parallel(pipes...), pipes != nil
}

// timeFlows takes each flow's volume and last head from the final equilibrium.
func (s *Sequence) timeFlows() error {
	if !slices.ContainsFunc(s.Phases, func(p Phase) bool { return p.Flows != nil }) {
		return nil
	}
	rest, err := s.Afloat.Rest(s.Side)
	if err != nil || rest.End == floating.Lost {
		return err
	}
	ship, at := &s.Afloat.Ship, rest.Equilibrium.Attitude
	frame := ship.Frame(at)
	for _, p := range s.Phases {
		for i := range p.Flows {
			flow, space := &p.Flows[i], s.Final.Vessel.Space(p.Flows[i].Space)
			top := math.Inf(-1)
			for corner := range space.Solid.Vertices() {
				top = max(top, frame.Local(corner).Z)
			}
			// A head is left only if the space fills to its top under the sea.
			flow.Volume, flow.LastHead = ship.Water(at, []floating.Flooded{s.Final.lost(space, space.Tree)}), max(0, at.Level-top)
			if flow.EffectiveArea > 0 {
				flow.Time = new(crossflood.Time(flow.Volume, flow.EffectiveArea, flow.FirstHead, flow.LastHead))
			}
		}
	}
	return nil
}

// Spread lists the spaces that flooded after the damage itself.
func (s *Sequence) Spread() damage.Set {
	if s.Phases == nil {
		return ""
	}
	return s.Final.Set.Without(s.Phases[0].Flooding.Set)
}

// Equalization sums up the cross-flooding; nil if there is none.
func (s *Sequence) Equalization() *schema.Equalization {
	e := schema.Equalization{Time: new(float64)}
	for i := range s.Phases {
		if p := &s.Phases[i]; p.Flows != nil {
			e.HeelBefore, *e.Time = max(e.HeelBefore, p.Rest.Heel/floating.Degree), *e.Time+p.Time()
			e.Flows = append(e.Flows, p.Flows...)
		}
	}
	if e.Flows == nil {
		return nil
	}
	if math.IsInf(*e.Time, 1) {
		e.Time = nil
	}
	return &e
}

// Stage is the ship part of the way through its flooding.
type Stage struct {
	Name string
	// Through is the opening by which the water is spreading, or is about to.
	Through string
	*Afloat
	// Inner holds the spaces whose water does not stand at sea level.
	Inner damage.Set
}

// Stages lists the intermediate states on the way to the final equilibrium.
// Each phase fills its new spaces by the given fractions, with one free surface.
// Cross-flooding that ends within instant seconds is one phase with the next.
func (s *Sequence) Stages(final *floating.Curve, fractions []float64, instant float64) ([]Stage, error) {
	var (
		stages  []Stage
		open    damage.Set
		through string
		cause   = "of the flood water"
	)
	for i, p := range append(slices.Clip(s.Phases), Phase{Flooding: s.Final, Afloat: s.Afloat, Rest: *final}) {
		last := i == len(s.Phases)
		if !last && p.Through == "" && p.Time() <= instant {
			continue
		}
		filling := p.Flooding.Set.Without(open)
		volume := p.Afloat.Ship.Water(p.Rest.Equilibrium.Attitude, s.Final.flooded(filling))
		// Less than this share of the displacement moves no lever by a millimetre.
		const trifle = 1e-6
		for _, fraction := range fractions {
			if volume < trifle*p.Afloat.Ship.Volume {
				break
			}
			stage, err := s.partly(open, filling, fraction*volume, &p, fraction)
			if err != nil {
				return nil, err
			}
			stages = append(stages, Stage{fmt.Sprintf("%.4g %% %s", 100*fraction, cause), through, stage, filling})
		}
		if !last {
			name := "before cross-flooding"
			if cause = "of the cross-flooding"; p.Through != "" {
				name, cause = "before progressive flooding", "of the progressive flooding"
			}
			open, through = p.Flooding.Set, p.Through
			stages = append(stages, Stage{Name: name, Through: through, Afloat: s.Before(i)})
		}
	}
	return stages, nil
}

// Before is the state of a phase, with only those gates that lead to spaces
// which stay dry to the end.
func (s *Sequence) Before(phase int) *Afloat {
	a := *s.Phases[phase].Afloat
	a.Unprotected, a.Weathertight = s.Afloat.Unprotected, s.Afloat.Weathertight
	return &a
}

func (f *Flooding) flooded(set damage.Set) []floating.Flooded {
	var spaces []floating.Flooded
	for _, s := range set.Spaces(f.Vessel) {
		if !s.Ported {
			spaces = append(spaces, f.lost(s, s.Tree))
		}
	}
	return spaces
}

// partly floods some spaces to the sea, and puts a volume of water in others.
// The search starts a fraction of the way from the intact ship to a phase.
func (s *Sequence) partly(open, filling damage.Set, volume float64, towards *Phase, fraction float64) (*Afloat, error) {
	a := New(s.Final.Vessel, open, s.Final.permeability).opened(s.condition)
	a.Ship.Pool = &floating.Pool{Spaces: s.Final.flooded(filling), Volume: volume}
	a.Unprotected, a.Weathertight = s.Final.gates(filling)
	from, to := s.condition.Upright, towards.Afloat.Upright
	return a, a.settle(floating.Attitude{
		Pitch: from.Pitch + fraction*(to.Pitch-from.Pitch), Level: from.Level + fraction*(to.Level-from.Level), Inner: to.Level,
	})
}

// After is the state some seconds into the cross-flooding, or nil if that has
// ended by then. A flow of unknown time has not started.
func (s *Sequence) After(seconds float64) (*Afloat, error) {
	for i := range s.Phases {
		p := &s.Phases[i]
		if p.Time() <= seconds {
			seconds -= p.Time()
			continue
		}
		var (
			filling damage.Set
			volume  float64
		)
		for _, flow := range p.Flows {
			if flow.Time != nil && flow.Volume > 0 {
				filling = filling.With(damage.SetOf(s.Final.Vessel.Space(flow.Space)))
				volume += flow.Volume * crossflood.Crossed(seconds / *flow.Time, flow.FirstHead, flow.LastHead)
			}
		}
		if volume == 0 {
			return s.Before(i), nil
		}
		return s.partly(p.Flooding.Set, filling, volume, p, 1)
	}
	return nil, nil
}
