package damage_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

const loaded = shiptest.Barge + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

func names(v *vessel.Vessel, damages []damage.Damage) []string {
	var list []string
	for _, d := range damages {
		list = append(list, strings.Join(d.Flooded.IDs(v), ""))
	}
	slices.Sort(list)
	return list
}

// generate uses the barge's standard damage: 6 m long and 4 m deep.
func generate(t *testing.T, text string, compartments int) (*vessel.Vessel, []damage.Damage) {
	t.Helper()
	v := shiptest.Vessel(t, text)
	damages, err := damage.Generate(t.Context(), v, schema.DamagePlan{Length: 6, Penetration: 4, Compartments: compartments}, damage.Tanks(v, false))
	shiptest.Check(t, err)
	return v, damages
}

// compartments divides the barge at the bulkheads into spaces A, B, C and so on.
func compartments(bulkheads ...float64) string {
	text := loaded + "bulkheads: " + strings.ReplaceAll(fmt.Sprint(bulkheads), " ", ", ") + "\nspaces:\n"
	limits := slices.Concat([]float64{0}, bulkheads, []float64{100})
	for i := range len(limits) - 1 {
		text += fmt.Sprintf("  - {id: %c, use: void, x: [%g, %g]}\n", 'A'+i, limits[i], limits[i+1])
	}
	return text
}

func TestLists(t *testing.T) {
	wing := func(inner string) string {
		return loaded + "spaces: [{id: P, use: void, y: [" + inner + ", 10]}, {id: C, use: void, y: [-10, " + inner + "]}]"
	}
	for name, c := range map[string]struct {
		text     string
		standard int
		want     string
	}{
		"one compartment":                     {compartments(20, 50, 80), 1, "A B C D"},
		"two compartments":                    {compartments(20, 50, 80), 2, "A AB B BC C CD D"},
		"three compartments":                  {compartments(20, 50, 80), 3, "A AB ABC B BC BCD C CD D"},
		"of two close bulkheads either fails": {compartments(40, 45), 1, "A AB B BC C"},
		"one damage passes both":              {compartments(40, 45), 2, "A AB ABC B BC C"},
		"exactly a damage length apart":       {compartments(40, 46), 2, "A AB B BC C"},
		"and so both hold":                    {compartments(40, 46), 1, "A B C"},
		"a short peak is a compartment":       {compartments(3, 50), 1, "A B C"},
		"three that count":                    {compartments(20, 24, 50), 3, "A AB ABC ABCD B BC BCD C CD D"},
		"inboard of B/5":                      {wing("5.999"), 1, "C P"},
		"exactly at B/5":                      {wing("6"), 1, "C CP P"},
		"every pair of heights": {
			loaded + "spaces: [{id: A, use: void, z: [0, 2]}, {id: B, use: void, z: [2, 8]}, {id: C, use: ro-ro, z: [8, 12]}]", 1, "A AB ABC B BC C",
		},
		"each tank full or flooded": {
			loaded + "spaces: [{id: A, use: void, z: [0, 2]}, {id: T, use: liquid, z: [2, 8]}, {id: V, use: void, z: [8, 12]}]", 1, "A AT ATV AV T TV V",
		},
		"a bulkhead that a space crosses does not hold": {
			loaded + `bulkheads: [50]
spaces: [{id: A, use: void, x: [0, 50], y: [5, 10]}, {id: B, use: void, x: [50, 100], y: [5, 10]}, {id: H, use: ro-ro, y: [-10, 5]}]`, 1, "A AB B H",
		},
		"a duct keel beyond reach does not cancel it": {
			loaded + `bulkheads: [50]
spaces: [{id: A, use: void, x: [0, 50], z: [1, 12]}, {id: B, use: void, x: [50, 100], z: [1, 12]}, {id: K, use: void, y: [-1, 1], z: [0, 1]}]`, 1, "A B",
		},
		"one damage at a step opens both sides": {
			loaded + `bulkheads: [50]
bulkhead_steps: [{bulkhead: 50, x: [50, 60]}]
spaces: [{id: A, use: void, parts: [{x: [0, 50]}, {x: [50, 60], z: [0, 3]}]}, {id: B, use: void, parts: [{x: [60, 100]}, {x: [50, 60], z: [3, 12]}]}]`, 1, "A AB B",
		},
		"nor does a recess past the step hide it": {
			loaded + `bulkheads: [50]
bulkhead_steps: [{bulkhead: 50, x: [50, 60]}]
spaces: [{id: A, use: void, parts: [{x: [0, 50]}, {x: [50, 60], z: [0, 3]}, {x: [60, 61], y: [-1, 1], z: [0, 1]}]},
  {id: B, use: void, parts: [{x: [60, 100], z: [1, 12]}, {x: [50, 60], z: [3, 12]}]}]`, 1, "A AB B",
		},
		"both ends on slopes, 5.9 m apart at B/5": {
			loaded + `spaces: [{id: P, use: void, plan: [[0, 5], [48.05, 5], [43.05, 10], [0, 10]]}, {id: Q, use: void, plan: [[51.95, 5], [100, 5], [100, 10], [56.95, 10]]}]`,
			1, "P PQ Q",
		},
		"and 6.1 m apart": {
			loaded + `spaces: [{id: P, use: void, plan: [[0, 5], [47.95, 5], [42.95, 10], [0, 10]]}, {id: Q, use: void, plan: [[52.05, 5], [100, 5], [100, 10], [57.05, 10]]}]`,
			1, "P Q",
		},
		"a recess beyond reach is no step": {
			loaded + `bulkheads: [50]
bulkhead_steps: [{bulkhead: 50, x: [50, 60]}]
spaces: [{id: A, use: void, parts: [{x: [0, 50]}, {x: [50, 60], y: [-5, 5]}]},
  {id: B, use: void, parts: [{x: [60, 100]}, {x: [50, 60], y: [5, 10]}, {x: [50, 60], y: [-10, -5]}]}]`, 1, "A B",
		},
		"a trunk inboard leaves the bottom's top where it is": {
			loaded + `spaces: [{id: A, use: void, parts: [{z: [0, 2]}, {y: [-1, 1], z: [2, 12]}]},
  {id: P, use: void, y: [1, 10], z: [2, 12]}, {id: S, use: void, y: [-10, -1], z: [2, 12]}]`, 1, "A AP AS P S",
		},
		"a hold meets the shell above its wing": {
			loaded + `spaces: [{id: W, use: void, y: [5, 10], z: [0, 6]}, {id: V, use: void, z: [9, 12]},
  {id: H, use: ro-ro, parts: [{y: [-10, 5], z: [0, 9]}, {y: [5, 10], z: [6, 9]}]}]`, 1, "H HV HVW HW V W",
		},
		"a hopper is passed only near its top": {
			loaded + `spaces: [{id: B, use: void, y: [2, 10], z: [0, 1]}, {id: T, use: void, section: [[2, 1], [10, 1], [10, 9]]},
  {id: H, use: ro-ro, section: [[2, 1], [10, 9], [10, 12], [2, 12]]}]`, 1, "B BHT BT H HT T",
		},
		"a barrier between bulkheads floods both sides": {
			loaded + `bulkheads: [50]
spaces: [{id: A, use: void, x: [0, 50], z: [0, 8]}, {id: B, use: void, x: [50, 100], z: [0, 8]},
  {id: X, use: ro-ro, x: [0, 30], z: [8, 12]}, {id: Y, use: ro-ro, x: [30, 100], z: [8, 12]}]`, 1, "A AX AXY AY B BY X XY Y",
		},
	} {
		if v, damages := generate(t, c.text, c.standard); strings.Join(names(v, damages), " ") != c.want {
			t.Errorf("%s: %v, want %s", name, names(v, damages), c.want)
		}
	}
}

func TestCountingCompartments(t *testing.T) {
	v, damages := generate(t, compartments(20, 50, 54), 2)
	want := map[string][2]int{"A": {1, 1}, "AB": {2, 2}, "BC": {1, 1}, "CD": {1, 1}, "BCD": {2, 3}}
	for _, d := range damages {
		name := strings.Join(d.Flooded.IDs(v), "")
		tally, _ := damage.NewSubdivision(v, schema.DamagePlan{Length: 6, Penetration: 4, Compartments: 2}).Count(d, d.Flooded)
		got := [2]int{tally.Standard, tally.Compartments}
		if expected, listed := want[name]; listed && got != expected {
			t.Errorf("%s has standard and compartments %v, want %v", name, got, expected)
		}
		delete(want, name)
	}
	if len(want) > 0 {
		t.Errorf("missing: %v", want)
	}
}

// Of the bulkheads at 40 and 45 only one counts, so A and BC, or AB and C, are adjacent main compartments.
func TestMainCompartmentsTakeInABulkheadThatDoesNotCount(t *testing.T) {
	v := shiptest.Vessel(t, compartments(20, 40, 45, 70))
	for main, want := range map[int]string{1: "A AB B BC BCD C CD D DE E", 2: "A AB ABC B BC BCD C CD D DE E"} {
		damages, err := damage.Generate(t.Context(), v, schema.DamagePlan{Length: 6, Penetration: 4, Compartments: 2, MainCompartments: main}, "")
		shiptest.Check(t, err)
		if got := strings.Join(names(v, damages), " "); got != want {
			t.Errorf("%d main compartments: %s, want %s", main, got, want)
		}
	}
}

type block struct{ lo, hi [3]float64 }

// randomBlocks fills the barge by halving its largest blocks along random axes.
func randomBlocks(random *rand.Rand, count int) (blocks []block, text string) {
	blocks = []block{{[3]float64{0, -10, 0}, [3]float64{100, 10, 12}}}
	for len(blocks) < count {
		i, axis := random.IntN(len(blocks)), max(0, random.IntN(4)-1)
		a, b := blocks[i], blocks[i]
		// Quarters of a metre keep the limits off the damage's own extents.
		if cut := float64(int(a.lo[axis]+random.Float64()*(a.hi[axis]-a.lo[axis]))) + 0.25*float64(axis); cut > a.lo[axis] && cut < a.hi[axis] {
			a.hi[axis], b.lo[axis] = cut, cut
			blocks[i] = a
			blocks = append(blocks, b)
		}
	}
	text = loaded + "spaces:\n"
	for i, b := range blocks {
		text += fmt.Sprintf("  - {id: %c, use: void, x: [%g, %g], y: [%g, %g], z: [%g, %g]}\n", 'A'+i, b.lo[0], b.hi[0], b.lo[1], b.hi[1], b.lo[2], b.hi[2])
	}
	return blocks, text
}

func struck(blocks []block, hole block) (name string) {
	for i, b := range blocks {
		if !slices.ContainsFunc([]int{0, 1, 2}, func(k int) bool { return b.lo[k] >= hole.hi[k] || hole.lo[k] >= b.hi[k] }) {
			name += string(rune('A' + i))
		}
	}
	return name
}

// Holes are tried at every half metre, which is as fine as the blocks' limits,
// so the two lists must be the same: nothing left out, and nothing made up.
func TestAgainstEveryHole(t *testing.T) {
	for seed := range uint64(8) {
		blocks, text := randomBlocks(rand.New(rand.NewPCG(seed, 1)), 16)
		found := map[string]bool{}
		for x := 0.5; x < 100; x++ {
			for length := 0.0; length <= 6; length++ {
				for depth := 0.45; depth < 4; depth += 0.5 {
					for bottom := 0.0; bottom <= 12; bottom++ {
						for top := bottom; top <= 12; top++ {
							for _, y := range [][2]float64{{-11, depth - 10}, {10 - depth, 11}} {
								found[struck(blocks, block{[3]float64{x - 0.01, y[0], bottom - 0.01}, [3]float64{x + length, y[1], top + 0.01}})] = true
							}
						}
					}
				}
			}
		}
		v, damages := generate(t, text, 2)
		got := names(v, damages)
		for _, name := range got {
			if !found[name] {
				t.Fatalf("seed %d: no hole floods %s in\n%s", seed, name, text)
			}
		}
		for name := range found {
			if !slices.Contains(got, name) {
				t.Errorf("seed %d: %s is left out", seed, name)
			}
		}
	}
}

func TestPenetrationFollowsTheWaterline(t *testing.T) {
	v := shiptest.Vessel(t, `
format: 1
ship: {name: Ferry, type: ro-ro-passenger, keel_laid: 2007-01-01}
hull: {file: `+shiptest.Fixture(t, "ferry/ferry.stl")+`}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 168, breadth: 27, bulkhead_deck: 9.5}
conditions: [{id: ds, draught: 6.4, kg: 11}]
spaces:
  - {id: M, use: void, x: [60, 100], y: [-7.8, 7.8], z: [3, 9]}
  - {id: F, use: void, x: [100, 135], y: [-7.8, 7.8], z: [3, 9]}`)
	damages, err := damage.Generate(t.Context(), v, schema.DamagePlan{Length: 8.13, Penetration: 5.4, Compartments: 2}, "")
	shiptest.Check(t, err)
	if got := names(v, damages); !slices.Equal(got, []string{"F"}) {
		t.Errorf("%v are struck; the hull narrows only in way of F", got)
	}
}

func TestBottomDamage(t *testing.T) {
	v := shiptest.Vessel(t, loaded+`spaces:
  - {id: A, use: void, y: [-10, -2], z: [0, 2]}
  - {id: B, use: void, y: [-2, 2], z: [0, 0.5]}
  - {id: C, use: void, y: [2, 10], z: [0, 2]}
  - {id: E, use: machinery, y: [-2, 2], z: [0.5, 2]}
  - {id: U, use: void, z: [2, 12]}`)
	for breadth, want := range map[float64]string{3.3: "ABE BCE BE", 4.1: "ABCE ABE BCE BE"} {
		damages, err := damage.Bottom(t.Context(), v, schema.BottomPlan{Length: 7, Height: 1, Breadth: [2]float64{breadth, breadth}, Spaces: []string{"E"}}, "")
		shiptest.Check(t, err)
		if got := strings.Join(names(v, damages), " "); got != want {
			t.Errorf("%g m wide: %s, want %s", breadth, got, want)
		}
	}
}
