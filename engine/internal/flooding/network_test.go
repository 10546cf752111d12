package flooding_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/engine/internal/vessel"
)

func strike(t *testing.T, text string, ids ...string) *flooding.Flooding {
	t.Helper()
	v := shiptest.Vessel(t, text)
	permeability, err := flooding.NewPermeabilities(v, shiptest.Whole, "ds")
	shiptest.Check(t, err)
	return flooding.New(v, damage.SetNamed(v, ids), permeability)
}

func endingsOf(t *testing.T, f *flooding.Flooding) []flooding.Ending {
	t.Helper()
	first, err := f.Float(f.Vessel.Deepest)
	shiptest.Check(t, err)
	endings, err := f.Endings(f.Vessel.Deepest, first, []floating.Side{floating.Starboard}, "MSC.362")
	shiptest.Check(t, err)
	return endings
}

// requireEndings compares each ending, written as its later spaces and its supposition.
func requireEndings(t *testing.T, name string, f *flooding.Flooding, want ...string) {
	t.Helper()
	var got []string
	for _, e := range endingsOf(t, f) {
		got = append(got, strings.Join(e.Spread().IDs(f.Vessel), "+")+"|"+e.Final.Supposed.Words(f.Vessel))
	}
	slices.Sort(got)
	if slices.Sort(want); !slices.Equal(slices.Compact(got), want) {
		t.Errorf("%s: the endings are %q, not %q", name, got, want)
	}
}

// abreast has an L-shaped room to port, so that its bounding box holds the middle one.
const abreast = loaded + `spaces:
  - {id: S, use: void, x: [40, 60], y: [-10, -6], z: [0, 8]}
  - {id: M, use: void, x: [40, 60], y: [-6, 6], z: [1, 8]}
  - {id: P, use: %s, x: [40, 60], parts: [{y: [6, 10], z: [0, 8]}, {y: [-6, 6], z: [0, 1]}]}
  - {id: FAR, use: void, x: [0, 10]}
  - {id: SLOT, use: void, x: [10, 40], y: [-7, -6], z: [0, 0.3]}
  - {id: UP, use: void, x: [40, 60], z: [8, 12]}
air_pipes: [{space: P, area: 9, k: 1}, {space: S, area: 9, k: 1}]
`

func TestWhatMayPassIsTriedBothWays(t *testing.T) {
	duct := func(more, fittings string, y float64) string {
		return fmt.Sprintf("cross_flooding: [{id: D, between: [S, P], ends: [[50, -6, 2], [50, %g, 2]], self_acting: true, sections: [{area: 1, k: 1, fittings: [%s]}]%s}]", y, fittings, more)
	}
	for _, c := range []struct {
		name, use, added, struck string
		want                     []string
	}{
		{"an opening", "void", "openings: [{id: O, type: unprotected, at: [50, -6, 0.5], joins: [S, P], area: 9}]", "S", []string{"P|", "|no flow through O"}},
		{"a one-way opening, against it", "void", "openings: [{id: O, type: unprotected, at: [50, -6, 0.5], joins: [P, S], one_way: true}]", "S", []string{"|"}},
		{"a one-way opening off its spaces", "void", "openings: [{id: O, type: unprotected, at: [30, 0, 0.5], joins: [P, S], one_way: true}]", "S", []string{"P|", "|no flow through O"}},
		{"a trunk whose top is dry", "void", "openings: [{id: O, type: unprotected, at: [50, -7, 2], other_end: [50, 0, 8], joins: [S, UP]}]", "S", []string{"|"}},
		{"a duct", "void", duct("", "", 6), "S", []string{"P|"}},
		{"a duct into a tank", "liquid", duct("", "", 6), "S", []string{"P|", "|P full"}},
		{"a duct that ends in the bounding box only", "void", duct("", "", 0), "S", []string{"P|", "|no flow through D"}},
		{"a one-way duct, against it", "void", duct(", one_way: true", "", 6), "P", []string{"|"}},
		{"a non-return valve, along it", "void", duct("", "{type: non-return-valve}", 6), "S", []string{"P|"}},
		{"a non-return valve, against it", "void", duct("", "{type: non-return-valve}", 6), "P", []string{"S|", "|no flow through D"}},
		{"rooms of one compartment", "stores", "boundaries: [{id: B, between: [M, P], class: open}]", "M", []string{"P|"}},
		{"an open boundary with a size", "void", "boundaries: [{id: B, between: [M, P], class: open, area: 0.1}]", "M", []string{"P|", "|no flow through B"}},
		{"a tank said to be a room", "liquid", "boundaries: [{id: B, between: [M, P], class: open}]", "M", []string{"P|", "|no flow through B"}},
		{"rooms that do not touch", "void", "boundaries: [{id: B, between: [P, FAR], class: open}]", "P", []string{"FAR|", "|no flow through B"}},
		{"a fire deck over the water", "void", "boundaries: [{id: B, between: [M, UP], class: a-class}]", "M", []string{"UP|"}},
		{"rooms joined over the water", "void", "boundaries: [{id: B, between: [S, UP], class: open}, {id: C, between: [UP, P], class: open}]", "S", []string{"UP|"}},
		{"rooms joined through a slot", "void", "boundaries: [{id: B, between: [S, SLOT], class: open}, {id: C, between: [SLOT, FAR], class: open}]", "S",
			[]string{"FAR+SLOT|", "SLOT|no flow through C", "|no flow through B"}},
		{"a duct wider than its spaces", "void", strings.Replace(duct("", "", 6), "area: 1,", "area: 170,", 1), "S", []string{"P|", "|no flow through D"}},
		{"two fire bulkheads in a row", "void", "boundaries: [{id: B, between: [S, M], class: a-class}, {id: C, between: [M, P], class: a-class}]", "S",
			[]string{"M+P|", "M|no flow through C", "|no flow through B"}},
		{"a door that holds", "void", "openings: [{id: O, type: watertight, at: [50, 6, 2], joins: [M, P], collapse_head: 3.7}]", "M", []string{"|"}},
		// With M open the sea stands at (10000 − 240)/1760 = 5.545 m.
		{"a door that collapses", "void", "openings: [{id: O, type: watertight, at: [50, 6, 2], joins: [M, P], collapse_head: 3.5}]", "M", []string{"P|", "|no flow through O"}},
	} {
		requireEndings(t, c.name, strike(t, fmt.Sprintf(abreast, c.use)+c.added, c.struck), c.want...)
	}
}

func TestRoomsKeepTheirOwnPermeabilities(t *testing.T) {
	sequence, final := flood(t, loaded+`spaces: [{id: A, use: void, x: [45, 55], permeability: 0.85}, {id: B, use: stores, parts: [{x: [40, 45]}, {x: [55, 60]}], permeability: 0.6}]
boundaries: [{id: AB, between: [A, B], class: open}]`, "A")
	near(t, "draught", sequence.Afloat.Ship.Draught(final.Equilibrium.Attitude, 50), 500/(100-8.5-6), 1e-7)
	if sequence.Phases != nil {
		t.Error("rooms of one compartment flood in stages")
	}
}

// P holds 880 m³, and 4.545 m of water stand at its boundary. In 10 minutes that needs 0.518 m².
func TestABoundaryIsSureOnlyIfItCollapsesAndFillsInTime(t *testing.T) {
	for given, passing := range map[string]bool{
		"area: 9": false, "collapse_head: 1": false, "collapse_head: 4.5, area: 0.52": true, "collapse_head: 4.6, area: 9": false, "collapse_head: 1, area: 0.51": false,
	} {
		f := strike(t, fmt.Sprintf(abreast, "void")+"boundaries: [{id: B, between: [M, P], class: a-class, "+given+"}]", "M")
		endings := endingsOf(t, f.Read(flooding.Reading{Longest: 600}))
		if got := slices.ContainsFunc(endings, func(e flooding.Ending) bool { return e.Passing() }); got != passing {
			t.Errorf("with %s: passing is %v", given, got)
		}
	}
}

// In each of these the far wing would right the ship, and must be tried dry too.
func TestARoomIsSureToFillOnlyIfTheSeaStandsAtIt(t *testing.T) {
	const wings = loaded + `air_pipes: [{space: L, area: 1, k: 1}]
spaces:
  - {id: S, use: void, x: [30, 70], y: [-10, -6]}
  - {id: P, use: void, x: [30, 70], parts: [{y: [6, 10]}, %s]}
  - {id: L, use: void, x: [40, 60], y: [-6, -5.9], z: [1, 4]}
`
	const passage = "{x: [40, 60], y: [-5.9, 6], z: [1, 4]}"
	for name, c := range map[string][2]string{
		"behind a narrow duct": {passage, `boundaries: [{id: B, between: [L, P], class: open}]
cross_flooding: [{id: D, between: [S, L], ends: [[50, -6, 2], [50, -6, 2]], self_acting: true, sections: [{area: 0.005, k: 1}]}]`},
		"behind a narrow fire door": {passage, `boundaries: [{id: A, between: [S, L], class: a-class, collapse_head: 1, area: 0.01},
  {id: B, between: [L, P], class: a-class, collapse_head: 1, area: 9}]`},
		"through a slot under a dry wall": {"{x: [30, 31], y: [-6, 6], z: [0, 0.3]}, {y: [-6, 6], z: [10, 12]}", "boundaries: [{id: B, between: [S, P], class: open}]"},
		"over a sill that comes out":      {"{y: [-6, 6], z: [6.1, 6.3]}", "boundaries: [{id: B, between: [S, P], class: a-class, collapse_head: 0.1, area: 8}]"},
	} {
		f := strike(t, fmt.Sprintf(wings, c[0])+c[1], "S").Read(flooding.Reading{Longest: 600})
		dry := func(e flooding.Ending) bool {
			return !e.Passing() && e.Final.Supposed.Words(f.Vessel) == "no flow through B"
		}
		if !slices.ContainsFunc(endingsOf(t, f), dry) {
			t.Errorf("%s: the far wing is never dry in a final state", name)
		}
	}
}

func TestAShortNeckChokesAChain(t *testing.T) {
	necked := strings.Replace(fmt.Sprintf(chained, "self_acting: true"), "y: [-6, 6], z: [0, 0.4]}",
		"parts: [{y: [-6, 1], z: [0, 0.4]}, {y: [1, 1.02], z: [0, 0.05]}, {y: [1.02, 6], z: [0, 0.4]}]}", 1)
	nearEnd := "cross_flooding:\n  - {id: C, between: [S, K], ends: [[50, -6, 0.2], [50, 5.9, 0.2]], sections: [{area: 0.001, k: 1}]}\n"
	for text, want := range map[string]int{necked: 2, strings.Replace(necked, "cross_flooding:\n", nearEnd, 1): 3} {
		if facts := shiptest.Vessel(t, text).ConnectionFacts(); len(facts) != want {
			t.Errorf("0.1 m² through a neck of 0.05 m²: %+v", facts)
		}
	}
}

func TestASearchThatIsCutShortSaysSo(t *testing.T) {
	for rooms, want := range map[int]int{6: 64, 7: 0} {
		spaces, openings := "{id: A, use: void, x: [40, 60]}", ""
		for i := range rooms {
			spaces += fmt.Sprintf(", {id: R%d, use: void, x: [60, 61], y: [%d, %d]}", i, i, i+1)
			openings += fmt.Sprintf("{id: O%d, type: unprotected, at: [60, %d.5, 1], joins: [A, R%d]}, ", i, i, i)
		}
		searched := map[damage.Set]bool{}
		for _, e := range endingsOf(t, strike(t, loaded+"spaces: ["+spaces+"]\nopenings: ["+openings+"]", "A")) {
			if !e.Unsearched {
				searched[e.Final.Set] = true
			}
		}
		if len(searched) != want {
			t.Errorf("%d rooms have %d endings that claim a whole search, not %d", rooms, len(searched), want)
		}
	}
}

func TestAFlapToTheSeaIsOnlyWeathertight(t *testing.T) {
	if _, got := rangeOf(t, strike(t, amidships+"openings: [{id: F, type: unprotected, at: [65, 10, 6], joins: [B], one_way: true}]", "A")); got != "F" {
		t.Errorf("%q is immersed", got)
	}
}

func TestAChainIsNoWiderThanItsDuctSpace(t *testing.T) {
	for area, want := range map[string]int{"0.4": 0, "0.41": 2} {
		wide := strings.NewReplacer("area: 0.1,", "area: "+area+",", "area: 0.3,", "area: 5,").Replace(fmt.Sprintf(chained, "self_acting: true"))
		if facts := shiptest.Vessel(t, wide).ConnectionFacts(); len(facts) != want {
			t.Errorf("%s m² into a duct of 0.4 m²: %+v", area, facts)
		}
	}
}

// The hatch goes under only while the bulkhead holds and the ship is heeled.
func TestWhatFloodsWhileABoundaryHoldsStaysFlooded(t *testing.T) {
	f := strike(t, fmt.Sprintf(abreast, "void")+`boundaries: [{id: B, between: [S, P], class: a-class, collapse_head: 1, area: 2}]
openings: [{id: H, type: unprotected, at: [55, -6, 5.8], joins: [S, M]}]`, "S").Read(flooding.Reading{Longest: 600})
	if !slices.ContainsFunc(endingsOf(t, f), func(e flooding.Ending) bool { return !e.Passing() && e.Spread().Size() == 2 }) {
		t.Error("no final state has both the hatch and the bulkhead open")
	}
}

func TestTheVentOfABreachedFullTank(t *testing.T) {
	f := strike(t, fmt.Sprintf(abreast, "liquid")+"openings: [{id: V, type: unprotected, at: [50, 8, 5], joins: [P]}]", "M")
	requireEndings(t, "intact", f, "P|", "|no flow through V")
	requireEndings(t, "breached", f.Beside(damage.SetOf(f.Vessel.Space("P"))), "|")
}

func rangeOf(t *testing.T, f *flooding.Flooding) (degrees float64, immersed string) {
	t.Helper()
	a, err := f.Float(f.Vessel.Deepest)
	shiptest.Check(t, err)
	curve, err := a.Trace(floating.Starboard)
	shiptest.Check(t, err)
	r := a.Residual(&curve, floating.Starboard)
	return r.Range, r.Immersed
}

// With A open the barge floats upright at 6.25 m, and is wall-sided to 30°.
const amidships = loaded + "spaces: [{id: A, use: void, x: [40, 60]}, {id: B, use: void, x: [60, 70], z: [0, 7]}, {id: C, use: void, x: [60, 70], z: [7, 12]}]\n"

func TestEachClassEndsTheRangeAtItsOwnHead(t *testing.T) {
	degrees := func(radians float64) float64 { return radians / floating.Degree }
	// A point 1 m over the water and 8 m out lies 8 sin φ − cos φ under it.
	under := func(head float64) float64 { return degrees(math.Atan(1.0/8) + math.Asin(head/math.Hypot(1, 8))) }
	free, _ := rangeOf(t, strike(t, amidships, "A"))
	const door = "openings: [{id: O, at: [60, -8, 7.25], joins: [A, C], type: %s}]"
	for added, want := range map[string]float64{
		fmt.Sprintf(door, "unprotected"):                       under(0),
		fmt.Sprintf(door, "unprotected, collapse_head: 2"):     under(0),
		fmt.Sprintf(door, "weathertight"):                      free,
		fmt.Sprintf(door, "weathertight, collapse_head: 0.5"):  under(0.5),
		fmt.Sprintf(door, "semi-watertight, collapse_head: 1"): under(1),
		fmt.Sprintf(door, "watertight, collapse_head: 1.5"):    under(1.5),
		fmt.Sprintf(door, "watertight"):                        free,
	} {
		got, _ := rangeOf(t, strike(t, amidships+added, "A"))
		near(t, added, got, want, 1e-3)
	}
}

func TestAFireBulkheadOverTheWaterCostsOnlyItsRoom(t *testing.T) {
	_, behind := flood(t, amidships+"boundaries: [{id: O, between: [A, C], class: non-watertight}]", "A")
	_, struck := flood(t, amidships, "A", "C")
	near(t, "range", behind.Range, struck.Range, 1e-9)
	near(t, "lever", behind.GZMax, struck.GZMax, 1e-9)
}

func TestOnlyAFixedSidescuttleMayBeImmersed(t *testing.T) {
	const light = amidships + "shell_openings: [{id: L, kind: sidescuttle, space: B, sill: [65, 10, 6], %s: true}]"
	for flag, want := range map[string]string{"locked": "L", "fixed": ""} {
		if _, got := rangeOf(t, strike(t, fmt.Sprintf(light, flag), "A").Read(flooding.Reading{Attended: true})); got != want {
			t.Errorf("a %s sidescuttle: %q is immersed", flag, got)
		}
	}
}

func TestADoorThatOnlyTheCrewCanShutMayBeOpen(t *testing.T) {
	const door = amidships + "bulkhead_openings: [{id: D, kind: sliding-door, between: [A, B], at: [60, 0, 1], width: 1, at_sea: %s}]"
	attended := flooding.Reading{Attended: true}
	requireEndings(t, "by hand", strike(t, fmt.Sprintf(door, "used"), "A").Read(attended), "B|", "|no flow through D")
	requireEndings(t, "from the bridge", strike(t, fmt.Sprintf(door, "used, remote_closing: true"), "A").Read(attended), "|")
	requireEndings(t, "kept shut", strike(t, fmt.Sprintf(door, "closed"), "A").Read(attended), "|")
}

// An opening on the deck is reached when the water over the low deck edge has risen to it.
func TestAnOpeningOnDeckIsTestedAgainstTheWaterThere(t *testing.T) {
	for _, joins := range []string{"", ", joins: [Y]", ", joins: [X, Y]"} {
		sequence, _ := flood(t, carDeck+"openings: [{id: O, type: unprotected, at: [30, -8, 8.3]"+joins+"}]", "A", "X")
		deck := sequence.Final.Deck(stockholm, 6)
		wet, err := sequence.Final.Wet(sequence.Afloat, &deck, deck.Along, 0.2)
		shiptest.Check(t, err)
		curve, err := wet.Trace(floating.Starboard)
		shiptest.Check(t, err)
		end, err := wet.Ship.Balance(floating.Attitude{Heel: curve.Heel + curve.Range})
		shiptest.Check(t, err)
		depth := 0.2 + max(0, -wet.Ship.Freeboard(end.Attitude, deck.Along))
		near(t, "water over the deck edge"+joins, depth, 2*math.Sin(end.Heel)+0.3*math.Cos(end.Heel), 1e-4)
	}
}

func TestOnlyAnUnnamedOpeningOverheadEscapesTheWaterOnDeck(t *testing.T) {
	for opening, want := range map[string]bool{"at: [50, -8, 10.1]": true, "at: [50, -8, 10.3]": false, "at: [50, -8, 11.9], joins: [A]": true} {
		v := shiptest.Vessel(t, carDeck+"openings: [{id: O, type: unprotected, "+opening+"}]")
		if got := slices.Contains(v.Network[0].Inside, v.Space("X")); got != want {
			t.Errorf("%s: tested against the water on deck: %v", opening, got)
		}
	}
}

func TestConnectionsThatTheGeometryBelies(t *testing.T) {
	v := shiptest.Vessel(t, loaded+`bulkheads: [40, 60]
spaces: [{id: A, use: void, x: [0, 40]}, {id: B, use: void, x: [40, 60]}, {id: C, use: void, x: [60, 100]}]
boundaries: [{id: MAIN, between: [A, B], class: a-class}, {id: APART, between: [A, C], class: open}]
openings: [{id: TRUNK, type: unprotected, at: [50, 0, 9], other_end: [59, 0, 2], joins: [B, C]}, {id: DOOR, type: watertight, at: [60.2, 0, 2], joins: [B, C]}]`)
	var got []string
	for _, f := range v.ConnectionFacts() {
		got = append(got, fmt.Sprint(f.ID, " ", f.Astray, " ", f.MainBulkhead != nil))
	}
	if want := []string{"TRUNK C false", "MAIN  true", "APART C false"}; !slices.Equal(got, want) {
		t.Errorf("%q, not %q", got, want)
	}
	if slices.ContainsFunc(v.Network, func(c *vessel.Connection) bool { return c.Kind == vessel.Rooms }) {
		t.Error("spaces that do not touch are one compartment")
	}
}

// chained has wings joined through a duct keel of 5 m³, by a narrow throat on one side.
const chained = loaded + `spaces:
  - {id: S, use: void, x: [40, 60], y: [-10, -6]}
  - {id: K, use: void, x: [49.5, 50.5], y: [-6, 6], z: [0, 0.4]}
  - {id: P, use: void, x: [40, 60], y: [6, 10]}
air_pipes: [{space: P, area: 9, k: 1}, {space: S, area: 9, k: 1}, {space: K, area: 9, k: 1}]
cross_flooding:
  - {id: A, between: [S, K], ends: [[50, -6, 0.2], [50, -6, 0.2]], sections: [{area: 0.1, k: 1}], %s}
  - {id: B, between: [K, P], ends: [[50, 6, 0.2], [50, 6, 0.2]], sections: [{area: 0.3, k: 1}], self_acting: true}
`

// Losses in series add, so the chain must take as long as one device with both, from either side.
func TestAChainIsTimedAsAWhole(t *testing.T) {
	effective := 1 / math.Sqrt(2/0.01+2/0.09)
	for _, struck := range []string{"S", "P"} {
		sequence, _ := flood(t, fmt.Sprintf(chained, "self_acting: true"), struck)
		e := sequence.Equalization()
		last := e.Flows[len(e.Flows)-1]
		want := 2 * (last.Volume + 4.8) / effective / math.Sqrt(2*9.81*(last.FirstHead+0.2))
		if near(t, "time from "+struck, *e.Time, want, 0.05*want); !e.Simulated {
			t.Error("the formula is used for a chain")
		}
	}
	prompt, _ := flood(t, fmt.Sprintf(chained, "self_acting: true"), "S")
	late, _ := flood(t, fmt.Sprintf(chained, "self_acting: false, opening_time: 200"), "S")
	near(t, "with a valve", *late.Equalization().Time-*prompt.Equalization().Time, 200, 2)
}

func TestADuctThatComesOutOfTheWaterStopsShort(t *testing.T) {
	// Its ends lie under the sea on the low side, and over it once the ship is upright.
	sequence, _ := flood(t, loaded+`spaces:
  - {id: S, use: void, x: [30, 70], y: [-10, -6]}
  - {id: P, use: void, x: [30, 70], parts: [{y: [6, 10]}, {y: [-6, 6], z: [5.9, 6.1]}]}
air_pipes: [{space: P, area: 9, k: 1}]
cross_flooding: [{id: D, between: [S, P], ends: [[50, -6, 6.1], [50, -6, 6.1]], sections: [{area: 1, k: 1}], self_acting: true}]`, "S")
	if e := sequence.Equalization(); e == nil || e.Time != nil {
		t.Errorf("the equalization is %+v", e)
	}
}
