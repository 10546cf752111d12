package probability

// A265 is regulations 6 and 7 of A.265(VIII), as MSC/Circ.574 uses them. B is B1.
type A265 struct{ Ls, B float64 }

// Longest is Ls: formula IV sets no limit, and the circular stops at pairs.
func (m A265) Longest() float64 { return m.Ls }

// A is formula III, for the position along the ship.
func (m A265) A(s Span) float64 {
	return 0.4 * (1 + min(s.X1/m.Ls, 0.5) + min(s.X2/m.Ls, 0.5) + min((s.X1+s.X2)/m.Ls, 1))
}

// P is formula IV.
func (m A265) P(s Span) float64 {
	w, lambda := 1.0, m.Ls
	if m.Ls > 200 {
		w, lambda = 184/(m.Ls-16), 200
	}
	y := (s.X2 - s.X1) / lambda
	if y <= 0.24 {
		return w * (4.46*y*y - 6.20*y*y*y)
	}
	return w * (1.072*y - 0.086)
}

// R is formula X, which holds for b up to B1/2.
func (m A265) R(s Span, b float64) float64 {
	depth := min(0.5, b/m.B)
	return shortDamageR((s.X2-s.X1)/m.Ls, depth, func(j float64) float64 {
		if depth <= 0.2 {
			return depth * (2.8 + 0.08/(j+0.02))
		}
		return 0.016/(j+0.02) + depth + 0.36
	})
}
