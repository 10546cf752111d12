package flooding

import (
	"fmt"
	"slices"

	"github.com/marginline/marginline/engine/internal/crossflood"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
)

// Stage is the ship part of the way through its flooding.
type Stage struct {
	Name string
	// Through is the opening by which the water is spreading, or is about to.
	Through string
	*Afloat
	// Inner holds the spaces whose water does not stand at sea level.
	Inner damage.Set
}

// Pace says which of the flooding is gradual.
type Pace struct {
	// Fractions are those by which each phase fills its new spaces, with one free surface.
	Fractions []float64
	// Sudden means that the spaces which the breach opens fill at once.
	Sudden bool
	// Instant is the time, s, within which cross-flooding is one phase with the next.
	Instant float64
}

// Stages lists the intermediate states on the way to the final equilibrium.
func (s *Sequence) Stages(final *floating.Curve, pace Pace) ([]Stage, error) {
	var (
		stages  []Stage
		open    damage.Set
		through string
		cause   = "of the flood water"
	)
	for i, p := range append(slices.Clip(s.Phases), Phase{Flooding: s.Final, Afloat: s.Afloat, Rest: *final}) {
		last := i == len(s.Phases)
		if !last && p.Through == "" && p.Time() <= pace.Instant {
			continue
		}
		filling := p.Flooding.Set.Without(open)
		volume := p.Afloat.Ship.Water(p.Rest.Equilibrium.Attitude, s.Final.flooded(filling))
		// Less than this share of the displacement moves no lever by a millimetre.
		const trifle = 1e-6
		for _, fraction := range pace.Fractions {
			if volume < trifle*p.Afloat.Ship.Volume || pace.Sudden && open == "" {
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
