package hullsurvey

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// shownDeck measures the ship at the lowest complete deck that the hull and the spaces
// show, from the stated deck up. continuous is the height that the hull reaches all along.
func shownDeck(v *vessel.Vessel, continuous float64) schema.ShownDeck {
	height := min(continuous, sideHeight(v), max(v.Document.Dimensions.BulkheadDeck, lowestFloor(v)))
	deck := schema.ShownDeck{Height: height, LoadLineLength: v.LoadLineAt(height).Length}
	if under := v.Hull.Clip(geometry.Below(geometry.AxisZ, height)); !under.Empty() {
		deck.Length = under.Bounds().Size().X
	}
	return deck
}

// sideHeight is the top of the midship section near its side, which leaves out camber and trunks.
func sideHeight(v *vessel.Vessel) (height float64) {
	const outboard = 0.9
	section := v.Hull.Section(geometry.Below(geometry.AxisX, v.Midships()))
	var side float64
	for _, e := range section {
		side = max(side, e[0].Y)
	}
	for _, e := range section {
		if e, ok := e.Clip(geometry.Above(geometry.AxisY, outboard*side)); ok {
			height = max(height, e[0].Z, e[1].Z)
		}
	}
	return height
}

// lowestFloor is the level by which spaces over the water cover half of Lpp × B; infinite if they never do.
func lowestFloor(v *vessel.Vessel) float64 {
	uncovered := v.Lpp() * v.Document.Dimensions.Breadth / 2
	byFloor := func(a, b *vessel.Space) int { return cmp.Compare(a.Bounds.Min.Z, b.Bounds.Min.Z) }
	for _, s := range slices.SortedFunc(slices.Values(v.Spaces), byFloor) {
		if s.Volume() <= 0 || v.Deepest != nil && s.Bounds.Min.Z < v.Deepest.Draught {
			continue
		}
		if uncovered -= s.Volume() / s.Bounds.Size().Z; uncovered <= 0 {
			return s.Bounds.Min.Z
		}
	}
	return math.Inf(1)
}

// endVolumes are those of the first and the last tenth of the hull's length.
func endVolumes(v *vessel.Vessel) (volumes [2]float64) {
	tenth := v.Bounds.Size().X / 10
	for i, end := range []geometry.Plane{
		geometry.Below(geometry.AxisX, v.Bounds.Min.X+tenth), geometry.Above(geometry.AxisX, v.Bounds.Max.X-tenth),
	} {
		volumes[i] = geometry.NewTree(v.Hull.Clip(end)).Mass().Volume
	}
	return volumes
}
