package hullfile

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/marginline/marginline/engine/internal/geometry"
)

const (
	stlHeader = 84 // 80 free bytes and the count
	stlRecord = 50 // a normal, three corners and two spare bytes
)

// readSTL tells binary from text by the size, since binary headers may start
// with "solid" too.
func readSTL(data []byte) ([]geometry.Triangle, error) {
	declared := -1
	if len(data) >= stlHeader {
		declared = int(binary.LittleEndian.Uint32(data[stlHeader-4:]))
	}
	switch {
	case len(data) == stlHeader+declared*stlRecord:
		return binarySTL(data[stlHeader:], declared)
	case declared >= 0 && bytes.IndexByte(data, 0) >= 0:
		return nil, &Error{0, fmt.Sprintf("the header promises %d triangles but the file holds %d",
			declared, (len(data)-stlHeader)/stlRecord), "export or copy the file again"}
	default:
		return textSTL(string(data))
	}
}

func binarySTL(records []byte, count int) ([]geometry.Triangle, error) {
	triangles := make([]geometry.Triangle, count)
	for i := range triangles {
		number := func(k int) float64 {
			return float64(math.Float32frombits(binary.LittleEndian.Uint32(records[i*stlRecord+12+4*k:])))
		}
		for c := range 3 {
			v := geometry.Vec{X: number(3 * c), Y: number(3*c + 1), Z: number(3*c + 2)}
			if !usable(v.X) || !usable(v.Y) || !usable(v.Z) {
				return nil, &Error{0, fmt.Sprintf("triangle %d has a corner at %v", i+1, v), "export the file again"}
			}
			triangles[i][c] = v
		}
	}
	return triangles, nil
}

// usable refuses NaN, infinity and coordinates that no ship has in any unit.
func usable(coordinate float64) bool { return math.Abs(coordinate) < 1e9 }

func textSTL(text string) ([]geometry.Triangle, error) {
	var (
		triangles []geometry.Triangle
		corners   []geometry.Vec
		number    int
	)
	for line := range strings.Lines(text) {
		number++
		words := strings.Fields(line)
		switch {
		case len(words) == 0:
		case strings.EqualFold(words[0], "vertex"):
			v, ok := parsePoint(words[1:])
			if !ok {
				return nil, &Error{number, "a vertex needs three finite numbers", "mend the line, or export the file again"}
			}
			corners = append(corners, v)
		case strings.EqualFold(words[0], "endloop") && len(corners) == 3:
			triangles, corners = append(triangles, geometry.Triangle(corners)), corners[:0]
		case strings.EqualFold(words[0], "endloop"):
			return nil, &Error{number, fmt.Sprintf("this facet has %d corners", len(corners)), "export the hull as triangles"}
		}
	}
	if len(corners) > 0 {
		return nil, &Error{number, "the file ends inside a facet", "export or copy the file again"}
	}
	return triangles, nil
}

func parsePoint(words []string) (geometry.Vec, bool) {
	if len(words) != 3 {
		return geometry.Vec{}, false
	}
	var p [3]float64
	for i, word := range words {
		var err error
		if p[i], err = strconv.ParseFloat(word, 64); err != nil || !usable(p[i]) {
			return geometry.Vec{}, false
		}
	}
	return geometry.Vec{X: p[0], Y: p[1], Z: p[2]}, true
}
