package vessel_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const loaded = shiptest.Barge + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

var near = shiptest.Near

func withDeck(line string) string {
	return strings.Replace(loaded, "bulkhead_deck: 8", "bulkhead_deck: 8, deck_line: "+line, 1)
}

func TestShapesOfSpaces(t *testing.T) {
	for name, c := range map[string]struct {
		ship, limits string
		volume       float64
		centre       [3]float64
	}{
		"open limits": {loaded, "x: [90, 200]", 2400, [3]float64{95, 0, 6}},
		"a U-shaped void": {
			loaded, "x: [0, 10], parts: [{z: [0, 2]}, {y: [6, 10], z: [2, 8]}, {y: [-10, -6], z: [2, 8]}]",
			880, [3]float64{5, 0, (400*1 + 480*5) / 880.0},
		},
		"a sloping hopper": {loaded, "x: [0, 10], section: [[4, 0], [10, 0], [10, 3]]", 90, [3]float64{5, 8, 1}},
		"a raked bulkhead": {loaded, "profile: [[0, 0], [30, 0], [0, 6]]", 1800, [3]float64{10, 0, 2}},
		"a knuckle and a recess": {
			loaded, "z: [0, 1], plan: [[0, 0], [20, 0], [20, 2], [10, 2], [10, 6], [0, 6]]", 80, [3]float64{7.5, 2.5, 0.5},
		},
		"frames": {
			loaded + "frames: {origin: 1, spacing: 0.6, changes: [{frame: 10, spacing: 0.8}]}\n", `x: ["#5", "#20+0.5"]`,
			11.5 * 240, [3]float64{9.75, 0, 6},
		},
		"under a deck with sheer": {
			withDeck("[[50, 8], [100, 11]]"), "x: [50, 100], z: [8, deck]", 1500, [3]float64{50 + 100.0/3, 0, 9},
		},
		"over a stepped deck": {
			withDeck("[[20, 10], [20, 8]]"), "x: [0, 40], z: [deck, 12]", 2400, [3]float64{70.0 / 3, 0, 31.0 / 3},
		},
	} {
		got := shiptest.Vessel(t, c.ship+"spaces: [{id: A, use: void, "+c.limits+"}]").Spaces[0].Facts()
		near(t, name, got.Volume, c.volume, 1e-7)
		for k := range 3 {
			near(t, name+", centre", got.Centre[k], c.centre[k], 1e-9)
		}
	}
}

func TestMarginLineFollowsTheDeck(t *testing.T) {
	deck := shiptest.Vessel(t, withDeck("[[20, 10], [20, 8], [50, 8], [100, 11]]")).Deck
	heights := map[float64][]float64{}
	for _, p := range deck.MarginLine {
		heights[p.X] = append(heights[p.X], p.Z)
	}
	for x, want := range map[float64][2]float64{0: {10, 10}, 20: {8, 10}, 50: {8, 8}, 100: {11, 11}} {
		near(t, "lowest", slices.Min(heights[x]), want[0]-0.076, 1e-9)
		near(t, "highest", slices.Max(heights[x]), want[1]-0.076, 1e-9)
	}
}

func TestConditions(t *testing.T) {
	v := shiptest.Vessel(t, shiptest.Barge+`spaces: [{id: T, use: liquid, z: [0, 1]}]
conditions:
  - {id: slack, draught: 5, kg: 7, free_surfaces: [{space: T, moment: 1025}], free_surface_moment: 2050}
  - {id: trimmed, draught: 4, trim: 2, kg: 7}
  - {id: weighed, displacement: 12300, lcg: 50, tcg: 0.1, kg: 7}`)
	slack, trimmed, weighed := v.Conditions[0], v.Conditions[1], v.Conditions[2]
	near(t, "GM with free surfaces", slack.GM, 2.5+400.0/12/5-7-0.3, 1e-9)

	// The immersed trapezium has its centre t·L/12T aft, and t²/24T above T/2.
	lcb, kb := 50-2*100/48.0, 2+4/96.0
	near(t, "LCG of a trimmed ship", trimmed.LCG, lcb+(7-kb)*2/100, 1e-9)
	near(t, "its pitch", trimmed.Upright.Pitch, math.Atan(0.02), 1e-9)
	near(t, "draught from displacement", weighed.Draught, 6, 1e-9)
	near(t, "lever of the TCG", weighed.Upright.GZ, 0.1, 1e-9)
	if v.Deepest.ID != "weighed" {
		t.Errorf("the deepest condition is %s", v.Deepest.ID)
	}
}

func TestContradictionsAreRefused(t *testing.T) {
	const (
		whole = "spaces: [{id: A, use: void}]\n"
		deck  = `spaces: [{id: A, use: void, z: [0, 8]}, {id: X, use: ro-ro, x: [0, 30], z: [8, 12]},
  {id: Y, use: ro-ro, x: [30, 60], z: [8, 12]}, {id: Z, use: ro-ro, x: [60, 100], z: [8, 12]}]
`
	)
	for text, want := range map[string]string{
		loaded + "spaces: [{id: A, use: void, x: [0, 51]}, {id: B, use: void, x: [50, 100]}]":                         "B overlaps A (line 7) by 240.00 m³, within x 50.00 to 51.00",
		loaded + "spaces: [{id: A, use: void, parts: [{z: [0, 3]}, {z: [2, 12]}]}]":                                   "the parts of A overlap by 2000.00 m³",
		loaded + "spaces: [{id: A, use: void, x: [0, 50]}, {id: B, use: void, x: [50.01, 100]}]":                      "2.40 m³ of the hull belongs to no space, within x 50.00 to 50.01",
		loaded + "spaces: [{id: A, use: void, parts: [{x: [0, 90]}, {x: [90, 100], y: [-10, 6]}]}]":                   "480.00 m³ of the hull belongs to no space, within x 90.00 to 100.00, y 6.00 to 10.00",
		loaded + "spaces: [{id: A, use: void, plan: [[0, -10], [100, 10], [100, -10], [0, 10]]}]":                     "spaces[0].plan",
		strings.Replace(loaded, "draught: 5", "draught: 7, trim: 2.5", 1) + whole:                                     "the waterline reaches the bulkhead deck",
		strings.Replace(loaded, "draught: 5", "displacement: 30000, lcg: 50", 1) + whole:                              "the waterline reaches the bulkhead deck",
		strings.Replace(loaded, "breadth: 20, bulkhead", "breadth: 19, bulkhead", 1) + whole:                          "the hull is 20.000 m wide",
		strings.Replace(loaded, "forward_perpendicular: 100", "forward_perpendicular: 60", 1) + whole:                 "the deepest waterline runs from 0.00 to 100.00",
		strings.Replace(loaded, "bulkhead_deck: 8", "bulkhead_deck: 13", 1) + whole:                                   "the deck lies above the hull",
		withDeck("[[0, 9], [100, 9]]") + whole:                                                                        "deck_line gives 9.000 m amidships",
		shiptest.Barge + whole:                                                                                        "there is no loading condition",
		loaded + whole + "bulkheads: [120]":                                                                           "x = 120 lies outside the hull",
		loaded + whole + "openings: [{id: V, type: unprotected, at: [50000, 9000, 12000]}]":                           "the point lies far from the hull",
		loaded + whole + "wind_profile: [[0, 12], [100, 12], [100, 20], [0, 20]]":                                     "it does not cover the hull",
		loaded + deck + "barriers: [{id: B, between: [X, Z]}]":                                                        "X and Z have no common boundary",
		loaded + deck + "barriers: [{id: B, between: [X, Y], height: 10.2}]":                                          "only 4.000 m high",
		loaded + deck + "hanging_decks: [{id: H, space: A, underside: 2}]":                                            "space A does not stand on the bulkhead deck",
		loaded + deck + "freeing_ports: [{id: F, space: X, side: port, x: [40, 50], lower_edge: 0, upper_edge: 0.5}]": "does not reach the port shell",
	} {
		v, err := vessel.New(shiptest.Document(t, text))
		shiptest.Check(t, err)
		shiptest.Check(t, v.AddConditions())
		shiptest.Check(t, v.AddSpaces(t.Context()))
		if v.CheckForDamage(); v.Problems == nil || !strings.Contains(v.Problems.Error(), want) {
			t.Errorf("want %q, got: %v", want, v.Problems)
		}
	}
}

func TestBarriers(t *testing.T) {
	v := shiptest.Vessel(t, loaded+`bulkheads: [30]
spaces:
  - {id: X, use: ro-ro, x: [0, 30], z: [8, 12]}
  - {id: Y, use: ro-ro, x: [30, 100], y: [-10, 3], z: [8, 12]}
  - {id: Z, use: ro-ro, x: [30, 100], y: [3, 10], z: [8, 12]}
barriers: [{id: LONG, between: [Y, Z], height: 2.2}]`)
	if len(v.Barriers) != 3 {
		t.Fatalf("%d barriers, want the listed one and two boundaries", len(v.Barriers))
	}
	long, across := v.BarrierFacts(v.Barriers[0]), v.BarrierFacts(v.Barriers[1])
	near(t, "distance from the shell", long.ShellDistance, 7, 1e-5)
	near(t, "top edge", v.Barriers[0].Sill[0].Z, 10.2, 1e-9)
	near(t, "height of an unlisted boundary", across.Height, 4, 1e-9)
	if long.OnMainBulkhead || !across.OnMainBulkhead || v.Barriers[1].Sill != nil {
		t.Errorf("wrong places: %+v, %+v", long, across)
	}
}

func TestMirror(t *testing.T) {
	const wings = loaded + "spaces: [{id: P, use: void, y: [6, 10]}, {id: C, use: void, y: [-6, 6]}, {id: S, use: void, y: [-10, -6]}]\n"
	const vents = "openings: [{id: VP, type: unprotected, at: [50, 9, 12], joins: [P]}, {id: VS, type: unprotected, at: [50, -9, 12], joins: [S]}]"
	m := shiptest.Vessel(t, wings+vents).Mirror()
	if m == nil || m.Spaces[0].ID() != "S" || m.Spaces[1].ID() != "C" || m.Openings["VP"] != "VS" {
		t.Errorf("wrong twins: %+v", m)
	}
	for name, text := range map[string]string{
		"use":          strings.Replace(wings, "P, use: void", "P, use: stores", 1),
		"permeability": strings.Replace(wings, "P, use: void", "P, permeability: 0.96, use: void", 1),
		"shape":        strings.NewReplacer("[6, 10]", "[6.01, 10]", "[-6, 6]", "[-6, 6.01]").Replace(wings),
		"vent height":  wings + strings.Replace(vents, "-9, 12", "-9, 12.01", 1),
		"vent type":    wings + strings.Replace(vents, "VS, type: unprotected", "VS, type: weathertight", 1),
		"vent space":   wings + strings.Replace(vents, "[S]", "[C]", 1),
		"air pipe":     wings + "air_pipes: [{space: P, area: 0.1, k: 2}]",
	} {
		if shiptest.Vessel(t, text).Mirror() != nil {
			t.Errorf("a ship whose sides differ in %s counts as symmetrical", name)
		}
	}
}
