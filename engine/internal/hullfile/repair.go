package hullfile

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// weldGap is the gap within which two corners are one, as a share of the
// hull's length: 2 mm in 100 m.
const weldGap = 2e-5

func (r *reader) half() bool { return r.Half != nil && *r.Half }

// fromMesh places and mends the triangles of a parser.
func (r *reader) fromMesh(triangles []geometry.Triangle, err error) ([]geometry.Triangle, error) {
	switch {
	case err != nil:
		return nil, err
	case len(triangles) == 0:
		return nil, fault(0, "export the hull as a mesh", "the file holds no triangles")
	case r.Loft != "" || r.Sheet != "" || r.Rows != "" || r.Columns != nil || r.StationSpacing != nil || r.WaterlineSpacing != nil:
		return nil, fault(0, "remove loft, sheet, rows, columns and the spacings", "the file is a mesh, but has settings for a table of offsets")
	}
	if triangles = PlacementOf(r.Hull).place(triangles); r.half() {
		if triangles, err = bothSides(triangles); err != nil {
			return nil, err
		}
	}
	if triangles, err = r.repair(triangles); err != nil || r.enclosed {
		return triangles, err
	}
	return r.fillHollow(triangles)
}

// bothSides mirrors a half hull. Points that stray a little from the centreplane
// are put on it, and a wall that closes the half there is dropped.
func bothSides(triangles []geometry.Triangle) ([]geometry.Triangle, error) {
	b := boundsOf(triangles)
	side, across := 1.0, -b.Min.Y
	if b.Max.Y < -b.Min.Y {
		side, across = -1, b.Max.Y
	}
	const stray = 0.005
	if across > stray*b.Size().Y {
		return nil, fault(0, "remove half, or put the centreplane at y = 0 with origin", "half is set, but the hull runs from y = %.3f to %.3f", b.Min.Y, b.Max.Y)
	}
	gap := weldGap * longestSide(b) / 4
	for i := range triangles {
		for c := range 3 {
			if side*triangles[i][c].Y < gap {
				triangles[i][c].Y = 0
			}
		}
	}
	triangles = slices.DeleteFunc(triangles, onCentreplane)
	return append(triangles, mirrored(triangles)...), nil
}

// repair makes closed, outward and separate bodies of triangles in ship axes.
// If it cannot, it tries once more with a gap ten times as wide.
func (r *reader) repair(triangles []geometry.Triangle) ([]geometry.Triangle, error) {
	b := boundsOf(triangles)
	if len(triangles) > 0 && !usable(max(-b.Min.X, -b.Min.Y, -b.Min.Z, b.Max.X, b.Max.Y, b.Max.Z)) {
		return nil, fault(0, "check units, scale and origin", "the hull reaches further than any ship")
	}
	gap, notes := max(1e-6, weldGap*longestSide(b)), len(r.notes)
	closed, retry, err := r.repairWithin(triangles, gap)
	if err != nil && retry {
		r.notes = r.notes[:notes]
		if closed, _, again := r.repairWithin(triangles, 10*gap); again == nil {
			return closed, nil
		}
	}
	return closed, err
}

func (r *reader) repairWithin(triangles []geometry.Triangle, gap float64) (closed []geometry.Triangle, wasOpen bool, err error) {
	m := newMesh(triangles)
	edges := m.edges()
	var done repairs
	if edges.count(crowded) > 0 {
		done.repeats, edges = m.dropRepeats(), m.edges()
	}
	var rim map[[2]int]bool
	if wasOpen = edges.count(unbalanced) > 0; wasOpen {
		if rim, err = m.closeUp(gap, &done); err != nil {
			return nil, true, err
		}
		edges = m.edges()
	}
	bodies, err := r.choose(m.bodies(edges))
	if err != nil {
		return nil, wasOpen, err
	}
	for _, b := range bodies {
		done.turned += b.turned
	}
	// In a loft these are our own doing, not faults of the file.
	if text := done.describe(gap); text != "" && isMesh(r.File) {
		r.note("", "%s", text)
	}
	if err := r.judgeCovers(m, rim, bodies); err != nil {
		return nil, wasOpen, err
	}
	if bodies, err = r.separate(bodies); err != nil {
		return nil, wasOpen, err
	}
	r.noteExtras(bodies)
	closed = bodies[0].triangles
	for _, b := range bodies[1:] {
		closed = append(closed, b.triangles...)
	}
	return closed, wasOpen, nil
}

// closeUp leaves every edge matched by its reverse.
func (m *mesh) closeUp(gap float64, done *repairs) (rim map[[2]int]bool, err error) {
	// Two curved panels that are meshed apart gape by more than their corners do.
	reach := 25 * gap
	m.findPatches()
	done.repeats += m.dropDoubles(gap, reach)
	if done.welded = m.weld(gap); done.welded > 0 {
		done.repeats += m.dropRepeats()
	}
	tooOpen := func(n int) error {
		return fault(0, "join its surfaces in the program that made the file", "the surface has %d open edges, and the limit is %d", n, maxOpenEdges)
	}
	open := m.edges().open()
	if len(open) > maxOpenEdges {
		return nil, tooOpen(len(open))
	}
	done.junctions = m.splitJunctions(open, gap)
	m.orient(reach)
	if n := m.edges().count(unbalanced); n > maxOpenEdges {
		return nil, tooOpen(n)
	}
	return m.cover(gap), nil
}

// repairs counts what was done to a mesh.
type repairs struct{ repeats, welded, junctions, turned int }

func (d repairs) describe(gap float64) string {
	var parts []string
	for _, part := range []struct {
		count int
		text  string
	}{
		{d.repeats, "dropped repeated triangles"},
		{d.welded, fmt.Sprintf("welded corners less than %.2g mm apart", 1000*gap)},
		{d.junctions, "closed T-junctions"},
		{d.turned, "turned triangles outward"},
	} {
		if part.count > 0 {
			parts = append(parts, fmt.Sprintf("%s (%d)", part.text, part.count))
		}
	}
	return strings.Join(parts, ", ")
}

// fillHollow deals with an open boat drawn with the thickness of its plating,
// which encloses only the plating. Cut under its rim, it falls into an outer
// and an inner skin.
func (r *reader) fillHollow(triangles []geometry.Triangle) ([]geometry.Triangle, error) {
	solid := geometry.NewSolid(triangles)
	b := solid.Bounds()
	size := b.Size()
	// The finest hull fills more of its box than this.
	const leastShare = 0.1
	if solid.Volume() > leastShare*size.X*size.Y*size.Z {
		return triangles, nil
	}
	rim := solid.Clip(geometry.Between(geometry.AxisX, b.Min.X+0.1*size.X, b.Max.X-0.1*size.X)...).Bounds().Max.Z
	top := min(rim, b.Max.Z) - 0.02*size.Z
	if r.Top != nil {
		top = *r.Top
	}
	trial := reader{Settings: r.Settings}
	trial.Bodies, trial.Top = nil, &top
	outer, err := trial.repair(slices.Clone(solid.Clip(geometry.Below(geometry.AxisZ, top)).Shell()))
	switch hollow := err == nil && geometry.NewSolid(outer).Volume() > 2*solid.Volume(); {
	case hollow && r.Top != nil:
		r.note("", "left out the inner skin under top")
		return outer, nil
	case hollow:
		r.notes = append(r.notes, Note{
			fmt.Sprintf("the hull has an inner skin, so that only the %s m³ of its plating give buoyancy", figure(solid.Volume())),
			fmt.Sprintf("cut it under its rim with top: %g, or export the outer skin alone", math.Floor(top*1000)/1000), true,
		})
	}
	return triangles, nil
}
