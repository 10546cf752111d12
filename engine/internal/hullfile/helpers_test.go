package hullfile

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

type (
	vec  = geometry.Vec
	soup = []geometry.Triangle
)

func box(x0, x1, y0, y1, z0, z1 float64) soup {
	return geometry.Box(vec{X: x0, Y: y0, Z: z0}, vec{X: x1, Y: y1, Z: z1}).Shell()
}

// barge is 100 × 20 × 10 m.
func barge() soup { return box(0, 100, -10, 10, 0, 10) }

// quartered divides each triangle into four, so many times.
func quartered(triangles soup, times int) soup {
	for range times {
		var finer soup
		for _, t := range triangles {
			a, b, c := lerp(t[0], t[1], 0.5), lerp(t[1], t[2], 0.5), lerp(t[2], t[0], 0.5)
			finer = append(finer, soup{{t[0], a, c}, {a, t[1], b}, {c, b, t[2]}, {a, b, c}}...)
		}
		triangles = finer
	}
	return triangles
}

// without drops the triangles whose centres pass a test.
func without(triangles soup, test func(vec) bool) (kept soup) {
	for _, t := range triangles {
		if !test(t.Centroid()) {
			kept = append(kept, t)
		}
	}
	return kept
}

func moved(triangles soup, move func(vec) vec) (all soup) {
	for _, t := range triangles {
		all = append(all, geometry.Triangle{move(t[0]), move(t[1]), move(t[2])})
	}
	return all
}

func asText(triangles soup) []byte {
	var b bytes.Buffer
	b.WriteString("solid hull\n")
	for _, t := range triangles {
		b.WriteString(" facet normal 0 0 0\n  outer loop\n")
		for _, v := range t {
			fmt.Fprintf(&b, "   vertex %g %g %g\n", v.X, v.Y, v.Z)
		}
		b.WriteString("  endloop\n endfacet\n")
	}
	b.WriteString("endsolid hull\n")
	return b.Bytes()
}

func asBinary(triangles soup) []byte {
	data := binary.LittleEndian.AppendUint32(fmt.Appendf(nil, "%-80s", "solid, though binary"), uint32(len(triangles)))
	for _, t := range triangles {
		for _, v := range []vec{{}, t[0], t[1], t[2]} {
			for _, x := range []float64{v.X, v.Y, v.Z} {
				data = binary.LittleEndian.AppendUint32(data, math.Float32bits(float32(x)))
			}
		}
		data = append(data, 0, 0)
	}
	return data
}

func packed(data []byte) []byte {
	var b bytes.Buffer
	w, _ := gzip.NewWriterLevel(&b, gzip.BestSpeed)
	_, _ = w.Write(data)
	_ = w.Close()
	return b.Bytes()
}

func asUTF16(text string) []byte {
	data := []byte{0xff, 0xfe}
	for _, r := range text {
		data = binary.LittleEndian.AppendUint16(data, uint16(r))
	}
	return data
}

// requireClosed checks the kernel's invariant.
func requireClosed(t *testing.T, solid geometry.Solid) {
	t.Helper()
	uses := map[geometry.Edge]int{}
	for _, f := range solid.Shell() {
		for c := range 3 {
			uses[geometry.Edge{f[c], f[(c+1)%3]}]++
			uses[geometry.Edge{f[(c+1)%3], f[c]}]--
		}
	}
	for edge, n := range uses {
		if n != 0 {
			t.Fatalf("the edge %v has no reverse", edge)
		}
	}
	if volume := solid.Volume(); math.IsNaN(volume) || math.IsInf(volume, 0) || volume <= 0 {
		t.Fatalf("the volume is %g", volume)
	}
}

func mustRead(t *testing.T, data []byte, settings Settings) Hull {
	t.Helper()
	hull, err := Read(data, settings)
	if fault, ok := errors.AsType[*Error](err); ok {
		t.Fatalf("line %d: %s; %s", fault.Line, fault.Message, fault.Remedy)
	}
	requireClosed(t, hull.Solid)
	return hull
}

func named(file string, h schema.Hull) Settings {
	h.File = file
	return Settings{Hull: h}
}

func under(h Hull, z float64) geometry.Mass {
	return h.Solid.Clip(geometry.Below(geometry.AxisZ, z)).Mass()
}

func requireNear(t *testing.T, name string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.7g, want %.7g ± %.2g", name, got, want, tolerance)
	}
}

// requireNote asks for no notes at all if want is empty.
func requireNote(t *testing.T, h Hull, want string) {
	t.Helper()
	var lines []string
	for _, n := range h.Notes {
		lines = append(lines, n.Message+"; "+n.Remedy)
	}
	if text := strings.Join(lines, "\n"); !strings.Contains(text, want) || want == "" && text != "" {
		t.Errorf("the notes are %q, want %q", text, want)
	}
}

// requireFault matches "line: message; remedy", in which … stands for any text.
func requireFault(t *testing.T, data []byte, settings Settings, want string) {
	t.Helper()
	_, err := Read(data, settings)
	fault, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("the error is %v, want %q", err, want)
	}
	text := fmt.Sprintf("%d: %s; %s", fault.Line, fault.Message, fault.Remedy)
	rest := text
	for part := range strings.SplitSeq(want, "…") {
		if _, rest, ok = strings.Cut(rest, part); !ok {
			t.Fatalf("the error is %q, want %q", text, want)
		}
	}
}
