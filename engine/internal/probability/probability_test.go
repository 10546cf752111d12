package probability_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"sort"
	"testing"

	p "github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

var near = shiptest.Near

// sixPlaces is the rounding of the expected values, which were computed
// independently from the regulations' formulas.
const sixPlaces = 5.1e-7

func span(ls, x1, x2 float64) p.Span { return p.Span{X1: x1, X2: x2, Aft: x1 == 0, Forward: x2 == ls} }

var sevenZones = p.Zones{0, 15, 40, 60, 75, 110, 135, 150}

// table checks each group of n zones; those left out are zero.
func table(t *testing.T, name string, within func(p.Span) float64, rows [][]float64) (sum float64) {
	t.Helper()
	for n := range 7 {
		for first := range 7 - n {
			var want float64
			if n < len(rows) {
				want = rows[n][first]
			}
			got := sevenZones.Exactly(first, first+n, within)
			near(t, fmt.Sprintf("%s, zones %d to %d", name, first+1, first+n+1), got, want, sixPlaces)
			sum += got
		}
	}
	return sum
}

func TestSolas2009Constants(t *testing.T) {
	for ls, want := range map[float64][6]float64{
		198: {0.303030, 0.151515, -65.34, 11, -7.26, 2.2},
		230: {0.260870, 0.147082, -64.829786, 11, -12.872353, 3.358005},
		260: {0.230769, 0.142297, -64.064274, 11, -21.292988, 4.913766},
		300: {0.2, 0.123324, -85.292672, 12.692308, -28.348652, 5.669730},
	} {
		m := p.NewSolas2009(ls, 30)
		for i, got := range [6]float64{m.Jm, m.Jk, m.B11, m.B12, m.B21, m.B22} {
			near(t, fmt.Sprint("constant ", i, " at ", ls), got, want[i], sixPlaces)
		}
	}
}

func TestSolas2009(t *testing.T) {
	for _, v := range [][7]float64{
		{150, 24, 60, 75, 2.4, 0.044110, 0.406925}, {150, 24, 60, 90, 4.8, 0.133983, 0.636728}, {150, 24, 30, 90, 4.8, 0.332660, 0.619964},
		{150, 24, 0, 15, 4.8, 0.072055, 0.630212}, {150, 24, 110, 150, 4.8, 0.233026, 0.616598}, {150, 24, 0, 150, 4.8, 1, 0.608232},
		{150, 24, 60, 61, 6, 0.000241, 1}, {230, 32, 100, 140, 6.4, 0.109683, 0.642026}, {300, 40, 100, 130, 2, 0.049246, 0.224673},
		{300, 40, 100, 170, 8, 0.177734, 0.638049}, {300, 40, 0, 50, 8, 0.138955, 0.630672},
	} {
		m, s := p.NewSolas2009(v[0], v[1]), span(v[0], v[2], v[3])
		near(t, fmt.Sprint("p of ", v), m.P(s), v[5], sixPlaces)
		near(t, fmt.Sprint("r of ", v), m.R(s, v[4]), v[6], sixPlaces)
		near(t, "r at B/2", m.R(s, v[1]/2), 1, 1e-12)
	}
	m := p.NewSolas2009(150, 24)
	near(t, "Σp", table(t, "full", m.P, [][]float64{
		{0.072055, 0.102395, 0.071964, 0.044110, 0.166403, 0.102395, 0.072055}, {0.058576, 0.058301, 0.050328, 0.055480, 0.063862, 0.058576},
		{0.003039, 0.005561, 0.011040, 0.000410, 0.003039}, {0, 0.000410, 0, 0},
	}), 1, 1e-12)
	near(t, "Σp·r", table(t, "wing", func(s p.Span) float64 { return m.P(s) * m.R(s, 4.8) }, [][]float64{
		{0.045410, 0.065986, 0.047291, 0.029997, 0.105088, 0.065986, 0.045410}, {0.032288, 0.032138, 0.027801, 0.030604, 0.035163, 0.032288},
		{0.001653, 0.003025, 0.006006, 0.000223, 0.001653}, {0, 0.000223, 0, 0},
	}), 0.608232, sixPlaces)
	for rise, want := range map[float64]float64{-1: 0, 2: 0.205128, 7.8: 0.8, 10: 0.893617, 12.5: 1, 14: 1} {
		near(t, "v", m.V(6+rise, 6), want, sixPlaces)
	}
	v1, v2 := m.V(2, 0), m.V(10, 0)
	near(t, "dA/p", v1*1+(v2-v1)*0.8+(1-v2)*0.3, 0.787834, sixPlaces)
}

// Damages are drawn from the distribution itself. A damage reaches fore or aft
// from a uniform point; its length has the two-part linear density; and its
// depth has a density falling from 8/5 to 2/5 of the mean over B/2, and is at
// most 15·B·length/Ls.
func TestSolas2009AgainstMonteCarlo(t *testing.T) {
	const draws, breadth, wing = 2_000_000, 24.0, 4.8
	for _, ls := range []float64{150, 300} {
		m, random := p.NewSolas2009(ls, breadth), rand.New(rand.NewPCG(2009, uint64(ls)))
		var zones p.Zones
		for _, x := range sevenZones {
			zones = append(zones, x*ls/150)
		}
		density := func(j float64) float64 { return max(m.B11*j+m.B12, m.B21*j+m.B22) }
		var all, shallow [7][7]float64
		for range draws {
			j := random.Float64() * m.Jm
			for random.Float64()*m.B12 > density(j) {
				j = random.Float64() * m.Jm
			}
			depth := random.Float64()
			for random.Float64()*1.6 > 1.6-1.2*depth {
				depth = random.Float64()
			}
			from := random.Float64() * ls
			to := from + math.Copysign(j*ls, random.Float64()-0.5)
			zone := func(x float64) int { return max(0, min(6, sort.SearchFloat64s(zones, x)-1)) }
			first, last := zone(min(from, to)), zone(max(from, to))
			if all[first][last]++; min(depth*breadth/2, 15*breadth*j) <= wing {
				shallow[first][last]++
			}
		}
		for first := range 7 {
			for last := first; last < 7; last++ {
				// Four standard errors of the largest p.
				const tolerance = 0.0011
				name := fmt.Sprintf("Ls %g, zones %d to %d: ", ls, first+1, last+1)
				near(t, name+"p", zones.Exactly(first, last, m.P), all[first][last]/draws, tolerance)
				near(t, name+"p·r", zones.Exactly(first, last, func(s p.Span) float64 { return m.P(s) * m.R(s, wing) }), shallow[first][last]/draws, tolerance)
			}
		}
	}
}

func TestCargo1992(t *testing.T) {
	for _, v := range [][4]float64{{150, 60, 90, 0.140926}, {150, 65, 110, 0.262866}, {150, 0, 90, 0.472001}, {150, 60, 150, 0.668481}, {250, 100, 160, 0.207091}} {
		near(t, fmt.Sprint("p of ", v), p.Cargo1992{Ls: v[0]}.P(span(v[0], v[1], v[2])), v[3], sixPlaces)
	}
	m := p.Cargo1992{Ls: 150, B: 20}
	for _, v := range [][3]float64{{0.1, 0.1, 0.396667}, {0.1, 0.2, 0.693333}, {0.1, 0.3, 0.793333}, {0.02, 0.2, 0.913333}, {0.2, 0.05, 0.233182}} {
		near(t, fmt.Sprint("r of ", v), m.R(span(150, 30, 30+150*v[0]), 20*v[1]), v[2], sixPlaces)
	}
	near(t, "v", m.V(11, 8), 0.510204, sixPlaces)
	near(t, "v at Hmax", m.V(13.88, 8), 1, 1e-12)
	near(t, "v of a long ship", p.Cargo1992{Ls: 300}.V(16, 12), 0.571429, sixPlaces)
	near(t, "Σp", table(t, "1992", m.P, [][]float64{
		{0.031109, 0.061671, 0.056333, 0.040185, 0.184002, 0.106739, 0.081528}, {0.039629, 0.057996, 0.058861, 0.076294, 0.093259, 0.083734},
		{0.001582, 0.006553, 0.017782, 0.000002, 0.002739}, {0, 0.000002, 0, 0},
	}), 1, 1e-12)
}

func TestA265(t *testing.T) {
	m := p.A265{Ls: 100, B: 20}
	for _, v := range [][3]float64{{0, 10, 0.48}, {20, 35, 0.84}, {40, 55, 1.14}, {45, 60, 1.18}, {60, 80, 1.2}, {0, 100, 1}} {
		near(t, "a", m.A(span(100, v[0], v[1])), v[2], 1e-12)
	}
	for _, v := range [][3]float64{{10, 100, 0.0384}, {24, 100, 0.171187}, {30, 100, 0.2356}, {20, 250, 0.030195}, {60, 250, 0.185258}, {100, 100, 0.986}, {250, 250, 0.986}, {300, 300, 0.986}} {
		near(t, fmt.Sprint("p of ", v), p.A265{Ls: v[1]}.P(span(v[1], 0, v[0])), v[2], 5e-4*math.Floor(v[0]/v[1])+sixPlaces)
	}
	for _, v := range [][3]float64{{0.1, 0.1, 0.346667}, {0.1, 0.2, 0.693333}, {0.1, 0.3, 0.793333}, {0.04, 0.2, 0.826667}, {0.02, 0.2, 0.913333}} {
		near(t, fmt.Sprint("r of ", v), m.R(span(100, 0, 100*v[0]), 20*v[1]), v[2], sixPlaces)
	}
}
