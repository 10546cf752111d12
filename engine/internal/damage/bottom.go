package damage

import (
	"context"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// footprint is the part of a space, in one slice, that a bottom damage can reach.
type footprint struct {
	space  *vessel.Space
	y      vessel.Range
	lowest float64
}

// Bottom lists what a box standing on the keel line floods, at every position
// and every lesser size, where that includes one of the plan's spaces.
func Bottom(ctx context.Context, v *vessel.Vessel, plan schema.BottomPlan) ([]Damage, error) {
	cuts := sliceAt(v, plan.Length)
	prints := make([][]footprint, len(cuts)-1)
	for _, s := range v.Spaces {
		for _, p := range s.Pieces {
			low := p.Solid.Clip(geometry.Below(geometry.AxisZ, plan.Height))
			low.Divide(geometry.AxisX, cuts, func(slice int, solid geometry.Solid) {
				b := solid.Bounds()
				prints[slice] = append(prints[slice], footprint{s, vessel.Range{b.Min.Y, b.Max.Y}, b.Min.Z})
			})
		}
	}
	var wanted Set
	for _, id := range plan.Spaces {
		wanted = wanted.With(SetOf(v.Space(id)))
	}

	struck := map[Set]bool{}
	for first := range prints {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var window []footprint
		for last := first; last < len(prints) && cuts[last+1]-cuts[first] < plan.Length+2*scratch-SameLength; last++ {
			window = widen(window, prints[last])
			breadth := plan.Breadth[0]
			if cuts[last+1] > plan.ForwardFrom {
				breadth = plan.Breadth[1]
			}
			if slices.ContainsFunc(window, func(f footprint) bool { return wanted.Has(f.space) }) {
				across(window, breadth, func(set Set) { struck[set] = true })
			}
		}
	}
	found := map[Set]Damage{}
	for set := range struck {
		if err := addFillings(v, found, Damage{Flooded: set, From: [2]bool{true, true}, Standard: 1}); err != nil {
			return nil, err
		}
	}
	return slices.DeleteFunc(inOrder(v, found, 0), func(d Damage) bool { return d.Flooded.Without(wanted) == d.Flooded }), nil
}

// widen joins the footprints of one space that overlap across the ship.
func widen(window, slice []footprint) []footprint {
	for _, f := range slice {
		i := slices.IndexFunc(window, func(w footprint) bool { return w.space == f.space && w.y[0] < f.y[1] && f.y[0] < w.y[1] })
		if i < 0 {
			window = append(window, f)
		} else {
			window[i].y, window[i].lowest = vessel.Union(window[i].y, f.y), min(window[i].lowest, f.lowest)
		}
	}
	return window
}

// across visits the set under each breadth up to the given one, at each height.
func across(window []footprint, breadth float64, visit func(Set)) {
	var edges, heights []float64
	for _, f := range window {
		edges, heights = append(edges, f.y[0], f.y[1]), append(heights, f.lowest)
	}
	edges = vessel.Distinct(edges, scratch)
	for _, height := range vessel.Distinct(heights, scratch) {
		for first := 1; first < len(edges); first++ {
			var flooded bitset
			for last := first; last < len(edges) && edges[last-1]-edges[first] < breadth; last++ {
				for _, f := range window {
					if middle := (edges[last-1] + edges[last]) / 2; f.lowest <= height+scratch && f.y[0] < middle && middle < f.y[1] {
						flooded = flooded.with(f.space.Index)
					}
				}
				visit(Set(flooded))
			}
		}
	}
}

// Ahead lists the flooding of every space that reaches forward of x, with each choice of its tanks.
func Ahead(v *vessel.Vessel, x float64) ([]Damage, error) {
	spaces := slices.DeleteFunc(slices.Clone(v.Spaces), func(s *vessel.Space) bool { return len(s.Pieces) == 0 || s.Bounds.Max.X < x+scratch })
	found := map[Set]Damage{}
	err := addFillings(v, found, Damage{Flooded: SetOf(spaces...), From: [2]bool{true, true}, Standard: 1})
	return inOrder(v, found, 0), err
}
