package subdivision_test

import (
	"fmt"
	"testing"

	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/subdivision"
	"github.com/marginline/marginline/schema"
)

const loaded = shiptest.Barge + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

var near = shiptest.Near

func lengthAt(t *testing.T, text string, r schema.LengthRequest) float64 {
	t.Helper()
	v := shiptest.Vessel(t, text)
	length, err := subdivision.NewLengths(v).At(v.Deepest, r)
	shiptest.Check(t, err)
	return length
}

func TestBoxAmidships(t *testing.T) {
	for _, mu := range []float64{0.4, 0.63, 0.85, 1} {
		near(t, "floodable length", lengthAt(t, loaded, schema.LengthRequest{X: 50, Permeability: mu}), 100*(7.924-5)/(mu*7.924), 1e-4)
	}
	lowered := schema.LengthRequest{X: 50, Permeability: 1, Lowered: &schema.LoweredDeck{X: [2]float64{45, 55}, Z: 7}}
	near(t, "under a lowered margin line", lengthAt(t, loaded, lowered), 100*(6.924-5)/6.924, 1e-4)
}

// These values hold LCB at 50 m, which is so when G is level with the final B.
func TestBoxWithTrim(t *testing.T) {
	for _, c := range []struct{ mu, centre, length, forward float64 }{
		{0.85, 30, 22.340, 4.720}, {0.63, 30, 30.029, 4.709}, {0.63, 15, 20.355, 3.956},
	} {
		slope := (c.forward - 7.924) / 100
		moment := func(from, to float64) float64 { // ∫T²/2 dx
			a, b := 7.924+slope*from, 7.924+slope*to
			return (b*b*b - a*a*a) / (6 * slope)
		}
		kb := (moment(0, 100) - c.mu*moment(c.centre-c.length/2, c.centre+c.length/2)) / 500
		text := shiptest.Barge + fmt.Sprintf("conditions: [{id: ds, draught: 5, kg: %g}]", kb)
		near(t, "aft", lengthAt(t, text, schema.LengthRequest{X: c.centre, Permeability: c.mu}), c.length, 1e-3)
		near(t, "forward", lengthAt(t, text, schema.LengthRequest{X: 100 - c.centre, Permeability: c.mu}), c.length, 1e-3)
	}
}

func measure(t *testing.T, text string) schema.SubdivisionFacts {
	t.Helper()
	facts, err := subdivision.Measure(t.Context(), shiptest.Vessel(t, loaded+text), schema.SubdivisionPlan{Length: 6, Penetration: 4})
	shiptest.Check(t, err)
	return facts
}

const section = 20 * 7.924 // m² under the margin line

func TestVolumes(t *testing.T) {
	facts := measure(t, `bulkheads: [20, 50, 54, 80]
spaces:
  - {id: A, use: stores, x: [0, 20]}
  - {id: E, use: machinery, x: [20, 50]}
  - {id: F, use: liquid, x: [50, 54]}
  - {id: B, use: liquid, x: [54, 80], z: [0, 1]}
  - {id: G, use: liquid, x: [54, 80], z: [1, 2]}
  - {id: C, use: accommodation, x: [54, 80], z: [2, 12]}
  - {id: V, use: void, x: [80, 100]}`)
	if b := facts.Bulkheads; len(facts.Compartments) != 4 || b[1].Counts || !b[2].Counts || *b[1].Spacing != 4 {
		t.Errorf("of two bulkheads 4 m apart the forward one counts: %+v", b)
	}
	aft, machinery, forward := facts.Portions[0], facts.Portions[1], facts.Portions[2]
	near(t, "cargo aft", aft.Cargo, 20*section, 1e-6)
	near(t, "machinery space", machinery.Volume, 34*section, 1e-6)
	near(t, "accommodation forward", forward.Accommodation, 26*20*5.924, 1e-6)
	near(t, "accommodation above", facts.AccommodationAbove, 26*20*4.076, 1e-6)
	near(t, "bunkers outside it and above the bottom", facts.BunkerVolume, 26*20, 1e-6)
}

func TestSteppedBulkhead(t *testing.T) {
	step := measure(t, `bulkheads: [50]
bulkhead_steps: [{bulkhead: 50, x: [48, 54]}]
spaces:
  - {id: A, use: void, parts: [{x: [0, 48]}, {x: [48, 54], z: [0, 3]}]}
  - {id: B, use: void, parts: [{x: [54, 100]}, {x: [48, 54], z: [3, 12]}]}`).Bulkheads[0].Step
	near(t, "equivalent plane", step.EquivalentX, 48+6*3/7.924, 1e-9)
	near(t, "length within B/5", step.OutboardLength, 6, 1e-9)
	near(t, "height", *step.Height, 3, 1e-9)

	recess := measure(t, `bulkheads: [50]
bulkhead_steps: [{bulkhead: 50, x: [50, 54]}]
spaces:
  - {id: A, use: void, parts: [{x: [0, 50]}, {x: [50, 54], y: [-2, 2]}]}
  - {id: B, use: void, parts: [{x: [54, 100]}, {x: [50, 54], y: [-10, -2]}, {x: [50, 54], y: [2, 10]}]}`).Bulkheads[0].Step
	near(t, "equivalent plane of a recess", recess.EquivalentX, 50.8, 1e-9)
	near(t, "its length within B/5", recess.OutboardLength, 0, 0)
}

func TestLongHold(t *testing.T) {
	text := "bulkheads: [30, 40, 55, 70]\nsubdivision: {long_holds: [H]}\nspaces:\n  - {id: H, use: ro-ro, x: [30, 70], y: [-5, 5], z: [2, 8]}\n"
	for i, x := range []string{"[30, 40]", "[40, 55]", "[55, 70]"} {
		text += fmt.Sprintf(`  - {id: P%d, use: void, x: %[2]s, y: [5, 10], z: [2, 8]}
  - {id: S%[1]d, use: void, x: %[2]s, y: [-10, -5], z: [2, 8]}
  - {id: B%[1]d, use: void, x: %[2]s, z: [0, 2]}
`, i, x)
	}
	facts := measure(t, text)
	if facts.Bulkheads[1].CrossedBy != "H" || facts.Compartments[1].X != [2]float64{30, 70} {
		t.Fatalf("the hold does not make one compartment: %+v", facts.Compartments)
	}
	hold := facts.LongHolds[0]
	near(t, "distance from the shell", hold.ShellDistance, 5, 1e-9)
	near(t, "least spacing", hold.LeastSpacing, 10, 0)
	near(t, "compartment", hold.Volume, 40*section, 1e-6)
	near(t, "two wings mirrored, and their bottom once", hold.FloodedVolume, 30*(2*5*5.924+20*2), 1e-6)

	for name, way := range map[string]string{
		"a wall that is not watertight": "boundaries: [{id: wall, between: [P2, H], class: a-class}]",
		"a pipe that is cut":            "pipes: [{id: p, serves: [H], diameter: 0.1, route: [[60, 0, 4], [60, 8, 4]]}]",
	} {
		if flooded := measure(t, text+way).LongHolds[0]; flooded.FloodedVolume < 30*(2*5*5.924+20*2)+40*10*5.924-1e-6 {
			t.Errorf("%s leaves the hold dry: %+v", name, flooded)
		}
	}
}
