package hullfile

import (
	"math"
	"slices"
	"sort"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// strake is a stretch of a section with a rising key for each point. Points of
// neighbouring sections that have the same key are joined.
type strake struct {
	keys   []float64
	points []geometry.Vec
}

// at stays on the strake's end for a key beyond it.
func (s strake) at(key float64) geometry.Vec {
	switch i := sort.SearchFloat64s(s.keys, key); {
	case i == len(s.keys) || key >= s.keys[len(s.keys)-1]:
		return s.points[len(s.points)-1]
	case i == 0 || s.keys[i] == key:
		return s.points[i]
	default:
		return lerp(s.points[i-1], s.points[i], (key-s.keys[i-1])/(s.keys[i]-s.keys[i-1]))
	}
}

func byGirth(points []geometry.Vec) strake { return strake{shares(girths(points)), points} }

// byHeight keys points by z, so that the same waterlines are joined. Where the
// line is level or falls, the key still rises.
func byHeight(points []geometry.Vec) strake {
	keys := []float64{points[0].Z}
	for i := 1; i < len(points); i++ {
		keys = append(keys, keys[i-1]+max(same, math.Abs(points[i].Z-points[i-1].Z)))
	}
	return strake{keys, points}
}

// section is one side of a station, ready for lofting.
type section struct {
	x                  float64
	bottom, side, deck strake
	// panels divide the side at its chines.
	panels []strake
}

// match is a way of joining the sides of two sections.
type match int

const (
	// byLevel joins points on the same waterline.
	byLevel match = iota
	// byShare joins points at the same share of the side's height, as suits a rising bottom.
	byShare
	// byPanel joins chine to chine.
	byPanel
)

// strakes lists the section from keel to deck.
func (s section) strakes(m match) []strake {
	switch m {
	case byPanel:
		return slices.Concat([]strake{s.bottom}, s.panels, []strake{s.deck})
	case byShare:
		return []strake{s.bottom, {shares(s.side.keys), s.side.points}, s.deck}
	default:
		return []strake{s.bottom, s.side, s.deck}
	}
}

// bestMatch follows chines where both sections have as many, and otherwise
// takes the way that needs less plating.
func bestMatch(a, b section) match {
	if len(a.panels) > 1 && len(a.panels) == len(b.panels) {
		return byPanel
	}
	plating := func(m match) (area float64) {
		aft, fore := a.strakes(m)[1], b.strakes(m)[1]
		keys := sharedKeys(aft, fore)
		for i := 1; i < len(keys); i++ {
			p, q, r, s := aft.at(keys[i-1]), fore.at(keys[i-1]), fore.at(keys[i]), aft.at(keys[i])
			area += areaOf(geometry.Triangle{p, q, r}) + areaOf(geometry.Triangle{p, r, s}) + areaOf(geometry.Triangle{q, r, s}) + areaOf(geometry.Triangle{q, s, p})
		}
		return area
	}
	if plating(byShare) < (1-1e-9)*plating(byLevel) {
		return byShare
	}
	return byLevel
}

// newSection finds the bottom, side and deck of a line of offsets, and draws
// curves through the first two if it is to be smooth.
func newSection(x float64, offsets []offset, smooth bool) section {
	var (
		points []geometry.Vec
		marked []bool
	)
	for i, o := range offsets {
		if i == 0 || !o.meets(offsets[i-1]) {
			points, marked = append(points, geometry.Vec{X: x, Y: o.y, Z: o.z}), append(marked, false)
		}
		marked[len(marked)-1] = marked[len(marked)-1] || o.knuckle
	}
	bilge, edge := bilgeAndDeckEdge(points)
	shell := newCurve(girths(points[:edge+1]), points[:edge+1], marked)
	steps := 1
	if smooth {
		const fine = 256 // points on a side, from which the loft picks those it needs
		steps = max(1, min(16, fine/len(points)))
	}
	line := points[:1:1]
	for i := range edge {
		line = append(append(line, shell.divide(i, steps)...), points[i+1])
	}
	s := section{x: x, bottom: byGirth(line[:bilge*steps+1]), side: byHeight(line[bilge*steps:]), deck: byGirth(points[edge:])}
	for from, to := bilge, bilge+1; to <= edge; to++ {
		if to == edge || shell.knuckle[to] && points[to].Y != 0 {
			panel := byHeight(line[from*steps : to*steps+1])
			s.panels, from = append(s.panels, strake{shares(panel.keys), panel.points}), to
		}
	}
	return s
}

// bilgeAndDeckEdge finds where the side begins and ends. The bottom runs to the
// lowest point and on while it is flat; the deck is what runs inboard at the end
// with a slope under 1 in 4.
func bilgeAndDeckEdge(points []geometry.Vec) (bilge, edge int) {
	slopes := func(from, to int, most float64) bool {
		return math.Abs(points[to].Z-points[from].Z) < most*(points[to].Y-points[from].Y)
	}
	for i, p := range points {
		if p.Z < points[bilge].Z {
			bilge = i
		}
	}
	for bilge+1 < len(points) && slopes(bilge, bilge+1, 0.01) {
		bilge++
	}
	for edge = len(points) - 1; edge > bilge && slopes(edge, edge-1, 0.25); {
		edge--
	}
	return bilge, edge
}
