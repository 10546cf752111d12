package outline

import (
	"math"
	"testing"

	"github.com/marginline/marginline/engine/internal/geometry"
)

func TestPiecesJoinIntoOneOutline(t *testing.T) {
	box := func(x0, y0, x1, y1 float64) geometry.Solid {
		return geometry.Box(geometry.Vec{X: x0, Y: y0}, geometry.Vec{X: x1, Y: y1, Z: 2})
	}
	for name, c := range map[string]struct {
		pieces         []geometry.Solid
		loops, corners int
		area           float64
	}{
		"nothing":     {nil, 0, 0, 0},
		"box":         {[]geometry.Solid{box(0, 0, 4, 3)}, 1, 4, 12},
		"an L":        {[]geometry.Solid{box(0, 0, 4, 1), box(0, 1, 1, 3)}, 1, 6, 6},
		"a T":         {[]geometry.Solid{box(0, 0, 5, 1), box(2, 1, 3, 3)}, 1, 8, 7},
		"two islands": {[]geometry.Solid{box(0, 0, 1, 1), box(2, 0, 3, 1)}, 2, 8, 2},
	} {
		edges := geometry.Join(c.pieces...).Section(geometry.Below(geometry.AxisZ, 0.7))
		outlines := Of(edges, func(p geometry.Vec) [2]float64 { return [2]float64{p.X, p.Y} })
		var area float64
		var corners int
		for _, o := range outlines {
			part, _ := geometry.Polygon(o.Points).Moments()
			area, corners = area+part, corners+len(o.Points)
		}
		// A loop keeps its first point, which may lie on a side.
		if len(outlines) != c.loops || corners < c.corners || corners > c.corners+c.loops || math.Abs(area-c.area) > 1e-9 {
			t.Errorf("%s: got %v", name, outlines)
		}
	}
}
