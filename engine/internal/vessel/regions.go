package vessel

import (
	"fmt"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// regions turns limits and outlines into convex regions that do not overlap.
func (v *Vessel) regions(field string, p schema.Part) [][]geometry.Plane {
	var box []geometry.Plane
	if p.X != nil {
		box = append(box, geometry.Between(geometry.AxisX, p.X[0], p.X[1])...)
	}
	if p.Y != nil {
		box = append(box, geometry.Between(geometry.AxisY, p.Y[0], p.Y[1])...)
	}
	regions := [][]geometry.Plane{box}
	if z := p.Z; z != nil {
		floor, ceiling := v.Deck.Over(0), v.Deck.Under(0)
		if !z[0].Deck {
			floor = [][]geometry.Plane{{geometry.Above(geometry.AxisZ, z[0].Z)}}
		}
		if !z[1].Deck {
			ceiling = [][]geometry.Plane{{geometry.Below(geometry.AxisZ, z[1].Z)}}
		}
		regions = v.intersect(field, geometry.Intersect(regions, floor), ceiling)
	}
	for _, view := range []struct {
		name    string
		outline geometry.Polygon
		u, v    geometry.Vec
	}{
		{"plan", p.Plan, geometry.AxisX, geometry.AxisY},
		{"profile", p.Profile, geometry.AxisX, geometry.AxisZ},
		{"section", p.Section, geometry.AxisY, geometry.AxisZ},
	} {
		if view.outline == nil {
			continue
		}
		if !v.outlineIsSound(field+"."+view.name, view.outline) {
			return nil
		}
		regions = v.intersect(field, regions, view.outline.Prisms(view.u, view.v))
	}
	return regions
}

// intersect refuses a space that would take too long to cut.
func (v *Vessel) intersect(field string, a, b [][]geometry.Plane) [][]geometry.Plane {
	// Most pairs of regions do not meet, and cost little.
	const mostPairs = 10 * maxPieces
	if len(a)*len(b) > mostPairs {
		v.refuse(field, fmt.Sprintf("its outlines divide it into more than the limit of %d regions", mostPairs), "give them fewer corners")
		return nil
	}
	return geometry.Intersect(a, b)
}

func (v *Vessel) outlineIsSound(field string, outline geometry.Polygon) bool {
	err := outline.Check()
	if err != nil {
		v.refuse(field, err.Error(), "list three or more corners in order around it")
	}
	return err == nil
}

// heightsOf lists those at which a part has a limit or a corner.
func heightsOf(part schema.Part) (heights []float64) {
	for i := 0; part.Z != nil && i < 2; i++ {
		if !part.Z[i].Deck {
			heights = append(heights, part.Z[i].Z)
		}
	}
	for _, corner := range slices.Concat(part.Profile, part.Section) {
		heights = append(heights, corner[1])
	}
	return heights
}
