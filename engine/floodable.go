package engine

import (
	"context"
	"fmt"

	"github.com/marginline/marginline/engine/internal/subdivision"
	"github.com/marginline/marginline/schema"
)

func (m *Model) lengths() *subdivision.Lengths {
	l, _ := remember(m, func() (*subdivision.Lengths, error) { return subdivision.NewLengths(m.vessel), nil }, "slices") // cannot fail
	return l
}

// FloodableLength computes the curve of SOLAS 90 regulation 4 at the deepest
// subdivision draught, at the given points or else at count of them along the hull.
// Near its ends a length stops where the hull does.
func (m *Model) FloodableLength(ctx context.Context, permeability float64, at []float64, count int) (schema.FloodableCurve, error) {
	v := m.vessel
	if err := m.require(NeedLoading); err != nil {
		return schema.FloodableCurve{}, err
	}
	if v.Deepest == nil || len(v.Deck.MarginLine) == 0 {
		return schema.FloodableCurve{}, m.refuse("floodable lengths need a subdivision draught, and a bulkhead deck that meets the hull",
			"add the condition ds, and check dimensions.bulkhead_deck")
	}
	lengths := m.lengths()
	ends := lengths.Ends
	if len(at) == 0 {
		for i := range count {
			at = append(at, ends[0]+(ends[1]-ends[0])*float64(i)/float64(max(1, count-1)))
		}
	}
	requests := make([]schema.LengthRequest, len(at))
	for i, x := range at {
		const rounding = 1e-6
		if requests[i] = (schema.LengthRequest{X: x, Permeability: permeability}); x < ends[0]-rounding || x > ends[1]+rounding {
			return schema.FloodableCurve{}, m.refuse(fmt.Sprintf("x = %g lies outside the hull", x), fmt.Sprintf("give one from %.2f to %.2f", ends[0], ends[1]))
		}
	}
	found, err := lengths.All(ctx, v.Deepest, requests)
	curve := schema.FloodableCurve{
		Ship: v.Document.Ship.Name, Condition: v.Deepest.ID, Permeability: permeability, Ends: ends,
		MainBulkheads: append([]float64{}, v.Bulkheads...),
	}
	for i, x := range at {
		point := schema.FloodablePoint{X: x, Length: found[i].Length, LimitedBy: "margin-line"}
		for k, room := range [2]float64{x - ends[0], ends[1] - x} {
			if room = max(0, 2*room); room <= point.Length {
				point.Length, point.LimitedBy = room, [2]string{"aft-end", "forward-end"}[k]
			}
		}
		curve.Points = append(curve.Points, point)
	}
	return curve, err
}
