package hullfile

import (
	"bytes"
	"encoding/binary"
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
	var declared, spare int64 = 0, -1
	if len(data) >= stlHeader {
		declared = int64(binary.LittleEndian.Uint32(data[stlHeader-4:]))
		spare = int64(len(data)) - stlHeader - declared*stlRecord
	}
	if spare >= 0 && spare < stlRecord { // some programs add a line end
		return binarySTL(data[stlHeader:], int(declared))
	}
	text, err := textOf(data)
	switch {
	case err == nil && (len(data) < stlHeader || strings.Contains(strings.ToLower(text[:min(len(text), 4096)]), "facet") || bytes.IndexByte(data, 0) < 0):
		return textSTL(text)
	case len(data) < stlHeader:
		return nil, fault(0, exportAgain, "the file ends inside its header")
	}
	return nil, fault(0, exportAgain, "the header promises %d triangles but the file holds %d", declared, (len(data)-stlHeader)/stlRecord)
}

func binarySTL(records []byte, count int) ([]geometry.Triangle, error) {
	if count > maxTriangles {
		return nil, tooManyTriangles()
	}
	triangles := make([]geometry.Triangle, count)
	for i := range triangles {
		number := func(k int) float64 {
			return float64(math.Float32frombits(binary.LittleEndian.Uint32(records[i*stlRecord+12+4*k:])))
		}
		for c := range 3 {
			v := geometry.Vec{X: number(3 * c), Y: number(3*c + 1), Z: number(3*c + 2)}
			if !usable(v.X) || !usable(v.Y) || !usable(v.Z) {
				return nil, fault(0, exportAgain, "triangle %d has a corner at %v", i+1, v)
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
		inSolid   bool
	)
	for line := range strings.Lines(text) {
		number++
		switch word, rest := firstWord(line); strings.ToLower(word) {
		case "solid":
			inSolid = true
		case "endsolid", "end":
			inSolid = false
		case "vertex":
			v, rest, ok := parsePoint(rest)
			if !ok || rest != "" {
				return nil, fault(number, mendLine, "a vertex needs three finite numbers")
			}
			if corners = append(corners, v); len(corners) > 3 {
				return nil, fault(number, "export the hull as triangles", "this facet has more than 3 corners")
			}
		case "endloop":
			if len(corners) < 3 {
				return nil, fault(number, "export the hull as triangles", "this facet has %d corners", len(corners))
			}
			if triangles, corners = append(triangles, geometry.Triangle(corners)), corners[:0]; len(triangles) > maxTriangles {
				return nil, tooManyTriangles()
			}
		}
	}
	if len(corners) > 0 || inSolid {
		return nil, fault(number, exportAgain, "the file is cut short: it ends without endsolid")
	}
	return triangles, nil
}

func firstWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	if i := strings.IndexAny(text, " \t"); i >= 0 {
		return text[:i], text[i:]
	}
	return text, ""
}

// parsePoint takes three numbers from the start of a text. Programs that follow
// their user's locale write decimal commas.
func parsePoint(text string) (v geometry.Vec, rest string, ok bool) {
	var p [3]float64
	for i := range p {
		var word string
		word, text = firstWord(text)
		if p[i], ok = parseNumber(strings.Replace(word, ",", ".", 1)); !ok {
			return v, "", false
		}
	}
	return geometry.Vec{X: p[0], Y: p[1], Z: p[2]}, text, true
}

func parseNumber(word string) (float64, bool) {
	number, err := strconv.ParseFloat(word, 64)
	return number, err == nil && usable(number)
}
