package geometry

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Clip returns the part of the solid inside all the half-spaces.
//
// A vertex on a plane counts as outside. A face lying in the plane is thus
// removed and rebuilt from its neighbours' edges, and needs no special case.
func (s Solid) Clip(planes ...Plane) Solid {
	for _, p := range planes {
		if s.Empty() {
			break
		}
		switch inside, outside := s.sides(p); {
		case !inside:
			return Solid{}
		case !outside:
			continue
		}
		var cut []Edge
		s, cut = s.split(p)
		if len(cut) > 0 {
			s.faces = append(s.faces, face{p.Normal, cut})
		}
	}
	return s
}

// sides reports whether the solid has vertices inside a half-space, and outside.
func (s Solid) sides(p Plane) (inside, outside bool) {
	for v := range s.Vertices() {
		d := p.Distance(v)
		if inside, outside = inside || d < 0, outside || d >= 0; inside && outside {
			break
		}
	}
	return inside, outside
}

// Section is the outline where the plane meets the solid, approached from
// inside the half-space. It runs anticlockwise as seen from outside.
func (s Solid) Section(p Plane) []Edge {
	_, cut := s.split(p)
	return cut
}

// split returns the open remainder and the outline of the face that closes it.
func (s Solid) split(p Plane) (kept Solid, cut []Edge) {
	kept.shell = make([]Triangle, 0, min(len(s.shell), 16+len(s.shell)/2))
	for i := range s.shell {
		t := &s.shell[i]
		d := [3]float64{p.Distance(t[0]), p.Distance(t[1]), p.Distance(t[2])}
		switch {
		case d[0] >= 0 && d[1] >= 0 && d[2] >= 0:
		case d[0] < 0 && d[1] < 0 && d[2] < 0:
			kept.shell = append(kept.shell, *t)
		default:
			kept.shell, cut = splitTriangle(t, d, kept.shell, cut)
		}
	}
	for _, f := range s.faces {
		var outline []Edge
		if outline, cut = f.split(p, cut); len(outline) > 0 {
			kept.faces = append(kept.faces, face{f.normal, outline})
		}
	}
	return kept, cut
}

func splitTriangle(t *Triangle, d [3]float64, shell []Triangle, cut []Edge) ([]Triangle, []Edge) {
	var leave, enter Vec
	corners := make([]Vec, 0, 4)
	for i := range 3 {
		j := (i + 1) % 3
		switch {
		case d[i] < 0 && d[j] < 0:
			corners = append(corners, t[i])
		case d[i] < 0:
			leave = crossing(t[i], t[j], d[i], d[j])
			corners = append(corners, t[i], leave)
		case d[j] < 0:
			enter = crossing(t[j], t[i], d[j], d[i])
			corners = append(corners, enter)
		}
	}
	for i := 2; i < len(corners); i++ {
		if a, b, c := corners[0], corners[i-1], corners[i]; a != b && b != c && c != a {
			shell = append(shell, Triangle{a, b, c})
		}
	}
	if enter != leave {
		cut = append(cut, Edge{enter, leave})
	}
	return shell, cut
}

// split clips the outline and closes it along the plane. The crossings lie on
// one line; in order along it, the k-th exit belongs to the k-th entry.
func (f face) split(p Plane, cut []Edge) (outline, longerCut []Edge) {
	leaves, enters := make([]Vec, 0, 4), make([]Vec, 0, 4)
	outline = make([]Edge, 0, min(len(f.outline)+1, 8+len(f.outline)/2))
	for _, e := range f.outline {
		da, db := p.Distance(e[0]), p.Distance(e[1])
		switch {
		case da >= 0 && db >= 0:
			continue
		case db >= 0:
			e[1] = crossing(e[0], e[1], da, db)
			leaves = append(leaves, e[1])
		case da >= 0:
			e[0] = crossing(e[1], e[0], db, da)
			enters = append(enters, e[0])
		}
		outline = append(outline, e)
	}
	line := r3.Cross(f.normal, p.Normal)
	along := func(a, b Vec) int { return cmp.Compare(r3.Dot(line, a), r3.Dot(line, b)) }
	slices.SortFunc(leaves, along)
	slices.SortFunc(enters, along)
	for i, leave := range leaves {
		if enter := enters[i]; enter != leave {
			outline = append(outline, Edge{leave, enter})
			cut = append(cut, Edge{enter, leave})
		}
	}
	return outline, cut
}
