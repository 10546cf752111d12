// Package outline turns the loose edges of a section into loops for drawing.
// They are good to a few millimetres; no figure is computed from them.
package outline

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

const (
	// grid is the number of steps per metre to which points are rounded.
	grid = 1e4
	// straight is how far, in steps, a corner may lie off a line and be left out.
	straight = 30
)

type (
	point   [2]float64
	segment [2]point
)

// Of projects edges and joins them. Where the pieces of a solid touch, their
// common edges are left out.
func Of(edges []geometry.Edge, project func(geometry.Vec) [2]float64) []schema.Outline {
	var segments []segment
	for _, e := range edges {
		var s segment
		for i, end := range e {
			p := project(end)
			s[i] = point{math.Round(p[0]*grid) + 0, math.Round(p[1]*grid) + 0} // adding 0 turns −0 into 0
		}
		segments = append(segments, s)
	}
	loops := chain(segments)
	if len(loops) > 1 || len(loops) == 1 && revisits(loops[0]) {
		loops = chain(withoutSeams(loops))
	}
	var outlines []schema.Outline
	for _, loop := range loops {
		if loop = thin(append(loop, loop[0])); len(loop) < 3 {
			continue
		}
		points := make([][2]float64, len(loop))
		for i, p := range loop {
			points[i] = [2]float64{p[0] / grid, p[1] / grid}
		}
		outlines = append(outlines, schema.Outline{Points: points})
	}
	return outlines
}

// chain follows segments end to start until each loop closes.
func chain(segments []segment) (loops [][]point) {
	next := map[point][]point{}
	for _, s := range segments {
		if s[0] != s[1] {
			next[s[0]] = append(next[s[0]], s[1])
		}
	}
	for _, s := range segments {
		var loop []point
		for at := s[0]; len(next[at]) > 0 && (loop == nil || at != s[0]); {
			loop = append(loop, at)
			at, next[at] = next[at][0], next[at][1:]
		}
		if loop != nil {
			loops = append(loops, loop)
		}
	}
	return loops
}

// revisits finds two pieces that share a corner, and so came out as one loop.
func revisits(loop []point) bool {
	seen := map[point]bool{}
	for _, p := range loop {
		seen[p] = true
	}
	return len(seen) < len(loop)
}

// withoutSeams splits the sides at every corner that lies on them, and drops
// the parts that are run in both directions.
func withoutSeams(loops [][]point) []segment {
	corners := slices.Concat(loops...)
	var parts []segment
	count := map[segment]int{}
	for _, loop := range loops {
		for i, a := range loop {
			b := loop[(i+1)%len(loop)]
			stops := []point{a, b}
			for _, c := range corners {
				if within(c, a, b) && distance(c, a, b) < 1.5 {
					stops = append(stops, c)
				}
			}
			slices.SortFunc(stops, func(p, q point) int { return cmp.Compare(along(p, a, b), along(q, a, b)) })
			for k, stop := range stops[1:] {
				part := segment{stops[k], stop}
				parts = append(parts, part)
				count[part]++
			}
		}
	}
	seen := map[segment]int{}
	return slices.DeleteFunc(parts, func(s segment) bool {
		seen[s]++
		return seen[s] <= count[segment{s[1], s[0]}]
	})
}

func along(p, a, b point) float64 { return (p[0]-a[0])*(b[0]-a[0]) + (p[1]-a[1])*(b[1]-a[1]) }

func within(p, a, b point) bool { return along(p, a, b) > 0 && along(p, b, a) > 0 }

// distance is that of p from the line through a and b.
func distance(p, a, b point) float64 {
	if a == b {
		return math.Hypot(p[0]-a[0], p[1]-a[1])
	}
	return math.Abs((p[0]-a[0])*(b[1]-a[1])-(p[1]-a[1])*(b[0]-a[0])) / math.Hypot(b[0]-a[0], b[1]-a[1])
}

// thin drops the corners that do not show, by Douglas and Peucker's method. The
// last point is left out.
func thin(line []point) []point {
	farthest, most := 0, float64(straight)
	for i := 1; i < len(line)-1; i++ {
		if d := distance(line[i], line[0], line[len(line)-1]); d > most {
			farthest, most = i, d
		}
	}
	if farthest == 0 {
		return []point{line[0]}
	}
	return append(thin(line[:farthest+1]), thin(line[farthest:])...)
}
