package vessel_test

import (
	"testing"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

const afloat = shiptest.Barge + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

func TestLeastSpacingOfPartialBulkheads(t *testing.T) {
	for name, c := range map[string]struct {
		spaces string
		want   float64
	}{
		"upright": {"{id: A, use: void, x: [20, 40]}, {id: B, use: void, x: [40, 44]}, {id: C, use: void, x: [44, 70]}", 4},
		"raked": {`{id: A, use: void, profile: [[20, 0], [40, 0], [40.6, 12], [20, 12]]}, {id: B, use: void, profile: [[40, 0], [44, 0], [44.6, 12], [40.6, 12]]},
  {id: C, use: void, profile: [[44, 0], [70, 0], [70, 12], [44.6, 12]]}`, 4},
		"staggered": {`{id: A, use: void, parts: [{x: [20, 40], z: [0, 3]}, {x: [20, 41], z: [3, 6]}, {x: [20, 42], z: [6, 12]}]},
  {id: B, use: void, parts: [{x: [40, 44], z: [0, 3]}, {x: [41, 45], z: [3, 6]}, {x: [42, 46], z: [6, 12]}]},
  {id: C, use: void, parts: [{x: [44, 70], z: [0, 3]}, {x: [45, 70], z: [3, 6]}, {x: [46, 70], z: [6, 12]}]}`, 4},
		"a small tank is none": {`{id: T, use: liquid, x: [40, 42], z: [0, 3]}, {id: C, use: void, x: [50, 70]},
  {id: A, use: void, parts: [{x: [20, 50], z: [3, 12]}, {x: [20, 40], z: [0, 3]}, {x: [42, 50], z: [0, 3]}]}`, 20},
	} {
		v := shiptest.Vessel(t, afloat+"spaces: ["+c.spaces+"]")
		shiptest.Near(t, name, v.LeastSpacing(floating.Port, vessel.Range{20, 70}), c.want, 0.002)
	}
}

// The duct lengthens the void, and must not thin out its share.
func TestStations(t *testing.T) {
	v := shiptest.Vessel(t, afloat+"spaces: [{id: V, use: void, parts: [{x: [0, 10], y: [-10, 5]}, {x: [10, 90], y: [-0.5, 0.5]}]}]")
	stations := v.Stations(v.Deepest)
	if len(stations) != 2 {
		t.Fatalf("stations %v", stations)
	}
	shiptest.Near(t, "in the void", stations[0].Shares[0].Share, 0.75, 1e-9)
	shiptest.Near(t, "along the duct", stations[1].Shares[0].Share, 0.05, 1e-9)
}
