package breach_test

import (
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/damage"
	g "github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

func ferry(t *testing.T) *vessel.Vessel {
	t.Helper()
	text, err := os.ReadFile(shiptest.Fixture(t, "ferry/ferry.yaml"))
	shiptest.Check(t, err)
	return shiptest.Vessel(t, strings.Replace(string(text), "ferry.stl", shiptest.Fixture(t, "ferry/ferry.stl"), 1))
}

func stretch(random *rand.Rand, within vessel.Range, longest float64) breach.Range {
	from := within[0] + random.Float64()*(within[1]-within[0])
	return breach.Range{from, from + random.Float64()*longest}
}

// The second method cuts each space with the breach's planes, and measures what is left.
func TestContactsAreTheSpacesWithVolumeInTheBreach(t *testing.T) {
	v, random := ferry(t), rand.New(rand.NewPCG(3, 4))
	var met int
	for n := range 1500 {
		b := breach.Breach{X: stretch(random, vessel.XOf(v.Bounds), 12), Across: stretch(random, vessel.Range{-1, 15}, 6), From: &breach.Line{}}
		view, across, inward := v.FromBelow(), g.AxisY, g.AxisZ
		if n%3 == 2 {
			b.Across, b.Depth = stretch(random, vessel.Range{-15, 13}, 6), 4*random.Float64()
		} else {
			side := vessel.Sides[n%3]
			view, across, inward, b.Depth = v.FromSide(side), g.AxisZ, vessel.Outward(-side), -14*random.Float64()
		}
		got := damage.SetMet(view.Meets(b, nil))
		for _, s := range v.Spaces {
			var volume float64
			for _, p := range s.Pieces {
				inside := p.Solid.Clip(g.Above(g.AxisX, b.X[0]), g.Below(g.AxisX, b.X[1]), g.Above(across, b.Across[0]), g.Below(across, b.Across[1]), g.Below(inward, b.Depth))
				volume += g.NewTree(inside).Mass().Volume
			}
			if got.Has(s) {
				met++
			}
			if got.Has(s) != (volume > 1e-11) {
				t.Errorf("%+v holds %g m³ of %s, and meets %v", b, volume, s.ID(), got.IDs(v))
			}
		}
	}
	if met < 1500 {
		t.Errorf("only %d contacts were compared", met)
	}
}

func TestEveryBreachOfACurvedHullIsAmongTheDamages(t *testing.T) {
	v, random := ferry(t), rand.New(rand.NewPCG(5, 6))
	plan := schema.DamagePlan{Length: 8.13, Penetration: 5.4, Compartments: 2}
	damages, err := damage.Generate(t.Context(), v, plan, "")
	shiptest.Check(t, err)
	missed := map[damage.Set]int{}
	for n := range 200_000 {
		b := breach.Breach{X: stretch(random, vessel.XOf(v.Bounds), plan.Length), Across: stretch(random, vessel.Range{-2, 16}, 16), Depth: plan.Penetration * random.Float64()}
		if b.X[1]-b.X[0] < 0.02 || b.Across[1]-b.Across[0] < 0.02 {
			continue
		}
		set := damage.SetMet(v.FromSide(vessel.Sides[n%2]).Meets(b, nil))
		if set != "" && !slices.ContainsFunc(damages, func(d damage.Damage) bool { return d.Flooded == set }) {
			missed[set]++
		}
	}
	for set, times := range missed {
		t.Errorf("%v, struck %d times, is not among the %d damages", set.IDs(v), times, len(damages))
	}
}
