// Package sampling finds an attained index from random breaches. It knows no
// zones, barriers or decks, and so is a check on the package that does.
package sampling

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// Loading is one draught of the index.
type Loading struct {
	Condition       string
	Draught, Weight float64
	// S is the least over the fillings of the tanks in a set.
	S func(damage.Set) (float64, error)
}

// Study draws the breaches of one ship.
type Study struct {
	Vessel       *vessel.Vessel
	Distribution Distribution
	Loadings     []Loading
}

// Batch is the number of breaches that one stream of random numbers gives, so that
// the result is the same on any number of cores.
const Batch = 500

// Run strikes every loading with each of count breaches. done is called after each batch.
func (s *Study) Run(ctx context.Context, count int, seed uint64, done func()) (schema.Sampled, error) {
	// means holds the mean s of each batch: by loading, and last their weighted sum, with its variance.
	batches := (count + Batch - 1) / Batch
	means, variances, sizes := make([][]float64, len(s.Loadings)+1), make([]float64, batches), make([]float64, batches)
	for k := range means {
		means[k] = make([]float64, batches)
	}
	err := parallel.Each(ctx, batches, func(i int) error {
		defer done()
		random, sums := rand.New(rand.NewPCG(seed, uint64(i))), make([]float64, min(Batch, count-i*Batch))
		sizes[i] = float64(len(sums))
		for n := range sums {
			factors, err := s.strike(random)
			if err != nil || ctx.Err() != nil {
				return err
			}
			for k, factor := range factors {
				means[k][i] += factor / sizes[i]
				sums[n] += s.Loadings[k].Weight * factor
			}
		}
		means[len(s.Loadings)][i], variances[i] = stat.PopMeanVariance(sums, nil)
		return nil
	})
	attained, between := stat.PopMeanVariance(means[len(s.Loadings)], sizes)
	result := schema.Sampled{
		Breaches: count, Seed: int(seed), Attained: attained, StandardError: math.Sqrt(max(0, between+stat.Mean(variances, sizes)) / float64(count-1)),
	}
	for k, loading := range s.Loadings {
		result.Partials = append(result.Partials, schema.SampledPartial{Condition: loading.Condition, Attained: stat.Mean(means[k], sizes)})
	}
	return result, err
}

// strike draws one breach, and gives its s in each loading.
func (s *Study) strike(random *rand.Rand) ([]float64, error) {
	v := s.Vessel
	from, to, depth, rise := s.Distribution.draw(random)
	side, terminals := vessel.Sides[random.IntN(len(vessel.Sides))], v.Terminals()
	b := breach.Breach{X: vessel.Anywhere, Across: vessel.Anywhere, Depth: max(vessel.Contact, depth*v.Breadth())}
	for k, share := range [2]float64{from, to} {
		if share > 0 && share < 1 { // one that passes a terminal takes what lies beyond it too
			b.X[k] = terminals[0] + share*(terminals[1]-terminals[0])
		}
	}
	meets := func() []breach.Contact { return v.PipesFromSide(side).Meets(b, v.FromSide(side).Meets(b, nil)) }
	whole := meets()
	if s.Distribution.toCentreline() {
		b.From, b.Depth = &breach.Line{}, -vessel.Contact
		near := damage.SetMet(meets())
		whole = slices.DeleteFunc(whole, func(c breach.Contact) bool { return !near.Covers(damage.SetMet([]breach.Contact{c})) })
	}
	factors := make([]float64, len(s.Loadings))
	for k, loading := range s.Loadings {
		var contacts []breach.Contact
		for _, c := range whole {
			if top := loading.Draught + rise; c.Across[0] < top {
				c.Across[1] = min(c.Across[1], top)
				contacts = append(contacts, c)
			}
		}
		var err error
		if factors[k], err = least(v, contacts, loading); err != nil {
			return nil, err
		}
	}
	return factors, nil
}

// least raises the foot of a breach past one space after another, since the worst lesser extent governs.
func least(v *vessel.Vessel, contacts []breach.Contact, loading Loading) (float64, error) {
	worst, err := loading.S(damage.SetMet(contacts).Leaking(v))
	for err == nil && worst > 0 {
		foot := math.Inf(1)
		for _, c := range contacts {
			foot = min(foot, c.Across[1]+vessel.Flush)
		}
		if contacts = slices.DeleteFunc(contacts, func(c breach.Contact) bool { return c.Across[1] <= foot }); len(contacts) == 0 {
			break
		}
		var factor float64
		factor, err = loading.S(damage.SetMet(contacts).Leaking(v))
		worst = min(worst, factor)
	}
	return worst, err
}
