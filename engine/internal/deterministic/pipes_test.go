package deterministic

import (
	"math"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

// casesOf solves the standard damages that flood exactly one space.
func casesOf(t *testing.T, text, flooded string) []schema.Case {
	t.Helper()
	v := shiptest.Vessel(t, shiptest.Barge+"conditions: [{id: ds, draught: 5, kg: 6.5}]\n"+text)
	plan := schema.Plan{Permeabilities: shiptest.Whole, Damage: &schema.DamagePlan{Length: 6, Penetration: 4, Compartments: 1}}
	damages, err := damage.Generate(t.Context(), v, *plan.Damage, damage.Tanks(v, true))
	shiptest.Check(t, err)
	study, err := New(v, v.Mirror(), plan, damages)
	shiptest.Check(t, err)
	cases, _, err := study.Run(t.Context(), v.Conditions, func() {})
	shiptest.Check(t, err)
	return slices.DeleteFunc(cases, func(c schema.Case) bool { return !slices.Equal(c.Subject.Flooded, []string{flooded}) })
}

// Pipes lead from M to the compartments on both sides of it. The barge sinks level, to 500 / (100 − flooded length) m.
func TestCutPipesSpreadTheFlooding(t *testing.T) {
	cases := casesOf(t, `bulkheads: [38, 45, 55, 62]
spaces: [{id: A, use: void, x: [38, 45]}, {id: M, use: void, x: [45, 55]}, {id: F, use: void, x: [55, 62]}]
pipes:
  - {id: a, serves: [A], diameter: 0.02, route: [[40, 8, 1], [49, 8, 1]]}
  - {id: f, serves: [F], diameter: 0.02, route: [[60, 8, 1], [51, 8, 1]]}`, "M")
	freeboards := map[int]float64{}
	for _, c := range cases {
		if freeboards[len(c.Spread)] = *c.DeckEdge; c.Compartments != 1 {
			t.Errorf("%s counts %d compartments", c.Subject.String(), c.Compartments)
		}
	}
	shiptest.Near(t, "freeboard if no water passes", freeboards[0], 8-500.0/90, 1e-6)
	shiptest.Near(t, "freeboard if all of it does", freeboards[2], 8-500.0/76, 1e-6)
}

// The barge floats upright at (500 − 9) / 90 m over a full bottom tank. The vent at the side then ends the range, if it counts.
func TestTheVentOfABreachedTankEndsNoRange(t *testing.T) {
	const vent = "openings: [{id: vent, type: unprotected, at: [50, 10, 7], joins: [T]}]\nbulkheads: [45, 55]\n"
	for name, c := range map[string]struct {
		spaces string
		counts bool
	}{
		"no breach reaches M but through the tank": {
			"[{id: T, use: liquid, x: [45, 55], y: [9, 10]}, {id: M, use: void, x: [45, 55], y: [-5, 9]}]", false,
		},
		"a breach may pass over the tank": {"[{id: T, use: liquid, x: [45, 55], z: [0, 0.9]}, {id: M, use: void, x: [45, 55], z: [0.9, 12]}]", true},
	} {
		cases := casesOf(t, vent+"spaces: "+c.spaces, "M")
		ends := slices.IndexFunc(cases, func(c schema.Case) bool { return c.Residual.EndAt == "vent" })
		if len(cases) == 0 || ends >= 0 != c.counts {
			t.Errorf("%s: of %d cases, the vent ends the range of number %d", name, len(cases), ends)
		} else if c.counts {
			shiptest.Near(t, name, cases[ends].Residual.Range, math.Atan((7-(500.0-9)/90)/10)*180/math.Pi, 1e-3)
		}
	}
}
