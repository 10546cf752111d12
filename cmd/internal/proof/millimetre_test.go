package proof

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/marginline/marginline/schema"
)

// nudges each move one length of a ship, and say which.
var nudges = []func(u *untidy, by float64) string{
	func(u *untidy, by float64) string { return u.moveBoundary(2, by) },
	func(u *untidy, by float64) string {
		for _, c := range u.Conditions {
			*c.TCG += by
		}
		return "TCG"
	},
	func(u *untidy, by float64) string { return u.moveBoundary(0, by) },
	func(u *untidy, by float64) string {
		i := u.IntN(len(u.Bulkheads))
		if step := &u.BulkheadSteps[0]; step.Bulkhead == u.Bulkheads[i] {
			step.Bulkhead += by
			step.X = [2]float64{min(step.X[0], step.Bulkhead), max(step.X[1], step.Bulkhead)}
		}
		u.Bulkheads[i] += by
		return fmt.Sprint("the listed bulkhead ", i)
	},
	func(u *untidy, by float64) string { return u.moveBoundary(1, by) },
	func(u *untidy, by float64) string {
		u.Dimensions.BulkheadDeck += by
		return "the stated bulkhead deck"
	},
	func(u *untidy, by float64) string {
		u.Openings[0].At[2] += by
		return "an opening"
	},
}

// moveBoundary moves one face of a block, with every face that it bears on. Others in the same plane stay.
func (u *untidy) moveBoundary(axis int, by float64) string {
	type face struct{ block, end int }
	at := func(f face) *float64 { return &u.blocks[f.block].box[axis][f.end] }
	start := face{u.IntN(len(u.blocks)), u.IntN(2)}
	for slices.Contains(u.hull[axis][:], *at(start)) {
		start = face{u.IntN(len(u.blocks)), u.IntN(2)}
	}
	moved, plane := []face{start}, *at(start)
	for i := 0; i < len(moved); i++ {
		flat := u.blocks[moved[i].block].box
		flat[axis] = [2]float64{plane - 1e-6, plane + 1e-6}
		for k, b := range u.blocks {
			for end := range 2 {
				if _, overlap := b.common(flat); overlap && *at(face{k, end}) == plane && !slices.Contains(moved, face{k, end}) {
					moved = append(moved, face{k, end})
				}
			}
		}
	}
	for _, f := range moved {
		*at(f) += by
	}
	return fmt.Sprintf("the boundary of %s at %c = %g", u.blocks[start.block].space, "xyz"[axis], plane)
}

// clause is the gravest status of a rule on one quantity, and its least margin.
type clause struct {
	gravity int
	margin  float64
	unit    string
}

func clauses(r result) map[string]clause {
	found := map[string]clause{}
	for _, f := range r.Findings {
		if gravity := slices.Index([]string{schema.Pass, schema.Undecided, schema.Fail}, f.Status); gravity >= 0 && !turnsWithAnother(f, r) {
			c, known := found[f.RuleID+" "+f.Quantity]
			if !known {
				c.margin = math.Inf(1)
			}
			if c.gravity = max(c.gravity, gravity); f.Margin != nil {
				c.margin, c.unit = min(c.margin, *f.Margin), f.Unit
			}
			found[f.RuleID+" "+f.Quantity] = c
		}
	}
	return found
}

// turnsWithAnother reports whether a finding comes and goes at a threshold that is not its own limit.
func turnsWithAnother(f schema.Finding, r result) bool {
	switch f.RuleID {
	case "eu-2003-25/annex-ii-1.1": // it judges only the cases that pass Annex I
		return true
	case "solas90/8.2.4": // a first hump appears where its lever passes zero
		return f.Status == schema.Undecided && slices.ContainsFunc(r.Findings, func(other schema.Finding) bool {
			return other.RuleID == f.RuleID && other.Quantity == "gz_max" && reflect.DeepEqual(other.Subject, f.Subject) &&
				other.Actual != nil && *other.Actual < nearLimit["m"]
		})
	}
	return false
}

// nearLimit is what a millimetre can do to a figure by the ship's physics, with room to spare.
var nearLimit = map[string]float64{"m": 0.005, "deg": 0.2, "m·rad": 5e-4, "": 0.002}

func TestAMillimetreChangesNoVerdict(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		base := compute(t, untidyShip(seed), "as drawn")
		for k := range uint64(2) {
			u := drawUntidy(seed, true)
			name := nudges[(2*seed+k)%uint64(len(nudges))](u, []float64{0.001, -0.001}[u.IntN(2)])
			before, after := clauses(base), clauses(compute(t, u.build(), name))
			for key := range after {
				before[key] = outcomeOf(before, key)
			}
			for key, was := range before {
				if now := outcomeOf(after, key); now.gravity != was.gravity && min(math.Abs(was.margin), math.Abs(now.margin)) > nearLimit[was.unit] {
					t.Errorf("with %s moved, %s is %+v, not %+v", name, key, now, was)
				}
			}
		}
	})
}

// outcomeOf takes a clause with nothing to judge as passed.
func outcomeOf(found map[string]clause, key string) clause {
	if c, known := found[key]; known {
		return c
	}
	return clause{margin: math.Inf(1)}
}
