package hullfile

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// offset is a point of a section.
type offset struct {
	y, z    float64
	knuckle bool
}

// station is a section as its file gives it.
type station struct {
	x       float64
	line    int
	offsets []offset
}

// same, m, is less than any step between two offsets.
const same = 1e-7

func (o offset) meets(p offset) bool { return math.Abs(o.y-p.y) < same && math.Abs(o.z-p.z) < same }

func outlineOf(offsets []offset) geometry.Polygon {
	outline := make(geometry.Polygon, len(offsets))
	for i, o := range offsets {
		outline[i] = [2]float64{o.y, o.z}
	}
	return outline
}

func breadthOf(stations ...station) (least, most float64) {
	least, most = math.Inf(1), math.Inf(-1)
	for _, s := range stations {
		for _, o := range s.offsets {
			least, most = min(least, o.y), max(most, o.y)
		}
	}
	return least, most
}

// bothSides reports whether the section reaches across the centreplane by more
// than a stray point does.
func (s station) bothSides() bool {
	const stray = 0.05
	least, most := breadthOf(s)
	return min(-least, most) > max(0.005, stray*(most-least))
}

// detached reports whether the section is a loop clear of the centreplane, as
// that of a skeg or of one hull of a catamaran is.
func (s station) detached() bool {
	least, most := breadthOf(s)
	return least*most > 0 && s.offsets[0].meets(s.offsets[len(s.offsets)-1])
}

// halfSide takes the offsets as half-breadths, and returns them from the
// centreplane at the keel round to the centreplane at the deck.
func (s station) halfSide() []offset {
	side := slices.Clone(s.offsets)
	least, most := breadthOf(s)
	for i := range side {
		if -least > most {
			side[i].y = -side[i].y
		}
		side[i].y = max(0, side[i].y)
	}
	if n := len(side); n > 3 && side[0].meets(side[n-1]) && side[n-1].y == 0 && side[n-2].y == 0 {
		side = side[:n-1] // it came back along the centreplane
	}
	if side[0].z > side[len(side)-1].z {
		slices.Reverse(side)
	}
	// A table sorted by height shuffles the points of a flat bottom.
	flat, depth := 1, side[len(side)-1].z-side[0].z
	for flat < len(side) && math.Abs(side[flat].z-side[0].z) < 2e-4*depth {
		flat++
	}
	slices.SortStableFunc(side[:flat], func(a, b offset) int { return cmp.Compare(a.y, b.y) })
	return slices.Concat([]offset{{z: side[0].z}}, side, []offset{{z: side[len(side)-1].z}})
}

// wholeSides takes the offsets as a closed outline, and cuts it where it meets
// its own middle line, lowest and highest. The second side comes mirrored, so
// that both run outward in y.
func (s station) wholeSides() [2][]offset {
	least, most := breadthOf(s)
	middle := (least + most) / 2
	if math.Abs(middle) < 1e-3*(most-least) {
		middle = 0
	}
	var ring []offset
	for i, a := range s.offsets {
		ring = append(ring, a)
		if b := s.offsets[(i+1)%len(s.offsets)]; min(a.y, b.y) < middle && max(a.y, b.y) > middle {
			ring = append(ring, offset{y: middle, z: a.z + (b.z-a.z)*(middle-a.y)/(b.y-a.y)})
		}
	}
	low, high := -1, -1
	for i, o := range ring {
		if o.y == middle && (low < 0 || o.z < ring[low].z) {
			low = i
		}
		if o.y == middle && (high < 0 || o.z >= ring[high].z) {
			high = i
		}
	}
	var sides [2][]offset
	var reach [2]float64
	for k, step := range [2]int{1, len(ring) - 1} {
		for i := low; ; i = (i + step) % len(ring) {
			if sides[k], reach[k] = append(sides[k], ring[i]), reach[k]+ring[i].y-middle; i == high {
				break
			}
		}
	}
	if reach[0] < reach[1] {
		sides[0], sides[1] = sides[1], sides[0]
	}
	for i := range sides[1] {
		sides[1][i].y = -sides[1][i].y
	}
	return sides
}
