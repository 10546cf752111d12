package vessel

import (
	"errors"
	"fmt"
	"math"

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
// from the hull and checked like any other. It also returns its levels.
func (v *Vessel) meshRegions(field, file string) (regions [][]geometry.Plane, levels []float64) {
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
	return regions, levelsOf(solid)
}

// levelsOf gives the heights of a mesh's floors and ceilings and, if it has few,
// of all its corners.
func levelsOf(solid geometry.Solid) []float64 {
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
		return corners
	}
	return levels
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
			found := v.contactArea(a, b, wallThickness)
			if near := v.contactArea(a, b, Contact); near > 1.1*found+leastArea {
				report := v.refuse
				if !a.onBulkheadDeck || !b.onBulkheadDeck {
					report = v.warn
				}
				report(item("spaces", j), fmt.Sprintf("%s and %s come within a millimetre over %.1f m², but do not meet", a.ID(), b.ID(), near-found),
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
