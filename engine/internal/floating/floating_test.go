package floating_test

import (
	"errors"
	"math"
	"testing"

	"pgregory.net/rapid"

	f "github.com/marginline/marginline/engine/internal/floating"
	g "github.com/marginline/marginline/engine/internal/geometry"
	. "github.com/marginline/marginline/engine/internal/shiptest" //nolint:revive // the checks read better bare
)

func block(x0, x1, y0, y1, z0, z1 float64) *g.Tree {
	return g.NewTree(g.Box(g.Vec{X: x0, Y: y0, Z: z0}, g.Vec{X: x1, Y: y1, Z: z1}))
}

func barge(length, breadth, depth, draught, kg float64) *f.Ship {
	return &f.Ship{Hull: block(0, length, -breadth/2, breadth/2, 0, depth), Volume: length * breadth * draught, G: g.Vec{X: length / 2, Z: kg}}
}

func upright(t *testing.T, s *f.Ship) f.State {
	t.Helper()
	state, err := s.Balance(f.Attitude{})
	Check(t, err)
	return state
}

func trace(t *testing.T, s *f.Ship, gates ...f.Gate) f.Curve {
	t.Helper()
	state := upright(t, s)
	c, err := s.Trace(state, f.Request{Side: f.Leaning(state), Gates: gates, AreasTo: 27 * f.Degree})
	Check(t, err)
	return c
}

// Until deck or bilge meets the water, GZ = sin φ (GM + BM tan²φ / 2).
func TestWallSided(t *testing.T) {
	const bm, gm = 400.0 / 12 / 6, 3 + 400.0/12/6 - 7
	s := barge(100, 20, 12, 6, 7)
	Near(t, "GM", upright(t, s).Slope, gm, 1e-9)
	angles := []float64{5 * f.Degree, 17 * f.Degree, 30 * f.Degree}
	levers, err := s.Levers(upright(t, s), f.Port, angles)
	Check(t, err)
	for i, a := range angles {
		Near(t, "GZ", levers[i], math.Sin(a)*(gm+bm*math.Pow(math.Tan(a), 2)/2), 1e-6)
	}
	c := trace(t, s)
	for _, a := range []float64{22 * f.Degree, 27 * f.Degree} {
		Near(t, "area", c.AreaTo(a), gm*(1-math.Cos(a))+bm/2*(1/math.Cos(a)+math.Cos(a)-2), 1e-6)
	}
	a := 15 * f.Degree
	Near(t, "GZ within 15°", c.GZWithin(a), math.Sin(a)*(gm+bm*math.Pow(math.Tan(a), 2)/2), 1e-6)
}

// A square section at half depth with G at its centre has GZ = 0 at 45°, by symmetry.
func TestAngleOfLollAndVanishing(t *testing.T) {
	const bm = 400.0 / 12 / 6
	lolling := trace(t, barge(100, 20, 12, 6, 3+bm+0.1))
	Near(t, "loll", lolling.Heel, math.Atan(math.Sqrt(2*0.1/bm)), 1e-6)

	square := trace(t, barge(100, 10, 10, 5, 5))
	Near(t, "a square log floats on its edge", square.Heel, 45*f.Degree, 1e-6)
	if square.End != f.AtLimit {
		t.Errorf("the range ends by %v, want the limit", square.End)
	}
	if lost := trace(t, barge(100, 20, 12, 6, 12)); lost.End != f.Lost || lost.Range != 0 || lost.AreaTo(1) != 0 {
		t.Errorf("a ship that capsizes has the curve %+v", lost)
	}
}

func TestAnOpeningEndsTheRange(t *testing.T) {
	s := barge(100, 20, 12, 6, 7)
	c := trace(t, s, f.Gate{ID: "high", At: g.Vec{X: 50, Y: 8, Z: 7}}, f.Gate{ID: "low", At: g.Vec{X: 50, Y: -8, Z: 9}})
	Near(t, "range", c.Range, math.Atan(3.0/8), 1e-6)
	if c.End != f.AtGate || c.Gate.ID != "low" {
		t.Errorf("the range ends by %v at %q", c.End, c.Gate.ID)
	}
	Near(t, "the area stops there", c.AreaTo(27*f.Degree), c.AreaTo(c.Range), 1e-12)
	if drowned := trace(t, s, f.Gate{At: g.Vec{X: 50, Z: 5}}); drowned.Range != 0 || drowned.GZMax != 0 {
		t.Errorf("an opening under water leaves the curve %+v", drowned)
	}
}

// Derrett and Barrass, Ship Stability for Masters and Mates, "Bilging and permeability".
func TestBilgedBoxes(t *testing.T) {
	s := barge(150, 20, 12, 5, 5)
	s.Open = []f.Flooded{{block(67.5, 82.5, -10, 10, 0, 12), 1.0 / 6}}
	Near(t, "draught", s.Draught(upright(t, s).Attitude, 75), 5.08475, 1e-5)

	s = barge(40, 6, 5, 2, 1.9)
	s.Open = []f.Flooded{{block(15, 25, -3, 3, 0, 5), 1}}
	Near(t, "draught", s.Draught(upright(t, s).Attitude, 20), 2.66667, 1e-5)
	Near(t, "GM", upright(t, s).Slope, 0.55833, 1e-5)

	// The book takes GML = BML, which holds with G at the height of B.
	s = barge(64, 10, 6, 5, 2.55)
	s.Open = []f.Flooded{{block(58, 64, -5, 5, 0, 3.5), 0.25}}
	Near(t, "aft", s.Draught(upright(t, s).Attitude, 0), 4.859, 1e-3)
	Near(t, "forward", s.Draught(upright(t, s).Attitude, 64), 5.305, 1e-3)
}

func TestSinkingIsAResult(t *testing.T) {
	for name, flooded := range map[string]*g.Tree{"bodily": block(15, 85, -10, 10, 0, 12), "by the head": block(60, 100, -10, 10, 0, 12)} {
		s := barge(100, 20, 12, 6, 7)
		s.Open = []f.Flooded{{flooded, 1}}
		if _, err := s.Balance(f.Attitude{}); !errors.Is(err, f.ErrFounders) {
			t.Errorf("%s: %v, want foundering", name, err)
		}
	}
}

// A pool is an added weight with a free surface. Its first guess must not matter.
func TestPool(t *testing.T) {
	const water, draught = 20 * 20 * 1.5, 6 + 20*20*1.5/2000
	const gm = (2000*draught*draught/2-water*0.75+(100-20)*8000.0/12)/12000 - 7
	for _, guess := range []float64{-50, -5.5, 0, 50} {
		s := barge(100, 20, 12, 6, 7)
		s.Pool = &f.Pool{Spaces: []f.Flooded{{block(40, 60, -10, 10, 0, 4), 1}}, Volume: water}
		state, err := s.Balance(f.Attitude{Inner: guess})
		Check(t, err)
		Near(t, "draught", s.Draught(state.Attitude, 50), draught, 1e-7)
		Near(t, "level inside", state.Inner+7, 1.5, 1e-6)
		Near(t, "GM", state.Slope, gm, 1e-6)
	}
}

// With the deck edge dry, the water is a wedge of height hw against the side.
func TestWaterOnDeck(t *testing.T) {
	const hw, length, heel = 0.4, 30.0, 5 * f.Degree
	s := barge(100, 20, 12, 5, 7)
	s.Deck = &f.DeckWater{
		Spaces: []f.Flooded{{block(35, 65, -10, 10, 8, 12), 0.9}}, Height: hw,
		Edge: []g.Vec{{X: 35, Y: -10, Z: 8}, {X: 65, Y: -10, Z: 8}, {X: 35, Y: 10, Z: 8}, {X: 65, Y: 10, Z: 8}},
	}
	state, err := s.Balance(f.Attitude{Heel: heel, Pitch: 1e-5})
	Check(t, err)

	sin, cos := math.Sincos(heel)
	wide, high := hw/sin, hw/cos
	wedge := 0.9 * length * wide * high / 2
	draught := 5 + wedge/2000
	bm := 400.0 / 12 / draught
	hull := sin * (draught/2 + bm - 7 + bm*sin*sin/cos/cos/2)
	load := (10-wide/3)*cos + (8+high/3-7)*sin
	// The wedge trims the ship a little, as it runs to the lower end of the deck.
	Near(t, "GZ", state.GZ, (2000*draught*hull-wedge*load)/10000, 2e-5)
}

func damagedBarge(t *rapid.T) *f.Ship {
	s := barge(100, 20, 12, rapid.Float64Range(3, 6).Draw(t, "draught"), rapid.Float64Range(5, 9).Draw(t, "KG"))
	x, y := rapid.Float64Range(0, 80).Draw(t, "x"), rapid.Float64Range(-8, 10).Draw(t, "y")
	s.Open = []f.Flooded{{block(x, x+15, -10, y, rapid.Float64Range(0, 4).Draw(t, "z"), 8), 0.95}}
	deck := []f.Flooded{{block(0, 100, -10, 10, 8, 12), 0.9}}
	switch rapid.IntRange(0, 2).Draw(t, "water") {
	case 0:
		s.Open = append(s.Open, deck...)
	case 1:
		s.Deck = &f.DeckWater{Spaces: deck, Height: 0.3, Edge: []g.Vec{{Y: -10, Z: 8}, {X: 100, Y: -10, Z: 8}, {Y: 10, Z: 8}, {X: 100, Y: 10, Z: 8}}}
	default:
		s.Pool, s.Open = &f.Pool{Spaces: s.Open, Volume: 0.3 * s.Open[0].Space.Mass().Volume}, nil
	}
	return s
}

func TestSlopeIsTheDerivative(t *testing.T) {
	Property(t, func(t *rapid.T) {
		const step = 1e-6
		s, heel := damagedBarge(t), rapid.Float64Range(0.03, 0.4).Draw(t, "heel")
		here, err := s.Balance(f.Attitude{Heel: heel})
		if errors.Is(err, f.ErrFounders) {
			t.Skip("the barge plunges")
		} else if err != nil {
			t.Fatal(err)
		}
		here.Heel += step
		next, err := s.Balance(here.Attitude)
		if err != nil {
			t.Fatal(err)
		}
		// The sum of the two slopes brackets a kink within the step.
		Near(t, "slope", (next.GZ-here.GZ)/step, (here.Slope+next.Slope)/2, 0.01+math.Abs(here.Slope-next.Slope)/2)
	})
}

// The adaptive curve is set against plain sums over steps of 0.02°.
func TestFiguresAgreeWithFineSteps(t *testing.T) {
	Property(t, func(t *rapid.T) {
		s := damagedBarge(t)
		state, err := s.Balance(f.Attitude{})
		if err != nil {
			t.Fatal(err)
		}
		c, err := s.Trace(state, f.Request{Side: f.Leaning(state), AreasTo: 27 * f.Degree})
		if err != nil {
			t.Fatal(err)
		}
		if c.Range < f.Degree {
			return
		}
		var area, top float64
		end, at := c.Heel+c.Range, c.Equilibrium
		for from := c.Heel; from < end; {
			to := min(end, from+0.02*f.Degree)
			if from < 22*f.Degree {
				to = min(to, 22*f.Degree)
			}
			at.Heel = float64(c.Side) * (from + to) / 2
			if at, err = s.Balance(at.Attitude); err != nil {
				t.Fatal(err)
			}
			lever := float64(c.Side) * at.GZ
			if top = max(top, lever); to <= 22*f.Degree {
				area += lever * (to - from)
			}
			if from = to; lever < -1e-5 {
				t.Fatalf("the lever is %g at %g°, inside the range", lever, from/f.Degree)
			}
		}
		Near(t, "area", c.AreaTo(22*f.Degree), area, 1e-5)
		if c.End == f.Vanishes {
			Near(t, "greatest lever", c.GZMax, top, 5e-5)
			Near(t, "last lever", at.GZ, 0, 0.011*f.Degree*math.Abs(at.Slope)+2e-5)
		}
	})
}

func TestTable(t *testing.T) {
	const bm, gm = 400.0 / 12 / 6, 3 + 400.0/12/6 - 7
	s := barge(100, 20, 12, 6, 7)
	table, err := s.Tabulate(upright(t, s), f.Starboard, -20*f.Degree, 40*f.Degree)
	Check(t, err)
	a := 12.3 * f.Degree
	lever := math.Sin(a) * (gm + bm*math.Pow(math.Tan(a), 2)/2)
	Near(t, "GZ to windward", table.At(-a), -lever, 1e-6)
	Near(t, "area", table.Area(0, a), gm*(1-math.Cos(a))+bm/2*(1/math.Cos(a)+math.Cos(a)-2), 1e-7)
	crossing, err := table.Crossing(0, lever, 1)
	Check(t, err)
	Near(t, "crossing", crossing, a, 1e-6)
	Near(t, "immersion", table.Immersion([]f.Gate{{At: g.Vec{X: 50, Y: -8, Z: 9}}}), math.Atan(3.0/8), 2e-5)
}

// Wings that are flooded above 5.3 m leave a small hump, a dip, and the hull's own curve beyond 8 m.
func TestTheNextHump(t *testing.T) {
	s := barge(100, 20, 20, 5, 9.1)
	s.Open = []f.Flooded{{block(0, 100, -10, -9.7, 5.3, 8), 1}}
	state, err := s.Balance(f.Attitude{})
	Check(t, err)
	r := f.Request{Side: f.Starboard, Enough: &f.Target{Range: 10 * f.Degree, Lever: 0.1}}
	first, err := s.Trace(state, r)
	Check(t, err)
	second, err := s.TraceOn(&first, r)
	Check(t, err)
	if first.Heel != 0 || first.End != f.Vanishes || second.Heel <= first.Range || second.End != f.Enough {
		t.Errorf("the humps run from %g for %g, and from %g for %g", first.Heel, first.Range, second.Heel, second.Range)
	}

	// On the high side, this gate is under water where the first hump ends and dry from the second on.
	r.Gates = []f.Gate{{At: g.Vec{X: 50, Y: 10, Z: 5 - 10*math.Tan((first.Range+second.Heel)/2)}}}
	if _, height := s.Clearance(second.Equilibrium, r.Gates); height <= 0 {
		t.Fatalf("the gate is %g m under water in the second hump", -height)
	}
	second, err = s.TraceOn(&first, r)
	if Check(t, err); second.End != f.Lost {
		t.Errorf("the ship rolls on past a gate under water, to a range of %g", second.Range)
	}
}

// A list of φ needs a TCG of tan φ (GM + BM tan²φ / 2). The far curve starts from that list.
func TestBothSidesWithinADegree(t *testing.T) {
	const bm, gm = 400.0 / 12 / 6, 3 + 400.0/12/6 - 7
	for list, sides := range map[float64]int{0.04: 2, 0.99: 2, 1.01: 1} {
		s, slope := barge(100, 20, 12, 6, 7), math.Tan(list*f.Degree)
		s.G.Y = -slope * (gm + bm*slope*slope/2)
		state := upright(t, s)
		got, err := s.Sides(state)
		Check(t, err)
		if len(got) != sides || got[0] != f.Starboard {
			t.Fatalf("with a list of %g° the sides are %v", list, got)
		}
		if sides == 2 {
			c, err := s.Trace(state, f.Request{Side: f.Port, Gates: []f.Gate{{At: g.Vec{X: 50, Y: 10, Z: 7}}}})
			Check(t, err)
			Near(t, "heel to port", c.Heel/f.Degree, -list, 1e-4)
			Near(t, "range to a vent to port", c.Range/f.Degree, list+math.Atan(0.1)/f.Degree, 1e-4)
		}
	}
}
