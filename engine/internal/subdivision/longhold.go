package subdivision

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// longHolds measures the claims under SLS.14/Circ.446, annex 2 to 4.
func (s *survey) longHolds(ctx context.Context, compartments []schema.Compartment) ([]schema.LongHold, error) {
	if len(s.given.LongHolds) == 0 {
		return nil, nil
	}
	// The damage may fall anywhere, and so on any partial bulkhead.
	damages, err := damage.Generate(ctx, s.Vessel, schema.DamagePlan{Length: s.plan.Length, Penetration: s.plan.Penetration, Compartments: 2}, "")
	if err != nil {
		return nil, err
	}
	var holds []schema.LongHold
	for i, id := range s.given.LongHolds {
		space := s.Space(id)
		if space.UnderDeck.Volume == 0 {
			return nil, schema.Problems{s.Document.Problem(fmt.Sprintf("subdivision.long_holds[%d]", i),
				"space "+id+" does not lie under the bulkhead deck", "name the lower hold")}
		}
		at := slices.IndexFunc(compartments, func(c schema.Compartment) bool { return space.UnderDeck.Centre().X < c.X[1] })
		holds = append(holds, s.longHold(space, compartments[at], damages))
	}
	return holds, nil
}

func (s *survey) longHold(space *vessel.Space, c schema.Compartment, damages []damage.Damage) schema.LongHold {
	solid := s.under[space.Index]
	hold := schema.LongHold{
		Space: space.ID(), Compartment: c.Ordinal, LeastSpacing: math.Inf(1), Flooded: []string{},
		ShellDistance: min(s.Waterline.Depth(floating.Port, solid), s.Waterline.Depth(floating.Starboard, solid)),
	}
	for _, side := range damage.Sides {
		hold.LeastSpacing = min(hold.LeastSpacing, s.LeastSpacing(side, c.X))
	}

	inside := make([]geometry.Solid, len(s.Spaces))
	volumes := make([]float64, len(s.Spaces))
	for i := range s.Spaces {
		inside[i] = s.under[i].Clip(geometry.Between(geometry.AxisX, c.X[0], c.X[1])...)
		volumes[i] = inside[i].Volume()
		hold.Volume += volumes[i]
	}
	// A flooding and its mirror image fill twice its volume, less what they share.
	shared, passages := map[[2]int]float64{}, s.Passages()
	for _, d := range damages {
		spaces := slices.DeleteFunc(s.spread(d.Flooded, passages).Spaces(s.Vessel), func(a *vessel.Space) bool { return volumes[a.Index] == 0 })
		var volume float64
		for _, a := range spaces {
			volume += 2 * volumes[a.Index]
			for _, b := range spaces {
				pair := [2]int{a.Index, b.Index}
				if _, known := shared[pair]; !known {
					shared[pair] = vessel.Within(inside[a.Index], mirrorImage(b)).Volume()
				}
				volume -= shared[pair]
			}
		}
		if volume = min(volume, hold.Volume); volume > hold.FloodedVolume+1e-6 {
			hold.FloodedVolume, hold.Flooded = volume, damage.SetOf(spaces...).IDs(s.Vessel)
		}
	}
	return hold
}

// mirrorImage gives the space's regions reflected in the centreplane.
func mirrorImage(space *vessel.Space) [][]geometry.Plane {
	var regions [][]geometry.Plane
	for _, piece := range space.Pieces {
		region := slices.Clone(piece.Region)
		for i := range region {
			region[i].Normal.Y *= -1
		}
		regions = append(regions, region)
	}
	return regions
}
