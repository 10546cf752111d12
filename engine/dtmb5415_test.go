package engine_test

import (
	"testing"

	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

func dtmb5415(tb testing.TB) *engine.Model {
	tb.Helper()
	document, err := schema.Load(shiptest.Shared(tb, "cases/dtmb5415.yaml"))
	shiptest.Check(tb, err)
	model, err := engine.New(tb.Context(), document, engine.NeedLoading)
	shiptest.Check(tb, err)
	return model
}

// curve gives the free-trim levers from 0° to 60° in fives.
func curve(tb testing.TB, model *engine.Model) []schema.Lever {
	tb.Helper()
	stability, err := model.Stability(schema.Plan{}, engine.CurveRequest{Condition: "trial", Heels: []float64{0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60}})
	shiptest.Check(tb, err)
	return stability.Curve
}

func TestDTMB5415(t *testing.T) {
	// VTK, Manifold and meshmagick on this mesh; and Ariffin's thesis of 2017, figure 3.15.
	check := []float64{0, 0.1638, 0.3247, 0.4869, 0.6522, 0.8235, 0.9715, 1.0506, 1.0602, 1.0099, 0.9116, 0.7760, 0.6129}
	published := []float64{0, 0.171, 0.339, 0.505, 0.674, 0.848, 0.993, 1.069, 1.077, 1.025, 0.924, 0.789, 0.625}
	for i, lever := range curve(t, dtmb5415(t)) {
		shiptest.Near(t, "GZ against the check row", *lever.GZ, check[i], 1e-4)
		shiptest.Near(t, "GZ against the published row", *lever.GZ, published[i], 0.03)
	}
}

func BenchmarkDTMB5415Curve(b *testing.B) {
	model := dtmb5415(b)
	for i := 1.0; b.Loop(); i++ {
		// Each curve has a KG of its own, or the hull would only repeat the cuts that it kept.
		b.StopTimer()
		fresh, err := model.Lowered(i * 1e-9)
		shiptest.Check(b, err)
		b.StartTimer()
		curve(b, fresh)
	}
}
