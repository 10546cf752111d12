package proof

import (
	"cmp"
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
	// A wing that lowers no s is listed with the deeper damage, so a few cases are in one index only.
	place := func(c schema.IndexCase) string {
		return fmt.Sprint(c.Condition, c.Trim, c.Side, c.Zones, c.B, *cmp.Or(c.H, new(0.0)))
	}
	earlier, compared := map[string]schema.IndexCase{}, 0
	for _, c := range before.index.Cases {
		earlier[place(c)] = c
	}
	for _, c := range after.index.Cases {
		if was, listed := earlier[place(c)]; listed {
			if compared++; c.S > was.S+tolerances[""] {
				t.Errorf("s rises from %+v to %+v", was, c)
			}
		}
	}
	if 10*compared < 9*len(after.index.Cases) || after.index.Attained > before.index.Attained+tolerances[""] {
		t.Errorf("%d of %d cases were compared, and the index goes from %v to %v", compared, len(after.index.Cases), before.index.Attained, after.index.Attained)
	}
	now := bySubject(after)
	for key, findings := range bySubject(before) {
		was, _ := sorted(findings)
		if statuses, _ := sorted(now[key]); slices.Contains(was, schema.Fail) && !slices.Contains(statuses, schema.Fail) {
			t.Errorf("%s failed, and is now %v", key, statuses)
		}
	}
}
