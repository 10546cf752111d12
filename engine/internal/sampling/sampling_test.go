package sampling

import (
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

// A duct from A runs the length of the ship, with its outer side 3 m in from the port shell and its
// bottom 2 m over the water. s is 0 if it is cut while A is whole.
func TestRandomBreachesCutPipes(t *testing.T) {
	v := shiptest.Vessel(t, shiptest.Barge+`conditions: [{id: ds, draught: 5, kg: 7}]
spaces: [{id: A, use: void, x: [0, 40]}, {id: F, use: void, x: [40, 100]}]
pipes: [{id: p, serves: [A], diameter: 1, route: [[30, 6.5, 7.5], [100, 6.5, 7.5]]}]`)
	distribution, err := Solas2009(100)
	shiptest.Check(t, err)
	study := Study{Vessel: v, Distribution: distribution, Loadings: []Loading{{Draught: 5, Weight: 1, S: func(set damage.Set) (float64, error) {
		return float64(1 - len(set.Connections(v))), nil
	}}}}
	sampled, err := study.Run(t.Context(), 40_000, 1, func() {})
	shiptest.Check(t, err)
	m, forward := probability.NewSolas2009(100, 20), probability.Zones{0, 40, 100}.Span(1, 1)
	shiptest.Near(t, "loss", 1-sampled.Attained, m.P(forward)*(1-m.R(forward, 3))*(1-m.V(7, 5))/2, 3*sampled.StandardError)
}
