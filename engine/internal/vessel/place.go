package vessel

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// Reach is how far, in metres, a point may lie from a space and still be on it. Drawings
// give the outside of plating and frames.
const Reach = 0.25

// Holds reports whether a point lies in or on the space.
func (s *Space) Holds(p geometry.Vec) bool { return s.meetsColumn(p, p.Z-Reach) }

// Beneath reports whether the space holds a point, or lies straight under it.
func (s *Space) Beneath(p geometry.Vec) bool { return s.meetsColumn(p, math.Inf(-1)) }

// surrounds reports whether the space's water can stand at a point. Water on deck
// rises past the top of the hull, within the space's own limits.
func (s *Space) surrounds(p geometry.Vec) bool {
	return s.Holds(p) || s.Holding != nil && s.Beneath(p) && slices.ContainsFunc(s.wholePieces, func(piece Piece) bool {
		return !slices.ContainsFunc(piece.Region, func(plane geometry.Plane) bool { return plane.Distance(p) > 0 })
	})
}

// overhead reports whether a point lies high in a space on deck: over a door's
// height from its floor, and in its upper half.
func (s *Space) overhead(p geometry.Vec) bool {
	if s.OnDeck == nil {
		return false
	}
	const doorHeight = 2.2
	floor, top := s.OnDeck.Above.Span(geometry.AxisZ, geometry.Vec{})
	p.Z -= max(doorHeight, (top-floor)/2)
	return p.Z > floor && s.Beneath(r3.Sub(p, geometry.Vec{Z: Reach}))
}

// meetsColumn cuts the space's real pieces with an upright prism from a floor to just over a point.
func (s *Space) meetsColumn(p geometry.Vec, floor float64) bool {
	column := r3.Box{Min: geometry.Vec{X: p.X - Reach, Y: p.Y - Reach, Z: max(floor, s.Bounds.Min.Z-1)}, Max: r3.Add(p, geometry.Vec{X: Reach, Y: Reach, Z: Reach})}
	planes := slices.Concat(geometry.Between(geometry.AxisX, column.Min.X, column.Max.X),
		geometry.Between(geometry.AxisY, column.Min.Y, column.Max.Y), geometry.Between(geometry.AxisZ, column.Min.Z, column.Max.Z))
	return slices.ContainsFunc(s.wholePieces, func(piece Piece) bool {
		return geometry.Near(piece.Bounds, column, 0) && piece.Solid.Clip(planes...).Volume() > noVolume/1000
	})
}

// commonBoundary returns the corners and the area of the walls and decks between two spaces, under a height. They
// are found as the thin layer of a inside b, once b is grown a little, or else by the gap that counts as contact.
func commonBoundary(a, b *Space, under float64) (corners []geometry.Vec, area float64) {
	// Along a mere edge of 100 m, the layer has less than this area, m².
	const leastArea = 0.25
	for _, p := range a.Pieces {
		for _, q := range b.Pieces {
			for _, thickness := range []float64{wallThickness, 2 * Contact} {
				if layer := p.within(q, thickness); layer.Volume() > thickness*leastArea {
					layer = layer.Clip(geometry.Below(geometry.AxisZ, under))
					corners, area = append(corners, distinctCorners(layer)...), area+layer.Volume()/thickness
					break
				}
			}
		}
	}
	// Rounding to 0.01 m² takes out the thickness of the layer.
	return corners, math.Round(100*area) / 100
}

// within is what a piece has inside another, once that is grown by a thickness.
func (p Piece) within(other Piece, thickness float64) geometry.Solid {
	if !geometry.Near(p.Bounds, other.Bounds, max(Contact, thickness)) {
		return geometry.Solid{}
	}
	return p.Solid.Clip(grown(other.Region, thickness)...)
}

func distinctCorners(s geometry.Solid) (corners []geometry.Vec) {
	seen := map[geometry.Vec]bool{}
	for p := range s.Vertices() {
		if !seen[p] {
			seen[p], corners = true, append(corners, p)
		}
	}
	return corners
}
