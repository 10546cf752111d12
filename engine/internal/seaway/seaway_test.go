package seaway

import (
	"math"
	"math/rand/v2"
	"testing"
)

func near(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %g, want %g ± %g", name, got, want, tolerance)
	}
}

func sampled(seconds, step float64, f func(time float64) float64) []float64 {
	values := make([]float64, int(seconds/step))
	for i := range values {
		values[i] = f(float64(i) * step)
	}
	return values
}

func sine(amplitude, period, time float64) float64 {
	return amplitude * math.Sin(2*math.Pi*time/period)
}

func TestSineWave(t *testing.T) {
	// The variance is a²/2, whatever the probe's zero.
	w := MeasureWaves(sampled(1800, 0.25, func(time float64) float64 { return 7 + sine(1.5, 9, time) }), 0.25, 3.3)
	near(t, "Hs", w.Hs, 4*1.5/math.Sqrt2, 1e-9)
	near(t, "Tp", w.Tp, 9, 0.03)
	near(t, "Tz", w.Tz, 9, 0.02)
}

// synthesised is half an hour of a sea with γ 3.3 and Tp 8 s, with its Hs.
func synthesised(seed uint64, step, noise float64) ([]float64, float64) {
	const seconds, tp = 1800, 8.0
	random := rand.New(rand.NewPCG(seed, 1))
	record := sampled(seconds, step, func(float64) float64 { return noise * random.NormFloat64() })
	var m0 float64
	for f := 0.5; f < 8; f += tp / seconds {
		width := 0.07
		if f > 1 {
			width = 0.09
		}
		amplitude := 0.17 * math.Sqrt(math.Pow(f, -5)*math.Exp(-1.25/math.Pow(f, 4))*math.Pow(3.3, math.Exp(-(f-1)*(f-1)/(2*width*width))))
		m0 += amplitude * amplitude / 2
		delay := seconds * random.Float64()
		for i := range record {
			record[i] += sine(amplitude, tp/f, float64(i)*step+delay)
		}
	}
	return record, 4 * math.Sqrt(m0)
}

func TestJonswapSea(t *testing.T) {
	for seed, noise := range []float64{0, 0, 0.005} {
		record, hs := synthesised(uint64(seed), 0.25, noise)
		w := MeasureWaves(record, 0.25, 3.3)
		// Each tolerance is a fifth of that of a model test, but for the part of m2 beyond the last component.
		near(t, "Hs", w.Hs, hs, 0.005*hs)
		near(t, "Tp", w.Tp, 8, 0.005*8)
		near(t, "Tz", w.Tz, 8/1.285, 0.01*8/1.285) // the ratio in the revised method, paragraph 4.1
	}
}

func TestRollAboutAGrowingHeel(t *testing.T) {
	// The heel grows by 0.01° a second to port, so the last 180 s have their mean at 1710 s.
	roll := MeasureRoll(sampled(1800, 0.25, func(time float64) float64 { return sine(5, 12, time) - time/100 }), 720, 30)
	near(t, "steady heel", roll.Steady, 17.1, 0.002)
	near(t, "final heel", roll.Final, -17.1, 0.002)
	near(t, "greatest roll", roll.Greatest, 5+17.97, 0.001) // the last trough is at 1797 s
	near(t, "large share", roll.LargeShare, 0, 0)
}

func TestSteadyHeelThatPasses(t *testing.T) {
	roll := MeasureRoll(sampled(1800, 0.5, func(time float64) float64 {
		if time >= 600 && time < 780 {
			return 21
		}
		return 2
	}), 360, 30)
	near(t, "steady heel", roll.Steady, 21, 1e-9)
	near(t, "final heel", roll.Final, 2, 1e-9)
}

func TestShareOfLargeCycles(t *testing.T) {
	// One cycle in four passes 30° to both sides. A ripple of 1° must not add cycles.
	roll := MeasureRoll(sampled(1920, 0.05, func(time float64) float64 {
		amplitude := 20.0
		if int(time/12)%4 == 0 {
			amplitude = 35
		}
		return sine(amplitude, 12, time) + sine(1, 0.2, time)
	}), 3600, 30)
	near(t, "large share", roll.LargeShare, 0.25, 0.002)
}

func TestLikeness(t *testing.T) {
	record, _ := synthesised(1, 0.75, 0)
	near(t, "a copy", Likeness(record, record), 1, 1e-9)
	// Half of a steady record holds half its energy, so they correlate by √½.
	near(t, "its second half", Likeness(record, record[len(record)/2:]), math.Sqrt(0.5), 0.05)
	for seed := range uint64(8) {
		other, _ := synthesised(2+seed, 0.75, 0)
		near(t, "other waves", Likeness(record, other), 0, 0.4)
	}
}
