package probability

import "math"

// Cargo1992 is regulation 25-5, with v from 25-6.3.3.
type Cargo1992 struct{ Ls, B float64 }

func (m Cargo1992) jMax() float64 { return min(48/m.Ls, 0.24) }

// Longest is Jmax·Ls.
func (m Cargo1992) Longest() float64 { return m.jMax() * m.Ls }

// shape returns F1 and F2.
func shape(y float64) (f1, f2 float64) {
	if y < 1 {
		return y*y - y*y*y/3, y*y*y/3 - y*y*y*y/12
	}
	return y - 1.0/3, y*y/2 - y/3 + 1.0/12
}

// P is 25-5.1, with the deduction for a span over mid-length.
func (m Cargo1992) P(s Span) float64 {
	e1, e2, jMax := s.X1/m.Ls, s.X2/m.Ls, m.jMax()
	e, j := e1+e2-1, e2-e1
	a := min(1.2+0.8*e, 1.2)
	f := 0.4 + 0.25*e*(1.2+a)
	f1, f2 := shape(j / jMax)
	p, q := f1*jMax, 0.4*f2*jMax*jMax

	var deduction float64
	if e1 < 0.5 && e2 > 0.5 {
		_, f2 := shape((j - math.Abs(e)) / jMax)
		deduction = 0.4 * f2 * jMax * jMax
	}
	switch {
	case s.Aft && s.Forward:
		return 1
	case s.Aft:
		return f + 0.5*a*p + q - deduction
	case s.Forward:
		return 1 - f + 0.5*a*p - deduction
	default:
		return a*p - deduction
	}
}

// R is 25-5.2.2.
func (m Cargo1992) R(s Span, b float64) float64 {
	depth := b / m.B
	return shortDamageR((s.X2-s.X1)/m.Ls, depth, func(j float64) float64 {
		if depth <= 0.2 {
			return depth*(2.3+0.08/(j+0.02)) + 0.1
		}
		return 0.016/(j+0.02) + depth + 0.36
	})
}

// V is the chance that a damage stays under a deck at height h.
func (m Cargo1992) V(h, draught float64) float64 {
	reach := 7.0
	if m.Ls <= 250 {
		reach = 0.056 * m.Ls * (1 - m.Ls/500)
	}
	return max(0, min(1, (h-draught)/reach))
}
