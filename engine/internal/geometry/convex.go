package geometry

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Errors of ConvexRegions.
var (
	ErrTooIntricate = errors.New("it falls into too many convex pieces")
	ErrIndivisible  = errors.New("its convex pieces do not add up to its volume")
)

// ConvexRegions divides a closed, outward surface into at most so many convex
// regions that do not overlap, by partitioning space along its own faces.
// Corners within flat of a plane lie on it, and planes square to an axis are
// rounded to a multiple of flat, which is 1/n for some whole n.
func ConvexRegions(shell []Triangle, flat float64, most int) ([][]Plane, error) {
	solid := NewSolid(shell)
	p := divider{flat: flat, most: most}
	var (
		sheets []sheet
		area   float64
	)
	for _, t := range shell {
		// A sliver's own normal is mostly rounding.
		twice := r3.Norm(t.Normal())
		if longest := max(r3.Norm(r3.Sub(t[0], t[1])), r3.Norm(r3.Sub(t[1], t[2])), r3.Norm(r3.Sub(t[2], t[0]))); twice > flat*longest {
			sheets, area = append(sheets, sheet{t[:], p.planeOf(t), twice}), area+twice/2
		}
	}
	slices.SortStableFunc(sheets, func(a, b sheet) int { return cmp.Compare(b.size, a.size) })
	b, margin := solid.Bounds(), Vec{X: 1, Y: 1, Z: 1}
	if len(sheets) > 0 {
		p.divide(sheets, Box(r3.Sub(b.Min, margin), r3.Add(b.Max, margin)), nil)
	}
	if len(p.regions) > most {
		return nil, ErrTooIntricate
	}
	if len(p.regions) == 0 || math.Abs(p.volume-solid.Volume()) > flat*area {
		return nil, ErrIndivisible
	}
	return p.regions, nil
}

// sheet is what is left of a triangle, with the plane and size of the whole.
type sheet struct {
	corners []Vec
	plane   Plane
	size    float64
}

type divider struct {
	flat    float64
	most    int
	regions [][]Plane
	volume  float64
}

func (p *divider) planeOf(t Triangle) Plane {
	plane, b := Through(t[0], t.Normal()), NewSolid([]Triangle{t}).Bounds()
	for _, axis := range []Vec{AxisX, AxisY, AxisZ} {
		if r3.Dot(axis, b.Size()) < p.flat/2 {
			square := Below(axis, math.Round(r3.Dot(axis, b.Center())/p.flat)/math.Round(1/p.flat))
			if r3.Dot(axis, plane.Normal) < 0 {
				return square.Flipped()
			}
			return square
		}
	}
	return plane
}

// divide splits a cell along one of the sheets inside it. A part with no sheets
// left is inside the surface if it lies behind that one.
func (p *divider) divide(sheets []sheet, cell Solid, region []Plane) {
	for len(p.regions) <= p.most && !cell.Empty() {
		if len(sheets) == 0 {
			p.regions, p.volume = append(p.regions, region), p.volume+cell.Volume()
			return
		}
		plane := p.choose(sheets)
		var behind, ahead []sheet
		for _, s := range sheets {
			if s.plane == plane {
				continue
			}
			behind, ahead = p.keep(behind, s, plane), p.keep(ahead, s, plane.Flipped())
		}
		if len(ahead) > 0 {
			p.divide(ahead, cell.Clip(plane.Flipped()), append(slices.Clip(region), plane.Flipped()))
		}
		sheets, cell, region = behind, cell.Clip(plane), append(slices.Clip(region), plane)
	}
}

// choose tries the largest sheets, for a plane that has none ahead of it or cuts the fewest.
func (p *divider) choose(sheets []sheet) Plane {
	const tried = 12
	best, least := sheets[0].plane, math.MaxInt
	for _, candidate := range sheets[:min(tried, len(sheets))] {
		cost := 0
		for _, s := range sheets {
			if low, high := s.reach(candidate.plane); high > p.flat && low < -p.flat {
				cost += 8
			} else if high > p.flat {
				cost++
			}
		}
		if cost == 0 {
			return candidate.plane
		} else if cost < least {
			best, least = candidate.plane, cost
		}
	}
	return best
}

func (s sheet) reach(plane Plane) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, corner := range s.corners {
		d := plane.Distance(corner)
		low, high = min(low, d), max(high, d)
	}
	return low, high
}

// keep appends the part of a sheet that lies inside a half-space, if any does.
func (p *divider) keep(sheets []sheet, s sheet, half Plane) []sheet {
	low, high := s.reach(half)
	if low >= -p.flat {
		return sheets
	}
	if high > p.flat {
		var corners []Vec
		for i, a := range s.corners {
			if e, ok := (Edge{a, s.corners[(i+1)%len(s.corners)]}).Clip(half); ok {
				corners = append(corners, e[0], e[1])
			}
		}
		s.corners = slices.Compact(corners)
	}
	return append(sheets, s)
}
