package fittings

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

const barge = `format: 1
ship: {name: Box, type: passenger, keel_laid: 2012-01-01}
hull: {box: {length: 100, breadth: 20, depth: 12}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 100, breadth: 20, bulkhead_deck: 7}
bulkheads: [20, 45, 55]
spaces:
  - {id: ENGINES, use: machinery, x: [0, 20], z: [0, deck]}
  - {id: BOTTOM, use: liquid, x: [20, 45], z: [0, 1]}
  - {id: BUNKER, use: liquid, x: [20, 45], y: [5, 10], z: [1, deck]}
  - {id: STORE, use: stores, x: [20, 45], y: [-10, 5], z: [1, deck]}
  - {id: MIDDLE, use: void, x: [45, 55], z: [0, deck]}
  - {id: CABINS, use: accommodation, x: [55, 110], z: [0, 12]}
conditions: [{id: ds, draught: 5, kg: 7}]
subdivision: {fuel_bunkers: [BUNKER]}
`

// measure takes the barge with more sections, and with replacements in pairs.
func measure(t *testing.T, sections string, replacements ...string) (schema.ArrangementFacts, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "ship.yaml")
	err := errors.Join(
		os.WriteFile(path, []byte(strings.NewReplacer(replacements...).Replace(barge)+sections), 0o600),
		os.WriteFile(filepath.Join(filepath.Dir(path), "bulb.stl"), bulbous(), 0o600),
	)
	if err != nil {
		t.Fatal(err)
	}
	d, err := schema.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	v, err := vessel.New(d)
	if err == nil {
		err = errors.Join(v.AddConditions(), v.AddSpaces(t.Context()), v.Problems.Err())
	}
	if err != nil {
		t.Fatal(err)
	}
	var plan schema.Plan
	for _, use := range []string{"machinery", "liquid", "stores", "void", "accommodation"} {
		plan.Permeabilities = append(plan.Permeabilities, schema.Permeability{Use: use, Value: 0.95})
	}
	return Measure(v, plan)
}

func mustMeasure(t *testing.T, sections string, replacements ...string) schema.ArrangementFacts {
	t.Helper()
	facts, err := measure(t, sections, replacements...)
	if err != nil {
		t.Fatal(err)
	}
	return facts
}

// bulbous is the box with a ram 4 m long and 3 m high.
func bulbous() []byte {
	profile := [][2]float64{{100, 3}, {100, 12}, {0, 12}, {0, 0}, {104, 0}, {104, 3}}
	text := []byte("solid bulb\n")
	facet := func(corners ...[2]int) {
		text = append(text, "facet normal 0 0 0\nouter loop\n"...)
		for _, c := range corners {
			p := profile[c[0]%len(profile)]
			text = fmt.Appendf(text, "vertex %g %d %g\n", p[0], c[1], p[1])
		}
		text = append(text, "endloop\nendfacet\n"...)
	}
	for i := range profile {
		facet([2]int{i, -10}, [2]int{i, 10}, [2]int{i + 1, 10})
		facet([2]int{i, -10}, [2]int{i + 1, 10}, [2]int{i + 1, -10})
		if i > 0 && i < len(profile)-1 {
			facet([2]int{0, -10}, [2]int{i, -10}, [2]int{i + 1, -10})
			facet([2]int{0, 10}, [2]int{i + 1, 10}, [2]int{i, 10})
		}
	}
	return append(text, "endsolid\n"...)
}

func agree(t *testing.T, name string, got []float64, want ...float64) {
	t.Helper()
	if !slices.EqualFunc(got, want, func(a, b float64) bool { return math.Abs(a-b) < 1e-6 }) {
		t.Errorf("%s: got %v, want %v", name, got, want)
	}
}

func TestWaterline(t *testing.T) {
	f := mustMeasure(t, "")
	agree(t, "box", []float64{f.Stem, f.ForemostUnderWater, f.VolumePerCentimetre, f.DeckEdgeAngle}, 100, 100, 20, math.Atan(0.2)*180/math.Pi)
	f = mustMeasure(t, "", "{box: {length: 100, breadth: 20, depth: 12}}", "{file: bulb.stl}")
	agree(t, "bulb", []float64{f.Stem, f.ForemostUnderWater}, 100, 104)
}

func TestSillsWithSheerAndTrim(t *testing.T) {
	f := mustMeasure(t, `shell_openings:
  - {id: A, kind: sidescuttle, space: ENGINES, sill: [10, 10, 6]}
  - {id: B, kind: sidescuttle, space: CABINS, sill: [80, -10, 6]}
`, "bulkhead_deck: 7", "bulkhead_deck: 7, deck_line: [[60, 7], [100, 8]]", "draught: 5", "draught: 5, trim: 1")
	a, b := f.ShellOpenings[0], f.ShellOpenings[1]
	agree(t, "aft", []float64{a.OverWaterline, a.Sheer, a.UnderDeck, a.UnderMarginLine}, 0.6, 0, 1, 0.924)
	agree(t, "forward", []float64{b.OverWaterline, b.Sheer, b.UnderDeck}, 1, 0.5, 1.5)
}

func TestDoors(t *testing.T) {
	f := mustMeasure(t, `bulkhead_openings:
  - {id: A, kind: sliding-door, between: [ENGINES, STORE], at: [20, -5, 2], width: 1.2, at_sea: used}
  - {id: B, kind: manhole, between: [BUNKER, STORE], at: [30, 5, 2], width: 0.6, at_sea: closed}
`)
	a, b := f.BulkheadOpenings[0], f.BulkheadOpenings[1]
	agree(t, "doors", []float64{*a.Bulkhead, a.ShellDistance, a.UnderDeck, b.ShellDistance}, 20, 4.4, 5, 5)
	if b.Bulkhead != nil {
		t.Errorf("the manhole is in the bulkhead at %g", *b.Bulkhead)
	}
}

func TestSensors(t *testing.T) {
	f := mustMeasure(t, "flooding_detection: {audible: true, visual: true, sensors: [{id: S, space: STORE, at: [25, 2, 1.6]}]}\n")
	agree(t, "sensor", []float64{f.Sensors[0].Along, f.Sensors[0].Across, f.Sensors[0].Up}, 0.2, 0.8, 0.1)
	if want := []string{"ENGINES", "BOTTOM", "MIDDLE", "CABINS"}; !slices.Equal(f.FullBreadth, want) {
		t.Errorf("full breadth: got %v, want %v", f.FullBreadth, want)
	}
}

func TestBilgeVolumes(t *testing.T) {
	v := mustMeasure(t, "bilge: {pumps: [], undrained: []}\n").Volumes
	agree(t, "volumes", []float64{v.Machinery, v.Accommodation, v.AccommodationAbove, v.Hull}, 20*20*7+25*5*6, 45*20*7, 45*20*5, 100*20*7)
}

func TestGlands(t *testing.T) {
	f := mustMeasure(t, "stern_tubes: [{id: A, space: STORE, gland_space: MIDDLE}, {id: B, space: MIDDLE, gland_space: CABINS}]\n")
	draught := 5 * 100 / (100 - 0.95*10)
	agree(t, "parallel sinkage", []float64{*f.Glands[0].DeckEdge, *f.Glands[0].MarginLine}, 7-draught, 7-0.076-draught)
	if edge := f.Glands[1].DeckEdge; edge != nil && *edge >= 0 {
		t.Errorf("with 45 m of the bow flooded the deck is %g m over the water", *edge)
	}
}

func TestFittingOutsideItsSpace(t *testing.T) {
	_, err := measure(t, "shell_openings: [{id: A, kind: port, space: STORE, sill: [30, 10, 6]}]\n")
	problems, _ := errors.AsType[schema.Problems](err)
	if len(problems) != 1 || problems[0].Field != "shell_openings[0].sill" || problems[0].Line != 15 {
		t.Errorf("got %v", err)
	}
}

func TestGlandAwayFromItsTube(t *testing.T) {
	_, err := measure(t, "stern_tubes: [{id: T, space: ENGINES, gland_space: MIDDLE}]")
	if err == nil || !strings.Contains(err.Error(), "MIDDLE does not adjoin ENGINES") {
		t.Errorf("got %v", err)
	}
}

func TestOpeningsUnderASteppedDeck(t *testing.T) {
	facts, err := measure(t, "openings: [{id: AFT, type: unprotected, at: [10, 0, 8]}, {id: FORE, type: unprotected, at: [90, 0, 8]}]",
		"bulkhead_deck: 7", "bulkhead_deck: 7, deck_line: [[0, 7], [80, 7], [80, 9], [100, 9]]")
	if err != nil || !slices.Equal(facts.OpeningsUnderDeck, []string{"FORE"}) || math.Abs(facts.ForemostUnderDeck-100) > 1e-9 {
		t.Errorf("%v lie under a deck that ends at %g: %v", facts.OpeningsUnderDeck, facts.ForemostUnderDeck, err)
	}
}
