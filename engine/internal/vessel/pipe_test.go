package vessel_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const threeHolds = shiptest.Barge + `conditions: [{id: ds, draught: 5, kg: 7}]
spaces: [{id: A, use: void, x: [0, 20]}, {id: B, use: void, x: [20, 50]}, {id: C, use: void, x: [50, 100]}]
`

func highest(points []geometry.Vec) (z float64) {
	for _, p := range points {
		z = max(z, p.Z)
	}
	return z
}

// The pipe leaves A at 2 m, loops up to 9 m in B, and ends in C at 3 m. Its radius is 0.25 m.
func TestALoopIsACrestForCutsBeyondIt(t *testing.T) {
	v := shiptest.Vessel(t, threeHolds+
		"pipes: [{id: p, serves: [A, C], diameter: 0.5, route: [[10, 8, 2], [30, 8, 2], [30, 8, 9], [40, 8, 9], [40, 8, 3], [60, 8, 3]]}]")
	var got []string
	for _, c := range v.Network {
		from := "sea"
		if c.Kind == vessel.Pipe {
			from = c.Spaces[0].ID()
		}
		got = append(got, fmt.Sprintf("%s at %g to %s over %g", from, c.Mouths[0].X, c.Spaces[1].ID(), highest(c.Crest)))
		shiptest.Near(t, "area", c.Area, 0.19635, 1e-5)
	}
	want := []string{
		"A at 10 to C over 8.75",
		"sea at 20 to A over 1.75", "sea at 30 to A over 8.75", "sea at 50 to A over 8.75",
		"sea at 50 to C over 2.75", "sea at 40 to C over 8.75", "sea at 20 to C over 8.75",
	}
	if !slices.Equal(got, want) {
		t.Errorf("connections are %q, want %q", got, want)
	}
}

func TestWhichValvesCount(t *testing.T) {
	for _, c := range []struct {
		serves, from, valve, rest, want string
		connections                     int
	}{
		{"A, B", "10", "[20.3, 8, 2], at_sea: shut", "", "counts", 0},
		{"A", "20", "[20, 8, 2], at_sea: remote-closing", "", "counts", 0},
		{"A", "20.2", "[20.2, 8, 2], at_sea: shut", "", "counts", 0},
		{"A, B", "10", "[20, 8, 2], at_sea: open", "", "open", 3},
		{"A", "10", "[20, 8, 3], at_sea: shut", "", "off-route", 1},
		{"A", "10", "[10, 8, 2], at_sea: shut", "", "off-bulkhead", 1},
		{"A", "10", "[20, 8, 2], at_sea: shut", "boundaries: [{id: f, between: [A, B], class: a-class}]", "off-bulkhead", 2},
		{"C", "10", "[20, 8, 2], at_sea: shut", "", "astray", 1},
	} {
		v := shiptest.Vessel(t, threeHolds+fmt.Sprintf(
			"pipes: [{id: p, serves: [%s], diameter: 0.1, route: [[%s, 8, 2], [30, 8, 2]], valves: [{at: %s}]}]\n%s", c.serves, c.from, c.valve, c.rest))
		if got := v.Pipes[0].Valves[0].Credit; got != c.want || len(v.Network) != c.connections {
			t.Errorf("%v: %s, with %d connections", c, got, len(v.Network))
		}
		if c.want == "astray" && (v.Network[0].Astray != "C" || v.Network[0].Crest != nil) {
			t.Errorf("a pipe astray earns credit: %+v", v.Network[0])
		}
	}
}

func TestMirrorCoversPipes(t *testing.T) {
	pipe := func(id string, y, z float64) string {
		return fmt.Sprintf("{id: %s, serves: [A], diameter: 0.1, route: [[10, %g, 2], [15, %[2]g, %g], [30, %[2]g, 2]]}", id, y, z)
	}
	for pipes, want := range map[string]bool{
		pipe("p", 8, 3): false, pipe("p", 0, 3): true, pipe("p", 8, 3) + ", " + pipe("q", -8, 3): true, pipe("p", 8, 3) + ", " + pipe("q", -8, 4): false,
	} {
		if got := shiptest.Vessel(t, threeHolds+"pipes: ["+pipes+"]").Mirror() != nil; got != want {
			t.Errorf("%s: symmetrical is %t", pipes, got)
		}
	}
}

func TestARouteOfOnePlace(t *testing.T) {
	v := shiptest.Vessel(t, threeHolds+"pipes: [{id: p, serves: [A, B], diameter: 0.1, route: [[20, 8, 2], [20, 8, 2]]}]")
	if c := v.Network[0]; c.Kind != vessel.Pipe || c.Astray != "" {
		t.Errorf("it is not a hole in the bulkhead: %+v", c)
	}
}
