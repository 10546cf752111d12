package flooding_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

const loaded = shiptest.Barge + "conditions: [{id: ds, draught: 5, kg: 7}]\n"

var near = shiptest.Near

// flood follows a damage to its end, and returns the final curve to starboard.
func flood(t *testing.T, text string, ids ...string) (*flooding.Sequence, floating.Curve) {
	t.Helper()
	v := shiptest.Vessel(t, text)
	var spaces []*vessel.Space
	for _, id := range ids {
		spaces = append(spaces, v.Space(id))
	}
	permeability, err := flooding.NewPermeabilities(v, shiptest.Whole, "ds")
	shiptest.Check(t, err)
	f := flooding.New(v, damage.SetOf(spaces...), permeability)
	first, err := f.Float(v.Deepest)
	shiptest.Check(t, err)
	endings, err := f.Endings(v.Deepest, first, []floating.Side{floating.Starboard}, "MSC.362")
	shiptest.Check(t, err)
	sequence := endings[0].Sequence
	curve, err := sequence.Afloat.Trace(floating.Starboard)
	shiptest.Check(t, err)
	return sequence, curve
}

func TestSuddenFloodingHasNoStages(t *testing.T) {
	sequence, final := flood(t, loaded+"spaces: [{id: A, use: void, x: [40, 60]}]", "A")
	stages, err := sequence.Stages(&final, flooding.Pace{Fractions: []float64{0.5}, Sudden: true})
	if err != nil || len(stages) > 0 {
		t.Errorf("%d stages, and error %v", len(stages), err)
	}
}

// A stage is the textbook case of an added weight with a free surface.
func TestStages(t *testing.T) {
	sequence, final := flood(t, loaded+"spaces: [{id: A, use: void, x: [40, 60]}]", "A")
	fractions := []float64{0.25, 0.5, 0.75}
	stages, err := sequence.Stages(&final, flooding.Pace{Fractions: fractions})
	shiptest.Check(t, err)
	if len(stages) != len(fractions) {
		t.Fatalf("%d stages", len(stages))
	}
	for i, stage := range stages {
		water := fractions[i] * 400 * 6.25
		volume := 10000 + water
		kg := (10000*7 + water*water/400/2) / volume
		gm := volume/2000/2 + (100-20)*8000.0/12/volume - kg
		near(t, stage.Name+": draught", stage.Ship.Draught(stage.Upright.Attitude, 50), volume/2000, 1e-7)
		near(t, stage.Name+": GM on the intact displacement", stage.Upright.Slope, gm*volume/10000, 1e-6)
	}
}

const wings = loaded + `spaces: [{id: P, use: void, x: [40, 60], y: [6, 10]}, {id: S, use: void, x: [40, 60], y: [-10, -6]}]
cross_flooding: [{id: D, between: [S, P], ends: [[50, -6, %[1]g], [50, 6, %[1]g]], sections: [{area: 0.5, k: 3}]}]
`

func TestCrossFlooding(t *testing.T) {
	// With S open the waterplane is wall-sided about its own centre, f to port.
	const area, f = 2000 - 80.0, 80 * 8 / 1920.0
	const draught, inertia = 10000 / area, 100*8000.0/12 - 20*64.0/12 - 80*64 - area*f*f
	const bm, gm = inertia / 10000, draught/2 + inertia/10000 - 7
	var tan float64
	for range 100 {
		tan = f / (gm + bm*tan*tan/2)
	}
	heel := math.Atan(tan)
	head, volume := (draught-(6-f)*tan-0.5)*math.Cos(heel), 80*10000/1840.0

	sequence, final := flood(t, fmt.Sprintf(wings, 0.5)+"air_pipes: [{space: P, area: 1000, k: 1}, {space: S, area: 1000, k: 1}]", "S")
	e := sequence.Equalization()
	near(t, "heel before", e.HeelBefore, heel/floating.Degree, 1e-4)
	near(t, "heel after", final.Heel, 0, 1e-7)
	near(t, "first head", e.Flows[0].FirstHead, head, 1e-4)
	near(t, "last head", e.Flows[0].LastHead, 0, 0)
	near(t, "volume", e.Flows[0].Volume, volume, 1e-4)
	near(t, "time", *e.Time, 2*volume/(0.5/math.Sqrt(3+1))/math.Sqrt(2*9.81*head), 0.01)

	if unvented, _ := flood(t, fmt.Sprintf(wings, 0.5), "S"); unvented.Equalization().Time != nil {
		t.Error("a time is given for a space without air pipes")
	}
	if dry, final := flood(t, fmt.Sprintf(wings, 7.0), "S"); dry.Equalization() != nil || final.Heel < heel-1e-6 {
		t.Error("a duct above the water equalizes")
	}
}

func TestProgressiveFlooding(t *testing.T) {
	const rooms = loaded + `spaces: [{id: A, use: void, x: [45, 55]}, {id: B, use: void, parts: [{x: [40, 45]}, {x: [55, 60]}]},
  {id: C, use: void, parts: [{x: [38, 40]}, {x: [60, 62]}]}]
openings: [{id: AB, type: %s, joins: [A, B], at: [55, 0, %g]}, {id: BC, type: unprotected, joins: [B, C], at: [60, -5, 6]}]`
	// The sea stands at 5.56 m with A open, and at 6.25 m with B too.
	sequence, final := flood(t, fmt.Sprintf(rooms, "unprotected", 5.5), "A")
	near(t, "final draught", sequence.Afloat.Ship.Draught(final.Equilibrium.Attitude, 50), 500/76.0, 1e-7)
	if len(sequence.Phases) != 2 || sequence.Phases[0].Through != "AB" || sequence.Phases[1].Through != "BC" {
		t.Errorf("wrong phases: %+v", sequence.Phases)
	}
	stages, err := sequence.Stages(&final, flooding.Pace{Fractions: []float64{0.5}})
	shiptest.Check(t, err)
	var draughts []float64
	for _, stage := range stages {
		draughts = append(draughts, stage.Ship.Draught(stage.Upright.Attitude, 50))
	}
	if len(stages) != 5 || !slices.IsSorted(draughts) {
		t.Errorf("the stages have the draughts %v", draughts)
	}

	if sequence, _ := flood(t, fmt.Sprintf(rooms, "unprotected", 5.6), "A"); sequence.Spread() != "" {
		t.Error("water passes a dry opening")
	}
	sequence, final = flood(t, fmt.Sprintf(rooms, "weathertight", 5.5), "A")
	if r := sequence.Afloat.Residual(&final, floating.Starboard); r.Immersed != "AB" {
		t.Errorf("a weathertight opening under water is not reported: %+v", r)
	}
}

const carDeck = loaded + `spaces:
  - {id: A, use: void, x: [45, 55], z: [0, 8]}
  - {id: X, use: ro-ro, x: [30, 70], z: [8, 12]}
  - {id: Y, use: ro-ro, parts: [{x: [0, 30]}, {x: [70, 100]}], z: [8, 12]}
`

var stockholm = schema.WaterOnDeckPlan{Height: 0.5, LowFreeboard: 0.3, HighFreeboard: 2}

func TestHeightOfWater(t *testing.T) {
	sequence, _ := flood(t, carDeck, "A", "X")
	deck := sequence.Final.Deck(stockholm, 6)
	for freeboard, want := range map[float64]float64{-1: 0.5, 0.3: 0.5, 1.15: 0.25, 2: 0, 3: 0} {
		near(t, "hw", deck.Height(&freeboard), want, 1e-12)
	}
	for name, c := range map[string]struct {
		edge []float64
		want [2]float64
	}{"damage": {xs(deck.Damaged), [2]float64{45, 55}}, "space": {xs(deck.Along), [2]float64{30, 70}}, "Annex II": {xs(deck.InWay), [2]float64{45, 55}}} {
		near(t, name+" from", slices.Min(c.edge), c.want[0], 1e-9)
		near(t, name+" to", slices.Max(c.edge), c.want[1], 1e-9)
	}
}

func xs(points []geometry.Vec) (list []float64) {
	for _, p := range points {
		list = append(list, p.X)
	}
	return list
}

// The barrier is topped when the water over the low deck edge is as deep as it is high.
func TestWaterTopsABarrier(t *testing.T) {
	sequence, _ := flood(t, carDeck+"barriers: [{id: B, between: [X, Y], height: 1.5}]", "A", "X")
	deck := sequence.Final.Deck(stockholm, 6)
	wet, err := sequence.Final.Wet(sequence.Afloat, &deck, deck.Along, 0.4)
	shiptest.Check(t, err)
	curve, err := wet.Trace(floating.Starboard)
	shiptest.Check(t, err)
	if r := wet.Residual(&curve, floating.Starboard); r.End != "barrier" || r.EndAt != "B" {
		t.Fatalf("the range ends at %s %s", r.End, r.EndAt)
	}
	end, err := wet.Ship.Balance(floating.Attitude{Heel: curve.Heel + curve.Range})
	shiptest.Check(t, err)
	near(t, "sea over the deck edge, and hw", 0.4-wet.Ship.Freeboard(end.Attitude, deck.Along), 1.5*math.Cos(end.Heel), 1e-4)
}

func TestFreeingPortsTakeBuoyancyAway(t *testing.T) {
	_, ported := flood(t, carDeck+"freeing_ports: [{id: F, space: X, side: port, x: [30, 70], lower_edge: 0, upper_edge: 0.5}]", "A")
	_, open := flood(t, carDeck, "A", "X")
	_, closed := flood(t, carDeck, "A")
	if near(t, "greatest lever", ported.GZMax, open.GZMax, 1e-9); ported.GZMax > closed.GZMax-0.1 {
		t.Errorf("the lever is %g with ports and %g without", ported.GZMax, closed.GZMax)
	}
}
