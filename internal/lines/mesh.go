package lines

import (
	"encoding/binary"
	"fmt"
	"math"
)

// Moved applies a change to every corner.
func Moved(triangles [][3]Point, move func(Point) Point) [][3]Point {
	moved := make([][3]Point, len(triangles))
	for i, t := range triangles {
		moved[i] = [3]Point{move(t[0]), move(t[1]), move(t[2])}
	}
	return moved
}

// Rounded rounds to 0.1 mm, so that every processor gives the same mesh.
func Rounded(triangles [][3]Point) [][3]Point {
	return Moved(triangles, func(p Point) Point {
		for k := range p {
			p[k] = math.Round(p[k]*1e4)/1e4 + 0 // adding 0 turns −0 into 0
		}
		return p
	})
}

// Quartered splits each triangle in four, which leaves the shape as it is.
func Quartered(triangles [][3]Point) [][3]Point {
	middle := func(a, b Point) Point { return Point{(a[0] + b[0]) / 2, (a[1] + b[1]) / 2, (a[2] + b[2]) / 2} }
	var finer [][3]Point
	for _, t := range triangles {
		ab, bc, ca := middle(t[0], t[1]), middle(t[1], t[2]), middle(t[2], t[0])
		finer = append(finer, [3]Point{t[0], ab, ca}, [3]Point{ab, t[1], bc}, [3]Point{ca, bc, t[2]}, [3]Point{ab, bc, ca})
	}
	return finer
}

// STL is the binary file, in single precision.
func STL(triangles [][3]Point) []byte {
	out := make([]byte, 80)
	copy(out, "Marginline example hull")
	out = binary.LittleEndian.AppendUint32(out, uint32(len(triangles)))
	for _, t := range triangles {
		out = append(out, make([]byte, 12)...) // the normal is left to the reader
		for _, corner := range t {
			for _, coordinate := range corner {
				out = binary.LittleEndian.AppendUint32(out, math.Float32bits(float32(coordinate)))
			}
		}
		out = append(out, 0, 0)
	}
	return out
}

// OBJ is the text file, with every digit.
func OBJ(triangles [][3]Point) []byte {
	var out []byte
	for i, t := range triangles {
		for _, p := range t {
			out = fmt.Appendln(out, "v", p[0], p[1], p[2])
		}
		out = fmt.Appendln(out, "f", 3*i+1, 3*i+2, 3*i+3)
	}
	return out
}
