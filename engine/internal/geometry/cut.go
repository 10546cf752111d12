package geometry

import "gonum.org/v1/gonum/spatial/r3"

// Frame is a right-handed set of unit axes u, v, w at an origin.
type Frame struct{ Origin, U, V, W Vec }

// Local gives a point's coordinates in the frame as X, Y and Z.
func (f *Frame) Local(p Vec) Vec {
	p = r3.Sub(p, f.Origin)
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
//
// The tetrahedra have their apex on that plane, so the section adds no volume
// and needs no cap. Nodes wholly under it are added at once; only triangles
// that it crosses are clipped. The cut is made one snap lower, so that a vertex
// on the plane counts as above it, and the layer between is added.
func (t *Tree) Under(f *Frame, level float64) Cut {
	up, reach := f.W, absolute(f.W)
	offset := level - snap - r3.Dot(up, r3.Sub(t.origin, f.Origin))
	apex := r3.Scale(offset, up)

	var whole tetrahedra
	k := cutter{u: f.U, v: f.V, apex: apex}
	for i := 0; i < len(t.nodes); {
		n := &t.nodes[i]
		height, radius := r3.Dot(up, n.centre)-offset, r3.Dot(reach, n.half)
		switch {
		case height >= radius:
		case height < -radius:
			whole.add(&t.sums[i])
		case n.count == 0:
			i++
			continue
		default:
			for j := n.first; j < n.first+n.count; j++ {
				tri := &t.triangles[j]
				k.facet(tri, r3.Dot(up, tri.corner[0])-offset, r3.Dot(up, tri.corner[1])-offset, r3.Dot(up, tri.corner[2])-offset)
			}
		}
		i = int(n.next)
	}

	six := k.six + whole.det - r3.Dot(apex, whole.normal)
	moment := r3.Sub(whole.detS, Vec{X: r3.Dot(whole.sx, apex), Y: r3.Dot(whole.sy, apex), Z: r3.Dot(whole.sz, apex)})
	moment = r3.Scale(1.0/24, r3.Add(r3.Add(moment, k.moment), r3.Scale(six, apex)))
	volume, o := six/6, f.Local(t.origin)
	area, au, av := k.area/2, k.au/6, k.av/6
	return Cut{
		Volume: volume + snap*area,
		Mu:     r3.Dot(f.U, moment) + volume*o.X + snap*(au+area*o.X),
		Mv:     r3.Dot(f.V, moment) + volume*o.Y + snap*(av+area*o.Y),
		Mw:     r3.Dot(f.W, moment) + volume*o.Z + snap*area*level,
		Area:   area,
		Au:     au + area*o.X,
		Av:     av + area*o.Y,
		Auu:    k.auu/12 + 2*au*o.X + area*o.X*o.X,
		Auv:    k.auv/24 + au*o.Y + av*o.X + area*o.X*o.Y,
		Avv:    k.avv/12 + 2*av*o.Y + area*o.Y*o.Y,
	}
}

// cutter accumulates single triangles, with the constant divisors left out.
type cutter struct {
	u, v, apex                  Vec
	six                         float64
	moment                      Vec
	area, au, av, auu, auv, avv float64
}

// facet adds the part of a triangle under the plane, given its corners' heights.
func (k *cutter) facet(f *facet, d0, d1, d2 float64) {
	under0, under1, under2 := d0 < 0, d1 < 0, d2 < 0
	if !under0 && !under1 && !under2 {
		return
	}
	six := f.det - r3.Dot(k.apex, f.normal)
	a, b, c := &f.corner[0], &f.corner[1], &f.corner[2]
	switch {
	case under0 && under1 && under2:
		k.tetrahedron(six, f.cornerSum())
		return
	case under0 == under2:
		a, b, c, d0, d1, d2 = b, c, a, d1, d2, d0
	case under0 == under1:
		a, b, c, d0, d1, d2 = c, a, b, d2, d0, d1
	}

	// a is now alone on its side, and (a, p, q) is the tip that the plane cuts off.
	tb, tc := d0/(d0-d1), d0/(d0-d2)
	p := r3.Add(*a, r3.Scale(tb, r3.Sub(*b, *a)))
	q := r3.Add(*a, r3.Scale(tc, r3.Sub(*c, *a)))
	pu, pv, qu, qv := r3.Dot(k.u, p), r3.Dot(k.v, p), r3.Dot(k.u, q), r3.Dot(k.v, q)
	tip, twice := six*tb*tc, qu*pv-pu*qv
	if d0 >= 0 {
		k.tetrahedron(six, f.cornerSum())
		tip, twice = -tip, -twice
	}
	k.tetrahedron(tip, r3.Add(*a, r3.Add(p, q)))

	su, sv := pu+qu, pv+qv
	k.area += twice
	k.au += twice * su
	k.av += twice * sv
	k.auu += twice * (su*su - pu*qu)
	k.avv += twice * (sv*sv - pv*qv)
	k.auv += twice * (su*sv + pu*pv + qu*qv)
}

func (k *cutter) tetrahedron(six float64, cornerSum Vec) {
	k.six += six
	k.moment = r3.Add(k.moment, r3.Scale(six, cornerSum))
}
