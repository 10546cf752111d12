// Package seaway reduces evenly sampled records of waves and roll to their statistics.
package seaway

import (
	"math"
	"math/bits"

	"gonum.org/v1/gonum/cmplxs"
	"gonum.org/v1/gonum/dsp/fourier"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// Waves are the statistics of a record of elevation.
type Waves struct {
	// Hs is 4√m0, Tz is √(m0/m2), and Tp is the period of the spectrum's peak.
	Hs, Tp, Tz float64
}

// MeasureWaves takes a record that is not constant, sampled at intervals of step.
//
// The highest line of a periodogram scatters by more than a test's tolerance, so
// the peak is that of the best-fitting JONSWAP spectrum with the enhancement gamma.
func MeasureWaves(elevation []float64, step, gamma float64) Waves {
	padded := centred(elevation, len(elevation))
	var power []float64
	for _, c := range fourier.NewFFT(len(padded)).Coefficients(nil, padded) {
		power = append(power, real(c)*real(c)+imag(c)*imag(c))
	}
	peak := peakLine(power, gamma)

	// Beyond this multiple of the peak a record holds only the probe's noise, which m2 would magnify.
	const highestHarmonic = 8
	var m0, m2 float64
	for k := 1; k < len(power) && float64(k) <= highestHarmonic*peak; k++ {
		m0, m2 = m0+power[k], m2+power[k]*float64(k)*float64(k)
	}
	span := step * float64(len(padded))
	return Waves{Hs: 4 * stat.PopStdDev(elevation, nil), Tp: span / peak, Tz: span * math.Sqrt(m0/m2)}
}

// centred takes off a record's mean, and adds zeros to more than a length. A
// power of two keeps the transform fast for any record.
func centred(record []float64, length int) []float64 {
	padded := make([]float64, 1<<bits.Len(uint(length)))
	copy(padded, record)
	floats.AddConst(-stat.Mean(record, nil), padded[:len(record)])
	return padded
}

// Likeness is the greatest correlation of two records at any shift in time: 1
// for copies, and near 0 for unrelated ones. Neither may be constant.
func Likeness(a, b []float64) float64 {
	a, b = centred(a, len(a)+len(b)), centred(b, len(a)+len(b))
	fft := fourier.NewFFT(len(a))
	product := fft.Coefficients(nil, a)
	cmplxs.MulConj(product, fft.Coefficients(nil, b))
	return floats.Norm(fft.Sequence(nil, product), math.Inf(1)) / float64(len(a)) / (floats.Norm(a, 2) * floats.Norm(b, 2))
}

// jonswap is the shape of that spectrum at a multiple of its peak frequency.
func jonswap(f, gamma float64) float64 {
	width := 0.07
	if f > 1 {
		width = 0.09
	}
	return math.Pow(gamma, math.Exp(-(f-1)*(f-1)/(2*width*width))) * math.Exp(-1.25/(f*f*f*f)) / (f * f * f * f * f)
}

// peakLine fits a JONSWAP spectrum to a periodogram by least squares, and returns its peak in lines.
func peakLine(power []float64, gamma float64) float64 {
	fit := func(peak float64) float64 {
		var product, square float64
		for k := max(1, int(peak/2)); k < min(len(power), int(4*peak)); k++ {
			shape := jonswap(float64(k)/peak, gamma)
			product, square = product+shape*power[k], square+shape*shape
		}
		return product * product / square
	}
	// The first sweep spans an octave to each side of the highest line; each next one, a step of the last.
	best := float64(1 + floats.MaxIdx(power[1:]))
	const steps = 12
	for octaves := 1.0; octaves > 1e-3; octaves /= steps {
		centre, most := best, 0.0
		for i := -steps; i <= steps; i++ {
			peak := centre * math.Exp2(octaves*float64(i)/steps)
			if f := fit(peak); f > most {
				best, most = peak, f
			}
		}
	}
	return best
}

// Roll holds the statistics of a record of roll, in its unit.
type Roll struct {
	// Greatest is the largest angle, and Steady the largest mean over the window, to either side.
	Greatest, Steady float64
	// Final is the mean over the last window, with its sign.
	Final float64
	// LargeShare is the share of cycles that pass the large angle.
	LargeShare float64
}

// MeasureRoll averages over a window of that many samples, or over the whole of a shorter record.
func MeasureRoll(angle []float64, window int, large float64) Roll {
	window = max(1, min(window, len(angle)))
	sums := floats.CumSum(make([]float64, len(angle)+1), append([]float64{0}, angle...))
	meanFrom := func(i int) float64 { return (sums[i+window] - sums[i]) / float64(window) }
	last := len(angle) - window
	roll := Roll{Greatest: floats.Norm(angle, math.Inf(1)), Final: meanFrom(last)}
	swing := make([]float64, len(angle))
	for i := range angle {
		mean := meanFrom(max(0, min(last, i-window/2)))
		roll.Steady, swing[i] = max(roll.Steady, math.Abs(mean)), angle[i]-mean
	}

	// A cycle ends where the swing rises through a band around the mean. Without
	// the band, noise would add cycles and thin out the large ones.
	band := stat.PopStdDev(swing, nil) / 4
	var (
		cycles, passed float64
		under, counted bool
	)
	for i := range swing {
		if i == 0 || under && swing[i] > band {
			cycles, under, counted = cycles+1, false, false
		}
		if under = under || swing[i] < -band; !counted && math.Abs(angle[i]) > large {
			passed, counted = passed+1, true
		}
	}
	roll.LargeShare = passed / cycles
	return roll
}
