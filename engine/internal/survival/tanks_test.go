package survival

import (
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

func TestTheSearchFindsTheWorstOfAllFillings(t *testing.T) {
	shiptest.EachTankShip(t, func(t *testing.T, text string) {
		t.Helper()
		v := shiptest.Vessel(t, text)
		solver, err := NewSolver(v, v.Mirror(), *v.Deepest, passengerPlan(), "MSC.362")
		shiptest.Check(t, err)
		everything, want := damage.SetOf(v.Spaces...), 1.0
		worst, err := solver.Worst(everything)
		shiptest.Check(t, err)
		for flooded := range everything.Fillings(solver.Tanks) {
			f, err := solver.Of(flooded)
			shiptest.Check(t, err)
			want = min(want, f.S)
		}
		shiptest.Near(t, "s", worst.S, want, 1e-6)
	})
}
