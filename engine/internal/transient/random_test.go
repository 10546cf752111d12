package transient

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

var ships = flag.Uint64("ships", 30, "the number of random ships")

func eachShip(t *testing.T, count uint64, test func(t *testing.T, random *rand.Rand)) {
	t.Helper()
	for seed := range count {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			t.Parallel()
			test(t, rand.New(rand.NewPCG(seed, 14)))
		})
	}
}

// fitter writes random connections.
type fitter struct {
	random            *rand.Rand
	fitted            bool
	openings, devices string
}

func (f *fitter) between(from, to float64) float64 {
	return math.Round(1000*(from+f.random.Float64()*(to-from))) / 1000
}

func (f *fitter) area() float64 { return math.Round(1e4*math.Pow(10, f.between(-1.7, 0.7))) / 1e4 }

func (f *fitter) join(a, b string, x, y, z float64, wall bool) {
	id, extra := a+"-"+b+strconv.Itoa(len(f.openings)+len(f.devices)), ""
	if a == b {
		return
	}
	if f.fitted && wall && z > 0 {
		z += f.between(0, 4)
	}
	if f.fitted && f.random.IntN(2) == 0 {
		a, b = b, a
	}
	if f.random.IntN(4) == 0 || id[:9] == "S000-S011" {
		if extra = "self_acting: true"; f.fitted {
			extra = []string{extra, extra + ", one_way: true", fmt.Sprint("opening_time: ", f.between(1, 300))}[f.random.IntN(3)]
		}
		f.devices += fmt.Sprintf("  - {id: %s, between: [%s, %s], ends: [[%[4]g, %[5]g, %[6]g], [%[4]g, %[5]g, %[6]g]], sections: [{area: %g, k: 1}], %s}\n", id, a, b, x, y, z, f.area(), extra)
		return
	}
	if f.fitted {
		extra = []string{"", ", one_way: true", fmt.Sprint(", collapse_head: ", f.between(0.5, 5)), ", collapse_head: 2, leak_area: 0.02"}[f.random.IntN(4)]
	}
	f.openings += fmt.Sprintf("  - {id: %s, type: unprotected, joins: [%s, %s], at: [%g, %g, %g], area: %g%s}\n", id, a, b, x, y, z, f.area(), extra)
}

// untidy is a barge with some TCG and trim, and eleven spaces of unlike size and permeability: a double
// bottom under three rooms abreast, twice. One room is L-shaped, and takes in the tank beneath it. Every
// space is joined to its neighbours at their lowest, and one or two are holed. A fitted ship
// also has raised sills, doors, valves, non-return flaps and openings to the weather.
func untidy(tb testing.TB, random *rand.Rand, fitted bool) Problem {
	tb.Helper()
	f := fitter{random: random, fitted: fitted, openings: "openings:\n", devices: "cross_flooding:\n"}
	between, area, join := f.between, f.area, f.join
	aft, length, floor := between(15, 60), between(8, 24), between(0.4, 1.8)
	xs, ys := []float64{aft, aft + length*between(0.1, 0.7), aft + length}, []float64{-10, between(-9, -4), between(2, 9), 10}
	name := func(i, j, k int) string {
		if i == 0 && j == 1 {
			k = 1
		}
		return fmt.Sprintf("S%d%d%d", i, j, k)
	}
	spaces, air := "spaces:\n", "air_pipes:\n  - {space: S000, area: 0.05, k: 2}\n"
	for cell := range 12 {
		i, j, k := cell/6, cell/2%3, cell%2
		id, z := name(i, j, k), [][2]float64{{0, floor}, {floor, 12}}[k]
		x, y := between(xs[i], xs[i+1]), between(ys[j], ys[j+1])
		switch {
		case i == 0 && j == 1 && k == 0:
		case i == 0 && j == 1:
			spaces += fmt.Sprintf("  - {id: %s, use: void, x: [%g, %g], y: [%g, %g], parts: [{z: [%g, 12]}, {x: [%g, %g], z: [0, %[6]g]}]}\n", id, xs[0], xs[1], ys[1], ys[2], floor, xs[0]+0.2, xs[1])
		default:
			spaces += fmt.Sprintf("  - {id: %s, use: void, x: [%g, %g], y: [%g, %g], z: [%g, %g]}\n", id, xs[i], xs[i+1], ys[j], ys[j+1], z[0], z[1])
			if random.IntN(3) == 0 {
				air += fmt.Sprintf("  - {space: %s, area: %g, k: 2}\n", id, area()/5)
			}
		}
		if i == 0 {
			join(id, name(1, j, k), xs[1], y, z[0], true)
		}
		if j < 2 {
			join(id, name(i, j+1, k), x, ys[j+1], z[0], true)
		}
		if k == 0 {
			join(id, name(i, j, 1), x, y, floor, false)
		} else if fitted && j != 1 {
			f.openings += fmt.Sprintf("  - {id: V%s, type: unprotected, joins: [%[1]s], at: [%g, %d, %g], area: %g}\n", id, x, 10*(j-1), between(5.5, 9), area())
		}
	}
	p := problem(tb, shiptest.Barge+fmt.Sprintf("conditions: [{id: ds, displacement: 10250, lcg: %g, tcg: %g, kg: %g}]\n",
		between(49, 51), between(-0.1, 0.1), between(6, 9.3))+spaces+f.openings+f.devices+air)
	for i := range p.Permeability {
		p.Permeability[i] = between(0.6, 0.98)
	}
	for range 1 + random.IntN(2) {
		i, j := random.IntN(2), 2*random.IntN(2)
		p = p.holed(name(i, j, 0), between(xs[i], xs[i+1]), between(ys[j], ys[j+1]), 0, 2*area())
	}
	p.Horizon = 1e7
	return p
}

func conserves(t *testing.T, p *Problem, h *History) {
	t.Helper()
	for _, s := range h.Steps {
		held := slices.Clone(s.Water)
		for _, open := range p.Open {
			held[open.Index] = 0
		}
		shiptest.Near(t, "water aboard less that shipped", floats.Sum(held)-s.Shipped, 0, 1e-3)
	}
}

func TestEndsAtTheLostBuoyancyEquilibrium(t *testing.T) {
	eachShip(t, *ships, func(t *testing.T, random *rand.Rand) {
		t.Helper()
		p := untidy(t, random, false)
		h, err := p.Run(nil)
		shiptest.Check(t, err)
		conserves(t, &p, &h)
		if h.Lost() {
			t.Skip("it is lost on the way")
		}
		ship, end := p.Condition.Ship, h.Steps[len(h.Steps)-1]
		for _, s := range p.Vessel.Spaces {
			ship.Open = append(ship.Open, floating.Flooded{Space: s.Tree, Permeability: p.Permeability[s.Index]})
		}
		for _, c := range p.Connections {
			if ship.Freeboard(end.Attitude, c.Sill) > 0 {
				t.Skip("a sill has come out of the water, and may hold some back")
			}
		}
		upright, err := ship.Balance(p.Condition.Upright.Attitude)
		shiptest.Check(t, err)
		want, err := ship.Trace(upright, floating.Request{Side: floating.Leaning(upright)})
		shiptest.Check(t, err)
		if upright.Slope < 0 && end.Attitude.Heel*want.Equilibrium.Heel <= 0 { // it has lolled against its list
			want.Equilibrium, err = ship.Balance(end.Attitude)
			shiptest.Check(t, err)
			shiptest.Near(t, "lever over a positive GM", want.Equilibrium.GZ/max(0, want.Equilibrium.Slope), 0, 0.01*floating.Degree)
		}
		if h.Outcome != AtRest {
			t.Fatalf("outcome %d", h.Outcome)
		}
		shiptest.Near(t, "heel", end.Attitude.Heel, want.Equilibrium.Heel, 0.01*floating.Degree)
		shiptest.Near(t, "pitch", end.Attitude.Pitch, want.Equilibrium.Pitch, 1e-5)
		shiptest.Near(t, "level", end.Attitude.Level, want.Equilibrium.Level, 1e-3)
	})
}

func TestFittedShipsConserveWater(t *testing.T) {
	eachShip(t, *ships, func(t *testing.T, random *rand.Rand) {
		t.Helper()
		p := untidy(t, random, true)
		h, err := p.Run(nil)
		shiptest.Check(t, err)
		if conserves(t, &p, &h); h.Outcome == Flooding {
			t.Error("the flooding has no end")
		}
	})
}

// Tender ships with wide openings beside narrow air pipes are the hardest to solve, and many capsize.
func TestViolentFloodingHasAnEnd(t *testing.T) {
	violent := func(t *testing.T, random *rand.Rand) {
		t.Helper()
		p := untidy(t, random, true)
		raised := 1.5 * random.Float64()
		p.Condition.Ship.G.Z, p.Condition.Upright.Level = p.Condition.Ship.G.Z+raised, p.Condition.Upright.Level-raised
		for _, c := range p.Connections {
			if c.Area > 0 && random.IntN(3) == 0 {
				c.Area = Wide
			}
		}
		if spaces := p.Vessel.Spaces; random.IntN(2) == 0 {
			p.Open = append(p.Open, spaces[random.IntN(len(spaces))], spaces[random.IntN(len(spaces))])
		}
		if random.IntN(3) == 0 {
			p.Holes[0].Area = 30
		}
		h, err := p.Run([]float64{10, 60, 600})
		shiptest.Check(t, err)
		if conserves(t, &p, &h); h.Outcome == Flooding {
			t.Error("the flooding has no end")
		}
	}
	eachShip(t, *ships, violent)
	t.Run("stalls in its shortest step", func(t *testing.T) { violent(t, rand.New(rand.NewPCG(838, 14))) })
}
