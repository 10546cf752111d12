package hullfile

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

var metresPer = map[string]float64{"": 1, "m": 1, "mm": 0.001, "ft": 0.3048, "in": 0.0254}

var axes = map[string]geometry.Vec{
	"+x": {X: 1}, "-x": {X: -1}, "+y": {Y: 1}, "-y": {Y: -1}, "+z": {Z: 1}, "-z": {Z: -1},
}

// place turns file coordinates into ship axes and metres. Port follows from
// forward and up, so this is a rotation and never a mirror.
func place(triangles []geometry.Triangle, settings schema.Hull) []geometry.Triangle {
	forward, up := axes[settings.Axes()[0]], axes[settings.Axes()[1]]
	frame := geometry.Frame{U: forward, V: r3.Cross(up, forward), W: up}
	if o := settings.Origin; o != nil {
		frame.Origin = geometry.Vec{X: o[0], Y: o[1], Z: o[2]}
	}
	scale := metresPer[settings.Units]
	if settings.Scale != nil {
		scale *= *settings.Scale
	}
	for i := range triangles {
		for c, v := range triangles[i] {
			triangles[i][c] = r3.Scale(scale, frame.Local(v))
		}
	}
	return triangles
}
