package vessel_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// tall has its bulkhead deck at 8 m and draws 5 m, with room for several decks.
var tall = strings.Replace(shiptest.Barge, "depth: 12", "depth: 18", 1) + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

func leastZ(points []geometry.Vec) float64 {
	z := math.Inf(1)
	for _, p := range points {
		z = min(z, p.Z)
	}
	return z
}

func TestRoRoDeckFromItsFloors(t *testing.T) {
	const car = "{id: CAR, use: ro-ro, "
	for name, c := range map[string]struct {
		spaces, holding string
		// Between x = 40 and 50, of the deck that CAR stands on.
		edge, lowest float64
	}{
		"raised over a void":     {car + "z: [9, 13]}, {id: V, use: void, z: [8, 9]}", "CAR", 9, 9},
		"two decks":              {car + "z: [8, 12]}, {id: UP, use: ro-ro, z: [12, 16]}", "CAR", 8, 8},
		"upper deck runs on":     {car + "x: [0, 30], z: [12, 16]}, {id: MAIN, use: ro-ro, x: [30, 100], z: [8, 12]}", "CAR MAIN", 8, 8},
		"casing rises through":   {car + "y: [-7, 10], z: [9, 13]}, {id: SIDE, use: void, y: [-10, -7], z: [8, 13]}", "CAR SIDE", 9, 9},
		"over a low casing":      {car + "parts: [{y: [-3, 3], z: [8, 11]}, {z: [11, 14]}]}", "CAR", 8, 8},
		"kerbs":                  {car + "parts: [{y: [-9, 9], z: [8, 9]}, {z: [9, 13]}]}", "CAR", 8, 8},
		"a well":                 {car + "parts: [{x: [42, 46], y: [-1, 1], z: [7, 8]}, {z: [8, 13]}]}", "CAR", 8, 7},
		"camber between casings": {car + "section: [[-8, 8.3], [0, 8.5], [8, 8.3], [8, 13], [-8, 13]]}", "CAR", 8.3, 8.25},
		"lower hold":             {car + "z: [8, 12]}, {id: HOLD, use: ro-ro, y: [-5, 5], z: [1, 8]}", "CAR", 8, 8},
		"one with its hold":      {car + "parts: [{z: [8, 12]}, {y: [-5, 5], z: [6, 8]}, {y: [-5, 5], z: [1, 6]}]}", "CAR", 8, 8},
		"ramp to a hold":         {car + "z: [8, 12]}, {id: RAMP, use: ro-ro, y: [0, 4], profile: [[30, 8], [60, 4], [60, 8]]}", "CAR", 8, 8},
		"main over a lower deck": {car + "z: [8, 12]}, {id: LOW, use: ro-ro, y: [-5, 5], z: [5.5, 8]}", "CAR LOW", 8, 8},
		"lower deck":             {car + "y: [-5, 10], z: [5.5, 8]}, {id: SIDE, use: void, y: [-10, -5], z: [5.5, 8]}, {id: V, use: void, z: [0, 5.5]}", "CAR SIDE", 5.5, 5.5},
		"lower deck with a sump": {car + "parts: [{z: [5.5, 8]}, {x: [42, 44], y: [0, 2], z: [4, 5.5]}]}", "CAR", 5.5, 5.5},
	} {
		v := shiptest.Vessel(t, tall+"spaces: ["+c.spaces+"]")
		var holding []string
		for _, s := range v.Spaces {
			if s.Facts().HoldsWater {
				holding = append(holding, s.ID())
			}
		}
		if got := strings.Join(holding, " "); got != c.holding {
			t.Errorf("%s: %q hold water, want %q", name, got, c.holding)
			continue
		}
		deck, x := v.Space("CAR").OnDeck.Deck, vessel.Range{40, 50}
		near(t, name+": edge", leastZ(deck.Edge(x)), c.edge, 1e-9)
		near(t, name+": lowest point", leastZ(deck.Lowest(x)), c.lowest, 1e-9)
	}
}

func TestAnUpperDeckHasItsOwnFreeboard(t *testing.T) {
	v := shiptest.Vessel(t, tall+"spaces: [{id: MAIN, use: ro-ro, x: [0, 60], z: [8, 12]}, {id: UP, use: ro-ro, z: [12, 16]}]")
	up := v.Space("UP").OnDeck
	near(t, "where it is the first deck", up.X[0], 60, 1e-9)
	near(t, "its edge", leastZ(up.Deck.Edge(up.X)), 12, 1e-9)
	near(t, "its lowest point", leastZ(up.Freeboard(vessel.Anywhere)), 12, 1e-9)
	if len(v.Barriers) > 0 {
		t.Errorf("the deck between them counts as barrier %s", v.Barriers[0].ID)
	}
}

// The ramp is 2 m over the lane at x = 200 / rise, and is the deck as far as that.
func TestARampIsTheDeckUntilItHasHeadroom(t *testing.T) {
	for _, rise := range []float64{3.95, 4.05, 8} {
		v := shiptest.Vessel(t, tall+fmt.Sprintf(`spaces:
  - {id: LANE, use: ro-ro, y: [-1, 1], z: [8, 18]}
  - {id: TWIN, use: ro-ro, y: [1, 10], profile: [[0, 8], [100, %[1]g], [100, 18], [0, 18]]}
  - {id: RAMP, use: ro-ro, y: [-10, -1], profile: [[0, 8], [100, %[1]g], [100, 18], [0, 18]]}
  - {id: VOID, use: void, y: [-10, -1], profile: [[0, 8], [100, 8], [100, %[1]g]]}`, 8+rise))
		starboard := func(x vessel.Range) float64 {
			return leastZ(slices.DeleteFunc(v.RoRoDeck.Edge(x), func(p geometry.Vec) bool { return p.Y > 0 }))
		}
		near(t, "end of the ramp as a deck", v.Space("RAMP").OnDeck.X[1], 200/rise, 1e-9)
		near(t, "edge on the ramp", starboard(vessel.Range{6, 14}), 8+0.06*rise, 1e-9)
		near(t, "edge beyond it", starboard(vessel.Range{60, 70}), 8, 1e-9)
		// The void is under Flush in height for its first decimetre.
		near(t, "the void lies beneath from", v.Space("VOID").UnderRoRoX[0], 0, 0.13)
		near(t, "the void lies beneath to", v.Space("VOID").UnderRoRoX[1], 200/rise, 1e-9)
	}
}

func TestWhichSpacesTakeDeckWater(t *testing.T) {
	for limits, want := range map[string]bool{
		"y: [-10, -6], z: [8.11, 12]": true,
		"y: [-10, -6], z: [7.9, 12]":  true,
		"z: [12, 16]":                 true,
		"z: [6, 8]":                   false,
		"y: [-10, -6], z: [0, 12]":    false,
		"y: [-10, -6], parts: [{z: [8, 12]}, {x: [40, 44], z: [1, 8]}]": true,
	} {
		v := shiptest.Vessel(t, tall+"spaces: [{id: CAR, use: ro-ro, y: [-6, 10], z: [8, 12]}, {id: S, use: stores, "+limits+"}]")
		if got := v.Space("S").Facts().TakesDeckWater; got != want {
			t.Errorf("%s takes water: %t", limits, got)
		}
	}
}

func TestAPortOpensOnlyWhereItsSpaceMeetsTheShell(t *testing.T) {
	const inboard = "parts: [{y: [-10, 9], z: [8, 12]}, {y: [9, 10], "
	for limits, want := range map[string]string{
		"z: [8, 12]": "[{F [1 99] 1 0}]",
		"profile: [[0, 8], [40, 8], [100, 9], [100, 12], [0, 12]]":                    "[{F [1 99] 1 0}]",
		"section: [[-10, 8.1], [0, 8.3], [10, 8.1], [10, 12], [-10, 12]]":             "[{F [1 99] 1 0}]",
		inboard + "x: [49.9, 50.1], z: [8, 12]}]":                                     "[{F [49.9 50.1] 1 0}]",
		inboard + "x: [0, 10], z: [8, 12]}, {y: [9, 10], x: [90, 100], z: [8, 8.1]}]": "[{F [1 10] 1 0} {F [90 99] 0.2 0}]",
		inboard + "z: [8.2, 12]}]":                                                    "[{F [1 99] 0.6 0.2}]",
		inboard + "z: [9, 12]}]":                                                      "[]",
	} {
		v := shiptest.Vessel(t, tall+"spaces: [{id: CAR, use: ro-ro, "+limits+`}]
freeing_ports: [{id: F, space: CAR, side: port, x: [1, 99], lower_edge: 0, upper_edge: 0.5}]`)
		if got := fmt.Sprint(v.Space("CAR").Facts().PortStretches); got != want {
			t.Errorf("%s: stretches %s, want %s", limits, got, want)
		}
	}
}

func TestAPortInACurvedSideIsWhollyOpen(t *testing.T) {
	v := shiptest.Vessel(t, fmt.Sprintf(`
format: 1
ship: {name: Ferry, type: ro-ro-passenger, keel_laid: 2006-03-01}
hull: {file: %q}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 168, breadth: 27, bulkhead_deck: 9}
spaces: [{id: CAR, use: ro-ro, z: [9, 14]}]
freeing_ports: [{id: F, space: CAR, side: starboard, x: [2, 160], lower_edge: 0.02, upper_edge: 0.6}]`, shiptest.Fixture(t, "ferry/ferry.stl")))
	if got, want := fmt.Sprint(v.Space("CAR").Facts().PortStretches), "[{F [2 160] 1 0.02}]"; got != want {
		t.Errorf("stretches %s, want %s", got, want)
	}
}

func TestFittingsStandOnTheRoRoDeck(t *testing.T) {
	const camber = "section: [[-10, 9], [0, 9.2], [10, 9], [10, 14], [-10, 14]]"
	v := shiptest.Vessel(t, strings.Replace(tall, "depth: 18}", "depth: 18}, top: 10", 1)+fmt.Sprintf(`spaces:
  - {id: A, use: ro-ro, x: [0, 30], %[1]s}
  - {id: B, use: ro-ro, x: [30, 60], %[1]s}
  - {id: C, use: ro-ro, x: [60, 100], %[1]s}
barriers: [{id: DOOR, between: [A, B], height: 2.5}]
hanging_decks: [{id: H, space: A, underside: 2.2}]
freeing_ports: [{id: F, space: C, side: port, x: [70, 80], lower_edge: 0.02, upper_edge: 0.5}]`, camber))
	near(t, "sill", leastZ(v.Barriers[0].Sill), 11.5, 1e-9)
	near(t, "full height over the crown", v.Barriers[1].Height, 4.8, 1e-9)
	near(t, "lower edge of the port", leastZ(v.PortEdge(v.Document.FreeingPorts[0])), 9.02, 1e-9)
	near(t, "headroom", *v.Space("A").Facts().Headroom, 4.9, 1e-9)
}

func TestEarlierDeckFittingsStillOpen(t *testing.T) {
	v := shiptest.Vessel(t, tall+`spaces:
  - {id: A, use: stores, x: [0, 30], z: [8, 11]}
  - {id: B, use: stores, x: [30, 100], z: [8, 11]}
  - {id: C, use: ro-ro, x: [0, 50], profile: [[0, 11], [50, 11], [50, 15], [0, 15]]}
barriers: [{id: DOOR, between: [A, B], height: 2.5}]
freeing_ports: [{id: F, space: B, side: port, x: [70, 80], lower_edge: 0, upper_edge: 0.5}]`)
	near(t, "sill", leastZ(v.Barriers[0].Sill), 10.5, 1e-9)
	near(t, "lower edge of the port", leastZ(v.PortEdge(v.Document.FreeingPorts[0])), 8, 1e-9)
}

func TestDeckRefusals(t *testing.T) {
	const two = "spaces: [{id: A, use: ro-ro, x: [0, 30], z: [8, 12]}, {id: B, use: ro-ro, x: [30, 100], z: [8, 12]}]\n"
	for text, want := range map[string]string{
		"spaces: [{id: A, use: void, z: [7, 12], buoyant: false}]": "space A reaches under the bulkhead deck",
		two + "barriers: [{id: D, between: [A, B], x: [40, 50]}]":  "its limits miss the boundary",
	} {
		v, err := vessel.New(shiptest.Document(t, tall+text))
		shiptest.Check(t, err)
		shiptest.Check(t, v.AddSpaces(t.Context()))
		if v.Problems == nil || !strings.Contains(v.Problems.Error(), want) {
			t.Errorf("want %q, got: %v", want, v.Problems)
		}
	}
}

func TestWaterOnDeckCanBreakTheMirror(t *testing.T) {
	const sides = "spaces: [{id: P, use: ro-ro, y: [0, 10], z: [8, 14]}, {id: S, use: ro-ro, y: [-10, 0], z: [8, %s}]"
	cut := strings.Replace(tall, "depth: 18}", "depth: 18}, top: 10", 1)
	for end, symmetrical := range map[string]bool{"14]": true, "13]": false, "14], buoyant: false": false} {
		if got := shiptest.Vessel(t, cut+fmt.Sprintf(sides, end)).Mirror() != nil; got != symmetrical {
			t.Errorf("with z: [8, %s the ship counts as symmetrical: %t", end, got)
		}
	}
}

// On a curved hull, the lowest point of the edge at any heel and trim must be that of the hull's own triangles.
func TestRoRoDeckOnACurvedHull(t *testing.T) {
	const ship = `
format: 1
ship: {name: Ferry, type: ro-ro-passenger, keel_laid: 2006-03-01}
hull: {file: %q, top: 10.5}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 168, breadth: 27, bulkhead_deck: 9}
conditions: [{id: ds, draught: 6.4, kg: 11}]
spaces: [{id: CAR, use: ro-ro, %s}]`
	for outline, floor := range map[string]func(p geometry.Vec) float64{
		"section: [[-15, 9.4], [0, 9.7], [15, 9.4], [15, 14], [-15, 14]]": func(p geometry.Vec) float64 { return 9.7 - math.Abs(p.Y)/50 },
		"profile: [[-10, 9.5], [190, 11.5], [190, 14], [-10, 14]]":        func(p geometry.Vec) float64 { return 9.6 + p.X/100 },
	} {
		text := fmt.Sprintf(ship, shiptest.Fixture(t, "ferry/ferry.stl"), outline)
		edge := shiptest.Vessel(t, text).RoRoDeck.Edge(vessel.Anywhere)
		var want []geometry.Vec
		for _, triangle := range shiptest.Vessel(t, strings.Replace(text, ", top: 10.5", "", 1)).Hull.Shell() {
			for i, a := range triangle {
				b := triangle[(i+1)%3]
				if over, under := a.Z-floor(a), b.Z-floor(b); over >= 0 && under < 0 {
					want = append(want, r3.Add(a, r3.Scale(over/(over-under), r3.Sub(b, a))))
				}
			}
		}
		for _, up := range []geometry.Vec{{Z: 1}, {X: 0.02, Y: 0.1, Z: 1}, {X: -0.03, Y: -0.3, Z: 1}, {X: -0.06, Y: 0.02, Z: 1}} {
			lowest := func(points []geometry.Vec) float64 {
				return r3.Dot(up, slices.MinFunc(points, func(a, b geometry.Vec) int { return cmp.Compare(r3.Dot(up, a), r3.Dot(up, b)) }))
			}
			near(t, fmt.Sprint(outline, up), lowest(edge), lowest(want), 1e-6)
		}
	}
}
