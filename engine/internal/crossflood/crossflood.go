// Package crossflood gives the time of cross-flooding by A.266(VIII),
// MSC.245(83) and MSC.362(92). Paragraph numbers are those of MSC.245(83).
//
// The three differ in where they list the outlet loss. It is counted once here,
// and they then agree for pipes; only the structural ducts have different figures.
package crossflood

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/interp"

	"github.com/marginline/marginline/schema"
)

const (
	gravity = 9.81
	// airOverWater is the ratio of their densities, paragraph 3.2.
	airOverWater = 1.222 / 1025
	// freeVenting is the share of the flow area from which air pipes hold nothing back, paragraph 3.1.
	freeVenting = 0.1
	outletLoss  = 1
)

// Path is a flow area S with the loss coefficient Σk referred to it, outlet included.
type Path struct{ Area, K float64 }

// Effective is S·F, with the speed factor F at most 1 (paragraph 2.4).
func (p Path) Effective() float64 { return p.Area / math.Sqrt(max(1, p.K)) }

// Device refers the sections in series to the outlet (paragraphs 2.5 and 2.6).
// backwards is for flow from the second space to the first.
func Device(sections []schema.FlowSection, backwards bool, method string) Path {
	outlet := sections[len(sections)-1]
	if backwards {
		outlet = sections[0]
	}
	path := Path{area(outlet), outletLoss}
	var fastest float64
	for _, s := range sections {
		speed := path.Area / area(s)
		if fastest = max(fastest, speed); s.VolumeRatio != nil {
			speed *= *s.VolumeRatio
		}
		path.K, fastest = path.K+loss(s, method)*speed*speed, max(fastest, speed)
	}
	// In no section does the water run faster than its head can drive it.
	path.K = max(path.K, fastest*fastest)
	return path
}

// Throat is the area of the narrowest section.
func Throat(sections []schema.FlowSection) float64 {
	least := math.Inf(1)
	for _, s := range sections {
		least = min(least, area(s))
	}
	return least
}

// Parallel joins devices that fill one space (paragraph 2.7).
func Parallel(paths ...Path) Path {
	var total, effective float64
	for _, p := range paths {
		total, effective = total+p.Area, effective+p.Effective()
	}
	return Path{total, total * total / (effective * effective)}
}

// Vented adds the back pressure of the air that must leave (paragraph 3).
func (p Path) Vented(air Path) Path {
	if ratio := p.Area / air.Area; ratio*freeVenting > 1+1e-12 {
		p.K += air.K * airOverWater * ratio * ratio
	}
	return p
}

// Time is formula 2.1, in the equal form that has no 0/0 when the heads are
// equal. It gives formula 2.2 for the volume and head at a later heel.
func Time(volume, effectiveArea, firstHead, lastHead float64) float64 {
	return 2 * volume / (effectiveArea * math.Sqrt(2*gravity) * (math.Sqrt(firstHead) + math.Sqrt(lastHead)))
}

// Crossed is the share of the volume that has crossed after a share of the time.
// The formula has the head linear in the volume, so its root is linear in time.
func Crossed(elapsed, firstHead, lastHead float64) float64 {
	first, last := math.Sqrt(firstHead), math.Sqrt(lastHead)
	elapsed = min(1, elapsed)
	return elapsed * (2*first + elapsed*(last-first)) / (first + last)
}

// bore is the diameter, or the equivalent one 4A/perimeter.
func bore(s schema.FlowSection) float64 {
	if s.Diameter != nil {
		return *s.Diameter
	}
	return 2 * *s.Width * *s.Height / (*s.Width + *s.Height)
}

func area(s schema.FlowSection) float64 {
	switch {
	case s.Area != nil:
		return *s.Area
	case s.Bays != nil && s.Width != nil:
		return *s.Width * *s.Height // a structural duct keeps its real area
	default:
		return math.Pi * bore(s) * bore(s) / 4
	}
}

func loss(s schema.FlowSection, method string) float64 {
	const friction = 0.02
	var k float64
	if s.K != nil {
		k = *s.K
	}
	if s.Length != nil {
		k += friction * *s.Length / bore(s)
	}
	for _, f := range s.Fittings {
		count := 1
		if f.Count != nil {
			count = *f.Count
		}
		k += float64(count) * fittingLoss(f)
	}
	for _, b := range s.Bays {
		k += bayLoss(b, method)
	}
	return k
}

// table holds its end values beyond its ends.
type table struct{ x, k []float64 }

func (t table) at(x *float64) float64 {
	if x == nil {
		return slices.Max(t.k)
	}
	var line interp.PiecewiseLinear
	_ = line.Fit(t.x, t.k) // never fails; it panics on a malformed table
	return line.Predict(*x)
}

// The tables of appendix 2.
var (
	inlet       = table{[]float64{0.01, 0.02, 0.03, 0.04, 0.05, 0.075}, []float64{0.83, 0.68, 0.53, 0.46, 0.44, 0.43}}
	bendRadius  = table{[]float64{2, 3, 4, 5, 6, 7}, []float64{0.30, 0.26, 0.23, 0.20, 0.18, 0.17}}
	bendAngle   = table{[]float64{15, 30, 45, 60, 75, 90}, []float64{0.06, 0.12, 0.18, 0.24, 0.27, 0.30}}
	mitre       = table{[]float64{5, 15, 30, 45, 60, 90}, []float64{0.02, 0.06, 0.17, 0.32, 0.68, 1.26}}
	doubleMitre = table{[]float64{1, 2, 3, 4, 5, 6}, []float64{0.41, 0.40, 0.43, 0.46, 0.46, 0.44}}
	valves      = map[string]float64{"non-return-valve": 0.5, "gate-valve": 0.3, "butterfly-valve": 0.8, "disc-valve": 6}
)

func fittingLoss(f schema.Fitting) float64 {
	switch f.Type {
	case "inlet":
		return inlet.at(f.Ratio)
	case "bend":
		// The two tables meet at 90° and a radius of two bores.
		return bendRadius.at(f.Ratio) * bendAngle.at(f.Angle) / bendAngle.at(nil)
	case "mitre":
		return mitre.at(f.Angle)
	case "double-mitre":
		return doubleMitre.at(f.Ratio)
	default:
		return valves[f.Type]
	}
}

// bayLoss is that of one space between girders. A.266(VIII) has no figures for
// ducts, so it takes those of MSC.245(83).
func bayLoss(b schema.DuctBay, method string) float64 {
	l, one := b.Length, b.Manholes == 1
	pick := func(oneManhole, twoManholes float64) float64 {
		if one {
			return oneManhole
		}
		return twoManholes
	}
	switch {
	case method == "MSC.362" && l < 12:
		return pick(0.6718*math.Pow(l, 0.119), 1.7968*math.Pow(l, -0.026))
	case method == "MSC.362":
		return pick(0.903, 1.684)
	case l < 1:
		return pick(0.2748*l+0.0313, 0.4045*l+0.0627)
	case l <= 4:
		return pick(((-0.0986*l+0.6873)*l-1.0212)*l+0.7386, ((0.0424*l-0.3593)*l+1.1401)*l-0.356)
	default:
		return pick(1.34, 1.17)
	}
}
