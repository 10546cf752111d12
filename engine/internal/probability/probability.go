// Package probability gives the chance of each damage: the factors p, r and v
// of SOLAS 2009, of the 1992 cargo ship rules and of A.265(VIII).
package probability

// Span is a stretch of the subdivision length, in metres from the aft terminal.
type Span struct {
	X1, X2 float64
	// Aft and Forward say that it ends at that terminal. They come from the
	// zones' numbers, never from comparing lengths.
	Aft, Forward bool
}

// Model is one edition's distribution of damage.
type Model interface {
	// P is the chance that a damage lies wholly within a span.
	P(Span) float64
	// R is the share of that in which it goes no deeper than b, for b > 0.
	R(s Span, b float64) float64
	// Longest is the greatest length of damage.
	Longest() float64
}

// Zones holds their limits, in metres from the aft terminal; the last is Ls.
type Zones []float64

// Span runs from zone first to zone last, counted from 0.
func (z Zones) Span(first, last int) Span {
	return Span{z[first], z[last+1], first == 0, last == len(z)-2}
}

// Possible reports whether one damage can open all the zones first to last.
func (z Zones) Possible(m Model, first, last int) bool {
	return last-first < 2 || z[last]-z[first+1] < m.Longest()-1e-9
}

// Exactly turns a measure of the damages within a span into that of the damages
// which open exactly the zones first to last, by inclusion and exclusion. The
// result may be negative.
func (z Zones) Exactly(first, last int, within func(Span) float64) float64 {
	term := func(a, b int) float64 {
		if a > b {
			return 0
		}
		return within(z.Span(a, b))
	}
	return term(first, last) - term(first, last-1) - term(first+1, last) + term(first+1, last-1)
}

// shortDamageR is the r of the two older editions: their formula from J = 0.2·b/B
// on, and a straight line from r = 1 at J = 0 up to there.
func shortDamageR(j, depth float64, formula func(j float64) float64) float64 {
	if least := 0.2 * depth; j < least {
		return 1 + (formula(least)-1)*j/least
	}
	return formula(j)
}
