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

	reach reach
}

// NewStudy takes the formulas of "1992" or "2009".
func NewStudy(l *Layout, formulas string) *Study {
	p := l.Vessel.Particulars()
	s := &Study{Layout: l, Model: probability.NewSolas2009(p.SubdivisionLength, p.Breadth), reach: reach{breadth: p.Breadth, b: byMean}}
	if formulas == "1992" {
		s.Model, s.reach = probability.Cargo1992{Ls: p.SubdivisionLength, B: p.Breadth}, reach{p.Breadth, true, byGreatest}
	}
	s.Groups = l.Groups(s.Model, math.MaxInt)
	return s
}

// Loading is a condition with what gives s in it.
type Loading struct {
	schema.ConditionFacts
	// Worst gives the least s of a flooding over the fillings of the Tanks in it.
	Worst func(damage.Set) (survival.Filling, error)
	Tanks damage.Set
}

// Cases works out every damage in each loading, and returns them by loading.
// The weights are left at ½, for the side. done is called once for each group.
func (s *Study) Cases(ctx context.Context, loadings []Loading, done func()) ([][]schema.IndexCase, error) {
	found := make([][][]schema.IndexCase, len(loadings))
	for i := range found {
		found[i] = make([][]schema.IndexCase, len(s.Groups))
	}
	err := parallel.Each(ctx, len(s.Groups), func(g int) error {
		defer done()
		for side := range damage.Sides {
			penetrations := s.penetrations(s.Groups[g], side, s.reach)
			for i, loading := range loadings {
				cases, err := s.group(ctx, s.Groups[g], side, penetrations, loading)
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

func (s *Study) group(ctx context.Context, g Group, side int, penetrations []Penetration, loading Loading) ([]schema.IndexCase, error) {
	var (
		cases     []schema.IndexCase
		shallower float64
	)
	for i, penetration := range penetrations {
		start := len(cases)
		c := s.newCase(s.Model, g, side, &penetration, &shallower)
		c.Condition, c.Trim = loading.ID, loading.Trim
		lower, top := 0.0, vessel.Range{1: loading.Draught}
		for _, height := range penetration.decks(loading.Draught) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if c.H, c.V = nil, 1-lower; !math.IsInf(height, 1) {
				c.H, c.V = &height, s.Model.V(height, loading.Draught)-lower
			}
			if lower, top = lower+c.V, (vessel.Range{top[1], height}); c.V <= 0 {
				continue
			}
			if err := worst(&c, s.Vessel, penetration.floodings(s.Vessel, top, loading.Tanks), loading.Worst); err != nil {
				return nil, err
			}
			cases = append(cases, c)
		}
		if i > 0 && penetrations[i-1].toWing {
			cases = withoutHarmlessWing(cases, start)
		}
	}
	return cases, nil
}

// withoutHarmlessWing joins the cases from start on with those before them, which end
// at a wing, if that wing flooding alone lowers no s.
func withoutHarmlessWing(cases []schema.IndexCase, start int) []schema.IndexCase {
	deeper := cases[start:]
	first := start - len(deeper)
	if first < 0 || !slices.EqualFunc(cases[first:start], deeper, func(a, b schema.IndexCase) bool { return a.S == b.S && a.V == b.V && a.Unsearched == b.Unsearched }) {
		return cases
	}
	for i := range deeper {
		deeper[i].R += cases[first+i].R
	}
	return slices.Delete(cases, first, start)
}

// newCase fills in p and r for a penetration. shallower holds p·r of those
// before it, and is moved on.
func (l *Layout) newCase(m probability.Model, g Group, side int, p *Penetration, shallower *float64) schema.IndexCase {
	const bothSides = 0.5
	c := schema.IndexCase{
		Side: vessel.SideName(damage.Sides[side]), Zones: [2]int{g.First + 1, g.Last + 1}, B: p.B, V: 1, Weight: bothSides,
		P: l.Within(m, g, &Penetration{Deepest: true}),
	}
	within := l.Within(m, g, p)
	if c.P != 0 {
		c.R = (within - *shallower) / c.P
	}
	*shallower = within
	return c
}

// worst gives a case the least s of its floodings, the first of which is the full extent.
func worst(c *schema.IndexCase, v *vessel.Vessel, floodings []damage.Set, of func(damage.Set) (survival.Filling, error)) error {
	var least survival.Filling
	for i, flooded := range floodings {
		f, err := of(flooded)
		if err != nil {
			return err
		}
		if least = least.Or(f, i == 0); least.S == 0 {
			break
		}
	}
	c.Supposing, c.Unsearched = least.Supposing, least.Unsearched
	c.S, c.LimitedBy, c.Flooded, c.RoRo = least.S, least.Reason(), least.Flooded.IDs(v), survival.HasRoRo(v, floodings[0])
	c.Cut = least.Flooded.Connections(v)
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
