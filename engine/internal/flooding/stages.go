package flooding

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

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
}

// trifle is a share of the displacement that moves no lever by a millimetre.
const trifle = 1e-6

// Stages lists the intermediate states on the way to the final equilibrium.
// Those that passive cross-flooding leaves behind within an instant are not among them.
func (s *Sequence) Stages(final *floating.Curve, pace Pace) ([]Stage, error) {
	stages, atOnce, err := s.firstStage()
	if err != nil {
		return nil, err
	}
	var (
		from    Phase
		crossed float64
	)
	for i, p := range append(slices.Clip(s.Phases), Phase{Flooding: s.Final, Afloat: s.Afloat, Rest: *final}) {
		var open damage.Set
		if i > 0 {
			open = from.Flooding.Set
		}
		filling := p.Flooding.Set.Without(open)
		volume := p.Afloat.Ship.Water(p.Rest.Equilibrium.Attitude, s.Final.flooded(filling))
		for _, fraction := range pace.Fractions {
			if volume < trifle*p.Afloat.Ship.Volume || pace.Sudden && i == 0 || from.devices != nil && crossed+fraction*volume <= atOnce {
				continue
			}
			stage, err := s.partly(open, filling, fraction*volume, &p, fraction)
			if err != nil {
				return nil, err
			}
			stages = append(stages, Stage{fmt.Sprintf("%.4g %% of the %s", 100*fraction, from.cause()), from.Through, stage, filling})
		}
		if from.devices != nil {
			crossed += volume
		}
		if from = p; i < len(s.Phases) && (p.devices == nil || crossed >= atOnce) {
			stages = append(stages, Stage{Name: "before " + p.cause(), Through: p.Through, Afloat: s.Before(i)})
		}
	}
	return stages, nil
}

// cause names the water that spreads from a phase, or from the intact ship.
func (p *Phase) cause() string {
	switch {
	case p.Through != "":
		return "progressive flooding"
	case p.devices != nil:
		return "cross-flooding"
	}
	return "flood water"
}

// firstStage gives the state at the end of the instant, if passive devices have passed
// some of the water by then but not all, and the volume that they have passed.
func (s *Sequence) firstStage() (stages []Stage, volume float64, err error) {
	instant := s.Final.reading.Instant
	if s.crossing == nil || instant == 0 {
		return nil, 0, nil
	} else if s.crossing.within(instant) {
		return nil, math.Inf(1), nil
	}
	volumes, err := s.crossed(instant, true)
	if volume = floats.Sum(volumes); err != nil || volume == 0 {
		return nil, 0, err
	}
	afloat, err := s.holding(volumes)
	return []Stage{{Name: fmt.Sprintf("%g s of cross-flooding", instant), Afloat: afloat}}, volume, err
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
	s.Final.gate(a, filling, nil)
	from, to := s.condition.Upright, towards.Afloat.Upright
	return a, a.settle(floating.Attitude{
		Pitch: from.Pitch + fraction*(to.Pitch-from.Pitch), Level: from.Level + fraction*(to.Level-from.Level), Inner: to.Level,
	})
}
