package hullfile

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

func isDeck(c vec) bool { return c.Z > 9.999 }

// tub is the barge without a deck, drawn with plating 0.1 m thick.
func tub() soup {
	outer, inner := without(barge(), isDeck), without(box(0.1, 99.9, -9.9, 9.9, 0.1, 10), isDeck)
	for _, t := range inner {
		outer = append(outer, reversed(t))
	}
	a := []vec{{Y: -10, Z: 10}, {X: 100, Y: -10, Z: 10}, {X: 100, Y: 10, Z: 10}, {Y: 10, Z: 10}}
	b := []vec{{X: 0.1, Y: -9.9, Z: 10}, {X: 99.9, Y: -9.9, Z: 10}, {X: 99.9, Y: 9.9, Z: 10}, {X: 0.1, Y: 9.9, Z: 10}}
	for i := range 4 {
		outer = append(outer, soup{{a[i], a[(i+1)%4], b[i]}, {a[(i+1)%4], b[(i+1)%4], b[i]}}...)
	}
	return outer
}

func TestMeshRepairs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	fine := quartered(barge(), 3)
	turned := func(triangles soup, every int) soup {
		triangles = slices.Clone(triangles)
		for i := 0; i < len(triangles); i += every {
			triangles[i] = reversed(triangles[i])
		}
		return triangles
	}
	shaken := func(by float64) soup {
		return moved(fine, func(v vec) vec {
			return vec{X: v.X + by*(random.Float64()-0.5), Y: v.Y + by*(random.Float64()-0.5), Z: v.Z + by*(random.Float64()-0.5)}
		})
	}
	isBottom := func(c vec) bool { return c.Z == 0 }
	bottom := without(quartered(barge(), 1), func(c vec) bool { return !isBottom(c) })
	half := schema.Hull{Half: new(true)}
	side := box(0, 100, 0, 10, 0, 10)

	for _, c := range []struct {
		name     string
		mesh     soup
		settings schema.Hull
		note     string
		// shift is how far the surface was moved, m.
		shift float64
	}{
		{name: "clean", mesh: barge()},
		{name: "inside out", mesh: turned(barge(), 1), note: "turned triangles outward (12)"},
		{name: "mixed normals", mesh: turned(fine, 3), note: "turned triangles outward (256)"},
		{name: "each triangle twice", mesh: slices.Concat(fine, fine), note: "dropped repeated triangles (768)"},
		{name: "double-sided", mesh: slices.Concat(fine, turned(fine, 1)), note: "dropped repeated triangles (768)"},
		{name: "collapsed triangle", mesh: append(barge(), geometry.Triangle{{}, {}, {X: 1}})},
		{name: "loose corners", mesh: turned(shaken(0.001), 5), note: "welded corners less than 2 mm apart", shift: 0.0005},
		{name: "very loose corners", mesh: shaken(0.01), note: "welded corners less than 20 mm apart", shift: 0.005},
		{name: "T-junctions", mesh: slices.Concat(without(barge(), isBottom), turned(bottom, 1)), note: "closed T-junctions (4), turned triangles outward (8)"},
		{
			name: "panel meshed twice", note: "dropped repeated triangles",
			mesh: slices.Concat(without(fine, isBottom), bottom, without(barge(), func(c vec) bool { return !isBottom(c) })),
		},
		{name: "open deck", mesh: without(fine, isDeck), note: "closed the open deck, 2000 m² within x 0.00 to 100.00, y -10.00 to 10.00, z 10.00 to 10.00"},
		{name: "open deck of many edges", mesh: without(quartered(barge(), 6), isDeck), note: "closed the open deck, 2000 m²"},
		{name: "open deck and transom", mesh: without(fine, func(c vec) bool { return isDeck(c) || c.X == 0 }), note: "closed the open transom, 200 m²"},
		{name: "window", mesh: without(fine, func(c vec) bool { return c.Y > 9.99 && c.Z > 7.5 && c.X > 50 && c.X < 75 }), note: "closed holes above the deck, 62.5 m²"},
		{name: "pinhole", mesh: slices.Concat(fine[1:], quartered(fine[:1], 3)[1:]), note: "too small to change the volume (1), the largest of 0.2441 m²"},
		{name: "closed half", mesh: side, settings: half},
		{name: "starboard half", mesh: mirrored(side), settings: half},
		{
			name: "open half that strays", settings: half, note: "closed the open deck",
			mesh: moved(without(side, func(c vec) bool { return c.Y == 0 || isDeck(c) }), func(v vec) vec {
				if v.Y == 0 {
					v.Y = -0.002
				}
				return v
			}),
		},
		{name: "two blocks end to end", mesh: slices.Concat(box(0, 60, -10, 10, 0, 10), box(60, 100, -10, 10, 0, 10))},
		{name: "inner skin", mesh: slices.Concat(box(1, 99, -9, 9, 1, 9), barge()), note: "left out body 2 (14112 m³ within x 1.00 to 99.00"},
		{name: "inward inner skin", mesh: slices.Concat(barge(), turned(box(1, 99, -9, 9, 1, 9), 1)), note: "an inner skin"},
		{name: "plating cut by top", mesh: tub(), settings: schema.Hull{Top: new(9.5)}, note: "left out the inner skin under top"},
		{name: "loose sheet", mesh: append(barge(), geometry.Triangle{{Z: 20}, {X: 5, Z: 20}, {Y: 5, Z: 20}}), note: "enclose nothing (1)"},
		{name: "chosen body", mesh: slices.Concat(box(200, 201, 0, 1, 0, 1), barge()), settings: schema.Hull{Bodies: []int{1}}},
		{
			name: "millimetres, y up, z aft", mesh: moved(barge(), func(v vec) vec { return vec{X: -1000 * v.Y, Y: 1000*v.Z + 70, Z: -1000 * v.X} }),
			settings: schema.Hull{Units: "mm", Forward: "-z", Up: "+y", Origin: &[3]float64{0, 70, 0}},
		},
		{name: "model in inches", mesh: moved(barge(), func(v vec) vec { return lerp(vec{}, v, 1/0.0254/50) }), settings: schema.Hull{Units: "in", Scale: new(50.0)}},
	} {
		t.Run(c.name, func(t *testing.T) {
			settings := named("hull.stl", c.settings)
			settings.Deck = func(float64) float64 { return 7 }
			hull := mustRead(t, asText(c.mesh), settings)
			const wetted = 100*20 + 2*120*5
			m := under(hull, 5)
			requireNear(t, "volume", m.Volume, 10_000, 1e-6+wetted*c.shift)
			requireNear(t, "LCB", m.Centre().X, 50, 1e-6+20*c.shift)
			requireNear(t, "TCB", m.Centre().Y, 0, 1e-6+20*c.shift)
			requireNote(t, hull, c.note)
		})
	}
}

func TestPlacementNeverMirrors(t *testing.T) {
	// With x forward and z down, the file's +y is to starboard.
	hull := mustRead(t, asText(box(0, 10, 1, 3, -2, 0)), named("a.stl", schema.Hull{Up: "-z"}))
	requireNear(t, "y", hull.Solid.Mass().Centre().Y, -2, 1e-9)
}

// The deck of a hull with sheer must run across it, not sag from end to end.
func TestDeckFollowsSheer(t *testing.T) {
	sheer := func(v vec) vec { return vec{X: v.X, Y: v.Y, Z: v.Z * (1 + 0.3*math.Abs(v.X-50)/50)} }
	hull := mustRead(t, asText(moved(without(quartered(barge(), 3), isDeck), sheer)), named("a.stl", schema.Hull{}))
	requireNear(t, "volume", hull.Solid.Volume(), 100*20*11.5, 1e-6)
}

func TestSeveralBodies(t *testing.T) {
	for _, c := range []struct {
		name, note string
		mesh       soup
		volume     float64
		grave      bool
	}{
		{"catamaran", "body 2 (4000 m³ within", slices.Concat(box(0, 100, 6, 10, 0, 10), box(0, 100, -10, -6, 0, 10)), 8000, false},
		{"deckhouse", "gives buoyancy beside body 1", slices.Concat(barge(), box(20, 30, -5, 5, 10, 13)), 20_300, false},
		{"stray", "is a stray body", slices.Concat(barge(), box(120, 121, 0, 1, 0, 1)), 20_001, true},
		{"plating only", "top: 9.8", tub(), 20_000 - 99.8*19.8*9.9, true},
	} {
		t.Run(c.name, func(t *testing.T) {
			hull := mustRead(t, asText(c.mesh), named("a.stl", schema.Hull{}))
			requireNear(t, "volume", hull.Solid.Volume(), c.volume, 1e-6)
			requireNote(t, hull, c.note)
			if hull.Notes[0].Grave != c.grave {
				t.Errorf("grave is %v", !c.grave)
			}
		})
	}
}

func TestMeshRefusals(t *testing.T) {
	fine := quartered(barge(), 3)
	var many soup
	for i := range maxBodies + 1 {
		many = append(many, box(float64(2*i), float64(2*i+1), 0, 1, 0, 1)...)
	}
	for _, c := range []struct {
		name     string
		mesh     soup
		settings schema.Hull
		want     string
	}{
		{
			name: "hole in the bottom", mesh: without(fine, func(c vec) bool { return c.Z == 0 && c.X > 50 && c.X < 62.5 && c.Y > 0 && c.Y < 5 }),
			want: "a hole of 62.5 m² within x 50.00 to 62.50, y 0.00 to 5.00, z 0.00 to 0.00",
		},
		{name: "notch from an open deck", mesh: without(fine, func(c vec) bool { return isDeck(c) || c.Y > 9.99 && c.Z > 2.5 && c.X > 50 && c.X < 75 }), want: "a hole of"},
		{name: "no side and no deck", mesh: without(barge(), func(c vec) bool { return isDeck(c) || c.Y > 9.99 }), want: "a hole of"},
		{name: "no bow", mesh: without(fine, func(c vec) bool { return c.X > 75 }), want: "a hole of…within x 75.00 to 75.00"},
		{name: "no midbody", mesh: without(fine, func(c vec) bool { return isDeck(c) || c.X > 50 && c.X < 62.5 }), want: "a hole of"},
		{name: "half not declared", mesh: without(box(0, 100, 0, 10, 0, 10), func(c vec) bool { return c.Y == 0 }), want: "set half: true"},
		{name: "open and upside down", mesh: without(barge(), func(c vec) bool { return c.Z == 0 }), want: "set up: -z"},
		{name: "whole declared half", mesh: barge(), settings: schema.Hull{Half: new(true)}, want: "runs from y = -10.000 to 10.000; remove half"},
		{name: "overlap", mesh: slices.Concat(barge(), box(90, 110, -5, 5, 2, 8)), want: "overlaps body 1 by about 600 m³…bodies: [1]"},
		{name: "overlap with a common edge", mesh: slices.Concat(barge(), box(0, 50, -10, 10, 0, 12)), want: "passes through itself"},
		{name: "flat", mesh: barge()[:2], want: "encloses no volume"},
		{name: "no such body", mesh: barge(), settings: schema.Hull{Bodies: []int{2}}, want: "names body 2, and the file holds 1"},
		{name: "too many bodies", mesh: many, want: "101 bodies"},
		{name: "setting of a table", mesh: barge(), settings: schema.Hull{Loft: "smooth"}, want: "settings for a table"},
		{name: "huge", mesh: barge(), settings: schema.Hull{Scale: new(1e9)}, want: "further than any ship"},
	} {
		t.Run(c.name, func(t *testing.T) { requireFault(t, asText(c.mesh), named("a.stl", c.settings), c.want) })
	}
}

// An L-shaped prism of 3 m³, whose ends fold over if they are taken as fans.
const prismOBJ = `# exported
mtllib absent.mtl
o Hull
v 2 1 0
v 1 1 0 1.0
v 1 2 0 0.5 0.5 0.5
v 0 2 0
v 0 0 0
v 2 0 0
v 2 1 1
v 1 1 1
v 1 2 1
v 0 2 1
v 0 0 1
v 2 0 1
vt 0 0
vn 0 0 1
usemtl steel
f 6/1/1 5/1/1 4/1/1 3/1/1 2/1/1 1/1/1
f -6//1 -5//1 -4//1 \
  -3//1 -2//1 -1//1
f 1/1 2/1 8/1 7/1
f 2 3 9 8 # a comment
f 3 4 10 9
f 4 5 11 10
f 5 6 12 11
f 6 1 7 12
l 1 2
`

func TestMeshFormats(t *testing.T) {
	small := box(0, 1.5, -1, 1, 0, 1)
	text := string(asText(small))
	for name, data := range map[string][]byte{
		"binary.stl":      asBinary(small),
		"line end.stl":    append(asBinary(small), '\r', '\n'),
		"UPPER.STL":       []byte(strings.ToUpper(text)),
		"windows.stl":     []byte("\ufeff" + strings.ReplaceAll(text, "\n", "\r\n")),
		"utf-16.stl":      asUTF16(text),
		"code page.stl":   []byte(strings.ReplaceAll(text, "hull", "sk\xf6v")),
		"commas.stl":      []byte(strings.ReplaceAll(text, ".", ",")),
		"two solids.stl":  slices.Concat(asText(small[:5]), asText(small[5:])),
		"packed.stl.gz":   packed(asBinary(small)),
		"unpacked.stl.gz": asBinary(small),
		"prism.obj":       []byte(prismOBJ),
		"prism.OBJ.GZ":    packed(asUTF16(prismOBJ)),
	} {
		t.Run(name, func(t *testing.T) {
			hull := mustRead(t, data, named(name, schema.Hull{}))
			requireNear(t, "volume", hull.Solid.Volume(), 3, 1e-9)
			requireNote(t, hull, "")
		})
	}
}

func TestConcaveFaceDoesNotFold(t *testing.T) {
	var area float64
	for _, f := range mustRead(t, []byte(prismOBJ), named("a.obj", schema.Hull{})).Solid.Shell() {
		area += areaOf(f)
	}
	requireNear(t, "area", area, 2*3+8, 1e-9)
}

func TestDamagedFiles(t *testing.T) {
	text, whole := asText(barge()), asBinary(barge())
	oversized := make([]byte, stlHeader+stlRecord*(maxTriangles+1))
	binary.LittleEndian.PutUint32(oversized[stlHeader-4:], maxTriangles+1)
	for _, c := range []struct {
		file string
		data []byte
		want string
	}{
		{"empty.stl", nil, "the file is empty"},
		{"hull.3dm", text, `files of type ".3dm" are not read`},
		{"pointer.stl", []byte("version https://git-lfs.github.com/spec/v1\n"), "git lfs pull"},
		{"prose.stl", []byte("no mesh here"), "holds no triangles"},
		{"cut.stl", whole[:300], "promises 12 triangles but the file holds 4"},
		{"stub.stl", []byte("ab\x00\x00c\x01"), "ends inside its header"},
		{"cut text.stl", text[:bytes.LastIndex(text, []byte(" facet normal"))], "cut short"},
		{"nan.stl", bytes.Replace(text, []byte("vertex 0"), []byte("vertex NaN"), 1), "4: a vertex needs three finite numbers"},
		{"infinite.stl", asBinary(soup{{{X: math.Inf(1)}, {}, {}}}), "triangle 1 has a corner at"},
		{"quad.stl", bytes.Replace(text, []byte("endloop"), []byte("vertex 1 1 1\nendloop"), 1), "7: this facet has more than 3 corners"},
		{"oversized.stl", oversized, "limit of 2000000 triangles"},
		{"cut.stl.gz", packed(text)[:40], "cannot be unpacked"},
		{"bomb.stl.gz", bytes.Repeat(packed(make([]byte, 1<<20)), 257), "limit of 256 MB"},
		{"index.obj", []byte("v 0 0 0\nf 1 2 3\n"), `2: this face names vertex "2"`},
		{"edge.obj", []byte("v 0 0 0\nf 1 1\n"), "2: this face has 2 corners"},
		{"inf.obj", []byte("v 0 inf 0\n"), "1: a vertex needs"},
		{"nurbs.obj", []byte("surf 0 1 0 1 1 2\n"), "NURBS"},
	} {
		t.Run(c.file, func(t *testing.T) { requireFault(t, c.data, named(c.file, schema.Hull{}), c.want) })
	}
}

func TestSpaceMustBeClosed(t *testing.T) {
	if _, err := ReadSpace(asText(without(barge(), isDeck)), "tank.stl", schema.Hull{}); err == nil || !strings.Contains(err.Error(), "a hole of 2000 m²") {
		t.Errorf("the error is %v", err)
	}
}

func BenchmarkCleanMesh(b *testing.B) {
	data := asBinary(quartered(barge(), 7)) // 196,608 triangles
	for b.Loop() {
		if _, err := Read(data, named("a.stl", schema.Hull{})); err != nil {
			b.Fatal(err)
		}
	}
}
