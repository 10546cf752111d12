package index

import (
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Pipes says what each pipe that can leak does in the weighted cases of an index,
// in which flooding is minor up to an area.
func Pipes(v *vessel.Vessel, minorArea float64, cases []schema.IndexCase) (pipes []schema.PipeInIndex) {
	minor, areas := damage.Minor(v, minorArea), v.AreasBetween()
	for _, given := range v.Pipes {
		p, greatest := schema.PipeInIndex{ID: given.ID, Minor: true}, 0.0
		for i, s := range v.Stretches {
			if s.ID == p.ID {
				p.Minor, greatest = p.Minor && minor.Cuts(s.Connection), max(greatest, areas[i])
			}
		}
		if greatest == 0 {
			continue
		}
		if !math.IsInf(greatest, 1) {
			p.AreaBetween = &greatest
		}
		for i := range cases {
			if c := &cases[i]; slices.Contains(c.Cut, p.ID) {
				p.Cases, p.Probability = p.Cases+1, p.Probability+c.Weight*c.P*c.R*c.V
			}
		}
		pipes = append(pipes, p)
	}
	return pipes
}
