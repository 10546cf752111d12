package sampling

import (
	"math"
	"math/rand/v2"

	"github.com/marginline/marginline/engine/internal/roots"
)

// Distribution draws the size and place of breaches. It is written from the
// densities behind an edition's p, r and v, and uses none of those formulas for zones.
type Distribution interface {
	// draw gives the ends of a breach as shares of Ls, which may lie beyond 0
	// and 1; its depth as a share of B; and its height over the waterline, m.
	draw(random *rand.Rand) (from, to, depth, rise float64)
	// toCentreline reports whether a breach stops at the centreplane.
	toCentreline() bool
}

// solas2009 is regulations 7-1 and 7-2.6.
type solas2009 struct {
	// The density of length falls straight from atZero to atKnuckle, and on to none at the longest.
	knuckle, longest, atZero, atKnuckle float64
}

// The share of breaches that are no longer than the knuckle.
const short = 11.0 / 12

// Solas2009 takes the subdivision length.
func Solas2009(ls float64) (Distribution, error) {
	const atZero, scaledFrom = 11, 260
	d := solas2009{longest: min(10.0/33, 60/min(ls, scaledFrom)), atZero: atZero}
	// The knuckle lies where the two straight parts meet with their shares of the area.
	atKnuckle := func(knuckle float64) float64 { return 2 * (1 - short) / (d.longest - knuckle) }
	excess := func(knuckle float64) (roots.Point, error) {
		return roots.Point{X: knuckle, Y: (atZero+atKnuckle(knuckle))*knuckle/2 - short}, nil
	}
	lo, _ := excess(0)
	hi, _ := excess(0.99 * d.longest)
	found, err := roots.Find(excess, lo, hi, 1e-13)
	// A longer ship has breaches of the same lengths in metres.
	scale := min(1, scaledFrom/ls)
	return solas2009{scale * found.X, scale * d.longest, atZero / scale, atKnuckle(found.X) / scale}, err
}

// trapezoid draws from 0 to 1 with a density that runs straight between two values.
func trapezoid(random *rand.Rand, start, end float64) float64 {
	u := 1 - random.Float64()
	return u * (start + end) / (start + math.Sqrt(start*start+u*(end*end-start*start)))
}

func (d solas2009) draw(random *rand.Rand) (from, to, depth, rise float64) {
	length := d.knuckle * trapezoid(random, d.atZero, d.atKnuckle)
	if random.Float64() > short {
		length = d.knuckle + (d.longest-d.knuckle)*trapezoid(random, 1, 0)
	}
	// It runs forward or aft from a point that may be anywhere.
	if from = random.Float64(); random.IntN(2) == 0 {
		from -= length
	}
	// The density of depth falls from 3.2 at the shell to 0.8 at half the breadth. A short breach is also shallow.
	depth = min(trapezoid(random, 3.2, 0.8)/2, 15*length)
	if rise = 7.8 * random.Float64(); random.Float64() > 0.8 {
		rise = 7.8 + (12.5-7.8)*random.Float64()
	}
	return from, from + length, depth, rise
}

func (solas2009) toCentreline() bool { return false }

// Cargo1992 is regulations 25-5 and 25-6.3, for a subdivision length.
type Cargo1992 float64

func (d Cargo1992) draw(random *rand.Rand) (from, to, depth, rise float64) {
	ls := float64(d)
	longest := min(48/ls, 0.24)
	length := longest * trapezoid(random, 1, 0)
	// The density of its centre rises from 0.4 at the stern to 1.2 amidships, and stays there.
	centre := trapezoid(random, 0.4, 1.2) / 2
	if random.Float64() > 0.4 {
		centre = (1 + random.Float64()) / 2
	}
	// One that would pass a terminal is shortened about its centre.
	length = min(length, 2*centre, 2*(1-centre))
	highest := 7.0
	if ls <= 250 {
		highest = 0.056 * ls * (1 - ls/500)
	}
	return centre - length/2, centre + length/2, depthOf1992(random.Float64(), length, longest), highest * random.Float64()
}

// depthOf1992 is the depth that a share of the breaches of some length stay within.
// The rules give that share, r, only for all the breaches inside a compartment of
// length J. This is (p·r)″/p″ at J = length, which is what adds up to that. It is
// bounded for the longest breaches, where no distribution fits r.
func depthOf1992(share, length, longest float64) float64 {
	const knuckle, offset = 0.2, 0.02
	ratio := offset / (length + offset)
	cube := ratio * ratio * ratio
	byLength := max(-1, 0.08*(cube/offset-(1-cube)/(3*longest))/(1-length/longest))
	if shallow := (share - 0.1) / (2.3 + byLength); shallow <= knuckle {
		return max(0, shallow)
	}
	return share - 0.36 - knuckle*byLength
}

func (Cargo1992) toCentreline() bool { return true }
