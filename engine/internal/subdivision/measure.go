package subdivision

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// survey holds the ship's spaces cut off at the margin line.
type survey struct {
	*vessel.Vessel
	plan  schema.SubdivisionPlan
	given schema.Subdivision
	ends  vessel.Range
	under []geometry.Solid // by space
}

// Measure takes the facts of regulations 5 to 7 from the arrangement.
func Measure(ctx context.Context, v *vessel.Vessel, plan schema.SubdivisionPlan) (schema.SubdivisionFacts, error) {
	s := &survey{Vessel: v, plan: plan, given: v.Subdivision(), ends: ends(v)}
	s.under = make([]geometry.Solid, len(v.Spaces))
	if err := parallel.Each(ctx, len(v.Spaces), func(i int) error {
		s.under[i] = vessel.Within(v.Spaces[i].Solid, v.Deck.UnderMarginLine())
		return nil
	}); err != nil {
		return schema.SubdivisionFacts{}, err
	}
	facts := schema.SubdivisionFacts{Bulkheads: s.bulkheads(), DeckSteps: s.deckSteps()}
	limits := []float64{s.ends[0]}
	for _, b := range facts.Bulkheads {
		if b.Counts {
			limits = append(limits, b.X)
		}
	}
	facts.Compartments = vessel.Between(append(limits, s.ends[1]))

	machinery, err := s.machinerySpace(facts.Compartments)
	if err != nil {
		return facts, err
	}
	for i, x := range []vessel.Range{{s.ends[0], machinery[0]}, machinery, {machinery[1], s.ends[1]}} {
		if x[1] > x[0] {
			facts.Portions = append(facts.Portions, s.portion([]string{"aft", "machinery", "forward"}[i], x))
		}
	}
	for i, space := range v.Spaces {
		if space.Given.Use == "accommodation" {
			facts.AccommodationAbove += space.Volume() - s.under[i].Volume()
		}
		if s.isBunker(space) {
			facts.BunkerVolume += s.under[i].Volume() - s.volumeIn(space, machinery)
		}
	}
	facts.LongHolds, err = s.longHolds(ctx, facts.Compartments)
	return facts, err
}

func (s *survey) volumeIn(space *vessel.Space, x vessel.Range) float64 {
	if x[1] <= max(x[0], space.Bounds.Min.X) || x[0] >= space.Bounds.Max.X {
		return 0
	}
	return s.under[space.Index].Clip(geometry.Between(geometry.AxisX, x[0], x[1])...).Volume()
}

// isBunker takes, where none are listed, every tank that stands clear of the
// bottom: that gives the higher criterion of service.
func (s *survey) isBunker(space *vessel.Space) bool {
	if s.given.FuelBunkers != nil {
		return slices.Contains(s.given.FuelBunkers, space.ID())
	}
	const lowestInnerBottom = 0.5
	return space.Given.Use == "liquid" && space.Bounds.Min.Z > lowestInnerBottom
}

// machinerySpace is that of regulation 2.8. It is empty, at the stern, if the ship has none.
func (s *survey) machinerySpace(compartments []schema.Compartment) (vessel.Range, error) {
	extent := vessel.Nowhere
	for _, c := range compartments {
		holdsMachinery := slices.ContainsFunc(s.Spaces, func(space *vessel.Space) bool {
			x := space.UnderDeck.Centre().X
			return space.Given.Use == "machinery" && space.UnderDeck.Volume > 0 && c.X[0] <= x && x < c.X[1]
		})
		given := s.given.MachinerySpace
		if given == nil && holdsMachinery || given != nil && c.X[1] > given[0]+vessel.Contact && c.X[0] < given[1]-vessel.Contact {
			extent = vessel.Union(extent, c.X)
		}
	}
	switch {
	case extent != vessel.Nowhere:
		return extent, nil
	case s.given.MachinerySpace != nil:
		return extent, schema.Problems{s.Document.Problem("subdivision.machinery_space",
			fmt.Sprintf("it lies outside the hull, which runs from %.2f to %.2f", s.ends[0], s.ends[1]), "give the x of its two bulkheads")}
	default:
		return vessel.Range{s.ends[0], s.ends[0]}, nil
	}
}

func (s *survey) portion(name string, x vessel.Range) schema.Portion {
	p := schema.Portion{Name: name, X: x}
	for _, space := range s.Spaces {
		volume := s.volumeIn(space, x)
		switch p.Volume += volume; space.Given.Use {
		case "accommodation":
			p.Accommodation += volume
		case "stores", "dry-cargo", "container":
			// Ro-ro spaces are left out: they flood far beyond the 60 % that the formulas assume for cargo.
			p.Cargo += volume
		}
	}
	return p
}

func (s *survey) deckSteps() []schema.DeckStep {
	var steps []schema.DeckStep
	line := s.Document.Dimensions.DeckLine
	for i := 1; i < len(line); i++ {
		if a, b := line[i-1], line[i]; a[0] == b[0] && math.Abs(a[1]-b[1]) > vessel.Contact && a[0] > s.ends[0] && a[0] < s.ends[1] {
			steps = append(steps, schema.DeckStep{X: a[0], Z: min(a[1], b[1])})
		}
	}
	return steps
}
