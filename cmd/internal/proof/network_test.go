package proof

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/marginline/marginline/schema"
)

// TestAWayForWaterNeverHelps adds openings of unknown size and pipes to tidy and untidy ships in turn.
func TestAWayForWaterNeverHelps(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		draw := []func(uint64) ship{randomShip, untidyShip}[seed%2]
		before, pierced := compute(t, draw(seed), "as drawn"), draw(seed)
		facts, err := open(t, pierced, "to be pierced").Model.Facts(t.Context(), schema.Plan{})
		naming(t, "its spaces")(err)
		addWays(&pierced, facts.Spaces, rand.New(rand.NewPCG(seed, 3)))
		requireNoHelp(t, before, compute(t, pierced, "with more ways for water"))
	})
}

// addWays joins spaces that lie near each other, wings across the ship among them.
func addWays(s *ship, spaces []schema.SpaceFacts, random *rand.Rand) {
	for i := range 1 + random.IntN(3) {
		a := spaces[random.IntN(len(spaces))]
		near := slices.DeleteFunc(slices.Clone(spaces), func(b schema.SpaceFacts) bool { return b.ID == a.ID || b.X[0] > a.X[1]+1 || a.X[0] > b.X[1]+1 })
		b, id := near[random.IntN(len(near))], fmt.Sprint("WAY", i)
		switch low := [3]float64{a.Centre[0], a.Centre[1], (a.Centre[2] + a.Z[0]) / 2}; random.IntN(4) {
		case 0:
			s.Pipes = append(s.Pipes, schema.Pipe{ID: id, Serves: []string{a.ID}, Route: [][3]float64{low, b.Centre}, Diameter: new(0.2)})
		case 1:
			s.Pipes = append(s.Pipes, schema.Pipe{ID: id, Serves: []string{a.ID, b.ID}, Route: [][3]float64{low, b.Centre}, Diameter: new(0.2)})
		case 2:
			s.Openings = append(s.Openings, schema.Opening{ID: id, Type: "unprotected", At: low, Joins: []string{a.ID, b.ID}})
		default:
			s.Openings = append(s.Openings, schema.Opening{ID: id, Type: "unprotected", At: low, Joins: []string{a.ID}})
		}
	}
}

func requireNoHelp(t *testing.T, before, after result) {
	t.Helper()
	if len(after.index.Cases) != len(before.index.Cases) {
		t.Fatalf("the index has %d cases, not %d", len(after.index.Cases), len(before.index.Cases))
	}
	for i, c := range after.index.Cases {
		if was := before.index.Cases[i]; c.S > was.S+tolerances[""] {
			t.Errorf("s rises from %+v to %+v", was, c)
		}
	}
	now := bySubject(after)
	for key, findings := range bySubject(before) {
		was, _ := sorted(findings)
		if statuses, _ := sorted(now[key]); slices.Contains(was, schema.Fail) && !slices.Contains(statuses, schema.Fail) {
			t.Errorf("%s failed, and is now %v", key, statuses)
		}
	}
}
