package geometry

import (
	"math/bits"

	"gonum.org/v1/gonum/spatial/r3"
)

// Frame is a right-handed set of unit axes u, v, w at an origin.
type Frame struct{ Origin, U, V, W Vec }

// Local gives a point's coordinates in the frame as X, Y and Z.
func (f *Frame) Local(p Vec) Vec { return f.components(r3.Sub(p, f.Origin)) }

func (f *Frame) components(p Vec) Vec {
	return Vec{X: r3.Dot(f.U, p), Y: r3.Dot(f.V, p), Z: r3.Dot(f.W, p)}
}

// Cut holds the integrals of a solid under a plane w = level, in a frame's
// coordinates: ∫1, ∫u, ∫v, ∫w over the volume, and ∫1, ∫u, ∫v, ∫u², ∫uv, ∫v²
// over the section.
type Cut struct {
	Volume, Mu, Mv, Mw          float64
	Area, Au, Av, Auu, Auv, Avv float64
}

// Add adds share times another cut.
func (c *Cut) Add(share float64, o *Cut) {
	c.Volume += share * o.Volume
	c.Mu += share * o.Mu
	c.Mv += share * o.Mv
	c.Mw += share * o.Mw
	c.Area += share * o.Area
	c.Au += share * o.Au
	c.Av += share * o.Av
	c.Auu += share * o.Auu
	c.Auv += share * o.Auv
	c.Avv += share * o.Avv
}

// Under integrates the part of the solid under the plane w = level.
func (t *Tree) Under(f *Frame, level float64) Cut {
	if t.recent != nil {
		return t.recent.under(t, f, level)
	}
	return t.under(f, level)
}

// under sums cones from the tree's origin: to nodes wholly under the plane, to the
// wet parts of the triangles in the leaves that it crosses, and to the section.
// The cut is made one snap lower, so that a vertex on the plane counts as above
// it, and the layer between is added.
func (t *Tree) under(f *Frame, level float64) Cut {
	if lowest, _ := t.Span(f.W, f.Origin); lowest >= level {
		return Cut{}
	}
	up, reach, o := f.W, absolute(f.W), f.Local(t.origin)
	k := cutter{skew: skewOf(up), up: up, offset: level - snap - o.Z}
	for i := 0; i < len(t.nodes); {
		n := &t.nodes[i]
		height, radius := r3.Dot(up, n.centre)-k.offset, r3.Dot(reach, n.half)
		switch {
		case height >= radius:
		case height < -radius:
			k.whole = k.whole.plus(n.cone)
		case n.facets[1] == 0:
			i++
			continue
		default:
			k.leaf(t.points[n.points[0]:n.points[1]], t.facets[n.facets[0]:n.facets[1]])
		}
		i = int(n.next)
	}
	return k.cut(f, o, level)
}

// skew is a basis in which a point has two of its own coordinates, a and b, and
// its height along up. Points on a cutting plane then cost two figures, not three.
type skew struct {
	a, b                   uint8 // the axes that are kept
	alongA, alongB, alongW Vec
	// stretch is a true area on the plane over that in a and b.
	stretch float64
}

// skewOf leaves out the axis nearest to up.
func skewOf(up Vec) skew {
	switch size := absolute(up); {
	case size.Z >= size.X && size.Z >= size.Y:
		s := 1 / up.Z
		return skew{0, 1, Vec{X: 1, Z: -s * up.X}, Vec{Y: 1, Z: -s * up.Y}, Vec{Z: s}, s}
	case size.Y >= size.X:
		s := 1 / up.Y
		return skew{2, 0, Vec{Z: 1, Y: -s * up.Z}, Vec{X: 1, Y: -s * up.X}, Vec{Y: s}, s}
	default:
		s := 1 / up.X
		return skew{1, 2, Vec{Y: 1, X: -s * up.Y}, Vec{Z: 1, X: -s * up.Z}, Vec{X: s}, s}
	}
}

// form gives direction·p as a function of a point's a, b and height.
func (s *skew) form(direction Vec) Vec {
	return Vec{X: r3.Dot(direction, s.alongA), Y: r3.Dot(direction, s.alongB), Z: r3.Dot(direction, s.alongW)}
}

// cutter sums the integrals of one cut, with the constant divisors left out.
type cutter struct {
	skew
	up     Vec
	offset float64
	// whole is the cone of whole triangles. tips is that of the corners which the
	// plane cuts off, with its moment in a, b and height over the plane.
	whole, tips cone
	// The section's ∫1, ∫a, ∫b, ∫a², ∫ab and ∫b².
	s, sa, sb, saa, sab, sbb float64
	heights                  [256]float64 // of a leaf's points
}

// leaf adds the triangles of a leaf that the plane may cross. It sorts them by
// bit masks, since the processor cannot foresee a branch for each.
func (k *cutter) leaf(points []point, facets []facet) {
	var wet, dry uint32
	up, offset, a, b := k.up, k.offset, k.a%3, k.b%3
	for i := range points {
		p := &points[i]
		height := up.X*p.at[0] + up.Y*p.at[1] + up.Z*p.at[2] - offset
		k.heights[uint8(i)] = height
		meeting, under := p.facets, uint32(0)
		if height < 0 {
			under = meeting
		}
		wet, dry = wet|under, dry|(under^meeting)
	}

	whole := wet &^ dry
	for crossed := wet & dry; crossed != 0; crossed &= crossed - 1 {
		i := bits.TrailingZeros32(crossed)
		f := &facets[i]
		// One corner is alone on its side. If it is dry, its tip comes off the whole triangle.
		i0, i1, i2 := f.corners[0], f.corners[1], f.corners[2]
		h0, h1, h2 := k.heights[i0], k.heights[i1], k.heights[i2]
		switch h0 < 0 {
		case h2 < 0:
			i0, i1, i2, h0, h1, h2 = i1, i2, i0, h1, h2, h0
		case h1 < 0:
			i0, i1, i2, h0, h1, h2 = i2, i0, i1, h2, h0, h1
		}
		t1, t2 := h0/(h0-h1), h0/(h0-h2)
		a0, b0 := points[i0].at[a], points[i0].at[b]
		pa, pb := a0+t1*(points[i1].at[a]-a0), b0+t1*(points[i1].at[b]-b0)
		qa, qb := a0+t2*(points[i2].at[a]-a0), b0+t2*(points[i2].at[b]-b0)
		tip, twice := f.six*t1*t2, qa*pb-pa*qb
		if h0 >= 0 {
			whole, tip, twice = whole|crossed&-crossed, -tip, -twice
		}

		sa, sb := pa+qa, pb+qb
		k.tips.six += tip
		k.tips.moment.X += tip * (a0 + sa)
		k.tips.moment.Y += tip * (b0 + sb)
		k.tips.moment.Z += tip * h0
		k.s += twice
		k.sa += twice * sa
		k.sb += twice * sb
		k.saa += twice * (sa*sa - pa*qa)
		k.sbb += twice * (sb*sb - pb*qb)
		k.sab += twice * (sa*sb + pa*pb + qa*qb)
	}

	sum := k.whole
	for ; whole != 0; whole &= whole - 1 {
		sum = sum.plus(facets[bits.TrailingZeros32(whole)].cone)
	}
	k.whole = sum
}

// cut turns the sums into a frame's coordinates, in which the tree's origin is o.
func (k *cutter) cut(f *Frame, o Vec, level float64) Cut {
	// Each row holds the section's integrals of a, b and 1 against one of them.
	byOne := r3.Scale(k.stretch, Vec{X: k.sa / 6, Y: k.sb / 6, Z: k.s / 2})
	byA, byB := Vec{X: k.stretch * k.saa / 12, Y: k.stretch * k.sab / 24, Z: byOne.X}, Vec{X: k.stretch * k.sab / 24, Y: k.stretch * k.sbb / 12, Z: byOne.Y}
	product := func(p, q Vec) float64 { return p.X*r3.Dot(byA, q) + p.Y*r3.Dot(byB, q) + p.Z*r3.Dot(byOne, q) }

	// The cone to the section has its centre three quarters of the way there.
	area := byOne.Z
	volume, whole := (k.whole.six+k.tips.six)/6+area*k.offset/3, f.components(r3.Scale(1.0/24, k.whole.moment))
	rest := r3.Add(r3.Scale(1.0/24, k.tips.moment), r3.Scale(k.offset/4, Vec{X: byOne.X, Y: byOne.Y, Z: k.tips.six/2 + area*k.offset}))

	formU, formV := k.form(f.U), k.form(f.V)
	u, v := Vec{X: formU.X, Y: formU.Y, Z: formU.Z*k.offset + o.X}, Vec{X: formV.X, Y: formV.Y, Z: formV.Z*k.offset + o.Y}
	au, av := r3.Dot(byOne, u), r3.Dot(byOne, v)
	return Cut{
		Volume: volume + snap*area,
		Mu:     whole.X + r3.Dot(formU, rest) + volume*o.X + snap*au,
		Mv:     whole.Y + r3.Dot(formV, rest) + volume*o.Y + snap*av,
		Mw:     whole.Z + rest.Z + volume*o.Z + snap*area*level,
		Area:   area, Au: au, Av: av, Auu: product(u, u), Auv: product(u, v), Avv: product(v, v),
	}
}
