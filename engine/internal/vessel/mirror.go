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
	// Spaces is by index. The maps are by id.
	Spaces                     []*Space
	Openings, Barriers, Points map[string]string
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
			reflect.DeepEqual(a.Given.Permeability, b.Given.Permeability) && v.mirrored(a.Tree, b.Tree)
	})
	if !ok {
		return nil
	}
	sameSpaces := func(a, b []string) bool {
		return len(a) == len(b) && !slices.ContainsFunc(a, func(id string) bool { return !slices.Contains(b, spaces[id]) })
	}
	m := &Mirror{}
	for _, s := range v.Spaces {
		m.Spaces = append(m.Spaces, v.Space(spaces[s.ID()]))
	}
	var openings, barriers, points bool
	m.Openings, openings = twins(d.Openings, func(o schema.Opening) string { return o.ID }, func(a, b schema.Opening) bool {
		return a.Type == b.Type && reflected(Point(a.At), Point(b.At)) && sameSpaces(a.Joins, b.Joins)
	})
	m.Barriers, barriers = twins(v.Barriers, func(b Barrier) string { return b.ID }, func(a, b Barrier) bool {
		return allReflected(a.Sill, b.Sill) && sameSpaces([]string{a.Spaces[0].ID(), a.Spaces[1].ID()}, []string{b.Spaces[0].ID(), b.Spaces[1].ID()})
	})
	m.Points, points = twins(d.CriticalPoints, func(p schema.CriticalPoint) string { return p.ID }, func(a, b schema.CriticalPoint) bool {
		return a.Kind == b.Kind && spaces[a.Space] == b.Space && allReflected(Points(a.At), Points(b.At))
	})
	if !openings || !barriers || !points || !v.flowsMirrored(spaces) {
		return nil
	}
	return m
}

func (v *Vessel) flowsMirrored(spaces map[string]string) bool {
	d := v.Document
	_, devices := twins(d.CrossFlooding, func(c schema.CrossFlooding) string { return c.ID }, func(a, b schema.CrossFlooding) bool {
		if spaces[a.Between[0]] != b.Between[0] { // b may be written from its other end
			b.Between, b.Ends, b.Sections = [2]string{b.Between[1], b.Between[0]}, [2][3]float64{b.Ends[1], b.Ends[0]}, slices.Clone(b.Sections)
			slices.Reverse(b.Sections)
		}
		return [2]string{spaces[a.Between[0]], spaces[a.Between[1]]} == b.Between && reflect.DeepEqual(a.Sections, b.Sections) &&
			reflected(Point(a.Ends[0]), Point(b.Ends[0])) && reflected(Point(a.Ends[1]), Point(b.Ends[1]))
	})
	balance := map[schema.AirPipe]int{}
	for _, pipe := range d.AirPipes {
		balance[pipe]++
		pipe.Space = spaces[pipe.Space]
		balance[pipe]--
	}
	for _, surplus := range balance {
		devices = devices && surplus == 0
	}
	return devices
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
