package sampling

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

type drawn struct{ from, to, depth, rise float64 }

func drawMany(d Distribution) []drawn {
	random, list := rand.New(rand.NewPCG(1, 2)), make([]drawn, 400_000)
	for i := range list {
		b := &list[i]
		b.from, b.to, b.depth, b.rise = d.draw(random)
	}
	return list
}

func share(list []drawn, counts func(drawn) bool) (found float64) {
	for _, b := range list {
		if counts(b) {
			found += 1 / float64(len(list))
		}
	}
	return found
}

// agrees requires a share of the breaches to be within four standard errors.
func agrees(t *testing.T, name string, list []drawn, want float64, counts func(drawn) bool) {
	t.Helper()
	shiptest.Near(t, name, share(list, counts), want, 4*math.Sqrt(max(0, want*(1-want))/float64(len(list)))+1e-9)
}

type formulas interface {
	probability.Model
	V(height, draught float64) float64
}

const breadth = 20

var depths = []float64{0.05, 0.2, 0.4}

func zonesOf(ls float64) probability.Zones {
	return probability.Zones{0, 0.08 * ls, 0.3 * ls, 0.34 * ls, 0.45 * ls, 0.85 * ls, ls}
}

func within(s probability.Span, ls, depth float64) func(drawn) bool {
	return func(b drawn) bool {
		return (s.Aft || b.from >= s.X1/ls) && (s.Forward || b.to <= s.X2/ls) && b.depth <= depth
	}
}

// The regulations' formulas for zones are the second method.
func givesTheFactors(t *testing.T, ls float64, list []drawn, m formulas, depths []float64) {
	t.Helper()
	for first := range 6 {
		for last := first; last < 6; last++ {
			s, name := zonesOf(ls).Span(first, last), fmt.Sprintf("Ls %g, zones %d to %d", ls, first, last)
			agrees(t, name+": p", list, m.P(s), within(s, ls, math.Inf(1)))
			for _, depth := range depths {
				agrees(t, fmt.Sprint(name, ": p·r at ", depth), list, m.P(s)*m.R(s, depth*breadth), within(s, ls, depth))
			}
		}
	}
	for _, rise := range []float64{1, 4, 7.8, 10, 13} {
		agrees(t, fmt.Sprint("v at ", rise), list, m.V(5+rise, 5), func(b drawn) bool { return b.rise <= rise })
	}
}

func TestTheBreachesOf2009(t *testing.T) {
	for _, ls := range []float64{100, 230, 320} {
		d, err := Solas2009(ls)
		shiptest.Check(t, err)
		givesTheFactors(t, ls, drawMany(d), probability.NewSolas2009(ls, breadth), depths)
	}
}

// No distribution gives the r of 1992. Over a ship, the errors must stay within the 0.02 that users are told.
func TestTheBreachesOf1992(t *testing.T) {
	for _, ls := range []float64{120, 280} {
		list, m := drawMany(Cargo1992(ls)), probability.Cargo1992{Ls: ls, B: breadth}
		givesTheFactors(t, ls, list, m, nil)
		for _, depth := range depths {
			var errors float64
			for zone := range 6 {
				s := zonesOf(ls).Span(zone, zone)
				errors += math.Abs(share(list, within(s, ls, depth)) - m.P(s)*m.R(s, depth*breadth))
			}
			shiptest.Near(t, fmt.Sprint("Ls ", ls, ": errors of p·r at ", depth), errors, 0, 0.02)
		}
	}
}
