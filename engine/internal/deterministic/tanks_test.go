package deterministic

import (
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

func TestTheSearchFindsTheWorstOfAllFillings(t *testing.T) {
	plan := schema.Plan{Permeabilities: shiptest.Whole, Damage: &schema.DamagePlan{
		Length: 6, Penetration: 4, Compartments: 1,
		Stages:      &schema.StagePlan{Fractions: []float64{0.5}, EnoughRange: 10, EnoughLever: 0.1},
		WaterOnDeck: &schema.WaterOnDeckPlan{SignificantWaveHeight: 4, Height: 0.5, LowFreeboard: 0.3, HighFreeboard: 2},
	}}
	shiptest.EachTankShip(t, func(t *testing.T, text string) {
		t.Helper()
		v := shiptest.Vessel(t, text)
		d := damage.Damage{Flooded: damage.SetOf(v.Spaces...), Tanks: damage.Tanks(v, false), From: [2]bool{true, true}}
		study, err := New(v, v.Mirror(), plan, []damage.Damage{d})
		shiptest.Check(t, err)
		searched, err := study.search(d, v.Deepest)
		shiptest.Check(t, err)
		var all []outcome
		for flooded := range d.Flooded.Fillings(d.Tanks) {
			outcomes, err := study.prepare(d, flooded).solve(v.Deepest)
			shiptest.Check(t, err)
			all = append(all, outcomes...)
		}
		got, want := governing(searched), governing(all)
		if want[0] < -15 { // the ship then fails on its heel, and s is 0
			got, want = got[:1], want[:1]
		}
		for k := range want {
			if got[k] > want[k]+1e-6 {
				t.Errorf("figure %d is %g, but a filling gives %g", k, got[k], want[k])
			}
		}
	})
}

// governing holds the worst of each figure, the heel first. Those that cannot
// decide a finding beyond some value are cut off there.
func governing(outcomes []outcome) (worst []float64) {
	for _, o := range outcomes {
		values := append([]float64{heelFigure(o.Residual.Heel)}, o.figures()...)
		const gm, stageHeel, leverWithin15 = 1, 4, 7
		values[gm], values[stageHeel], values[leverWithin15] = min(values[gm], damage.StiffGM), min(values[stageHeel], -10), min(values[leverWithin15], 0.1)
		if worst == nil {
			worst = values
		}
		for k, value := range values {
			worst[k] = min(worst[k], value)
		}
	}
	return worst
}
