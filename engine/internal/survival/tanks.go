package survival

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Filling is a choice of flooded spaces with its s.
type Filling struct {
	Flooded damage.Set
	Factor
}

// Or is the worse of two fillings, or the other if that is the first. It keeps the doubt on either.
func (f Filling) Or(other Filling, first bool) Filling {
	unsearched := f.Unsearched || other.Unsearched
	if first || other.S < f.S {
		f = other
	}
	f.Unsearched = unsearched && f.S > 0
	return f
}

// Tanks holds the spaces that may be full. From 2009 cargo tanks have permeabilities of their own.
func Tanks(v *vessel.Vessel, plan schema.SurvivalPlan) damage.Set {
	return damage.Tanks(v, plan.Formulas == "1992")
}

// OfDamage returns s for a listed damage, after a search if it has tanks left to search.
func (s *Solver) OfDamage(d damage.Damage) (Filling, error) {
	if d.Flooded = d.Flooded.Without(s.minor); d.Tanks != "" {
		return s.search(d)
	}
	f, err := s.of(s.filled(d, d.Flooded))
	return Filling{d.Flooded, f}, err
}

func (s *Solver) filled(d damage.Damage, flooded damage.Set) opened {
	return opened{flooded, d.FullIn(flooded).Among(s.connected)}
}

// Worst returns the least s of a damage over the fillings of its tanks. Of equal ones it takes the fullest.
func (s *Solver) Worst(set damage.Set) (Filling, error) {
	d := damage.Damage{Flooded: set.Without(s.minor), Tanks: set.Among(s.Tanks)}
	if d.Tanks.Size() > damage.FewTanks {
		return s.search(d)
	}
	return least(slices.Collect(d.Flooded.Fillings(d.Tanks)), func(flooded damage.Set) (Factor, error) { return s.of(s.filled(d, flooded)) })
}

func least(fillings []damage.Set, of func(damage.Set) (Factor, error)) (worst Filling, err error) {
	for i, flooded := range fillings {
		if flooded == "" && i > 0 { // with every tank full there is no damage to judge
			continue
		}
		f, err := of(flooded)
		worst = worst.Or(Filling{flooded, f}, i == 0)
		if err != nil || f.S == 0 {
			return worst, err
		}
	}
	return worst, nil
}

// margins guide the search where s is 1 or is about to jump. By side they hold the
// range, the lever, the heel, and the height of what must stay dry, each over all the states.
type margins [2][4]float64

const (
	rangeMargin = iota
	leverMargin
	heelMargin
	heightMargin
)

// ample is the multiple of a target from which a curve is too safe to guide the search.
const ample = 2

func newMargins() *margins {
	safe := math.Inf(1)
	return &margins{{safe, safe, safe, safe}, {safe, safe, safe, safe}}
}

// widened is how far to follow a curve. Nil margins are not wanted, and note nothing.
func (m *margins) widened(t floating.Target) floating.Target {
	if m != nil {
		t.Range, t.Lever = ample*t.Range, ample*t.Lever
	}
	return t
}

// note takes a value that is of no interest from enough on.
func (m *margins) note(side floating.Side, kind int, value, enough float64) {
	if k := slices.Index(damage.Sides[:], side); m != nil && value < enough*(1-1e-9) {
		m[k][kind] = min(m[k][kind], value)
	}
}

// noteCurve takes a curve that was followed to a widened target. Its s falls from some heel, in degrees.
func (m *margins) noteCurve(c *floating.Curve, t floating.Target, heel float64) {
	m.note(c.Side, rangeMargin, c.Range/t.Range, 1)
	m.note(c.Side, leverMargin, c.GZMax/t.Lever, 1)
	m.note(c.Side, heelMargin, 1-c.Heel/floating.Degree/heel, 1-1.0/ample)
}

// noteHeight takes the height of a point over the water, m.
func (m *margins) noteHeight(side floating.Side, height float64) {
	const enough = 2
	m.note(side, heightMargin, height, enough)
}

type rating struct {
	Factor
	figures []float64
}

func (s *Solver) rate(o opened) (rating, error) {
	if known, ok := s.rated.Load(o); ok {
		return known.(rating), nil
	}
	m := newMargins()
	f, err := s.solve(o, m)
	r := rating{f, slices.Concat([]float64{f.S}, m[0][:], m[1][:])}
	switch f.S {
	case 0:
		r.figures[0] = math.Inf(-1)
	case 1:
		r.figures[0] = math.Inf(1)
	}
	if err == nil {
		s.rated.Store(o, r)
	}
	return r, err
}

func (s *Solver) search(d damage.Damage) (Filling, error) {
	fillings, err := damage.WorstFillings(s.vessel, d.Flooded, d.Tanks, func(flooded damage.Set) ([]float64, error) {
		if flooded == "" {
			return slices.Repeat([]float64{math.Inf(1)}, 1+len(margins{})*len(margins{}[0])), nil
		}
		r, err := s.rate(s.filled(d, flooded))
		return r.figures, err
	})
	if err != nil {
		return Filling{}, err
	}
	return least(append([]damage.Set{d.Flooded}, fillings...), func(flooded damage.Set) (Factor, error) {
		r, err := s.rate(s.filled(d, flooded))
		return r.Factor, err
	})
}
