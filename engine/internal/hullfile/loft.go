package hullfile

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// loft joins stations into a closed surface, with flat ends.
type loft struct {
	smooth bool
	// whole is set if the sections are closed outlines, not half-breadths.
	whole bool
	// grid is set if every point lies on a waterline, to be followed along the ship.
	grid bool
}

const (
	// smoothSteps is about the number of steps along a smooth hull. Chords that
	// short lose 0.02 % of a parabolic waterline.
	smoothSteps = 64
	// smoothTriangles bounds a smooth hull, unless its table is finer than that.
	smoothTriangles = 16_000
)

// surface takes two or more stations, each at its own x.
func (l loft) surface(stations []station) []geometry.Triangle {
	stations = slices.SortedFunc(slices.Values(stations), func(a, b station) int { return cmp.Compare(a.x, b.x) })
	var sections [2][]section
	for _, s := range stations {
		if !l.whole {
			sections[0] = append(sections[0], newSection(s.x, s.halfSide(), l.smooth))
			continue
		}
		for k, side := range s.wholeSides() {
			sections[k] = append(sections[k], newSection(s.x, side, l.smooth))
		}
	}
	one := l.skin(sections[0])
	if !l.whole {
		one.triangles = slices.DeleteFunc(one.triangles, onCentreplane)
	}
	other := one
	if l.whole {
		other = l.skin(sections[1])
	}
	across := func(row []geometry.Vec) []geometry.Vec {
		row = slices.Clone(row)
		for i := range row {
			row[i].Y = -row[i].Y
		}
		return row
	}
	return slices.Concat(one.triangles, mirrored(other.triangles), zip(across(other.first), one.first), zip(one.last, across(other.last)))
}

// skin is one side of a loft, with the rows of points at its two ends.
type skin struct {
	triangles   []geometry.Triangle
	first, last []geometry.Vec
}

func (l loft) skin(sections []section) skin {
	steps, total := make([]int, len(sections)-1), 0
	for i := range steps {
		steps[i] = 1
		if share := (sections[i+1].x - sections[i].x) / (sections[len(steps)].x - sections[0].x); l.smooth {
			steps[i] = max(1, int(math.Round(smoothSteps*share)), min(4, smoothSteps/len(steps)))
		}
		total += steps[i]
	}
	var s skin
	for i := range steps {
		rows := l.rows(sections, i, steps[i], max(24, smoothTriangles/(4*(total+len(steps)))))
		if i == 0 {
			s.first = rows[0]
		} else {
			// The bays on each side of a station divide it at different points.
			s.triangles = append(s.triangles, zip(s.last, rows[0])...)
		}
		for k := 1; k < len(rows); k++ {
			a, b := rows[k-1], rows[k]
			for j := 1; j < len(a); j++ {
				s.triangles = l.quad(s.triangles, [4]geometry.Vec{a[j-1], b[j-1], b[j], a[j]}, (j+k+i)%2)
			}
		}
		s.last = rows[len(rows)-1]
	}
	return s
}

// quad covers four corners. Either diagonal would add or lose volume where they
// are twisted. The many small quads of a smooth loft take each in turn; a large
// one gets four triangles to its centre, which enclose just what the ruled surface does.
func (l loft) quad(triangles []geometry.Triangle, q [4]geometry.Vec, diagonal int) []geometry.Triangle {
	twist := r3.Dot(geometry.Triangle{q[0], q[1], q[2]}.Normal(), r3.Sub(q[3], q[0]))
	if l.smooth || math.Abs(twist) < 1e-12 {
		return append(triangles, geometry.Triangle{q[diagonal], q[diagonal+1], q[diagonal+2]}, geometry.Triangle{q[diagonal], q[diagonal+2], q[(diagonal+3)%4]})
	}
	centre := lerp(lerp(q[0], q[2], 0.5), lerp(q[1], q[3], 0.5), 0.5)
	for i := range q {
		triangles = append(triangles, geometry.Triangle{q[i], q[(i+1)%4], centre})
	}
	return triangles
}

// rows returns the sections from station i to the next, in steps, all with the
// same number of points: about most, if they are smooth.
func (l loft) rows(sections []section, i, steps, most int) [][]geometry.Vec {
	joint := byLevel
	if !l.grid {
		joint = bestMatch(sections[i], sections[i+1])
	}
	fits := func(k int) bool {
		return k >= 0 && k < len(sections) && (joint != byPanel || len(sections[k].panels) == len(sections[i].panels))
	}
	// Two more stations each way shape the curves, and show their knuckles.
	first, last := i, i+1
	for first > i-2 && fits(first-1) {
		first--
	}
	for last < i+3 && fits(last+1) {
		last++
	}
	var (
		xs      []float64
		strakes [][]strake
	)
	for _, s := range sections[first : last+1] {
		xs, strakes = append(xs, s.x), append(strakes, s.strakes(joint))
	}
	i -= first
	rows := make([][]geometry.Vec, steps+1)
	for n, aft := range strakes[i] {
		keys := sharedKeys(aft, strakes[i+1][n])
		if l.smooth {
			keys = thin(keys, aft, strakes[i+1][n], most)
		}
		for _, key := range keys[min(n, 1):] { // a strake starts where the last one ended
			line := make([]geometry.Vec, len(xs))
			for k := range line {
				line[k] = strakes[k][n].at(key)
			}
			for k, p := range slices.Concat(line[i:i+1], newCurve(xs, line, nil).divide(i, steps), line[i+1:i+2]) {
				rows[k] = append(rows[k], p)
			}
		}
	}
	return rows
}

// sharedKeys lists the keys of two strakes. The first and last are infinite, so
// that they follow the keel, chine or sheer through further stations too.
func sharedKeys(a, b strake) []float64 {
	keys := slices.Concat(a.keys, b.keys)
	slices.Sort(keys)
	keys = slices.CompactFunc(keys, func(a, b float64) bool { return math.Abs(a-b) < same/100 })
	if len(keys) == 1 {
		keys = append(keys, 0)
	}
	keys[0], keys[len(keys)-1] = math.Inf(-1), math.Inf(1)
	return keys
}

// thin keeps at most so many keys, taking each time the one at which the two
// strakes lie furthest from their chords (Douglas and Peucker).
func thin(keys []float64, a, b strake, most int) []float64 {
	pairs := make([][2]geometry.Vec, len(keys))
	for i, key := range keys {
		pairs[i] = [2]geometry.Vec{a.at(key), b.at(key)}
	}
	dot := func(i, j, from int) float64 {
		return r3.Dot(r3.Sub(pairs[i][0], pairs[from][0]), r3.Sub(pairs[j][0], pairs[from][0])) +
			r3.Dot(r3.Sub(pairs[i][1], pairs[from][1]), r3.Sub(pairs[j][1], pairs[from][1]))
	}
	const near = 5e-5 // of the strakes' span
	kept := []int{0, len(keys) - 1}
	for len(kept) < most {
		worst, place, furthest := 0, 0, max(same*same, near*near*dot(len(keys)-1, len(keys)-1, 0))
		for k := 1; k < len(kept); k++ {
			from, to := kept[k-1], kept[k]
			for i := from + 1; i < to; i++ {
				along := dot(i, to, from)
				if off := dot(i, i, from) - along*along/max(same*same, dot(to, to, from)); off > furthest {
					worst, place, furthest = i, k, off
				}
			}
		}
		if place == 0 {
			break
		}
		kept = slices.Insert(kept, place, worst)
	}
	chosen := make([]float64, len(kept))
	for k, i := range kept {
		chosen[k] = keys[i]
	}
	return chosen
}

// zip fills the space between two lines that start and end together, keeping
// them level in their shares of girth.
func zip(a, b []geometry.Vec) (triangles []geometry.Triangle) {
	alongA, alongB := shares(girths(a)), shares(girths(b))
	for i, j := 0, 0; i+1 < len(a) || j+1 < len(b); {
		if j+1 == len(b) || i+1 < len(a) && alongA[i+1] <= alongB[j+1] {
			triangles, i = append(triangles, geometry.Triangle{a[i], b[j], a[i+1]}), i+1
		} else {
			triangles, j = append(triangles, geometry.Triangle{a[i], b[j], b[j+1]}), j+1
		}
	}
	return triangles
}

// symmetric lofts stations that stand for both sides of the ship, in whichever
// way they do: as half-breadths, as whole outlines, or as a loop to be mirrored.
func (l loft) symmetric(stations []station) []geometry.Triangle {
	twin := !slices.ContainsFunc(stations, func(s station) bool { return !s.detached() })
	l.whole = twin || slices.ContainsFunc(stations, station.bothSides)
	triangles := l.surface(stations)
	if twin {
		triangles = append(triangles, mirrored(triangles)...)
	}
	return triangles
}
