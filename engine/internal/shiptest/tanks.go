package shiptest

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strconv"
	"testing"
)

var tankShips = flag.Uint64("tank-ships", 8, "the number of random ships with many tanks")

// EachTankShip tests on barges whose spaces all lie in one damage. Each has 6 to 11
// tanks among voids, a ro-ro deck, an opening on one side and, mostly, some TCG.
func EachTankShip(t *testing.T, test func(t *testing.T, text string)) {
	t.Helper()
	for seed := range *tankShips {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			t.Parallel()
			test(t, tankShip(rand.New(rand.NewPCG(seed, 7))))
		})
	}
}

func tankShip(random *rand.Rand) string {
	between := func(from, to float64) float64 { return from + float64(random.IntN(21))/20*(to-from) }
	aft, length := between(10, 65), between(6, 22)
	xs, zs := []float64{aft, aft + length*between(0.3, 0.7), aft + length}, []float64{0, between(1, 4), 8}
	ys := []float64{-10, between(-9, -5), between(-3, 3), between(5, 9), 10}
	if random.IntN(3) == 0 { // mirror images make floodings that are exactly symmetrical
		ys[2], ys[3] = 0, -ys[1]
	}
	text := Barge + fmt.Sprintf(`conditions: [{id: ds, displacement: 10250, lcg: 50, kg: %.3f, tcg: %.3f}]
openings: [{id: V, type: unprotected, at: [%.3f, %.3f, %.3f]}]
spaces:
  - {id: CAR, use: ro-ro, x: [%.3f, %.3f], z: [8, 12]}
`, between(6.5, 8.6), float64(random.IntN(3)-1)*between(0, 0.05), between(10, 90), between(-9, 9), between(9, 11.5), xs[0], xs[2])
	tanks := 6 + random.IntN(6)
	for n, cell := range random.Perm(16)[:tanks+random.IntN(4)] {
		use, i, j, k := "liquid", cell%2, cell/4, cell/2%2
		if n >= tanks {
			use = "void"
		}
		text += fmt.Sprintf("  - {id: S%d, use: %s, x: [%.3f, %.3f], y: [%.3f, %.3f], z: [%.3f, %.3f]}\n", n, use, xs[i], xs[i+1], ys[j], ys[j+1], zs[k], zs[k+1])
	}
	return text
}
