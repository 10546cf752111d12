package engine_test

import (
	"testing"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

// dtmb5415 loads the hull, and returns the call that gives its free-trim curve from 0° to 60° in fives.
func dtmb5415(tb testing.TB) func() []schema.Lever {
	tb.Helper()
	document, err := schema.Load(shiptest.Shared(tb, "cases/dtmb5415.yaml"))
	shiptest.Check(tb, err)
	model, err := engine.New(tb.Context(), document, engine.NeedLoading)
	shiptest.Check(tb, err)
	request := engine.CurveRequest{Condition: "trial", Heels: []float64{0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60}}
	return func() []schema.Lever {
		stability, err := model.Stability(schema.Plan{}, request)
		shiptest.Check(tb, err)
		return stability.Curve
	}
}

func TestDTMB5415(t *testing.T) {
	// VTK, Manifold and meshmagick on this mesh; and Ariffin's thesis of 2017, figure 3.15.
	check := []float64{0, 0.1638, 0.3247, 0.4869, 0.6522, 0.8235, 0.9715, 1.0506, 1.0602, 1.0099, 0.9116, 0.7760, 0.6129}
	published := []float64{0, 0.171, 0.339, 0.505, 0.674, 0.848, 0.993, 1.069, 1.077, 1.025, 0.924, 0.789, 0.625}
	for i, lever := range dtmb5415(t)() {
		shiptest.Near(t, "GZ against the check row", *lever.GZ, check[i], 1e-4)
		shiptest.Near(t, "GZ against the published row", *lever.GZ, published[i], 0.03)
	}
}

func BenchmarkDTMB5415Curve(b *testing.B) {
	curve := dtmb5415(b)
	for b.Loop() {
		curve()
	}
}
