// Package survival computes the factor s of the probabilistic rules.
package survival

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/heeling"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Solver gives s for any flooding in one condition. It solves each set of
// spaces, or its mirror image, once. It is safe for concurrent use.
type Solver struct {
	Condition vessel.Condition
	// Tanks holds the spaces that may be full.
	Tanks damage.Set

	vessel        *vessel.Vessel
	plan          schema.SurvivalPlan
	crossFlooding string
	permeability  flooding.Permeabilities
	mirror        *vessel.Mirror
	heelingLever  map[floating.Side]float64
	// minor holds the cuts that regulation 7.7 lets off, and connected the tanks with a connection.
	minor, connected damage.Set
	known            sync.Map // opened to Factor
	rated            sync.Map // opened to rating
}

// opened is what a breach floods and cuts, with the connected tanks that it strikes and that are taken as full.
type opened struct{ flooded, full damage.Set }

func (o opened) mirrored(m *vessel.Mirror) opened {
	return opened{o.flooded.Mirrored(m), o.full.Mirrored(m)}
}

// NewSolver prepares a condition. mirror is nil for an unsymmetrical ship.
func NewSolver(v *vessel.Vessel, mirror *vessel.Mirror, c vessel.Condition, plan schema.SurvivalPlan, crossFlooding string) (*Solver, error) {
	s := &Solver{Condition: c, Tanks: Tanks(v, plan), vessel: v, plan: plan, crossFlooding: crossFlooding, heelingLever: map[floating.Side]float64{}}
	s.minor, s.connected = damage.Minor(v, plan.MinorFlooding), damage.Connected(v, s.Tanks)
	for _, side := range damage.Sides {
		if plan.Moment != nil {
			s.heelingLever[side] = heeling.Greatest(heeling.Moments(v, plan.Moment.Loads, &c, side)) / c.Displacement
		}
	}
	if c.Symmetrical() && s.heelingLever[floating.Port] == s.heelingLever[floating.Starboard] {
		s.mirror = mirror
	}
	var err error
	s.permeability, err = flooding.NewPermeabilities(v, plan.Permeabilities, c.ID)
	return s, err
}

// HasRoRo reports whether a set holds a ro-ro space.
func HasRoRo(v *vessel.Vessel, set damage.Set) bool {
	return slices.ContainsFunc(set.Spaces(v), func(s *vessel.Space) bool { return s.Given.Use == "ro-ro" })
}

// Of returns s for a damage that opens a set of spaces.
func (s *Solver) Of(set damage.Set) (Factor, error) { return s.of(opened{flooded: set}) }

func (s *Solver) of(o opened) (Factor, error) {
	if s.mirror != nil {
		if twin := o.mirrored(s.mirror); twin.flooded < o.flooded || twin.flooded == o.flooded && twin.full < o.full {
			f, err := s.of(twin)
			if strings.HasSuffix(f.LimitedBy, "opening") {
				f.At = s.mirror.Openings[f.At]
			} else {
				f.At = s.mirror.Points[f.At]
			}
			f.suppose(s.vessel, f.supposed.Mirrored(s.mirror))
			return f, err
		}
	}
	if f, ok := s.known.Load(o); ok {
		return f.(Factor), nil
	}
	f, err := s.solve(o, nil)
	if err == nil {
		s.known.Store(o, f)
	}
	return f, err
}

// solve takes the least over the sides to which the ship may heel.
func (s *Solver) solve(o opened, m *margins) (least Factor, err error) {
	defer func() {
		if err != nil {
			err = fmt.Errorf("condition %s, flooding %s: %w", s.Condition.ID, strings.Join(o.flooded.IDs(s.vessel), ","), err)
		}
	}()
	f := flooding.New(s.vessel, o.flooded, s.permeability).Beside(o.full).Read(s.reading())
	first, err := f.Float(&s.Condition)
	if err != nil || first.Founders {
		return Factor{LimitedBy: "sinks"}, err
	}
	least, leanings := whole, first.Sides
	if m == nil && s.mirror != nil && o.mirrored(s.mirror) == o {
		leanings = leanings[:1]
	}
	endings, err := f.Endings(&s.Condition, first, leanings, s.crossFlooding)
	for i := 0; i < len(endings) && err == nil && least.S > 0; i++ {
		var factor Factor
		factor, err = (&judging{s, o.flooded, m}).sequence(endings[i].Sequence, endings[i].Toward)
		if factor.S < least.S {
			factor.suppose(s.vessel, endings[i].Final.Supposed)
			factor.simulated = endings[i].Simulated()
		}
		least = lesser(least, factor)
	}
	least.Unsearched = least.S > 0 && slices.ContainsFunc(endings, func(e flooding.Ending) bool { return e.Unsearched })
	return least, err
}

// reading counts the closures that regulation 7-2.5.5 does not let off.
func (s *Solver) reading() flooding.Reading {
	r := flooding.Reading{Attended: true, Longest: s.plan.EqualizationTime, Minor: s.minor}
	if s.plan.Stages != nil {
		r.Instant = s.plan.Stages.Instant
	}
	return r
}
