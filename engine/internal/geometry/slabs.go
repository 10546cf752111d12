package geometry

import (
	"cmp"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"
)

// slabs returns the first of the slabs between rising cuts that a range reaches into, and the one after the last.
func slabs(cuts []float64, from, to float64) (first, end int) {
	return max(0, sort.SearchFloat64s(cuts, from+snap)-1), min(len(cuts)-1, sort.SearchFloat64s(cuts, to-snap))
}

// Divide visits the solid's part in each slab between rising cuts along a
// coordinate axis. What lies beyond the first and last cut goes with its neighbour.
func (s Solid) Divide(axis Vec, cuts []float64, visit func(slab int, part Solid)) {
	var halve func(Solid, int, int)
	halve = func(part Solid, first, end int) {
		switch middle := (first + end) / 2; {
		case part.Empty() || end <= first:
		case end == first+1:
			visit(first, part)
		default:
			halve(part.Clip(Below(axis, cuts[middle])), first, middle)
			halve(part.Clip(Above(axis, cuts[middle])), middle, end)
		}
	}
	if bounds := s.Bounds(); !s.Empty() {
		first, end := slabs(cuts, r3.Dot(axis, bounds.Min), r3.Dot(axis, bounds.Max))
		halve(s, first, end)
	}
}

// Wires visits the edges of the parts that Divide would give along x, without
// building them. Each call has a closed ring of corners, or the two ends of one
// edge, and may not keep them. The cuts must span the solid.
func (s Solid) Wires(cuts []float64, visit func(slab int, ring []Vec)) {
	ring := make([]Vec, 0, 5)
	for _, t := range s.shell {
		slices.SortFunc(t[:], func(a, b Vec) int { return cmp.Compare(a.X, b.X) })
		a, b, c := t[0], t[1], t[2]
		// bent runs along the two shorter edges. At an edge square to x it takes the middle corner.
		bent := func(x float64) Vec {
			if x < b.X {
				return atX(a, b, x)
			}
			return atX(b, c, x)
		}
		for i, end := slabs(cuts, a.X, c.X); i < end && c.X > a.X; i++ {
			from, to := max(a.X, cuts[i]), min(c.X, cuts[i+1])
			if ring = append(ring[:0], atX(a, c, from), bent(from)); from < b.X && b.X < to {
				ring = append(ring, b)
			}
			visit(i, append(ring, bent(to), atX(a, c, to)))
		}
	}
	for _, f := range s.faces {
		f.wires(cuts, visit)
	}
}

func (f face) wires(cuts []float64, visit func(slab int, ring []Vec)) {
	bounds, rest := Solid{faces: []face{f}}.Bounds(), f
	for i, end := slabs(cuts, bounds.Min.X, bounds.Max.X); i < end; i++ {
		outline := rest.outline
		if i+1 < end {
			outline, _ = rest.split(Below(AxisX, cuts[i+1]), nil)
			rest.outline, _ = rest.split(Above(AxisX, cuts[i+1]), nil)
		}
		for k := range outline {
			visit(i, outline[k][:])
		}
	}
}

// atX is the point at x on the line from a to b, or a if that is square to x.
func atX(a, b Vec, x float64) Vec {
	if a.X == b.X {
		return a
	}
	return r3.Add(a, r3.Scale((x-a.X)/(b.X-a.X), r3.Sub(b, a)))
}
