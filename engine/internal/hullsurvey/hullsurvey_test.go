package hullsurvey

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const exact = 1e-9

func TestBox(t *testing.T) {
	s := Of(shiptest.Vessel(t, shiptest.Barge+`
wind_profile: [[0, 0], [100, 0], [100, 14], [0, 14]]
conditions: [{id: dl, draught: 4, kg: 7}, {id: trimmed, draught: 4, trim: 3, kg: 7}]`))
	shiptest.Near(t, "volume", s.Volume, 100*20*12, exact)
	shiptest.Near(t, "top", s.Top, 12, exact)
	shiptest.Near(t, "knuckle", s.BilgeKnuckle, 90, exact)
	shiptest.Near(t, "continuous height", s.ContinuousHeight, 12, exact)
	level, trimmed := s.Windage[0], s.Windage[1]
	shiptest.Near(t, "area", level.Hull.Area, 800, exact)
	shiptest.Near(t, "arm", level.Hull.Arm, 8-2, exact)
	shiptest.Near(t, "profile area", level.Profile.Area, 1000, exact)
	shiptest.Near(t, "profile arm", level.Profile.Arm, 9-2, exact)
	// A trim t takes L·t²/24 from the moment about the baseline. The strips miss 1/200² of that.
	shiptest.Near(t, "trimmed area", trimmed.Hull.Area, 800, exact)
	shiptest.Near(t, "trimmed arm", trimmed.Hull.Arm, 6-100*9.0/24/800, 2e-6)
}

// raked is a prism 10 m wide and 10 m deep, whose stem rakes from x = 80 at the keel to 90 at the top.
func raked(t *testing.T, dimensions string) *vessel.Vessel {
	t.Helper()
	obj := "v 0 -5 0\nv 80 -5 0\nv 90 -5 10\nv 0 -5 10\nv 0 5 0\nv 80 5 0\nv 90 5 10\nv 0 5 10\n" +
		"f 1 2 3 4\nf 8 7 6 5\nf 1 5 6 2\nf 2 6 7 3\nf 3 7 8 4\nf 4 8 5 1\n"
	path := filepath.Join(t.TempDir(), "raked.obj")
	shiptest.Check(t, os.WriteFile(path, []byte(obj), 0o644))
	return shiptest.Vessel(t, fmt.Sprintf(`
format: 1
ship: {name: Raked, type: cargo, keel_laid: 2015-03-01}
hull: {file: %q}
dimensions: {forward_perpendicular: 85, breadth: 10, %s}
conditions: [{id: ds, draught: 5, kg: 4}]`, filepath.ToSlash(path), dimensions))
}

func TestLoadLineLength(t *testing.T) {
	// With the deck at 8 m the waterline lies at 6.8 m, and ends at x = 86.8.
	for _, c := range []struct {
		dimensions           string
		stem, measured, used float64
	}{
		{"bulkhead_deck: 8, aft_perpendicular: 2", 86.8, 84.8, 84.8},
		{"bulkhead_deck: 8, aft_perpendicular: 9", 86.8, 0.96 * 86.8, 0.96 * 86.8},
		{"bulkhead_deck: 8, aft_perpendicular: -5", 86.8, 86.8, 86.8},
		{"bulkhead_deck: 8, aft_perpendicular: 2, load_line_length: 79.9", 86.8, 84.8, 84.8},
		{"bulkhead_deck: 8, aft_perpendicular: 2, load_line_length: 85", 86.8, 84.8, 85},
		{"bulkhead_deck: 8, aft_perpendicular: 2, deck_line: [[20, 7], [20, 8]]", 85.95, 83.95, 83.95},
	} {
		v := raked(t, c.dimensions)
		p := v.Particulars()
		shiptest.Near(t, c.dimensions+": perpendicular", p.ForwardPerpendicular, c.stem, exact)
		shiptest.Near(t, c.dimensions+": measured L", Of(v).LoadLineLength, c.measured, exact)
		shiptest.Near(t, c.dimensions+": L", p.Length, c.used, exact)
		shiptest.Near(t, c.dimensions+": stem", p.Stem, 85, exact)
	}
}

func TestRakedStem(t *testing.T) {
	s := Of(raked(t, "bulkhead_deck: 8, aft_perpendicular: 0"))
	shiptest.Near(t, "end", s.Ends[1], 90, exact)
	shiptest.Near(t, "end under the deck", s.EndsUnderDeck[1], 88, exact)
	// A rectangle of 85 × 5 and a triangle of 5 × 5 / 2. Only the strip at the waterline's end is inexact.
	const area = 425 + 12.5
	shiptest.Near(t, "area", s.Windage[0].Hull.Area, area, 0.45*0.45/8)
	shiptest.Near(t, "arm", s.Windage[0].Hull.Arm, (425*7.5+12.5*(5+10.0/3))/area-2.5, 1e-3)
}

func TestTwinHullsAndGapsInTheSilhouette(t *testing.T) {
	box := func(y, z0, z1 float64) geometry.Solid {
		return geometry.Box(geometry.Vec{Y: y, Z: z0}, geometry.Vec{X: 50, Y: y + 2, Z: z1})
	}
	side := newSilhouette(geometry.Join(box(-6, 0, 4), box(4, 0, 4), box(-1, 6, 7)))
	area, height := side.over(geometry.Below(geometry.AxisZ, 2))
	shiptest.Near(t, "area", area, 50*2+50*1, exact)
	shiptest.Near(t, "height", height, (100*3+50*6.5)/150, exact)
}

func TestRoundBilge(t *testing.T) {
	// A half cylinder of 18 facets turns by 10° at each corner.
	var obj strings.Builder
	const facets, corners = 18, 19
	var aft, forward string
	for i := range corners {
		y, z := math.Sincos(math.Pi*float64(i)/facets - math.Pi/2)
		fmt.Fprintf(&obj, "v 0 %.12f %.12f\nv 60 %.12f %.12f\n", 5*y, 5-5*z, 5*y, 5-5*z)
		aft, forward = fmt.Sprint(" ", 2*i+1)+aft, forward+fmt.Sprint(" ", 2*i+2)
	}
	for i := range corners {
		next := (i + 1) % corners
		fmt.Fprintf(&obj, "f %d %d %d %d\n", 2*i+1, 2*next+1, 2*next+2, 2*i+2)
	}
	path := filepath.Join(t.TempDir(), "round.obj")
	shiptest.Check(t, os.WriteFile(path, []byte(obj.String()+"f"+aft+"\nf"+forward+"\n"), 0o644))
	v := shiptest.Vessel(t, fmt.Sprintf(`
format: 1
ship: {name: Round, type: cargo, keel_laid: 2015-03-01}
hull: {file: %q}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 60, breadth: 10, bulkhead_deck: 5}
conditions: [{id: ds, draught: 4, kg: 3}]`, filepath.ToSlash(path)))
	shiptest.Near(t, "knuckle", Of(v).BilgeKnuckle, 10, 1e-3) // corners are welded to a micrometre
}

func TestShownDeckIgnoresALowStatedOne(t *testing.T) {
	// The hull is 10 m deep, so the waterline lies at 8.5 m.
	for _, dimensions := range []string{"bulkhead_deck: 8", "bulkhead_deck: 10, deck_line: [[30, 10], [30.01, 6], [30.02, 10]]"} {
		deck := Of(raked(t, "aft_perpendicular: 2, "+dimensions)).ShownDeck
		shiptest.Near(t, "height", deck.Height, 10, exact)
		shiptest.Near(t, "L", deck.LoadLineLength, 88.5-2, exact)
		shiptest.Near(t, "length", deck.Length, 90, exact)
	}
}

func TestShownDeckOfTheSpaces(t *testing.T) {
	for _, c := range []struct {
		upper  string
		height float64
	}{{"x: [0, 51], z: [8, 12]", 8}, {"x: [0, 49], z: [8, 12]", 12}, {"z: [6, 12]", 7}, {"z: [1, 12]", 12}} {
		v := shiptest.Vessel(t, `
format: 1
ship: {name: Box, type: cargo, keel_laid: 2015-03-01}
hull: {box: {length: 100, breadth: 20, depth: 12}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 100, breadth: 20, bulkhead_deck: 7}
conditions: [{id: ds, draught: 5, kg: 4}]
spaces: [{id: UPPER, use: void, `+c.upper+`}]`)
		shiptest.Near(t, c.upper, Of(v).ShownDeck.Height, c.height, exact)
	}
}

func TestEndVolumes(t *testing.T) {
	ends := Of(raked(t, "bulkhead_deck: 8, aft_perpendicular: 0")).EndVolumes
	shiptest.Near(t, "aft", ends[0], 9*10*10, 1e-6)
	shiptest.Near(t, "forward", ends[1], 9*9/2.0*10, 1e-6)
}
