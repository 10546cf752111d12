package proof

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/schema"
)

func eachSeed(t *testing.T, test func(t *testing.T, seed uint64)) {
	t.Helper()
	for seed := *first; seed < *first+*ships; seed++ {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			t.Parallel()
			test(t, seed)
		})
	}
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// opens names the spaces that a breach meets, block by block.
func (u *untidy) opens(breach box) string {
	var ids []string
	for _, b := range u.blocks {
		if b.meets(breach) {
			ids = append(ids, b.space)
		}
	}
	slices.Sort(ids)
	return strings.Join(slices.Compact(ids), "+")
}

// stretch draws a range of at most some length, and of just that length one time in three.
func (u *untidy) stretch(within [2]float64, longest float64) [2]float64 {
	length := longest * min(1, 1.5*u.Float64())
	from := within[0] - length + (within[1]-within[0]+length)*u.Float64()
	return [2]float64{from, from + length}
}

var everyUse = func() (table []schema.Permeability) {
	for _, use := range []string{"void", "machinery", "stores", "liquid", "ro-ro"} {
		table = append(table, schema.Permeability{Use: use, Value: 0.95})
	}
	return table
}()

const bruteBreaches = 60_000

func TestEverySideBreachIsACase(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		u := drawUntidy(seed, true)
		extent := schema.DamagePlan{Length: 3 + 0.03*u.hull[0][1], Penetration: 0.4 * u.hull[1][1], Compartments: 2}
		list, err := open(t, u.build(), "as drawn").Model.Damages(t.Context(), schema.Plan{Permeabilities: everyUse, Damage: &extent})
		check(t, err)
		standards := map[string]int{"": 1}
		for _, c := range list.Cases {
			for _, side := range c.Sides {
				standards[side+" "+strings.Join(c.Flooded, "+")] = c.Standard
			}
		}
		for range bruteBreaches {
			side := float64(2*u.IntN(2) - 1)
			breach := box{u.stretch(u.hull[0], extent.Length), u.inboard(side, -1, extent.Penetration*min(1, 1.5*u.Float64())), u.stretch(u.hull[2], 2*u.deck)}
			// One compartment is called for unless the breach cuts a plane bulkhead.
			want := 1
			if slices.ContainsFunc(u.Bulkheads, func(x float64) bool { return breach[0][0] < x && x < breach[0][1] }) {
				want = 2
			}
			name := map[float64]string{1: schema.Port, -1: schema.Starboard}[side] + " " + u.opens(breach)
			if got := standards[name]; got == 0 || got > want {
				t.Fatalf("the breach %v opens %s, whose standard is %d, and should be 1 to %d", breach, name, got, want)
			}
		}
	})
}

func TestEveryBottomBreachIsACase(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		u := drawUntidy(seed, true)
		s := u.build()
		extent := schema.BottomPlan{Length: 7.23, Height: 1.55, Breadth: [2]float64{2.53, 3.33}, ForwardFrom: 0.7 * u.hull[0][1]}
		for _, space := range s.Spaces {
			extent.Spaces = append(extent.Spaces, space.ID)
		}
		survival := schema.SurvivalPlan{Formulas: "2009", Permeabilities: everyUse, Target: schema.Target{Range: 1, Lever: 0.01}, Heel: [2]float64{7, 15}}
		facts, err := open(t, s, "as drawn").Model.Facts(t.Context(), schema.Plan{
			Survivals: []schema.SurvivalStudy{{Survival: survival, Loadings: []schema.Loading{{Condition: "ds"}}, Bottom: &extent}},
		})
		check(t, err)
		listed := map[string]bool{}
		for _, c := range facts.Survivals[0].Cases {
			listed[strings.Join(c.Subject.Flooded, "+")] = true
		}
		for range bruteBreaches {
			x, breadth := u.stretch(u.hull[0], extent.Length), extent.Breadth[0]
			if x[1] > extent.ForwardFrom {
				breadth = extent.Breadth[1]
			}
			if breach := (box{x, u.stretch(u.hull[1], breadth), {-1, extent.Height * min(1, 1.5*u.Float64())}}); !listed[u.opens(breach)] {
				t.Fatalf("the breach %v opens %s, which is no case", breach, u.opens(breach))
			}
		}
	})
}

// Four standard errors leave chance one time in 16,000.
func TestSampledIndexIsThatOfTheZones(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		gain := func(s ship, name string) (over, chance float64) {
			opened := open(t, s, name)
			zonal, err := opened.Index(t.Context(), "solas2020")
			check(t, err)
			sampled, err := opened.Sample(t.Context(), "solas2020", engine.SampleRequest{Breaches: 60_000, Seed: int(seed)})
			check(t, err)
			t.Logf("%s: %.4f by zones, %.4f ± %.4f sampled", name, zonal.Attained, sampled.Attained, sampled.StandardError)
			return sampled.Attained - zonal.Attained, 4*sampled.StandardError + 1e-9
		}
		u := drawUntidy(seed, false)
		fine := u.build()
		fine.Subdivision = &schema.Subdivision{}
		for _, b := range u.blocks {
			fine.Subdivision.Zones = append(fine.Subdivision.Zones, b.box[0][0])
		}
		slices.Sort(fine.Subdivision.Zones)
		fine.Subdivision.Zones = slices.Compact(fine.Subdivision.Zones)[1:]
		if over, chance := gain(fine, "with a zone at every boundary"); math.Abs(over) > chance {
			t.Errorf("the sampled index differs from that of the zones by %.4f", over)
		}
		if over, chance := gain(untidyShip(seed), "with coarse zones and a hopper"); over < -chance {
			t.Errorf("coarse zones give %.4f more than the breaches that they stand for", -over)
		}
	})
}
