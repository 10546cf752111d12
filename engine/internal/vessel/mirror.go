package vessel

import (
	"math"
	"reflect"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Mirror pairs everything in a symmetrical ship with its twin on the other
// side, so that only one of two mirrored damages need be solved.
type Mirror struct {
	// Spaces is by index. The maps are by id; Openings holds every connection but the barriers.
	Spaces                     []*Space
	Openings, Barriers, Points map[string]string

	connections []*Connection
}

// sameSpot, m, is the rounding of single-precision coordinates.
const sameSpot = 2e-5

// Symmetrical reports whether a condition has its centre of gravity on the centreplane.
func (c *Condition) Symmetrical() bool { return math.Abs(c.TCG) < sameSpot }

// Point converts a point of the submission.
func Point(at [3]float64) geometry.Vec { return geometry.Vec{X: at[0], Y: at[1], Z: at[2]} }

func reflected(a, b geometry.Vec) bool {
	return r3.Norm(r3.Sub(geometry.Vec{X: a.X, Y: -a.Y, Z: a.Z}, b)) < sameSpot
}

// allReflected reports whether two sets of points are each other's mirror image.
func allReflected(a, b []geometry.Vec) bool {
	covers := func(a, b []geometry.Vec) bool {
		return !slices.ContainsFunc(a, func(p geometry.Vec) bool {
			return !slices.ContainsFunc(b, func(q geometry.Vec) bool { return reflected(p, q) })
		})
	}
	return covers(a, b) && covers(b, a)
}

// Points converts points of the submission.
func Points(list [][3]float64) []geometry.Vec {
	points := make([]geometry.Vec, len(list))
	for i, at := range list {
		points[i] = Point(at)
	}
	return points
}

// twins pairs each item with one that matches it, and reports whether all have one.
func twins[T any](items []T, id func(T) string, match func(a, b T) bool) (map[string]string, bool) {
	pairs := map[string]string{}
	for _, a := range items {
		if _, paired := pairs[id(a)]; paired {
			continue
		}
		i := slices.IndexFunc(items, func(b T) bool { return pairs[id(b)] == "" && match(a, b) })
		if i < 0 {
			return nil, false
		}
		pairs[id(a)], pairs[id(items[i])] = id(items[i]), id(a)
	}
	return pairs, true
}

// Mirror returns nil unless the hull and all that flooding depends on are symmetrical.
func (v *Vessel) Mirror() *Mirror {
	d := v.Document
	if len(d.FreeingPorts) > 0 || !v.mirrored(v.Tree, v.Tree) {
		return nil
	}
	spaces, ok := twins(v.Spaces, (*Space).ID, func(a, b *Space) bool {
		return a.Given.Use == b.Given.Use && math.Abs(a.Bounds.Min.X-b.Bounds.Min.X) < Contact &&
			reflect.DeepEqual(a.Given.Permeability, b.Given.Permeability) && v.mirrored(a.Tree, b.Tree) && v.alikeOnDeck(a, b)
	})
	if !ok {
		return nil
	}
	m := &Mirror{}
	for _, s := range v.Spaces {
		m.Spaces = append(m.Spaces, v.Space(spaces[s.ID()]))
	}
	var points bool
	m.Points, points = twins(d.CriticalPoints, func(p schema.CriticalPoint) string { return p.ID }, func(a, b schema.CriticalPoint) bool {
		return a.Kind == b.Kind && spaces[a.Space] == b.Space && allReflected(Points(a.At), Points(b.At))
	})
	if !points || !m.pairConnections(v.Network) || !v.airPipesMirrored(spaces) {
		return nil
	}
	return m
}

// pairConnections reports whether every connection has a twin.
func (m *Mirror) pairConnections(network []*Connection) bool {
	m.connections, m.Openings, m.Barriers = make([]*Connection, len(network)), map[string]string{}, map[string]string{}
	for i, a := range network {
		for j := i; j < len(network) && m.connections[i] == nil; j++ {
			if b := network[j]; m.connections[j] == nil && (m.images(a, b) || !b.Directed() && m.images(a, b.reversed())) {
				m.connections[i], m.connections[j] = b, a
			}
		}
		names, twin := m.Openings, m.connections[i]
		if a.Kind == DeckBarrier {
			names = m.Barriers
		}
		// Two lists may share an id, which then has no one twin.
		if twin == nil || names[a.ID] != "" && names[a.ID] != twin.ID {
			return false
		}
		names[a.ID] = twin.ID
	}
	return true
}

func (m *Mirror) images(a, b *Connection) bool {
	for end, s := range a.Spaces {
		if s != nil {
			s = m.Spaces[s.Index]
		}
		if s != b.Spaces[end] || !a.Wall && !reflected(a.Mouths[end], b.Mouths[end]) {
			return false
		}
	}
	return a.Passage == b.Passage && (a.Astray == "") == (b.Astray == "") &&
		reflect.DeepEqual(a.Sections, b.Sections) && allReflected(a.Sill, b.Sill) && allReflected(a.Crest, b.Crest)
}

// Twin maps the index of a space or a connection to that of its mirror image.
func (m *Mirror) Twin(index int) int {
	if index < len(m.Spaces) {
		return m.Spaces[index].Index
	}
	return m.connections[index-len(m.Spaces)].Index
}

func (v *Vessel) airPipesMirrored(spaces map[string]string) bool {
	balance := map[schema.AirPipe]int{}
	for _, pipe := range v.Document.AirPipes {
		balance[pipe]++
		pipe.Space = spaces[pipe.Space]
		balance[pipe]--
	}
	for _, surplus := range balance {
		if surplus != 0 {
			return false
		}
	}
	return true
}

// mirrored compares the volumes and moments of two solids, whole and under
// oblique planes. They may differ by the rounding of a single-precision mesh,
// which moves a lever by some 0.03 mm.
func (v *Vessel) mirrored(a, b *geometry.Tree) bool {
	tolerance := 5e-7 * v.Tree.Mass().Volume
	ma, mb := a.Mass(), b.Mass()
	if math.Abs(ma.Volume-mb.Volume) > tolerance || math.Abs(ma.Moment.Y+mb.Moment.Y) > tolerance*v.Bounds.Size().Y {
		return false
	}
	frame := func(centre, up geometry.Vec, y float64) *geometry.Frame {
		centre.Y, up.Y = y*centre.Y, y*up.Y
		w := r3.Unit(up)
		across := r3.Unit(r3.Cross(w, geometry.AxisX))
		return &geometry.Frame{Origin: centre, U: r3.Cross(across, w), V: across, W: w}
	}
	for _, up := range []geometry.Vec{{Z: 1}, {X: 0.03, Y: 0.3, Z: 1}, {X: -0.05, Y: -0.7, Z: 1}, {X: 0.4, Y: 1, Z: 0.3}} {
		p, q := a.Under(frame(ma.Centre(), up, 1), 0), b.Under(frame(ma.Centre(), up, -1), 0)
		moment := max(math.Abs(p.Mu-q.Mu)/v.Bounds.Size().X, max(math.Abs(p.Mv+q.Mv), math.Abs(p.Mw-q.Mw))/v.Bounds.Size().Y)
		if max(math.Abs(p.Volume-q.Volume), moment) > tolerance {
			return false
		}
	}
	return true
}
