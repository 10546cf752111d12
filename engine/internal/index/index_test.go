package index

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/survival"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

const loaded = shiptest.Barge + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

var near = shiptest.Near

// cases gives s = 0 to every flooding of the space "LOSS", and 1 to the rest.
func cases(t *testing.T, text, formulas string) []schema.IndexCase {
	t.Helper()
	v := shiptest.Vessel(t, text)
	found, err := NewStudy(NewLayout(v), formulas).Cases(t.Context(), []Loading{{
		ConditionFacts: v.Deepest.ConditionFacts,
		Worst: func(set damage.Set) (survival.Filling, error) {
			worst := survival.Filling{Flooded: set}
			if !slices.Contains(set.IDs(v), "LOSS") {
				worst.S = 1
			}
			return worst, nil
		},
	}}, func() {})
	shiptest.Check(t, err)
	return found[0]
}

// Each zone has its own wings, which differ from side to side and from deck to deck.
func TestProbabilityIsCovered(t *testing.T) {
	shiptest.Property(t, func(r *rapid.T) {
		cuts := func(from, to, most int) []int {
			inner := rapid.SliceOfNDistinct(rapid.IntRange(from+1, to-1), 0, most, rapid.ID).Draw(r, "cuts")
			return slices.Concat([]int{from}, slices.Sorted(slices.Values(inner)), []int{to})
		}
		x := cuts(0, 100, 7)
		text := loaded + "bulkheads: " + strings.ReplaceAll(fmt.Sprint(x), " ", ", ") + "\nspaces:\n"
		for i := range len(x) - 1 {
			z := cuts(0, 12, 3)
			for k := range len(z) - 1 {
				y := cuts(-10, 10, 3)
				for j := range len(y) - 1 {
					text += fmt.Sprintf("  - {id: S%d-%d-%d, use: void, x: [%d, %d], y: [%d, %d], z: [%d, %d]}\n", i, j, k, x[i], x[i+1], y[j], y[j+1], z[k], z[k+1])
				}
			}
		}
		attained, covered := Sum(cases(t, text, rapid.SampledFrom([]string{"1992", "2009"}).Draw(r, "formulas")), 1)
		near(r, "probability covered", covered, 1, 1e-9)
		near(r, "index of a ship that survives all", attained, 1, 1e-9)
	})
}

func TestWhatASpaceCosts(t *testing.T) {
	model, whole := probability.NewSolas2009(100, 20), probability.Zones{0, 100}.Span(0, 0)
	for name, c := range map[string]struct {
		spaces string
		want   float64
	}{
		"above a deck 3.9 m over the water": {"{id: A, use: void, z: [0, 8.9]}, {id: LOSS, use: void, z: [8.9, 12]}", 0.4},
		"behind wings 3 m wide": {
			"{id: P, use: void, y: [7, 10]}, {id: S, use: void, y: [-10, -7]}, {id: LOSS, use: void, y: [-7, 7]}", model.R(whole, 3),
		},
		"behind a wing on one side":         {"{id: P, use: void, y: [7, 10]}, {id: LOSS, use: void, y: [-10, 7]}", model.R(whole, 3) / 2},
		"under a deck, which saves nothing": {"{id: LOSS, use: void, z: [0, 2]}, {id: A, use: void, z: [2, 12]}", 0},
	} {
		attained, _ := Sum(cases(t, loaded+"spaces: ["+c.spaces+"]", "2009"), 1)
		near(t, name, attained, c.want, 1e-9)
	}
}

// The wing runs out at the shell, so b is 0. It still floods alone in the breaches within its mean breadth of 3 m.
func TestAWingThatRunsOutFloodsAlone(t *testing.T) {
	v := shiptest.Vessel(t, loaded+"spaces: [{id: W, use: void, plan: [[0, 4], [100, 10], [0, 10]]}, {id: C, use: void, plan: [[0, -10], [100, -10], [100, 10], [0, 4]]}]")
	var got []string
	for _, p := range NewLayout(v).penetrations(Group{}, 1, reach{breadth: 20, b: byMean}) {
		got = append(got, fmt.Sprintf("%.3f", p.B))
		for _, set := range p.floodings(v, vessel.Range{math.Inf(1), math.Inf(1)}, "") {
			got = append(got, strings.Join(set.IDs(v), ""))
		}
	}
	if want := "3.000 CW W 10.000 CW"; strings.Join(got, " ") != want {
		t.Errorf("%v, want %s", got, want)
	}
}

func TestTheRatioBreachesABulkheadThatComesWithinReach(t *testing.T) {
	for narrow, want := range map[string]bool{"6.1": true, "5.9": false} {
		v := shiptest.Vessel(t, loaded+strings.ReplaceAll(
			"spaces: [{id: W, use: void, plan: [[0, 4], [100, Y], [100, 10], [0, 10]]}, {id: H, use: void, plan: [[0, -10], [100, -10], [100, Y], [0, 4]]}]", "Y", narrow))
		damages := NewRatioStudy(NewCompartmentLayout(v, 4), 20, schema.RatioPlan{Damage: schema.DamagePlan{Penetration: 4}}).Damages()
		if got := slices.ContainsFunc(damages, func(d damage.Damage) bool { return d.Flooded.Size() == 2 }); got != want {
			t.Errorf("with the wing's end at y = %s, both flood: %v", narrow, got)
		}
	}
}

func TestLesserExtentsLeaveTheBottomIntact(t *testing.T) {
	v := shiptest.Vessel(t, loaded+"spaces: [{id: A, use: void, z: [0, 2]}, {id: T, use: liquid, z: [2, 4]}, {id: V, use: void, z: [4, 12]}]")
	var got []string
	deepest := NewLayout(v).penetrations(Group{}, 0, reach{breadth: 20, b: byMean})[0]
	for _, set := range deepest.floodings(v, vessel.Range{math.Inf(1), math.Inf(1)}, damage.Tanks(v, false)) {
		got = append(got, strings.Join(set.IDs(v), ""))
	}
	// AV and V are fillings of the tank in these.
	if want := []string{"ATV", "TV"}; !slices.Equal(got, want) {
		t.Errorf("floodings %v, want %v", got, want)
	}
}

func TestMeanDepth(t *testing.T) {
	straight := [][2]float64{{0, 10}, {20, 10}}
	for name, c := range map[string]struct {
		shell, protected [][2]float64
		want             float64
	}{
		"parallel":                  {straight, [][2]float64{{0, 7}, {20, 7}}, 3},
		"tapering":                  {straight, [][2]float64{{0, 8}, {20, 6}}, 3},
		"at most twice the least":   {straight, [][2]float64{{0, 9}, {20, 1}}, 2},
		"the shell narrows":         {[][2]float64{{0, 10}, {10, 10}, {20, 9}}, [][2]float64{{0, 6}, {20, 6}}, 3.75},
		"a space reaches the shell": {straight, [][2]float64{{0, 10}, {20, 5}}, 0},
	} {
		near(t, name, touching(c.shell, c.protected, anySlope, byMean).b, c.want, 1e-6)
	}
	// A wing from 1 m to 9 m wide is taken as from 1 m to 2 m by the rules of 1992.
	near(t, "the greatest at most twice the least", touching(straight, [][2]float64{{0, 9}, {20, 1}}, anySlope, byGreatest).b, 1.5, 1e-6)
}

// The worked example for MSC/Circ.574: six zones, with s assumed.
func TestRatio(t *testing.T) {
	limits := []float64{0, 15, 35, 50, 70, 88, 100}
	text := loaded + "bulkheads: [15, 35, 50, 70, 88]\nspaces:\n"
	for _, c := range vessel.Between(limits) {
		text += fmt.Sprintf("  - {id: C%d, use: void, x: [%g, %g]}\n", c.Ordinal, c.X[0], c.X[1])
	}
	layout := NewCompartmentLayout(shiptest.Vessel(t, text), 4)
	with := func(s ...float64) []schema.IndexCase {
		list := slices.Clone(NewRatioStudy(layout, 20, schema.RatioPlan{Damage: schema.DamagePlan{Penetration: 4}}).cases)
		for i := range list {
			list[i].S = s[i/len(damage.Sides)]
		}
		return list
	}
	actual := with(1, 1, 0.9, 0.8, 1, 1, 0.7, 0.5, 0, 0.6, 1)
	singles, pairs := Split(actual)
	near(t, "A1", singles, 0.539417, 1e-6)
	near(t, "A2", pairs, 0.224920, 1e-6)
	near(t, "two-compartment ship", Readings("", actual, with(1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1), 2)[0].Ratio, 0.7718, 5e-5)
	one := Readings("", actual, with(1, 1, 1, 1, 1, 1, 0.9, 0.7, 0.3, 0.8, 1), 1)
	near(t, "one-compartment ship by 5.3", one[0].Ratio, 0.8709, 5e-5)
	near(t, "by 5.4", one[1].Ratio, 0.9509, 5e-5)
}
