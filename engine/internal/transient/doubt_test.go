package transient

import (
	"fmt"
	"math"
	"testing"

	"github.com/marginline/marginline/engine/internal/shiptest"
)

const sides = `spaces:
  - {id: S, use: void, x: [40, 60], y: [-10, -6]}
  - {id: P, use: void, x: [40, 60], y: [6, 10]}
  - {id: NEXT, use: void, x: [60, 75], y: [-10, -6]}
  - {id: MID, use: void, x: [40, 60], y: [-6, 6]}
`

func worstOf(t *testing.T, rest string) (Trial, []Doubt) {
	t.Helper()
	trials, doubts, err := problem(t, barge(6, sides+rest), "S").Trials(t.Context(), []float64{1e5})
	shiptest.Check(t, err)
	return trials[Worst(trials)], doubts
}

func TestADoubtfulConnectionNeverEqualizes(t *testing.T) {
	const duct = "cross_flooding: [{id: X, between: [%s], ends: [[50, %g, 0], [50, %g, 0]], sections: [{diameter: 0.5, fittings: [{type: %s}]}]%s}]\n"
	alone, _ := worstOf(t, "")
	for unknown, text := range map[Unknown]string{
		Size:      "openings: [{id: X, type: unprotected, joins: [S, P], at: [50, -6, 0]}]\n",
		Closure:   "openings: [{id: X, type: weathertight, joins: [S, P], at: [50, -6, 0], area: 1}]\n",
		Valve:     fmt.Sprintf(duct, "S, P", -6.0, 6.0, "gate-valve", ""),
		Direction: fmt.Sprintf(duct, "P, S", 6.0, -6.0, "non-return-valve", ", self_acting: true"),
		Place:     fmt.Sprintf(duct, "S, P", -6.0, 0.0, "inlet", ", self_acting: true"),
	} {
		worst, doubts := worstOf(t, text)
		if len(doubts) != 1 || doubts[0].Unknown != unknown {
			t.Errorf("doubts %v, want one of %s", doubts, unknown)
		}
		shiptest.Near(t, "heel with a doubt of "+string(unknown), worst.States[0].Attitude.Heel, alone.States[0].Attitude.Heel, 1e-6)
	}
	sure, doubts := worstOf(t, fmt.Sprintf(duct, "S, P", -6.0, 6.0, "inlet", ", self_acting: true"))
	if doubts != nil || math.Abs(sure.States[0].Attitude.Heel) > 1e-5 {
		t.Errorf("an open duct leaves doubts %v and a heel of %g", doubts, sure.States[0].Attitude.Heel)
	}
}

func TestWhatMayHoldIsTriedShut(t *testing.T) {
	const wall = "boundaries: [{id: X, between: [S, MID], area: 2, class: %s}]\n"
	for text, doubtful := range map[string]bool{
		fmt.Sprintf(wall, "a-class"):        true,
		fmt.Sprintf(wall, "non-watertight"): true,
		fmt.Sprintf(wall, "open"):           false,
		"openings: [{id: X, type: unprotected, joins: [S, MID], at: [50, -6, 0], area: 2, leak_area: 0.01}]\n": true,
		"openings: [{id: X, type: unprotected, joins: [S, MID], at: [50, -6, 0], area: 2}]\n":                  false,
	} {
		if _, doubts := worstOf(t, text); (len(doubts) == 1 && doubts[0].Unknown == Closure) != doubtful {
			t.Errorf("%s leaves the doubts %v", text, doubts)
		}
	}
}

func TestAMissingLeakAreaIsNoneOrAll(t *testing.T) {
	const door = "openings: [{id: D, type: %s, joins: [ROOM, OUTER], at: [45, 0, 0], area: 2, collapse_head: %d}]\n"
	whole := falling{10000.0 / 1800, 1.0/200 - 1.0/1800, 0.6 * 2}
	for text, want := range map[string][]float64{ // the water after a minute, in each trial
		"boundaries: [{id: B, class: a-class, between: [ROOM, OUTER], area: 2, collapse_head: 6}]\n": {whole.volume(60), 0, 0},
		fmt.Sprintf(door, "unprotected", 6):     {whole.volume(60), 0, 0},
		fmt.Sprintf(door, "weathertight", 6):    {whole.volume(60), 0, 0},
		fmt.Sprintf(door, "semi-watertight", 6): {whole.volume(60), 0, 0},
		fmt.Sprintf(door, "unprotected", 5):     {whole.volume(60), whole.volume(60), whole.volume(60)},
		fmt.Sprintf(door, "watertight", 6):      {0},
	} {
		trials, _, err := problem(t, barge(5, pair+text), "ROOM").Trials(t.Context(), []float64{60})
		shiptest.Check(t, err)
		if len(trials) != len(want) {
			t.Fatalf("%s has %d trials", text, len(trials))
		}
		for i := range trials {
			shiptest.Near(t, text, trials[i].States[0].Water[1], want[i], 1e-3*want[i])
		}
	}
}

func TestTheWorstChoiceOpensWhatHarmsAndShutsWhatHelps(t *testing.T) {
	worst, doubts := worstOf(t, `openings:
  - {id: HELPS, type: unprotected, joins: [S, P], at: [50, -6, 0]}
  - {id: HARMS, type: unprotected, joins: [S, NEXT], at: [60, -8, 0]}
  - {id: DRY, type: unprotected, joins: [MID], at: [50, 0, 12]}
`)
	if water := worst.States[0].Water; len(doubts) != 2 || water[1] != 0 || water[2] < 15*4*5 {
		t.Errorf("%d doubts, and water %v", len(doubts), water)
	}
}
