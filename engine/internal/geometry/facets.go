package geometry

import (
	"cmp"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"
)

// Facet is a convex part of a solid's boundary.
type Facet struct {
	Corners []Vec
	// Normal is the outward unit normal.
	Normal Vec
	// Cut means that a clipping plane made it, and not the original shell.
	Cut bool
}

// Facing returns the part of the boundary that looks towards a direction square
// to x. Unlike those of Triangles, the facets do not overlap.
func (s Solid) Facing(direction Vec) []Facet {
	var facets []Facet
	for i := range s.shell {
		if normal := s.shell[i].Normal(); r3.Dot(normal, direction) > snap*r3.Norm(normal) {
			facets = append(facets, Facet{Corners: s.shell[i][:], Normal: r3.Unit(normal)})
		}
	}
	for _, f := range s.faces {
		if r3.Dot(f.normal, direction) > snap {
			facets = f.trapezoids(facets)
		}
	}
	return facets
}

// trapezoids divides a face at the x of each of its corners, and appends the parts.
func (f face) trapezoids(facets []Facet) []Facet {
	stations := make([]float64, len(f.outline))
	for i, e := range f.outline {
		stations[i] = e[0].X
	}
	slices.Sort(stations)
	stations = slices.Compact(stations)

	// A rail is the part of an edge between two neighbouring stations.
	type rail struct {
		Edge
		winding int
	}
	strips := make([][]rail, len(stations))
	for _, e := range f.outline {
		winding := 1
		if e[0].X > e[1].X {
			e, winding = Edge{e[1], e[0]}, -1
		}
		for i := sort.SearchFloat64s(stations, e[0].X); i+1 < len(stations) && stations[i] < e[1].X; i++ {
			strips[i] = append(strips[i], rail{Edge{e.atX(stations[i]), e.atX(stations[i+1])}, winding})
		}
	}
	across := r3.Unit(r3.Cross(f.normal, AxisX))
	place := func(r rail) float64 { return r3.Dot(across, r3.Add(r.Edge[0], r.Edge[1])) }
	for _, rails := range strips {
		slices.SortFunc(rails, func(a, b rail) int { return cmp.Compare(place(a), place(b)) })
		for i, winding := 1, 0; i < len(rails); i++ {
			a, b := rails[i-1], rails[i]
			if winding += a.winding; winding != 0 && place(b)-place(a) > snap && a.Edge[1].X-a.Edge[0].X > snap {
				facets = append(facets, Facet{[]Vec{a.Edge[0], a.Edge[1], b.Edge[1], b.Edge[0]}, f.normal, true})
			}
		}
	}
	return facets
}

// atX is the point at x on the line of an edge that is not square to x.
func (e Edge) atX(x float64) Vec {
	p := r3.Add(e[0], r3.Scale((x-e[0].X)/(e[1].X-e[0].X), r3.Sub(e[1], e[0])))
	p.X = x
	return p
}
