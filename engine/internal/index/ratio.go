package index

import (
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/survival"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// RatioStudy holds the damages of MSC/Circ.574: single zones and pairs, as deep
// as the first longitudinal bulkhead beyond the standard penetration (MSC/Circ.649, 5.1 and 5.2).
type RatioStudy struct {
	*Layout
	// LongitudinalShare is the share of Ls along which such a bulkhead earns credit.
	LongitudinalShare float64

	target    schema.RatioTarget
	tanks     damage.Set
	cases     []schema.IndexCase
	floodings [][]damage.Set // by case
}

// NewRatioStudy takes B1 as the breadth.
func NewRatioStudy(l *Layout, breadth float64, plan schema.RatioPlan) *RatioStudy {
	s := &RatioStudy{Layout: l, target: plan.Survival, tanks: damage.Tanks(l.Vessel, true)}
	m := probability.A265{Ls: l.Zones[len(l.Zones)-1], B: breadth}
	for _, g := range l.Groups(m, 2) {
		for side := range damage.Sides {
			var shallower float64
			// A tapering bulkhead is breached if any of it lies within the standard penetration.
			standard := l.inroadFrom(side).to(nil, plan.Damage.Penetration+vessel.Flush+vessel.OnTheLine)
			within := damage.SetMet(standard.meets(vessel.Range{l.span(g)[0] + vessel.Flush, l.span(g)[1] - vessel.Flush}))
			for _, p := range l.penetrations(g, side, reach{breadth, true, byMean}) {
				c := l.newCase(m, g, side, &p, &shallower)
				span := l.Zones.Span(g.First, g.Last)
				c.A = new(m.A(span))
				s.cases, s.floodings = append(s.cases, c), append(s.floodings, p.floodings(l.Vessel, vessel.Range{math.Inf(1), math.Inf(1)}, s.tanks))
				if p.B > plan.Damage.Penetration+vessel.OnTheLine && p.extents[0].breached().Covers(within) {
					if g.First == g.Last && !p.Deepest {
						s.LongitudinalShare += c.Weight * (span.X2 - span.X1) / m.Ls
					}
					break
				}
			}
		}
	}
	return s
}

// Damages lists each flooding once. Its standard is its least number of zones.
func (s *RatioStudy) Damages() []damage.Damage {
	var damages []damage.Damage
	places, connected := map[damage.Set]int{}, damage.Connected(s.Vessel, s.tanks)
	for i, sets := range s.floodings { // single zones come first
		for _, whole := range sets {
			d := damage.Damage{From: [2]bool{true, true}, Standard: s.cases[i].Zones[1] - s.cases[i].Zones[0] + 1}
			own := whole.Among(s.tanks)
			if own.Size() > damage.FewTanks {
				d.Tanks, own = own, ""
			}
			for d.Flooded = range whole.Fillings(own) {
				d.Full = whole.Without(d.Flooded).Among(connected)
				if at, seen := places[d.Flooded]; seen {
					damages[at].Full = damages[at].Full.Among(d.Full)
				} else if d.Flooded != "" {
					places[d.Flooded], damages = len(damages), append(damages, d)
				}
			}
		}
	}
	return damages
}

// Cases gives each damage its s from the solved floodings, of which unmet are
// those that fall short of SOLAS 90. power is that of the heel factor.
func (s *RatioStudy) Cases(solved []schema.Case, unmet []schema.Subject, power float64) []schema.IndexCase {
	short := map[string]bool{}
	for i := range unmet {
		short[unmet[i].String()] = true
	}
	// A case names the pipes that are cut, but not where.
	type kind struct {
		dry   damage.Set
		pipes string
	}
	kindOf := func(spaces damage.Set, pipes []string) kind {
		return kind{spaces.Without(s.tanks), strings.Join(pipes, " ")}
	}
	alike := map[kind][]survival.Filling{}
	for i := range solved {
		c := &solved[i]
		f := survival.Filling{Flooded: damage.SetNamed(s.Vessel, c.Subject.Flooded), Factor: survival.Factor{S: 1}}
		if short[c.Subject.String()] {
			f.Factor = shortOfSolas90(c, power, s.target)
		}
		key := kindOf(f.Flooded, c.Subject.Cut)
		alike[key] = append(alike[key], f)
	}
	cases := slices.Clone(s.cases)
	for i := range cases {
		_ = worst(&cases[i], s.Vessel, s.floodings[i], func(set damage.Set) (survival.Filling, error) { // only this function's errors come back
			least := survival.Filling{Flooded: set, Factor: survival.Factor{S: 1}}
			spaces := set.Breached(s.Vessel)
			for _, f := range alike[kindOf(spaces, set.Connections(s.Vessel))] {
				if f.S < least.S && set.Covers(f.Flooded) {
					least = survival.Filling{Flooded: f.Flooded.With(set.Without(spaces)), Factor: f.Factor}
				}
			}
			return least, nil
		})
	}
	return cases
}

// shortOfSolas90 applies the circular's changes to A.265(VIII) regulation 5(c), then its formula.
func shortOfSolas90(c *schema.Case, power float64, target schema.RatioTarget) survival.Factor {
	r := c.Residual
	switch {
	case r.Heel == nil:
		return survival.Factor{LimitedBy: "lost"}
	case *c.DeckEdge < 0:
		return survival.Factor{LimitedBy: "deck immersed"}
	case slices.ContainsFunc(c.Stages, func(s schema.Stage) bool { return s.Heel == nil || *s.Heel > target.StageHeel }):
		return survival.Factor{LimitedBy: "stage heel"}
	}
	area := r.AreaTo27
	if c.Compartments == 1 {
		area = r.AreaTo22
	}
	f := survival.Circ574(*r.Heel, r.Range, r.GZWithin15, area, power, target)
	if f.LimitedBy == "" {
		f.LimitedBy = "short of SOLAS 90"
	}
	return f
}

// Split sums a·p·r·s over single zones and over pairs, at the actual or the notional KG.
func Split(cases []schema.IndexCase) (singles, pairs float64) {
	for _, c := range cases {
		if term := c.Weight * *c.A * c.P * c.R * c.S; c.Zones[0] == c.Zones[1] {
			singles += term
		} else {
			pairs += term
		}
	}
	return singles, pairs
}

// Readings gives the ratio by MSC/Circ.649 paragraph 5.3 and, for a
// one-compartment ship, by 5.4 too, which keeps the pairs at the actual KG.
func Readings(name string, actual, notional []schema.IndexCase, standard int) []schema.Reading {
	a1, a2 := Split(actual)
	max1, max2 := Split(notional)
	readings := []schema.Reading{{Name: "Circ.649 5.3" + name, A: a1 + a2, AMax: max1 + max2}}
	if standard == 1 {
		readings = append(readings, schema.Reading{Name: "Circ.649 5.4" + name, A: a1 + a2, AMax: max1 + a2})
	}
	for i := range readings {
		readings[i].Ratio = readings[i].A / readings[i].AMax
	}
	return readings
}
