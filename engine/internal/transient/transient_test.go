package transient

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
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
	t.Log(len(h.Steps), h.Time/want)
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

var _ = vessel.Reach
