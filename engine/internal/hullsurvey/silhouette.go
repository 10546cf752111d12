package hullsurvey

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// strips is the number of upright strips of a silhouette. A step in the outline
// is then misplaced by at most 0.25 % of the length.
const strips = 200

// silhouette is the hull seen from the side. Each strip holds the heights that
// the hull covers at its middle, from below, so twin hulls count once.
type silhouette struct {
	aft, width float64
	covered    [strips][]vessel.Range
}

func newSilhouette(hull geometry.Solid) *silhouette {
	x := vessel.XOf(hull.Bounds())
	s := &silhouette{aft: x[0], width: (x[1] - x[0]) / strips}
	for _, t := range hull.Shell() {
		first := int(math.Ceil((min(t[0].X, t[1].X, t[2].X)-s.aft)/s.width - 0.5))
		for i := max(0, first); i < strips && s.middle(i) <= max(t[0].X, t[1].X, t[2].X); i++ {
			if z := heightsAt(t, s.middle(i)); z[1] > z[0] {
				s.covered[i] = append(s.covered[i], z)
			}
		}
	}
	for i := range s.covered {
		s.covered[i] = merged(s.covered[i])
	}
	return s
}

func (s *silhouette) middle(strip int) float64 { return s.aft + (float64(strip)+0.5)*s.width }

// heightsAt is the range of z in which a triangle meets the plane at x.
func heightsAt(t geometry.Triangle, x float64) vessel.Range {
	z := vessel.Nowhere
	for i, a := range t {
		if b := t[(i+1)%3]; a.X != b.X && min(a.X, b.X) <= x && x <= max(a.X, b.X) {
			at := a.Z + (b.Z-a.Z)*(x-a.X)/(b.X-a.X)
			z = vessel.Union(z, vessel.Range{at, at})
		}
	}
	return z
}

func merged(ranges []vessel.Range) (apart []vessel.Range) {
	slices.SortFunc(ranges, func(a, b vessel.Range) int { return cmp.Compare(a[0], b[0]) })
	for _, r := range ranges {
		if last := len(apart) - 1; last >= 0 && r[0] <= apart[last][1] {
			apart[last] = vessel.Union(apart[last], r)
		} else {
			apart = append(apart, r)
		}
	}
	return apart
}

// over returns the area above the sea, and the height of its centre over the baseline.
func (s *silhouette) over(sea geometry.Plane) (area, height float64) {
	var moment float64
	for i, ranges := range s.covered {
		water := (sea.Offset - sea.Normal.X*s.middle(i)) / sea.Normal.Z
		for _, z := range ranges {
			if from := max(z[0], water); z[1] > from {
				area += s.width * (z[1] - from)
				moment += s.width * (z[1] - from) * (z[1] + from) / 2
			}
		}
	}
	if area == 0 {
		return 0, 0
	}
	return area, moment / area
}

// continuousHeight is that which the hull reaches all along, but for a twentieth of its length at each end.
func (s *silhouette) continuousHeight() float64 {
	const end = strips / 20
	height := math.Inf(1)
	for _, ranges := range s.covered[end : strips-end] {
		if len(ranges) == 0 {
			return 0
		}
		height = min(height, ranges[len(ranges)-1][1])
	}
	return height
}
