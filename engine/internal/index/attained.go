package index

import (
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/probability"
	"github.com/marginline/marginline/engine/internal/survival"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// Distribution is an edition's p, r and v.
type Distribution interface {
	probability.Model
	// V is the chance that a damage stays under a height.
	V(height, draught float64) float64
}

// Study is the index of one edition.
type Study struct {
	*Layout
	Model  Distribution
	Groups []Group

	breadth      float64
	toCentreline bool
}

// NewStudy takes the formulas of "1992" or "2009".
func NewStudy(l *Layout, formulas string) *Study {
	p := l.Vessel.Particulars()
	s := &Study{Layout: l, Model: probability.NewSolas2009(p.SubdivisionLength, p.Breadth), breadth: p.Breadth}
	if formulas == "1992" {
		s.Model, s.toCentreline = probability.Cargo1992{Ls: p.SubdivisionLength, B: p.Breadth}, true
	}
	s.Groups = l.Groups(s.Model, math.MaxInt)
	return s
}

// Survive gives s for a flooding in one of the loadings.
type Survive func(loading int, flooded damage.Set) (survival.Factor, error)

// Cases works out every damage in each loading, and returns them by loading.
// The weights are left at ½, for the side. done is called once for each group.
func (s *Study) Cases(ctx context.Context, loadings []schema.ConditionFacts, survive Survive, done func()) ([][]schema.IndexCase, error) {
	found := make([][][]schema.IndexCase, len(loadings))
	for i := range found {
		found[i] = make([][]schema.IndexCase, len(s.Groups))
	}
	err := parallel.Each(ctx, len(s.Groups), func(g int) error {
		defer done()
		for side := range damage.Sides {
			penetrations := s.penetrations(s.Groups[g], side, s.breadth, s.toCentreline)
			for i, loading := range loadings {
				cases, err := s.group(ctx, s.Groups[g], side, penetrations, loading, func(set damage.Set) (survival.Factor, error) { return survive(i, set) })
				if err != nil {
					return err
				}
				found[i][g] = append(found[i][g], cases...)
			}
		}
		return nil
	})
	byLoading := make([][]schema.IndexCase, len(loadings))
	for i := range found {
		byLoading[i] = slices.Concat(found[i]...)
	}
	return byLoading, err
}

func (s *Study) group(ctx context.Context, g Group, side int, penetrations []Penetration, loading schema.ConditionFacts,
	survive func(damage.Set) (survival.Factor, error),
) ([]schema.IndexCase, error) {
	var (
		cases     []schema.IndexCase
		shallower float64
	)
	for _, penetration := range penetrations {
		c := s.newCase(s.Model, g, side, penetration, &shallower)
		c.Condition, c.Trim = loading.ID, loading.Trim
		var lower float64
		for _, height := range penetration.decks(loading.Draught) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if c.H, c.V = nil, 1-lower; !math.IsInf(height, 1) {
				c.H, c.V = &height, s.Model.V(height, loading.Draught)-lower
			}
			if lower += c.V; c.V <= 0 {
				continue
			}
			if err := worst(&c, s.Vessel, penetration.floodings(s.Vessel, side, height), survive); err != nil {
				return nil, err
			}
			cases = append(cases, c)
		}
	}
	return cases, nil
}

// newCase fills in p and r for a penetration. shallower holds p·r of those
// before it, and is moved on.
func (l *Layout) newCase(m probability.Model, g Group, side int, p Penetration, shallower *float64) schema.IndexCase {
	const bothSides = 0.5
	c := schema.IndexCase{
		Side: vessel.SideName(damage.Sides[side]), Zones: [2]int{g.First + 1, g.Last + 1}, B: p.B, V: 1, Weight: bothSides,
		P: l.Within(m, g, Penetration{Deepest: true}),
	}
	within := l.Within(m, g, p)
	if c.P != 0 {
		c.R = (within - *shallower) / c.P
	}
	*shallower = within
	return c
}

// worst gives a case the least s of its floodings, the first of which is the full extent.
func worst(c *schema.IndexCase, v *vessel.Vessel, floodings []damage.Set, survive func(damage.Set) (survival.Factor, error)) error {
	least, set := survival.Factor{S: math.Inf(1)}, floodings[0]
	for _, flooded := range floodings {
		f, err := survive(flooded)
		if err != nil {
			return err
		}
		if f.S < least.S {
			least, set = f, flooded
		}
		if least.S == 0 {
			break
		}
	}
	c.S, c.LimitedBy, c.Flooded, c.RoRo = least.S, least.Reason(), set.IDs(v), survival.HasRoRo(v, floodings[0])
	return nil
}

// Sum weights the cases of one loading, and returns their partial index and probability.
func Sum(cases []schema.IndexCase, weight float64) (attained, covered float64) {
	for i := range cases {
		c := &cases[i]
		chance := c.Weight * c.P * c.R * c.V
		covered += chance
		if c.A != nil {
			chance *= *c.A
		}
		attained += chance * c.S
		c.Weight, c.Contribution, c.Loss = weight*c.Weight, weight*chance*c.S, weight*chance*(1-c.S)
	}
	return attained, covered
}
