package transient

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

// wings is the barge with a wing tank to each side amidships, and a duct between their bottoms.
// Its methods are a second calculation, in the plane of the section, which shares no code with the first.
type wings struct {
	kg, tcg, length float64
	// widths are those of the starboard and the port wing.
	widths [2]float64
	// bore and run are the duct's, in metres.
	bore, run float64
}

func (w wings) text() string {
	return shiptest.Barge + fmt.Sprintf(`conditions: [{id: ds, displacement: 10250, lcg: 50, kg: %v, tcg: %v}]
spaces:
  - {id: S, use: void, x: [%[3]v, %[4]v], y: [-10, %[5]v]}
  - {id: P, use: void, x: [%[3]v, %[4]v], y: [%[6]v, 10]}
cross_flooding: [{id: X, between: [S, P], ends: [[50, %[5]v, 0], [50, %[6]v, 0]], sections: [{diameter: %v, length: %v, k: 0.45}], self_acting: true}]
`, w.kg, w.tcg, 50-w.length/2, 50+w.length/2, w.widths[0]-10, 10-w.widths[1], w.bore, w.run)
}

// effective is S·F of MSC.362(92), with friction, an inlet and the outlet.
func (w wings) effective() float64 {
	return math.Pi / 4 * w.bore * w.bore / math.Sqrt(0.02*w.run/w.bore+0.45+1)
}

// strip is the area under the line z = c − y·tan(heel) between two y and from 0 to 12 m, with its moment about G along the sea.
func (w wings) strip(from, to, c, heel float64) (area, moment float64) {
	slope := math.Tan(heel)
	within := func(y float64) float64 { return max(from, min(to, y)) }
	cuts := [4]float64{from, from, to, to}
	if slope != 0 {
		a, b := within(c/slope), within((c-12)/slope)
		cuts[1], cuts[2] = min(a, b), max(a, b)
	}
	sin, cos := math.Sincos(heel)
	for i := range 3 {
		for k, weight := range [3]float64{1.0 / 6, 4.0 / 6, 1.0 / 6} { // Simpson's rule is exact on each part
			y := cuts[i] + float64(k)/2*(cuts[i+1]-cuts[i])
			depth := max(0, min(12, c-y*slope))
			part := weight * (cuts[i+1] - cuts[i]) * depth
			area, moment = area+part, moment+part*((y-w.tcg)*cos-(depth/2-w.kg)*sin)
		}
	}
	return area, moment
}

func bisect(low, high float64, f func(float64) float64) float64 {
	for range 36 {
		if middle := (low + high) / 2; f(middle) < 0 {
			low = middle
		} else {
			high = middle
		}
	}
	return (low + high) / 2
}

// lie is the ship at one heel, with the c of the sea and of the water in the port wing.
type lie struct{ heel, sea, port, lever float64 }

// at floats the ship with the starboard wing open, and some water in the other.
func (w wings) at(heel, water float64) lie {
	l := lie{heel: heel}
	l.port = bisect(-40, 40, func(c float64) float64 {
		area, _ := w.strip(10-w.widths[1], 10, c, heel)
		return w.length*area - max(1e-9, water)
	})
	_, held := w.strip(10-w.widths[1], 10, l.port, heel)
	l.sea = bisect(-40, 40, func(c float64) float64 {
		hull, hullMoment := w.strip(-10, 10, c, heel)
		lost, lostMoment := w.strip(-10, w.widths[0]-10, c, heel)
		l.lever = (w.length*(lostMoment+held) - 100*hullMoment) / 10000
		return 100*hull - w.length*lost - water - 10000
	})
	return l
}

func (w wings) rest(water float64) lie {
	return w.at(bisect(-0.3, 0.45, func(heel float64) float64 { return w.at(heel, water).lever }), water)
}

// head is that on the duct's outlet.
func (w wings) head(water float64) float64 {
	l := w.rest(water)
	return (l.sea - max(l.port, (10-w.widths[1])*math.Tan(l.heel))) * math.Cos(l.heel)
}

// timeTo integrates dV/Q. Putting V = all·(1 − s²) takes out the pole at the end of the flow.
func (w wings) timeTo(water, all float64) (time float64) {
	const parts = 150
	from := math.Sqrt(1 - water/all)
	for i := range parts {
		s := from + (1-from)*(float64(i)+0.5)/parts
		time += 2 * all * s * (1 - from) / parts / (w.effective() * math.Sqrt(2*9.81*w.head(all*(1-s*s))))
	}
	return time
}

func TestCrossFloodingAgreesWithASectionAndWithTheFormula(t *testing.T) {
	eachShip(t, *ships/10, func(t *testing.T, random *rand.Rand) {
		t.Helper()
		between := func(from, to float64) float64 { return math.Round(100*(from+random.Float64()*(to-from))) / 100 }
		w := wings{between(5, 7), between(-0.1, 0.1), between(8, 24), [2]float64{between(2, 4), between(2, 4)}, between(0.2, 0.9), between(10, 16)}
		all := bisect(0, 12*w.length*w.widths[1], func(water float64) float64 { return -w.head(water) })
		half, end := w.timeTo(all/2, all), w.timeTo(all, all)
		h := run(t, problem(t, w.text(), "S"), AtRest, half)
		shiptest.Near(t, "water at half", h.States[0].Water[1], all/2, relativeError*all/2)
		shiptest.Near(t, "heel at half", h.States[0].Attitude.Heel, w.rest(all/2).heel, 0.01*floating.Degree)
		restsAt(t, h, end)

		formula := 2 * all / (w.effective() * math.Sqrt(2*9.81*w.head(0)))
		t.Logf("%.4f of the section's time, %.4f of the formula's", h.Time/end, h.Time/formula)
		shiptest.Near(t, "time over that of MSC.362(92)", h.Time/formula, 1, 0.05)
	})
}

func TestCapsizesWhenTheLeverIsGone(t *testing.T) {
	// The sea runs into the port wing until no heel to port has a righting lever.
	w := wings{kg: 8.6, length: 60, widths: [2]float64{0, 5}, bore: 0.5, run: 10}
	top := func(water float64) (heel, lever float64) {
		heel = bisect(-1, -0.2, func(heel float64) float64 { return w.at(heel+1e-4, water).lever - w.at(heel, water).lever })
		return heel, w.at(heel, water).lever
	}
	fatal := bisect(0, 3000, func(water float64) float64 { _, lever := top(water); return lever })
	var want float64
	const parts = 200
	for i := range parts {
		water := fatal * (float64(i) + 0.5) / parts
		steepest, _ := top(water)
		l := w.at(bisect(steepest, 0, func(heel float64) float64 { return w.at(heel, water).lever }), water)
		want += fatal / parts / (0.6 * math.Sqrt(2*9.81*(l.sea-max(l.port, 10*math.Tan(l.heel)))*math.Cos(l.heel)))
	}
	h := run(t, problem(t, barge(w.kg, "spaces: [{id: P, use: void, x: [20, 80], y: [5, 10]}]\n")).holed("P", 50, 10, 0, 1), Capsized)
	shiptest.Near(t, "time of capsize", h.Time, want, 2e-3*want)
}
