package vessel_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

// The bulkhead at 50 steps forward to 54 under a height of 2 m. The deck is at 8 m.
const steppedHolds = shiptest.Barge + `conditions: [{id: ds, draught: 5, kg: 7}]
bulkheads: [20, 50]
bulkhead_steps: [{bulkhead: 50, x: [50, 54]}]
spaces:
  - {id: A, use: void, x: [0, 20], z: [0, 8]}
  - {id: B, use: void, x: [20, 50], z: [2, 8]}
  - {id: LOW, use: void, x: [20, 54], z: [0, 2]}
  - {id: C, use: void, x: [50, 100], z: [2, 8]}
  - {id: D, use: void, x: [54, 100], z: [0, 2]}
  - {id: TOP, use: void, z: [8, 12]}
`

func TestWhereAPipePiercesBulkheads(t *testing.T) {
	for name, c := range map[string]struct{ pipe, want string }{
		"sloping through two":    {"[A], route: [[10, 0, 3], [60, 5, 5.5]]", "20 [20 1 3.5] false, 50 [50 4 5] false"},
		"valved at the first":    {"[A], route: [[10, 0, 3], [60, 0, 3]], valves: [{at: [20.4, 0, 3], at_sea: shut}]", "20 [20 0 3] true, 50 [50 0 3] false"},
		"with an open valve":     {"[A], route: [[10, 0, 3], [30, 0, 3]], valves: [{at: [20, 0, 3], at_sea: open}]", "20 [20 0 3] false"},
		"over the deck":          {"[A, B], route: [[10, 0, 3], [10, 0, 9], [30, 0, 9], [30, 0, 3]]", ""},
		"ending at the bulkhead": {"[A], route: [[10, 0, 3], [20, 0, 3]]", ""},
		"opening in it":          {"[A], route: [[20.1, 0, 3], [30, 0, 3]]", "20 [20.1 0 3] false"},
		"there and back":         {"[A], route: [[10, 0, 3], [25, 0, 3], [25, 2, 3], [10, 2, 3]]", "20 [20 0 3] false, 20 [20 2 3] false"},
		"within the step":        {"[LOW], route: [[45, 0, 1], [53, 0, 1]]", ""},
		"up through the step":    {"[LOW], route: [[52, 0, 1], [52, 0, 4]]", "50 [52 0 2] false"},
	} {
		var got []string
		for _, p := range shiptest.Vessel(t, steppedHolds+"pipes: [{id: p, diameter: 0.1, serves: "+c.pipe+"}]").Pipes[0].Piercings {
			got = append(got, fmt.Sprintf("%g %.4g %t", p.Bulkhead, p.At, p.Valved))
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func TestFromWhereWaterReachesASpace(t *testing.T) {
	const (
		hatch = "openings: [{id: o, at: [30, 0, 2], "
		pipe  = "pipes: [{id: p, diameter: 0.1, route: [[30, 0, 1], [30, 0, 3]], serves: "
	)
	for way, want := range map[string]string{
		"boundaries: [{id: a, between: [B, LOW], class: open}, {id: b, between: [LOW, D], class: a-class}]": "LOW D",

		hatch + "type: unprotected, joins: [LOW, B]}]":                "LOW",
		hatch + "type: weathertight, joins: [LOW]}]":                  "LOW",
		hatch + "type: watertight, joins: [LOW, B]}]":                 "",
		hatch + "type: unprotected, joins: [B, LOW], one_way: true}]": "",
		pipe + "[LOW, B]}]": "LOW",
		pipe + "[LOW]}]":    "",
		pipe + "[LOW, B], valves: [{at: [30, 0, 2], at_sea: shut}]}]": "",

		"openings: [{id: o, at: [30, 0, 8], type: unprotected, joins: [TOP, B]}]":                                "",
		"pipes: [{id: p, diameter: 0.1, serves: [A, B], route: [[9, 0, 3], [9, 0, 9], [30, 0, 9], [30, 0, 3]]}]": "",
	} {
		if got := strings.Join(vessel.Sources(shiptest.Vessel(t, steppedHolds+way).Passages(), "B"), " "); got != want {
			t.Errorf("%s: from %q, want %q", way, got, want)
		}
	}
}
