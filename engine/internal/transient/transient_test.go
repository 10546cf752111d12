package transient

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
)

// problem floods a submission's spaces whole, through all its connections.
func problem(tb testing.TB, text string, open ...string) Problem {
	tb.Helper()
	v := shiptest.Vessel(tb, text)
	p := Problem{Vessel: v, Condition: &v.Conditions[0], Permeability: slices.Repeat([]float64{1}, len(v.Spaces)), Connections: v.Network, Method: "MSC.362"}
	for _, id := range open {
		p.Open = append(p.Open, v.Space(id))
	}
	return p
}

func (p Problem) holed(space string, x, y, z, area float64) Problem {
	p.Holes = append(p.Holes, Hole{Space: p.Vessel.Space(space), At: geometry.Vec{X: x, Y: y, Z: z}, Area: area})
	return p
}

func run(tb testing.TB, p Problem, want Outcome, times ...float64) History {
	tb.Helper()
	h, err := p.Run(times)
	shiptest.Check(tb, err)
	if h.Outcome != want {
		tb.Fatalf("outcome %d at %g s, want %d", h.Outcome, h.Time, want)
	}
	return h
}

// restsAt requires a time of rest that is never early, and at most 1 % late.
func restsAt(t *testing.T, h History, want float64) {
	t.Helper()
	shiptest.Near(t, "time of rest", h.Time, 1.005*want, 0.005*want)
}

// barge has a draught of 5 m, and a waterplane of 2000 m².
func barge(kg float64, rest string) string {
	return shiptest.Barge + fmt.Sprintf("conditions: [{id: ds, draught: 5, kg: %g}]\n", kg) + rest
}

const room = "spaces: [{id: ROOM, use: void, x: [40, 60]}]\n"

// falling is a head that drops by perVolume for each m³ that it drives through an effective area.
type falling struct{ head, perVolume, area float64 }

func (f falling) timeTo(volume float64) float64 {
	return 2 * (math.Sqrt(f.head) - math.Sqrt(max(0, f.head-f.perVolume*volume))) / (f.perVolume * f.area * math.Sqrt(2*9.81))
}

func (f falling) end() float64 { return f.timeTo(f.head / f.perVolume) }

func (f falling) volume(time float64) float64 {
	left := max(0, 1-time/f.end())
	return f.head / f.perVolume * (1 - left*left)
}

func TestOneRoomFillsAsTheClosedForm(t *testing.T) {
	want := falling{5, 1.0/400 - 1.0/2000, 0.6 * 0.5}
	h := run(t, problem(t, barge(5, room)).holed("ROOM", 50, 0, 0, 0.5), AtRest, 600, 0, 1, 60, 1500, 5000)
	for _, s := range h.States {
		shiptest.Near(t, fmt.Sprint("water at ", s.Time), s.Water[0], want.volume(s.Time), 1e-4*want.volume(s.Time))
		shiptest.Near(t, "draught", 5+s.Attitude.Level, 5+s.Water[0]/2000, 1e-4)
	}
	restsAt(t, h, want.end())
}

func TestAFullTankStopsTheFlow(t *testing.T) {
	p := problem(t, barge(5, "spaces: [{id: DB, use: void, x: [40, 60], z: [0, 1.5]}]\n")).holed("DB", 50, 0, 0, 0.2)
	h := run(t, p, AtRest, 1000)
	restsAt(t, h, falling{5, 1.0/400 - 1.0/2000, 0.6 * 0.2}.timeTo(600))
	shiptest.Near(t, "water", h.States[0].Water[0], 600, 1e-6)
}

func TestAnAirPipeIsALossInSeries(t *testing.T) {
	p := problem(t, barge(5, room+"air_pipes: [{space: ROOM, area: 0.01, k: 2}]\n")).holed("ROOM", 50, 0, 0, 0.5)
	want := falling{5, 1.0/400 - 1.0/2000, 1 / math.Sqrt(1/(0.3*0.3)+2*1.222/1025/(0.01*0.01))}
	h := run(t, p, AtRest, 700)
	shiptest.Near(t, "water", h.States[0].Water[0], want.volume(700), 1e-3*want.volume(700))
	restsAt(t, h, want.end())
}

func TestAirThatHoldsTheWaterBackIsNoRest(t *testing.T) {
	for _, area := range []float64{2, 200, 1e4} {
		p := problem(t, barge(5, room+"air_pipes: [{space: ROOM, area: 0.002, k: 2}]\n")).holed("ROOM", 50, 0, 0, area)
		want := falling{5, 1.0/400 - 1.0/2000, 1 / math.Sqrt(1/(0.36*area*area)+2*1.222/1025/(0.002*0.002))}
		h := run(t, p, AtRest, 1e5)
		shiptest.Near(t, "water", h.States[0].Water[0], 2500, 0.01)
		restsAt(t, h, want.end())
	}
}

func TestTimesTooCloseToTellApartAreOne(t *testing.T) {
	want := falling{10000.0 / 1800, 1.0/200 - 1.0/1800, 0.5 / math.Sqrt(1+3)}
	for _, delay := range []float64{1e-300, 90} {
		p := problem(t, barge(5, pair+device("ROOM, OUTER", "opening_time: 1")), "ROOM")
		p.Connections[0].Delay = delay
		h := run(t, p, AtRest, 1e-200, math.Nextafter(90, 0), 150, math.Nextafter(150, 200))
		shiptest.Near(t, "water at once", h.States[0].Water[1], 0, 1e-9)
		shiptest.Near(t, "water at 150 s", h.States[3].Water[1], want.volume(150-delay), 0.05)
	}
}

// duct leads from the sea in OUT by a small pipe to a space of 5 m³, and by a large duct on to ROOM.
const duct = `spaces:
  - {id: ROOM, use: void, x: [40, 60], parts: [{z: [0.5, 12]}, {x: [40, 49.75], z: [0, 0.5]}, {x: [50.25, 60], z: [0, 0.5]}]}
  - {id: DUCT, use: void, x: [49.75, 50.25], z: [0, 0.5]}
cross_flooding:
  - {id: X, between: [DUCT, ROOM], ends: [[50.25, 0, 0], [50.25, 0, 0]], sections: [{area: 0.5, k: 0}], self_acting: true}
`

func TestAFullDuctPassesPressureOn(t *testing.T) {
	h := run(t, problem(t, barge(5, duct)).holed("DUCT", 50, 0, 0, 0.03), AtRest, 9000)
	want := falling{5, 1.0/400 - 1.0/2000, 1 / math.Hypot(1/0.018, 1/0.5)}
	shiptest.Near(t, "water", h.States[0].Water[0]+h.States[0].Water[1], want.volume(9000), 1e-3*want.volume(9000))
	shiptest.Near(t, "water in the duct", h.States[0].Water[1], 5, 1e-9)
	restsAt(t, h, want.end())
}

func TestLollsToTheSideAsked(t *testing.T) {
	// With the room open the draught is 6.25 m and BM is 5.33 m. Wall sides give tan² = −2 GM / BM.
	const bm = 400.0 / 12 / 6.25
	kg := 3.125 + bm + 0.05
	for _, side := range []floating.Side{floating.Starboard, floating.Port} {
		p := problem(t, barge(kg, room)).holed("ROOM", 50, 0, 0, 2)
		p.Side = side
		h := run(t, p, AtRest, 1e4)
		shiptest.Near(t, "heel", h.States[0].Attitude.Heel, float64(side)*math.Atan(math.Sqrt(2*0.05/bm)), 1e-4)
	}
}

func TestAConnectionNeedsItsArea(t *testing.T) {
	p := problem(t, barge(5, room+"openings: [{id: V, type: unprotected, at: [50, 10, 9], joins: [ROOM]}]\n"))
	if _, err := p.Run(nil); err == nil || Sized(p.Connections[0]) {
		t.Error("an opening of unknown size was followed")
	}
}

func TestAHighHoleRunsFreeUntilItIsDrowned(t *testing.T) {
	// The sea rises on the hole until the room holds 1600 m³ and the draught is 5.8 m.
	free, drowned := falling{1, -1.0 / 2000, 0.6}, falling{1.8, 1.0/400 - 1.0/2000, 0.6}
	h := run(t, problem(t, barge(5, room)).holed("ROOM", 50, 0, 4, 1), AtRest, free.timeTo(800))
	shiptest.Near(t, "water", h.States[0].Water[0], 800, 0.8)
	restsAt(t, h, free.timeTo(1600)+drowned.end())
}

// pair is ROOM between the two halves of OUTER, so that nothing trims the ship.
const pair = `spaces:
  - {id: ROOM, use: void, x: [45, 55]}
  - {id: OUTER, use: void, parts: [{x: [40, 45]}, {x: [55, 60]}]}
`

func TestADoorCollapsesAtItsHead(t *testing.T) {
	p := problem(t, barge(5, pair+"openings: [{id: D, type: watertight, joins: [ROOM, OUTER], at: [45, 0, 0.5], area: 2, collapse_head: 2}]\n")).holed("ROOM", 50, 0, 0, 0.5)
	when := falling{5, 1.0/200 - 1.0/2000, 0.3}.timeTo(2.5 * 200)
	h := run(t, p, AtRest, 0.999*when, 1e4)
	if !h.Events[0].Collapse || h.States[0].Water[1] != 0 {
		t.Fatalf("events %v, with %g m³ behind the door", h.Events, h.States[0].Water[1])
	}
	shiptest.Near(t, "time of collapse", h.Events[0].Time, when, 1e-3*when)
	shiptest.Near(t, "water behind it", h.States[1].Water[1], 6.25*200, 0.01)
}

func TestADoorThatHoldsOnlyLeaks(t *testing.T) {
	// With ROOM open the waterplane is 1800 m².
	want := falling{10000.0 / 1800, 1.0/200 - 1.0/1800, 0.6 * 0.05}
	for _, door := range []string{
		"openings: [{id: D, type: watertight, joins: [ROOM, OUTER], at: [45, 0, 0], leak_area: 0.05}]\n",
		"boundaries: [{id: B, class: a-class, between: [ROOM, OUTER], area: 9, collapse_head: 6, leak_area: 0.05}]\n",
	} {
		restsAt(t, run(t, problem(t, barge(5, pair+door), "ROOM"), AtRest), want.end())
	}
}

func device(between, rest string) string {
	return fmt.Sprintf("cross_flooding: [{id: X, between: [%s], ends: [[45, 0, 0], [45, 0, 0]], sections: [{area: 0.5, k: 3}], %s}]\n", between, rest)
}

func TestAValveOpensAfterItsDelay(t *testing.T) {
	want := falling{10000.0 / 1800, 1.0/200 - 1.0/1800, 0.5 / math.Sqrt(1+3)}
	h := run(t, problem(t, barge(5, pair+device("ROOM, OUTER", "opening_time: 90")), "ROOM"), AtRest, 90, 150)
	shiptest.Near(t, "water at 90 s", h.States[0].Water[1], 0, 0)
	shiptest.Near(t, "water at 150 s", h.States[1].Water[1], want.volume(60), 0.02)
	restsAt(t, h, 90+want.end())
}

func TestANonReturnValvePassesOneWay(t *testing.T) {
	for between, want := range map[string]float64{"ROOM, OUTER": 6.25 * 200, "OUTER, ROOM": 0} {
		h := run(t, problem(t, barge(5, pair+device(between, "self_acting: true, one_way: true")), "ROOM"), AtRest, 1e4)
		shiptest.Near(t, "water with the valve "+between, h.States[0].Water[1], want, 0.01)
	}
}

func TestNothingPassesUnderACrest(t *testing.T) {
	for top, want := range map[float64]float64{5.5: 6.25 * 200, 5.6: 0} { // the draught is 5.556 m
		trunk := fmt.Sprintf("openings: [{id: T, type: unprotected, joins: [ROOM, OUTER], at: [45, 0, 1], other_end: [44, 0, %g], area: 1}]\n", top)
		h := run(t, problem(t, barge(5, pair+trunk), "ROOM"), AtRest, 1e5)
		shiptest.Near(t, fmt.Sprint("water over a crest at ", top), h.States[0].Water[1], want, 0.01)
	}
}

const carDeck = `conditions: [{id: ds, draught: 7, kg: 4}]
spaces:
  - {id: HOLD, use: void, x: [40, 60], z: [0, 8]}
  - {id: MID, use: ro-ro, x: [45, 55], z: [8, 12]}
  - {id: ENDS, use: ro-ro, z: [8, 12], parts: [{x: [30, 45]}, {x: [55, 70]}]}
barriers: [{id: B, between: [MID, ENDS], height: 0.6}]
`

func TestWaterSpillsOverABarrierAsOverAWeir(t *testing.T) {
	// The sea stands at 8.667 m, and rises by a metre for each 1800 m³. Two crests of 20 m pass
	// ⅔·C·b·√(2g)·h^1.5, so 1/√h falls evenly until the water behind them is as high as they are.
	const first, k = 8 + (14000-8*1600)/1800.0 - 8.6, 2.0 / 3 * 0.6 * 40
	head := math.Pow(1/math.Sqrt(first)-k*math.Sqrt(2*9.81)*60/2/1800, -2)
	h := run(t, problem(t, shiptest.Barge+carDeck, "HOLD", "MID"), AtRest, 60, 1e4)
	shiptest.Near(t, "water after 60 s", h.States[0].Water[2], 1800*(head-first), 3e-3*1800*(head-first))
	shiptest.Near(t, "water at rest", h.States[1].Water[2], 600*(14000-8*1600)/1200.0, 0.5)
}

func TestWaterRunsRoundTheEndsOfABarrier(t *testing.T) {
	// Four gaps of 0.5 m are weirs at the deck, under 0.667 m of sea. In 0.2 s the heads change by a few millimetres.
	weir := func(width, head float64) float64 {
		return 0.2 * 2 / 3 * 0.6 * width * math.Sqrt(2*9.81) * math.Pow(head, 1.5)
	}
	for height, top := range map[string]float64{"": 0, ", height: 2": 0, ", height: 0.3": weir(38, 2.0/3-0.3)} {
		text := strings.Replace(carDeck, ", height: 0.6", ", y: [-9.5, 9.5]"+height, 1)
		h, want := run(t, problem(t, shiptest.Barge+text, "HOLD", "MID"), AtRest, 0.2), weir(2, 2.0/3)+top
		shiptest.Near(t, "water after 0.2 s"+height, h.States[0].Water[2], want, 0.01*want)
	}
}

func TestATrickleRoundABarrierIsNoRest(t *testing.T) {
	// Four gaps of 0.4 mm pass 1.5 litres a second.
	p := problem(t, shiptest.Barge+strings.Replace(carDeck, ", height: 0.6", ", y: [-9.5, 9.5]", 1), "HOLD", "MID")
	p.Connections[0].Discharge, p.Horizon = 0.6*0.0004/0.5, 1e7
	h := run(t, p, AtRest, 1e7)
	shiptest.Near(t, "water at rest", h.States[0].Water[2], 600*(14000-8*1600)/1200.0, 0.5)
}

func TestASpaceOverTheHullIsPartOfTheSea(t *testing.T) {
	// The draught is 7.778 m with ROOM open. The hatch leads from DECK, which is over hull.top and holds nothing out.
	text := strings.Replace(shiptest.Barge, "depth: 12}}", "depth: 12}, top: 10}", 1) + `conditions: [{id: ds, draught: 7, kg: 4}]
spaces:
  - {id: ROOM, use: void, x: [45, 55], z: [0, 10]}
  - {id: OUTER, use: void, z: [0, 10], parts: [{x: [40, 45]}, {x: [55, 60]}]}
  - {id: DECK, use: ro-ro, z: [10, 12]}
openings: [{id: H, type: unprotected, joins: [DECK, OUTER], at: [42, 0, 7], area: 1}]
`
	h := run(t, problem(t, text, "ROOM"), AtRest, 1e5)
	shiptest.Near(t, "water", h.States[0].Water[1], 200*14000/1600.0, 0.01)
}

func TestSinksWhenTheDeckGoesUnder(t *testing.T) {
	// Ballast keeps it stable while the 14,000 m³ of reserve buoyancy are used up.
	p := problem(t, barge(1, "spaces: [{id: ROOM, use: void, x: [10, 90]}]\n")).holed("ROOM", 50, 0, 0, 5)
	p.Condition.Ship.G.Z, p.Condition.Upright.Level = -200, 205
	want := falling{5, 1.0/1600 - 1.0/2000, 3}.timeTo(14000)
	h := run(t, p, Sunk, want/2, 2*want)
	shiptest.Near(t, "time of sinking", h.Time, want, 1e-3*want)
	if h.States[0].Lost || !h.States[1].Lost {
		t.Errorf("lost: %v before and %v after", h.States[0].Lost, h.States[1].Lost)
	}
}

func TestIsLostAtOnceWithoutAnEquilibrium(t *testing.T) {
	h := run(t, problem(t, barge(9, "spaces: [{id: WING, use: void, y: [-10, -3]}]\n"), "WING"), Capsized, 0)
	if h.Time != 0 || !h.States[0].Lost {
		t.Errorf("lost at %g s, with the state %+v", h.Time, h.States[0])
	}
}

func TestStopsAtTheHorizon(t *testing.T) {
	p := problem(t, barge(5, room)).holed("ROOM", 50, 0, 0, 0.5)
	p.Horizon = 100
	shiptest.Near(t, "horizon", run(t, p, Flooding).Time, 100, 0)
	shiptest.Near(t, "later time asked", run(t, p, Flooding, 300).Time, 300, 0)
}

func TestABalanceThatTheLeastHeelUpsetsIsNoRest(t *testing.T) {
	// Each half has its own surface, so the ship is stiff upright until water runs from one side to the other.
	const bm = 400.0 / 12 / 6.25
	p := problem(t, barge(3.125+bm+0.05, "spaces: [{id: S, use: void, x: [40, 60], y: [-10, 0]}, {id: P, use: void, x: [40, 60], y: [0, 10]}]\n"))
	p = p.holed("S", 50, -5, 0, 1).holed("P", 50, 5, 0, 1)
	h := run(t, p, AtRest, 1e5)
	shiptest.Near(t, "heel", math.Abs(h.States[0].Attitude.Heel), math.Atan(math.Sqrt(2*0.05/bm)), 1e-4)
}
