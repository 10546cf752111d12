package probability

import "math"

// Solas2009 is regulation 7-1, which the 2020 and 2024 editions keep.
type Solas2009 struct {
	Ls, B float64
	// The density of damage length is b11·J + b12 up to Jk, and b21·J + b22 up to Jm.
	Jm, Jk, B11, B12, B21, B22 float64
}

// NewSolas2009 works out the constants of 7-1.1.1.
func NewSolas2009(ls, breadth float64) Solas2009 {
	const (
		jMax, jKn, pK = 10.0 / 33, 5.0 / 33, 11.0 / 12
		lMax, lStar   = 60.0, 260.0
		b0            = 2 * (pK/jKn - (1-pK)/(jMax-jKn))
	)
	m := Solas2009{Ls: ls, B: breadth, B12: b0, Jm: min(jMax, lMax/min(ls, lStar))}
	m.Jk = m.Jm/2 + (1-math.Sqrt(1+(1-2*pK)*b0*m.Jm+b0*b0*m.Jm*m.Jm/4))/b0
	if ls > lStar {
		m.Jm, m.Jk = m.Jm*lStar/ls, m.Jk*lStar/ls
		m.B12 = 2 * (pK/m.Jk - (1-pK)/(m.Jm-m.Jk))
	}
	m.B11 = 4*(1-pK)/((m.Jm-m.Jk)*m.Jk) - 2*pK/(m.Jk*m.Jk)
	m.B21 = -2 * (1 - pK) / ((m.Jm - m.Jk) * (m.Jm - m.Jk))
	m.B22 = -m.B21 * m.Jm
	return m
}

// Longest is Jm·Ls.
func (m Solas2009) Longest() float64 { return m.Jm * m.Ls }

// upTo is ∫(J − y)(slope·y + level)dy from 0 to y: the chance that a damage no
// longer than y fits within J.
func upTo(j, y, slope, level float64) float64 {
	return -slope*y*y*y/3 + (slope*j-level)*y*y/2 + level*j*y
}

// P is 7-1.1.1.1 to 7-1.1.1.3.
func (m Solas2009) P(s Span) float64 {
	j := (s.X2 - s.X1) / m.Ls
	p := upTo(j, min(j, m.Jk), m.B11, m.B12)
	if j > m.Jk {
		p += upTo(j, min(j, m.Jm), m.B21, m.B22) - upTo(j, m.Jk, m.B21, m.B22)
	}
	switch {
	case s.Aft && s.Forward:
		return 1
	case s.Aft || s.Forward:
		return (p + j) / 2
	default:
		return p
	}
}

// R is 7-1.1.2.
func (m Solas2009) R(s Span, b float64) float64 {
	j, jb := (s.X2-s.X1)/m.Ls, b/(15*m.B)
	c := 12 * jb * (-45*jb + 4)
	g1, g := m.B11*jb*jb/2+m.B12*jb, upTo(j, min(j, jb), m.B11, m.B12)
	if s.Aft && s.Forward {
		g = g1
	} else if s.Aft || s.Forward {
		g = (g + g1*j) / 2
	}
	return 1 - (1-c)*(1-g/m.P(s))
}

// V is the chance that a damage stays under a deck at height h (7-2.6.1.1).
func (Solas2009) V(h, draught float64) float64 {
	const knuckle, top = 7.8, 12.5
	if rise := h - draught; rise > knuckle {
		return min(1, 0.8+0.2*(rise-knuckle)/(top-knuckle))
	}
	return max(0, 0.8*(h-draught)/knuckle)
}
