package flooding

import (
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

// Ending is a sequence with one side to which its final state is judged.
type Ending struct {
	*Sequence
	Toward floating.Side
}

// Endings follows the flooding from its first state with the ship leaning to each
// of some sides, and gives each final state and side once.
func (f *Flooding) Endings(c *vessel.Condition, first *Afloat, leanings []floating.Side, method string) (endings []Ending, err error) {
	for _, leaning := range leanings {
		s, err := f.Follow(c, first, leaning, method)
		if err != nil {
			return nil, err
		}
		sides := []floating.Side{s.Afloat.Toward(leaning)}
		if s.Phases != nil && !s.Afloat.Founders {
			sides = s.Afloat.Sides
		}
		for _, side := range sides {
			// Of two ways to the same end, the one that leans to its side all along stands.
			i := slices.IndexFunc(endings, func(e Ending) bool { return e.Toward == side && e.Final.Set == s.Final.Set })
			if i < 0 {
				endings = append(endings, Ending{s, side})
			} else if leaning == side {
				endings[i].Sequence = s
			}
		}
	}
	return endings, nil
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
			e.HeelBefore, *e.Time = max(e.HeelBefore, math.Abs(p.Rest.Heel)/floating.Degree), *e.Time+p.Time()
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
