package geometry_test

import (
	"errors"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	g "github.com/marginline/marginline/engine/internal/geometry"
	. "github.com/marginline/marginline/engine/internal/shiptest" //nolint:revive // the checks read better bare
)

var (
	box   = g.Box(g.Vec{Y: -10}, g.Vec{X: 100, Y: 10, Z: 12})
	level = g.Frame{U: g.AxisX, V: g.AxisY, W: g.AxisZ}
)

// torus has a hole and no convex section, and its vertices lie on many simple planes.
func torus() g.Solid {
	const n = 16
	at := func(i, j int) g.Vec {
		around, tube := 2*math.Pi*float64(i%n)/n, 2*math.Pi*float64(j%n)/n
		r := 6 + 2*math.Cos(tube)
		return g.Vec{X: r * math.Cos(around), Y: r * math.Sin(around), Z: 2 * math.Sin(tube)}
	}
	var shell []g.Triangle
	for i := range n {
		for j := range n {
			shell = append(shell, g.Triangle{at(i, j), at(i+1, j), at(i+1, j+1)}, g.Triangle{at(i, j), at(i+1, j+1), at(i, j+1)})
		}
	}
	return g.NewSolid(shell)
}

func TestBoxUnderALevelPlane(t *testing.T) {
	for _, draught := range []float64{5, 12} { // the second lies in the deck
		c := g.NewTree(box).Under(&level, draught)
		Near(t, "volume", c.Volume, 2000*draught, 1e-9)
		Near(t, "∫x", c.Mu, 2000*draught*50, 1e-6)
		Near(t, "∫z", c.Mw, 1000*draught*draught, 1e-7)
		Near(t, "area", c.Area, 2000, 1e-9)
		Near(t, "∫x²", c.Auu, 20*1e6/3, 1e-6)
		Near(t, "∫y²", c.Avv, 100*8000.0/12, 1e-8)
		Near(t, "∫xy", c.Auv, 0, 1e-7)
	}
}

func TestSunkAndDryBodies(t *testing.T) {
	tree := g.NewTree(box)
	if sunk := tree.Under(&level, 50); math.Abs(sunk.Volume-24000) > 1e-9 || sunk.Area != 0 {
		t.Errorf("sunk: %+v", sunk)
	}
	for _, height := range []float64{-1, 0} {
		if dry := tree.Under(&level, height); dry != (g.Cut{}) {
			t.Errorf("at %v: %+v", height, dry)
		}
	}
	if empty := g.NewTree(g.Solid{}).Under(&level, 1); empty != (g.Cut{}) {
		t.Errorf("no body: %+v", empty)
	}
}

func TestPlanesThroughEdgesAndVertices(t *testing.T) {
	wedge := box.Clip(g.Through(g.Vec{Y: -10}, g.Vec{Y: -12, Z: 20})).Mass()
	Near(t, "wedge", wedge.Volume, 12000, 1e-9)
	Near(t, "its y", wedge.Centre().Y, 10.0/3, 1e-12)
	Near(t, "its z", wedge.Centre().Z, 4, 1e-12)

	corner := box.Clip(g.Through(g.Vec{X: 100, Y: -10}, g.Vec{X: 1.0 / 100, Y: 1.0 / 20, Z: 1.0 / 12})).Mass()
	Near(t, "tetrahedron", corner.Volume, 24000.0/6, 1e-9)
	Near(t, "its x", corner.Centre().X, 25, 1e-12)

	if !box.Clip(g.Above(g.AxisZ, 12)).Empty() || !box.Clip(g.Below(g.AxisZ, 1e-10)).Empty() {
		t.Error("a face in the plane is left behind")
	}
	Near(t, "cut twice in its own deck", box.Clip(g.Below(g.AxisZ, 12), g.Below(g.AxisZ, 12)).Volume(), 24000, 1e-9)
}

func TestRegularPrism(t *testing.T) {
	const n, radius = 24, 5.0
	var outline g.Polygon
	for i := range n {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / n)
		outline = append(outline, [2]float64{radius * cos, 6 + radius*sin})
	}
	var volume float64
	for _, prism := range outline.Prisms(g.AxisY, g.AxisZ) {
		volume += box.Clip(prism...).Volume()
	}
	Near(t, "volume", volume, 100*n/2*radius*radius*math.Sin(2*math.Pi/n), 1e-7)
}

func TestPolygons(t *testing.T) {
	u := g.Polygon{{0, 0}, {6, 0}, {6, 4}, {4, 4}, {4, 1}, {2, 1}, {2, 4}, {0, 4}}
	area, centre := u.Clip(g.Above(g.AxisY, 2)).Moments()
	Near(t, "the two arms", area, 8, 1e-12)
	Near(t, "their centre", centre[1], 3, 1e-12)
	for _, c := range []struct {
		outline g.Polygon
		want    error
	}{{u, nil}, {g.Polygon{{0, 0}, {2, 2}, {2, 0}, {0, 3}}, g.ErrCrossesItself}, {g.Polygon{{0, 0}, {1, 1}, {2, 2}}, g.ErrNoArea}, {nil, g.ErrNoArea}} {
		if err := c.outline.Check(); !errors.Is(err, c.want) {
			t.Errorf("%v: %v, want %v", c.outline, err, c.want)
		}
	}
}

// anyPlane favours planes through a vertex, and square ones.
func anyPlane(t *rapid.T, s g.Solid) g.Plane {
	var vertices []g.Vec
	for v := range s.Vertices() {
		vertices = append(vertices, v)
	}
	part := rapid.OneOf(rapid.SampledFrom([]float64{0, 1, -1}), rapid.Float64Range(-1, 1))
	normal := g.Vec{X: part.Draw(t, "x"), Y: part.Draw(t, "y"), Z: part.Draw(t, "z")}
	if r3.Norm(normal) < 0.1 {
		normal = g.AxisZ
	}
	return g.Through(rapid.SampledFrom(vertices).Draw(t, "through"), normal).Grown(part.Draw(t, "offset"))
}

func TestPartsSumToTheWhole(t *testing.T) {
	Property(t, func(t *rapid.T) {
		whole := rapid.SampledFrom([]g.Solid{box, torus()}).Draw(t, "solid")
		parts := []g.Solid{whole}
		for range 4 {
			plane := anyPlane(t, whole)
			var halves []g.Solid
			for _, part := range parts {
				halves = append(halves, part.Clip(plane), part.Clip(plane.Flipped()))
			}
			parts = halves
		}
		var sum g.Mass
		for _, part := range parts {
			mass := part.Mass()
			if sum = (g.Mass{Volume: sum.Volume + mass.Volume, Moment: r3.Add(sum.Moment, mass.Moment)}); part.Volume() < -1e-6 {
				t.Errorf("a part has the volume %g", part.Volume())
			}
		}
		Near(t, "volume", sum.Volume, whole.Volume(), 1e-5)
		Near(t, "centre", r3.Norm(r3.Sub(sum.Centre(), whole.Mass().Centre())), 0, 1e-6)
	})
}

// The tree and the clipper are separate code, so each checks the other.
func TestTheTreeAgreesWithClipping(t *testing.T) {
	Property(t, func(t *rapid.T) {
		solid := torus().Clip(g.Below(g.AxisX, 6.5), g.Above(g.AxisY, -5))
		plane := anyPlane(t, solid)
		across := r3.Unit(r3.Cross(plane.Normal, g.Vec{X: 0.31, Y: 0.57, Z: 0.76}))
		frame := g.Frame{Origin: g.Vec{X: 1, Y: 2, Z: 3}, U: r3.Cross(across, plane.Normal), V: across, W: plane.Normal}
		cut, want := g.NewTree(solid).Under(&frame, -plane.Distance(frame.Origin)), solid.Clip(plane).Mass()
		centre := frame.Local(want.Centre())
		Near(t, "volume", cut.Volume, want.Volume, 1e-6)
		Near(t, "∫u", cut.Mu, want.Volume*centre.X, 1e-5)
		Near(t, "∫v", cut.Mv, want.Volume*centre.Y, 1e-5)
		Near(t, "∫w", cut.Mw, want.Volume*centre.Z, 1e-5)
	})
}

func TestMirroredCutsMirror(t *testing.T) {
	Property(t, func(t *rapid.T) {
		side, height := rapid.Float64Range(-9, 9).Draw(t, "side"), rapid.Float64Range(-5, 15).Draw(t, "level")
		sin, cos := math.Sincos(rapid.Float64Range(0.01, 1.5).Draw(t, "heel"))
		a := g.NewTree(box.Clip(g.Above(g.AxisY, side))).Under(&g.Frame{U: g.AxisX, V: g.Vec{Y: cos, Z: -sin}, W: g.Vec{Y: sin, Z: cos}}, height)
		b := g.NewTree(box.Clip(g.Below(g.AxisY, -side))).Under(&g.Frame{U: g.AxisX, V: g.Vec{Y: cos, Z: sin}, W: g.Vec{Y: -sin, Z: cos}}, height)
		Near(t, "volume", a.Volume, b.Volume, 1e-7)
		Near(t, "∫v", a.Mv, -b.Mv, 1e-6)
		Near(t, "∫uv", a.Auv, -b.Auv, 1e-4)
	})
}

func TestEveryVertexIsReal(t *testing.T) {
	// The ring's inner edge has a radius of 4, so no point of a cut near the axis is nearer.
	for v := range torus().Clip(g.Below(g.AxisZ, 0.5), g.Above(g.AxisX, -1), g.Below(g.AxisX, 1)).Vertices() {
		if math.Hypot(v.X, v.Y) < 3.9 {
			t.Fatalf("%v lies in the hole", v)
		}
	}
}

// The section's integrals are those of a thin layer, which the clipper gives.
func TestTheSectionAgreesWithClipping(t *testing.T) {
	const thickness = 1e-5
	solid := torus()
	for _, up := range []g.Vec{{X: 0.1, Y: 0.2, Z: 1}, {X: 0.2, Y: -1, Z: 0.3}, {X: 1, Y: 0.4, Z: -0.1}, {X: -0.3, Y: 0.1, Z: -1}} {
		up = r3.Unit(up)
		across := r3.Unit(r3.Cross(up, g.Vec{X: 0.31, Y: 0.57, Z: 0.76}))
		frame := g.Frame{Origin: g.Vec{X: 1, Y: 0.5, Z: 0.3}, U: r3.Cross(across, up), V: across, W: up}
		cut, offset := g.NewStump(solid).Under(&frame, 0), r3.Dot(up, frame.Origin)
		layer := solid.Clip(g.Between(up, offset-thickness/2, offset+thickness/2)...)
		centre := frame.Local(layer.Mass().Centre())
		Near(t, "area", cut.Area, layer.Volume()/thickness, 1e-5)
		Near(t, "∫u", cut.Au, cut.Area*centre.X, 1e-4)
		Near(t, "∫v", cut.Av, cut.Area*centre.Y, 1e-4)

		var uu, uv, vv float64 // by Green's theorem round the outline
		for _, e := range solid.Section(g.Below(up, offset)) {
			p, q := frame.Local(e[0]), frame.Local(e[1])
			twice := p.X*q.Y - q.X*p.Y
			uu, vv = uu+twice*(p.X*p.X+p.X*q.X+q.X*q.X)/12, vv+twice*(p.Y*p.Y+p.Y*q.Y+q.Y*q.Y)/12
			uv += twice * (2*p.X*p.Y + p.X*q.Y + q.X*p.Y + 2*q.X*q.Y) / 24
		}
		Near(t, "∫u²", cut.Auu, uu, 1e-5)
		Near(t, "∫uv", cut.Auv, uv, 1e-5)
		Near(t, "∫v²", cut.Avv, vv, 1e-5)
	}
}

func TestRecentCutsChangeNothing(t *testing.T) {
	plain, keeping := g.NewTree(torus()), g.NewTree(torus())
	keeping.KeepRecentCuts()
	for i := range 40_000 { // more planes than slots, each twice and from two origins
		frame, height := level, float64(i/4)/2500-2
		if frame.Origin.X = float64(i % 2); keeping.Under(&frame, height) != plain.Under(&frame, height) {
			t.Fatalf("the cut at %g from %v differs", height, frame.Origin)
		}
	}
}

// By the divergence theorem, the prisms under the facets that face one way, less
// those under the facets that face the other, make up the volume.
func TestFacetsEncloseTheVolume(t *testing.T) {
	Property(t, func(t *rapid.T) {
		solid := torus().Clip(anyPlane(t, torus()), g.Below(g.AxisY, 5), g.Below(g.AxisZ, 1))
		for _, axis := range []g.Vec{g.AxisY, g.AxisZ} {
			var volume float64
			for _, facet := range append(solid.Facing(axis), solid.Facing(r3.Scale(-1, axis))...) {
				for k, c := 2, facet.Corners; k < len(c); k++ {
					area := r3.Norm(r3.Cross(r3.Sub(c[k-1], c[0]), r3.Sub(c[k], c[0]))) / 2
					volume += area * r3.Dot(facet.Normal, axis) * r3.Dot(r3.Add(c[0], r3.Add(c[k-1], c[k])), axis) / 3
				}
			}
			Near(t, "volume", volume, g.NewTree(solid).Mass().Volume, 1e-5)
		}
	})
}
