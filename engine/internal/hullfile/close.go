package hullfile

import (
	"fmt"
	"math"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// closeUp mirrors a half hull, checks that every edge has its reverse, and
// turns the surface outward.
func closeUp(triangles []geometry.Triangle, half bool) (geometry.Solid, error) {
	if len(triangles) == 0 {
		return geometry.Solid{}, &Error{0, "the file holds no triangles", "export the hull as a mesh"}
	}
	const grid = 1e-6
	for i := range triangles {
		for c, v := range triangles[i] {
			triangles[i][c] = geometry.Vec{X: math.Round(v.X/grid) * grid, Y: math.Round(v.Y/grid) * grid, Z: math.Round(v.Z/grid) * grid}
		}
	}
	if half {
		for _, t := range triangles {
			t[0].Y, t[1].Y, t[2].Y = -t[0].Y, -t[1].Y, -t[2].Y
			triangles = append(triangles, geometry.Triangle{t[0], t[2], t[1]})
		}
	}
	uses := map[geometry.Edge]int{}
	for _, t := range triangles {
		for c := range 3 {
			uses[geometry.Edge{t[c], t[(c+1)%3]}]++
		}
	}
	for _, t := range triangles {
		for c := range 3 {
			if a, b := t[c], t[(c+1)%3]; uses[geometry.Edge{a, b}] != uses[geometry.Edge{b, a}] {
				return geometry.Solid{}, &Error{0, fmt.Sprintf("the surface is open at x = %.3f, y = %.3f, z = %.3f", a.X, a.Y, a.Z), "close it"}
			}
		}
	}
	if geometry.NewSolid(triangles).Volume() < 0 {
		for i, t := range triangles {
			triangles[i] = geometry.Triangle{t[0], t[2], t[1]}
		}
	}
	return geometry.NewSolid(triangles), nil
}
