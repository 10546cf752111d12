package index

import (
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/survival"
	"github.com/marginline/marginline/schema"
)

// The middle zone has a wing of 3 m to port, and a deck 3 m over the water. s is 0 if the pipe from A is cut.
func TestAPipeCostsTheCasesThatCanCutIt(t *testing.T) {
	const ship = loaded + `bulkheads: [40, 60]
spaces:
  - {id: A, use: void, x: [0, 40]}
  - {id: W, use: void, x: [40, 60], y: [7, 10], z: [0, 8]}
  - {id: C, use: void, x: [40, 60], y: [-10, 7], z: [0, 8]}
  - {id: U, use: void, x: [40, 60], z: [8, 12]}
  - {id: F, use: void, x: [60, 100]}
`
	m, zones := probability.NewSolas2009(100, 20), probability.Zones{0, 40, 60, 100}
	// within is p·r of the damages that open the middle zone and spare A.
	within := func(r func(probability.Span) float64) float64 {
		of := func(s probability.Span) float64 { return m.P(s) * r(s) }
		return zones.Exactly(1, 1, of) + zones.Exactly(1, 2, of)
	}
	all, wing := within(func(probability.Span) float64 { return 1 }), within(func(s probability.Span) float64 { return m.R(s, 3) })
	plain := cases(t, ship, "2009")
	for name, c := range map[string]struct {
		route string
		want  float64
	}{
		"in the wing":       {"[[30, 8, 2], [45, 8, 2]]", all / 2},
		"behind the wing":   {"[[30, 5, 2], [45, 5, 2]]", (all - wing) / 2},
		"on the other side": {"[[30, -1, 2], [45, -1, 2]]", all / 2},
		"over the deck":     {"[[30, 8, 9], [45, 8, 9]]", all / 2 * (1 - m.V(8, 5))},
	} {
		v := shiptest.Vessel(t, ship+"pipes: [{id: p, serves: [A], diameter: 0.1, route: "+c.route+"}]")
		found, err := NewStudy(NewLayout(v), "2009").Cases(t.Context(), []Loading{{
			ConditionFacts: v.Deepest.ConditionFacts,
			Worst: func(set damage.Set) (survival.Filling, error) {
				return survival.Filling{Flooded: set, Factor: survival.Factor{S: float64(1 - len(set.Connections(v)))}}, nil
			},
		}}, func() {})
		shiptest.Check(t, err)
		if !slices.EqualFunc(found[0], plain, func(a, b schema.IndexCase) bool { return a.P == b.P && a.R == b.R && a.V == b.V && a.B == b.B }) {
			t.Errorf("%s: the pipe changes p, r or v", name)
		}
		attained, _ := Sum(found[0], 1)
		near(t, name, 1-attained, c.want, 1e-9)
		near(t, name+", as reported", Pipes(v, 0, found[0])[0].Probability, c.want, 1e-9)
	}
}
