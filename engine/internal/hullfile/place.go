package hullfile

import (
	"cmp"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// MetresPer gives the length of each unit that a file may be in.
var MetresPer = map[string]float64{"m": 1, "mm": 0.001, "ft": 0.3048, "in": 0.0254}

var axes = map[string]geometry.Vec{
	"+x": {X: 1}, "-x": {X: -1}, "+y": {Y: 1}, "-y": {Y: -1}, "+z": {Z: 1}, "-z": {Z: -1},
}

// Placement turns file coordinates into ship axes and metres. Port follows from
// forward and up, so it is a rotation and never a mirror.
type Placement struct {
	frame geometry.Frame
	// Units are the file's, and Factor is the metres in one of them once scaled.
	Units  string
	Factor float64
}

// PlacementOf fills in the defaults of the file's format.
func PlacementOf(h schema.Hull) Placement {
	if formatOf(h.File) == gfFormat {
		h.Units, h.Forward = cmp.Or(h.Units, "ft"), cmp.Or(h.Forward, "-x")
	}
	forward, up := axes[h.Axes()[0]], axes[h.Axes()[1]]
	p := Placement{frame: geometry.Frame{U: forward, V: r3.Cross(up, forward), W: up}, Units: cmp.Or(h.Units, "m")}
	if o := h.Origin; o != nil {
		p.frame.Origin = geometry.Vec{X: o[0], Y: o[1], Z: o[2]}
	}
	if p.Factor = MetresPer[p.Units]; h.Scale != nil {
		p.Factor *= *h.Scale
	}
	return p
}

func (p Placement) point(v geometry.Vec) geometry.Vec { return r3.Scale(p.Factor, p.frame.Local(v)) }

func (p Placement) place(triangles []geometry.Triangle) []geometry.Triangle {
	for i, t := range triangles {
		triangles[i] = geometry.Triangle{p.point(t[0]), p.point(t[1]), p.point(t[2])}
	}
	return triangles
}

func (p Placement) inFile(v geometry.Vec) geometry.Vec {
	return r3.Add(r3.Scale(v.X, p.frame.U), r3.Add(r3.Scale(v.Y, p.frame.V), r3.Scale(v.Z, p.frame.W)))
}

// Origin is the setting that would make a point in ship axes the origin, to
// 0.1 mm or better.
func (p Placement) Origin(at geometry.Vec) [3]float64 {
	v := r3.Add(p.frame.Origin, p.inFile(r3.Scale(1/p.Factor, at)))
	steps := math.Pow(10, 4+math.Ceil(math.Log10(p.Factor)))
	return [3]float64{math.Round(v.X*steps)/steps + 0, math.Round(v.Y*steps)/steps + 0, math.Round(v.Z*steps)/steps + 0}
}

// Axis names the file axis that lies along an axis of the ship.
func (p Placement) Axis(direction geometry.Vec) string {
	for name, axis := range axes {
		if axis == p.inFile(direction) {
			return name
		}
	}
	return ""
}

// Describe gives the extent of a box in a message.
func Describe(b r3.Box) string {
	return fmt.Sprintf("x %.2f to %.2f, y %.2f to %.2f, z %.2f to %.2f", b.Min.X, b.Max.X, b.Min.Y, b.Max.Y, b.Min.Z, b.Max.Z)
}

func boundsOf(triangles []geometry.Triangle) r3.Box { return geometry.NewSolid(triangles).Bounds() }

func longestSide(b r3.Box) float64 { return max(b.Size().X, b.Size().Y, b.Size().Z) }

func reversed(t geometry.Triangle) geometry.Triangle { return geometry.Triangle{t[0], t[2], t[1]} }

// mirrored reflects triangles in the plane y = 0, and keeps their outside out.
func mirrored(triangles []geometry.Triangle) []geometry.Triangle {
	images := make([]geometry.Triangle, len(triangles))
	for i, t := range triangles {
		t[0].Y, t[1].Y, t[2].Y = -t[0].Y, -t[1].Y, -t[2].Y
		images[i] = reversed(t)
	}
	return images
}

func onCentreplane(t geometry.Triangle) bool { return t[0].Y == 0 && t[1].Y == 0 && t[2].Y == 0 }
