package damage

import (
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
)

const (
	// longestSlice is the step, m, at which a damage moves along curved or
	// sloping boundaries. Square ones are met exactly.
	longestSlice = 0.5
	// scratch is how far, m, a damage must pass a boundary to open what lies beyond.
	scratch = vessel.Contact
)

// Sides are the two sides, in the order in which results list them.
var Sides = [2]floating.Side{floating.Starboard, floating.Port}

// target is the part of one space, in one band of height, that a damage from
// one side can reach.
type target struct {
	Space *vessel.Space
	Band  int
	// Depth is the penetration that first reaches it; 0 if it lies against the shell.
	Depth float64
	Z     vessel.Range
}

// survey is the ship cut into transverse slices, with the targets in each.
type survey struct {
	cuts    []float64
	targets [2][][]target // by side, then slice
}

// cell is one piece of a space within one slice and band.
type cell struct {
	space       *vessel.Space
	slice, band int
	// outboard is its greatest distance from the centreplane, by side.
	outboard [2]float64
	// depth and z describe what lies within reach, by side; depth is +Inf if nothing does.
	depth [2]float64
	z     [2]vessel.Range
}

// sliceAt places cuts at every lengthwise limit, a scratch to each side of it,
// and a damage length away from it.
func sliceAt(v *vessel.Vessel, length float64) []float64 {
	limits := slices.Clone(v.Document.Bulkheads)
	for _, s := range v.Spaces {
		for _, p := range s.Pieces {
			limits = append(limits, p.Bounds.Min.X, p.Bounds.Max.X)
		}
	}
	ends := vessel.XOf(v.Bounds)
	coarse := ends[:]
	for _, x := range vessel.Distinct(limits, 1e-7) {
		coarse = append(coarse, x-length, x-scratch, x, x+scratch, x+length)
	}
	coarse = vessel.Distinct(slices.DeleteFunc(coarse, func(x float64) bool { return x < ends[0] || x > ends[1] }), 1e-10)

	cuts := coarse[:1:1]
	for i := 1; i < len(coarse); i++ {
		steps := math.Ceil((coarse[i]-coarse[i-1])/longestSlice - 1e-6)
		for k := 1.0; k < steps; k++ {
			cuts = append(cuts, coarse[i-1]+(coarse[i]-coarse[i-1])*k/steps)
		}
		cuts = append(cuts, coarse[i])
	}
	return cuts
}

func newSurvey(ctx context.Context, v *vessel.Vessel, length, penetration float64) (*survey, error) {
	s := &survey{cuts: sliceAt(v, length)}
	chords := make([][2]vessel.Chord, len(s.cuts)-1)
	for i := range chords {
		for k, side := range Sides {
			chords[i][k] = v.Waterline.Chord(side, vessel.Range{s.cuts[i], s.cuts[i+1]})
		}
	}
	cells := make([][]*cell, len(v.Spaces))
	err := parallel.Each(ctx, len(v.Spaces), func(i int) error {
		for _, p := range v.Spaces[i].Pieces {
			p.Solid.Divide(geometry.AxisZ, v.Levels, func(band int, layer geometry.Solid) {
				bySlice := make([]*cell, len(chords))
				layer.Wires(s.cuts, func(slice int, ring []geometry.Vec) {
					if bySlice[slice] == nil {
						bySlice[slice] = newCell(v.Spaces[i], slice, band)
					}
					bySlice[slice].measure(ring, &chords[slice], penetration)
				})
				cells[i] = append(cells[i], slices.DeleteFunc(bySlice, func(c *cell) bool { return c == nil })...)
			})
		}
		return nil
	})
	s.collect(slices.Concat(cells...))
	return s, err
}

func newCell(space *vessel.Space, slice, band int) *cell {
	inf := math.Inf(1)
	return &cell{space, slice, band, [2]float64{-inf, -inf}, [2]float64{inf, inf}, [2]vessel.Range{vessel.Nowhere, vessel.Nowhere}}
}

// measure takes in a ring of the cell's edges. The damage is bounded by vertical
// planes, so all its extremes lie on such edges.
func (c *cell) measure(ring []geometry.Vec, chords *[2]vessel.Chord, penetration float64) {
	// A boundary exactly at the penetration is not inboard of it, and so is breached.
	reach := penetration + 1e-6
	for k, side := range Sides {
		last := ring[len(ring)-1]
		spareBefore := reach - chords[k].Depth(last)
		for _, p := range ring {
			depth := chords[k].Depth(p)
			spare := reach - depth
			if c.outboard[k] = max(c.outboard[k], vessel.Outboard(p, side)); spare > 0 {
				c.depth[k], c.z[k] = min(c.depth[k], depth), vessel.Union(c.z[k], vessel.Range{p.Z, p.Z})
			}
			if (spare > 0) != (spareBefore > 0) {
				z := p.Z + (last.Z-p.Z)*spare/(spare-spareBefore)
				c.z[k] = vessel.Union(c.z[k], vessel.Range{z, z})
			}
			last, spareBefore = p, spare
		}
	}
}

// collect turns cells into targets. A lesser penetration stops at an inner
// boundary, so the outermost cell of each slice and band has depth 0.
func (s *survey) collect(cells []*cell) {
	type place struct{ slice, band int }
	for k := range Sides {
		shell := map[place]float64{}
		for _, c := range cells {
			if y, ok := shell[place{c.slice, c.band}]; !ok || c.outboard[k] > y {
				shell[place{c.slice, c.band}] = c.outboard[k]
			}
		}
		s.targets[k] = make([][]target, len(s.cuts)-1)
		for _, c := range cells {
			t := target{c.space, c.band, max(0, c.depth[k]), c.z[k]}
			if math.IsInf(t.Depth, 1) {
				continue
			}
			if c.outboard[k] > shell[place{c.slice, c.band}]-1e-7 {
				t.Depth = 0
			}
			s.targets[k][c.slice] = merge(s.targets[k][c.slice], t)
		}
	}
}

// lower leaves out what lies above the top of the damage.
func (s *survey) lower(top float64) {
	for _, side := range s.targets {
		for i := range side {
			side[i] = slices.DeleteFunc(side[i], func(t target) bool { return t.Z[0] >= top })
		}
	}
}

// merge adds a target to those of a longer damage.
func merge(targets []target, t target) []target {
	for i := range targets {
		if old := &targets[i]; old.Space == t.Space && old.Band == t.Band {
			old.Depth, old.Z = min(old.Depth, t.Depth), vessel.Union(old.Z, t.Z)
			return targets
		}
	}
	return append(targets, t)
}
