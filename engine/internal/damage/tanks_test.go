package damage_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// Every third tank does harm when flooded, and the others when full. No extreme is near that.
func TestThirtyTanksTakeFewTrials(t *testing.T) {
	text := loaded + "spaces:\n"
	for i := range 30 {
		text += fmt.Sprintf("  - {id: T%d, use: liquid, x: [%d, %d]}\n", i, 3*i, 3*i+3)
	}
	v, trials := shiptest.Vessel(t, text), 0
	var third []*vessel.Space
	for i := 0; i < 30; i += 3 {
		third = append(third, v.Spaces[i])
	}
	want, tanks := damage.SetOf(third...), damage.Tanks(v, false)
	got, err := damage.WorstFillings(v, tanks, tanks, func(flooded damage.Set) ([]float64, error) {
		trials++
		return []float64{float64(flooded.Without(want).Size() - flooded.Among(want).Size())}, nil
	})
	if err != nil || !slices.Equal(got, []damage.Set{want}) || trials > 100 {
		t.Errorf("%d trials gave %v, and error %v", trials, got[0].IDs(v), err)
	}
}
