package transient

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

func benchmark(b *testing.B, p Problem, want Outcome) {
	b.Helper()
	for i := 1.0; b.Loop(); i++ {
		// Each run has a KG of its own, or the hull would only repeat the cuts that it kept.
		p.Condition.Ship.G.Z -= 1e-12 * i
		b.ReportMetric(float64(len(run(b, p, want, 60, 600).Steps)), "steps")
	}
}

// BenchmarkChain is the rules' problem: a wing, a small pipe, a duct space of 5 m³ and the other wing.
func BenchmarkChain(b *testing.B) {
	benchmark(b, problem(b, barge(6, `spaces:
  - {id: S, use: void, x: [20, 45], y: [-10, -5]}
  - {id: K, use: void, x: [30, 31], y: [-5, 5], z: [0, 0.5]}
  - {id: P, use: void, x: [20, 45], y: [5, 10]}
cross_flooding:
  - {id: A, between: [S, K], ends: [[30.5, -5, 0.25], [30.5, -4.9, 0.25]], sections: [{diameter: 0.15, length: 0.1}], self_acting: true}
  - {id: B, between: [K, P], ends: [[30.5, 4.9, 0.25], [30.5, 5, 0.25]], sections: [{width: 1, height: 0.5, length: 0.1}], self_acting: true}
air_pipes: [{space: K, area: 0.1, k: 2}, {space: P, area: 0.5, k: 2}]
`), "S"), AtRest)
}

// BenchmarkRoPax is ten minutes of flooding through four holes and the duct between the wings.
func BenchmarkRoPax(b *testing.B) {
	text, err := os.ReadFile(shiptest.Fixture(b, "ropax/ropax.yaml"))
	shiptest.Check(b, err)
	p := problem(b, strings.Replace(string(text), "ropax.stl", shiptest.Fixture(b, "ropax/ropax.stl"), 1))
	p = p.holed("DB6", 60, -5, 0, 0.3).holed("VOID6", 60, -11, 3, 0.5).holed("DB7", 70, -5, 0, 0.3).holed("WING7S", 70, -11, 3, 0.5)
	p.Horizon = 600
	p.Connections = slices.DeleteFunc(slices.Clone(p.Connections), func(c *vessel.Connection) bool { return c.Kind == vessel.Leak || !Sized(c) })
	benchmark(b, p, Flooding)
}
