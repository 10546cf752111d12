package hullfile

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// panel sums up a patch that has an open edge.
type panel struct {
	opening
	patch  int
	moment geometry.Vec
}

// covers reports whether two panels are one surface, meshed twice: they lie
// within gap across it, and their outlines agree within reach.
func (p *panel) covers(q *panel, gap, reach float64) bool {
	apart := r3.Sub(r3.Scale(1/p.area, p.moment), r3.Scale(1/q.area, q.moment))
	return r3.Norm(r3.Sub(p.bounds.Min, q.bounds.Min)) < reach && r3.Norm(r3.Sub(p.bounds.Max, q.bounds.Max)) < reach &&
		r3.Norm(apart) < min(2*reach, 0.01*math.Sqrt(p.area)) && math.Abs(r3.Dot(apart, r3.Unit(p.normal))) < gap &&
		math.Abs(r3.Cos(p.normal, q.normal)) > 0.999
}

// dropDoubles keeps one of two open patches that lie on each other.
func (m *mesh) dropDoubles(gap, reach float64) (dropped int) {
	byPatch := map[int]*panel{}
	var panels []*panel
	for _, u := range m.edges().open() {
		if patch := m.faces[u.face].patch; byPatch[patch] == nil {
			byPatch[patch] = &panel{patch: patch}
			panels = append(panels, byPatch[patch])
		}
	}
	for _, f := range m.faces {
		if p, t := byPatch[f.patch], m.triangle(f); p != nil {
			p.add(t, 0)
			p.moment = r3.Add(p.moment, r3.Scale(areaOf(t), t.Centroid()))
		}
	}
	slices.SortStableFunc(panels, func(a, b *panel) int { return cmp.Compare(b.area, a.area) })
	const tried, sameArea = 8, 0.99
	double := map[int]bool{}
	for i, p := range panels {
		for _, q := range panels[i+1 : min(len(panels), i+1+tried)] {
			if q.area > sameArea*p.area && p.covers(q, gap, reach) {
				double[q.patch] = true
			}
		}
	}
	before := len(m.faces)
	m.faces = slices.DeleteFunc(m.faces, func(f face) bool { return double[f.patch] })
	return before - len(m.faces)
}
