package hullfile

import (
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// readOBJ reads vertices and faces. Materials, textures, normals, groups and
// lines do not bear on the shape.
func readOBJ(data []byte) ([]geometry.Triangle, error) {
	text, err := textOf(data)
	if err != nil {
		return nil, err
	}
	var (
		points    []geometry.Vec
		triangles []geometry.Triangle
		number    int
		joined    strings.Builder
	)
	for line := range strings.Lines(text) {
		number++
		line, _, _ = strings.Cut(line, "#")
		line, continued := strings.CutSuffix(strings.TrimSpace(line), `\`)
		if continued || joined.Len() > 0 {
			if joined.WriteString(line + " "); continued {
				continue
			}
			line = joined.String()
			joined.Reset()
		}
		switch word, rest := firstWord(line); strings.ToLower(word) {
		case "v":
			v, _, ok := parsePoint(rest) // a weight or a colour may follow
			if !ok {
				return nil, fault(number, mendLine, "a vertex needs three finite numbers")
			}
			points = append(points, v)
		case "f":
			corners, err := objFace(rest, points, number)
			if err != nil {
				return nil, err
			}
			for _, t := range triangulate(corners) {
				triangles = append(triangles, geometry.Triangle{corners[t[0]], corners[t[1]], corners[t[2]]})
			}
		case "surf":
			return nil, fault(number, "export it as a polygon mesh", "this is a NURBS surface")
		}
		if len(triangles) > maxTriangles || len(points) > 3*maxTriangles {
			return nil, tooManyTriangles()
		}
	}
	return triangles, nil
}

// objFace looks up corners written as v, v/vt, v//vn or v/vt/vn. A negative
// number counts back from the latest vertex.
func objFace(text string, points []geometry.Vec, line int) ([]geometry.Vec, error) {
	var corners []geometry.Vec
	for word := range strings.FieldsSeq(text) {
		word, _, _ = strings.Cut(word, "/")
		i, err := strconv.Atoi(word)
		if i < 0 {
			i += len(points) + 1
		}
		if err != nil || i < 1 || i > len(points) {
			return nil, fault(line, exportAgain, "this face names vertex %.20q, and there are %d so far", word, len(points))
		}
		if corners = append(corners, points[i-1]); len(corners) > maxCorners {
			return nil, fault(line, "export the hull as triangles", "this face has more than the limit of %d corners", maxCorners)
		}
	}
	if len(corners) < 3 {
		return nil, fault(line, exportAgain, "this face has %d corners", len(corners))
	}
	return corners, nil
}

// triangulate makes a fan from the first corner, unless that would fold over.
func triangulate(corners []geometry.Vec) [][3]int {
	var (
		fan [][3]int
		sum geometry.Vec
	)
	for i := 2; i < len(corners); i++ {
		normal := geometry.Triangle{corners[0], corners[i-1], corners[i]}.Normal()
		if r3.Dot(normal, sum) < 0 {
			const searched = 32
			return span(corners, searched)
		}
		fan, sum = append(fan, [3]int{0, i - 1, i}), r3.Add(sum, normal)
	}
	return fan
}
