package damage

import (
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/breach"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// always is the call for a damage that no compartment standard bears on.
var always = call{{standard: 1}, {standard: 1}}

// Bottom lists what a box standing on the keel line floods, at every position
// and every lesser size, where that includes one of the plan's spaces.
func Bottom(ctx context.Context, v *vessel.Vessel, plan schema.BottomPlan, tanks Set) ([]Damage, error) {
	var sides []float64
	for _, s := range v.Spaces {
		for _, p := range s.Pieces {
			for _, plane := range p.Region {
				if math.Abs(plane.Normal.Y) == 1 {
					sides = append(sides, plane.Offset*plane.Normal.Y)
				}
			}
		}
	}
	limits, depth := append(v.Limits(), plan.ForwardFrom), plan.Height-vessel.Flush
	square := steps(vessel.XOf(v.Bounds), limits)
	xs, ys := tips(v.FromBelow(), square, depth)
	pipeXs, pipeYs := tips(v.PipesFromBelow(), square, depth)
	s := sweep{
		vessel: v, view: v.FromBelow(), pipes: v.PipesFromBelow(), depth: depth,
		along:  steps(vessel.XOf(v.Bounds), withNew(withNew(limits, xs), pipeXs), plan.Length),
		across: steps(vessel.Range{v.Bounds.Min.Y, v.Bounds.Max.Y}, withNew(withNew(sides, ys), pipeYs), plan.Breadth[:]...),
		limits: func(x vessel.Range) (call, float64, bool) {
			if x[1] > plan.ForwardFrom {
				return always, plan.Breadth[1], fits(x, plan.Length)
			}
			return always, plan.Breadth[0], fits(x, plan.Length)
		},
	}
	struck, err := s.run(ctx)
	wanted := SetNamed(v, plan.Spaces)
	spared := func(set Set) bool { return set.Without(wanted) == set }
	found := map[Set]Damage{}
	for set := range struck {
		if !spared(set) {
			found[set] = Damage{Flooded: set, From: [2]bool{true, true}, call: always}
		}
	}
	damages, err := list(v, found, tanks, 0, err)
	return slices.DeleteFunc(damages, func(d Damage) bool { return spared(d.Flooded) }), err
}

// Ahead lists the flooding of every space that reaches forward of x.
func Ahead(v *vessel.Vessel, x float64, tanks Set) ([]Damage, error) {
	bow := breach.Breach{X: vessel.Range{x + vessel.Flush, math.Inf(1)}, Across: vessel.Anywhere, Depth: math.Inf(1)}
	set := SetMet(v.PipesFromSide(floating.Starboard).Meets(bow, v.FromSide(floating.Starboard).Meets(bow, nil))).Leaking(v)
	return list(v, map[Set]Damage{set: {Flooded: set, From: [2]bool{true, true}, call: always}}, tanks, 0, nil)
}
