package vessel

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/hullfile"
	"github.com/marginline/marginline/schema"
)

const (
	maxSpaceTriangles = 5000
	// maxPieces limits the convex regions of one space.
	maxPieces = 2000
	// meshFlat, m, is above the rounding of a single-precision STL file.
	meshFlat = 1e-4
)

// meshRegions divides the mesh of a space into convex regions, so that it is cut
// from the hull and checked like any other. It also returns its layers.
func (v *Vessel) meshRegions(field, file string) (regions [][]geometry.Plane, layers []schema.Part) {
	solid, err := v.readFile(field, file, func(data []byte) (hullfile.Hull, error) {
		return hullfile.ReadSpace(data, file, v.Document.Hull)
	})
	if problems, ok := errors.AsType[schema.Problems](err); ok {
		v.Problems = append(v.Problems, problems...)
		return nil, nil
	}
	const remedy = "draw only its bulkheads and decks, and let it reach out through the shell: the hull cuts it to shape"
	if n := len(solid.Shell()); n > maxSpaceTriangles {
		v.refuse(field, fmt.Sprintf("%s has %d triangles, and the limit for a space is %d", file, n, maxSpaceTriangles), remedy)
		return nil, nil
	}
	if regions, err = geometry.ConvexRegions(solid.Shell(), meshFlat, maxPieces); err != nil {
		v.refuse(field, fmt.Sprintf("%s cannot be checked against the other spaces: %v", file, err), remedy)
		return nil, nil
	}
	return regions, layersOf(solid)
}

// layersOf slices a mesh at its floors and ceilings and, if it has few, at the
// heights of all its corners.
func layersOf(solid geometry.Solid) (layers []schema.Part) {
	round := func(z float64) float64 { return math.Round(z/meshFlat) / (1 / meshFlat) }
	b := solid.Bounds()
	var corners []float64
	levels := []float64{round(b.Min.Z), round(b.Max.Z)}
	for _, t := range solid.Shell() {
		corners = append(corners, round(t[0].Z), round(t[1].Z), round(t[2].Z))
		if max(t[0].Z, t[1].Z, t[2].Z)-min(t[0].Z, t[1].Z, t[2].Z) < meshFlat/2 {
			levels = append(levels, round(t[0].Z))
		}
	}
	const few = 16
	if corners = Distinct(corners, 0); len(corners) <= few {
		levels = corners
	}
	levels = Distinct(levels, 0)
	for i := 1; i < len(levels); i++ {
		layers = append(layers, schema.Part{Z: &[2]schema.Level{{Z: levels[i-1]}, {Z: levels[i]}}})
	}
	return layers
}

// restate gives each mesh space its layers as parts, in a copy of the document.
// Lesser damages stop at the heights that the spaces name, and a mesh names none.
func (v *Vessel) restate(layers map[int][]schema.Part) {
	if len(layers) == 0 {
		return
	}
	restated := *v.Document
	restated.Spaces = slices.Clone(restated.Spaces)
	for i, parts := range layers {
		restated.Spaces[i].Parts = parts
	}
	v.Document = &restated
}

// checkMeshBarriers refuses a mesh that comes close to a ro-ro neighbour on deck
// without meeting it, since the barrier between them would go unjudged.
func (v *Vessel) checkMeshBarriers() {
	for j, b := range v.Spaces {
		for _, a := range v.Spaces[:j] {
			if a.Given.File == "" && b.Given.File == "" || a.Given.Use != "ro-ro" || b.Given.Use != "ro-ro" || a.OnDeck == nil || b.OnDeck == nil {
				continue
			}
			const leastArea = 0.1
			var found float64
			if v.barrierBetween(a, b) != nil {
				found = v.contactArea(a, b, 1e-6)
			}
			if near := v.contactArea(a, b, Contact); near > 1.1*found+leastArea {
				v.refuse(item("spaces", j), fmt.Sprintf("%s and %s come within a millimetre over %.1f m², but do not meet", a.ID(), b.ID(), near-found),
					"give a sloping or curved boundary between ro-ro spaces as a plan outline, not as a mesh")
			}
		}
	}
}

// contactArea is the area above the deck over which a lies within gap of b.
func (v *Vessel) contactArea(a, b *Space, gap float64) (area float64) {
	for _, p := range a.Pieces {
		for _, q := range b.Pieces {
			if geometry.Near(p.Bounds, q.Bounds, Contact) {
				layer := p.Solid
				for _, plane := range q.Region {
					layer = layer.Clip(plane.Grown(gap))
				}
				area += Within(layer, v.Deck.Over(0)).Volume() / gap
			}
		}
	}
	return area
}
