package pipeline

import (
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/schema"
)

// floodableDiagram draws each curve at the permeabilities that the rules asked for.
func (s *Ship) floodableDiagram(ctx context.Context, facts schema.Facts) (schema.FloodableDiagram, error) {
	type curveAt struct {
		compartment int
		raised      bool
	}
	permeability := map[curveAt]float64{}
	for _, answer := range facts.FloodableLengths {
		if r := answer.Request; r.Compartment != nil {
			permeability[curveAt{*r.Compartment, r.Raised}] = r.Permeability
		}
	}
	type stretch struct {
		x            [2]float64
		permeability float64
	}
	var plain, raised []stretch
	diagram := schema.FloodableDiagram{Compartments: facts.Subdivision.Compartments}
	for _, c := range diagram.Compartments {
		mu, known := permeability[curveAt{c.Ordinal, false}]
		if last := len(plain) - 1; last >= 0 && plain[last].permeability == mu && plain[last].x[1] == c.X[0] {
			plain[last].x[1] = c.X[1]
		} else if known {
			plain = append(plain, stretch{c.X, mu})
		}
		if specific, known := permeability[curveAt{c.Ordinal, true}]; known && specific != mu {
			raised = append(raised, stretch{c.X, specific})
		}
	}
	for i, part := range slices.Concat(plain, raised) {
		const spacing = 1.5 // m
		steps := math.Ceil((part.x[1] - part.x[0]) / spacing)
		var at []float64
		for k := 0.0; k <= steps; k++ {
			at = append(at, part.x[0]+(part.x[1]-part.x[0])*k/steps)
		}
		curve, err := s.Model.FloodableLength(ctx, part.permeability, at, 0)
		switch {
		case err != nil:
			return diagram, err
		case i < len(plain):
			diagram.Curves = append(diagram.Curves, curve)
		default:
			diagram.Raised = append(diagram.Raised, curve)
		}
	}
	return diagram, nil
}
