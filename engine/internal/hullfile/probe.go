package hullfile

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// probe samples closed surfaces along a grid of vertical lines. It finds
// overlaps; no figure of the ship comes from it.
type probe struct {
	box   r3.Box
	lines [probeLines * probeLines][]crossing
}

const (
	probeLines = 64
	// maxCrossings bounds the memory. A line that reaches it is cut short, and so reads as tangled.
	maxCrossings = 500
)

// crossing is where a line, going up, enters (1) or leaves (−1) a surface.
type crossing struct {
	z             float64
	surface, step int
}

// at places the lines off the middle of their cells, so that none meets the
// round coordinates of an edge.
func (p *probe) at(i, j int) geometry.Vec {
	size := p.box.Size()
	return geometry.Vec{X: p.box.Min.X + size.X*(float64(i)+math.Sqrt2/3)/probeLines, Y: p.box.Min.Y + size.Y*(float64(j)+math.Pi/6)/probeLines}
}

func (p *probe) add(surface int, triangles []geometry.Triangle) {
	first, cell := p.at(0, 0), r3.Scale(1.0/probeLines, p.box.Size())
	lines := func(a, b, c, first, cell float64) (from, to int) {
		return int(min(probeLines, max(0, math.Ceil((min(a, b, c)-first)/cell)))), int(max(-1, min(probeLines-1, math.Floor((max(a, b, c)-first)/cell))))
	}
	for _, t := range triangles {
		iFrom, iTo := lines(t[0].X, t[1].X, t[2].X, first.X, cell.X)
		jFrom, jTo := lines(t[0].Y, t[1].Y, t[2].Y, first.Y, cell.Y)
		for i := iFrom; i <= iTo; i++ {
			for j := jFrom; j <= jTo; j++ {
				line := &p.lines[i*probeLines+j]
				if len(*line) == maxCrossings {
					continue
				}
				at := p.at(i, j)
				a, b, c := r3.Sub(t[0], at), r3.Sub(t[1], at), r3.Sub(t[2], at)
				if u, v, w := r3.Cross(b, c).Z, r3.Cross(c, a).Z, r3.Cross(a, b).Z; u*v > 0 && u*w > 0 {
					*line = append(*line, crossing{(u*a.Z + v*b.Z + w*c.Z) / (u + v + w), surface, cmp.Compare(0, u)})
				}
			}
		}
	}
}

// measure sums the volume in which the winding numbers of two surfaces pass a test.
func (p *probe) measure(test func(winding [2]int) bool) (volume float64, where r3.Box) {
	size := p.box.Size()
	where = geometry.NoBounds()
	for k, line := range &p.lines {
		slices.SortFunc(line, func(a, b crossing) int { return cmp.Compare(a.z, b.z) })
		var winding [2]int
		for i, c := range line {
			if i > 0 && c.z > line[i-1].z && (test(winding) || len(line) == maxCrossings) {
				at := p.at(k/probeLines, k%probeLines)
				where = geometry.Extend(geometry.Extend(where, r3.Add(at, geometry.Vec{Z: line[i-1].z})), r3.Add(at, geometry.Vec{Z: c.z}))
				volume += (c.z - line[i-1].z) * size.X * size.Y / (probeLines * probeLines)
			}
			winding[c.surface] += c.step
		}
	}
	return volume, where
}

// shareInside estimates how much of one closed surface's volume lies inside another.
func shareInside(inner, outer []geometry.Triangle) float64 {
	p := &probe{box: boundsOf(inner)}
	p.add(0, inner)
	p.add(1, outer)
	whole, _ := p.measure(func(w [2]int) bool { return w[0] > 0 })
	both, _ := p.measure(func(w [2]int) bool { return w[0] > 0 && w[1] > 0 })
	if whole == 0 {
		return 0
	}
	return both / whole
}

// tangled estimates the volume that a closed surface encloses twice, or inside out.
func tangled(triangles []geometry.Triangle) (float64, r3.Box) {
	p := &probe{box: boundsOf(triangles)}
	p.add(0, triangles)
	return p.measure(func(w [2]int) bool { return w[0] < 0 || w[0] > 1 })
}
