package main

import (
	"os"
	"path/filepath"
	"testing"
)

func TestSubmissionsAreToldFromOtherFiles(t *testing.T) {
	requireTold(t, "file.yaml", map[string]bool{
		"format: 1\nship: {name: A}\n":                         true,
		"\ufeffship:\n  name: [broken\nhull:\n":                true,
		"\xff\xfes\x00h\x00i\x00p\x00:\x00\n\x00hull:":         true,
		`{"format": 1, "ship": {}, "hull": {}}`:                true,
		`{"format": 1, "ship": {}, "hull": {`:                  true,
		"{\n  \"format\": 1,\n  \"ship\": {\n":                 true,
		"{\n  \"format\": 1,\n  \"verdict\": 1,\n  \"ship\":":  false,
		"format: png\ndimensions: [1, 2]\n":                    false,
		"jobs:\n  ship:\n    format: 1\n  hull:\n":             false,
		`{"as_of": 1, "submission": {"ship": {}, "hull": {}}}`: false,
		"": false,

		"Ship: {Name: A}\nHULL: {File: a.stl}\n":                        true,
		"FORMAT: 1\rShip: [broken\rHull:\r":                             true,
		"# a note\n{Format: 1, Ship: {name: A}, Hull: {\n":              true,
		"<<: {format: 1, ship: {name: A}}\n":                            true,
		"? ship\n: {name: A}\n? hull\n: {box: {}}\n":                    true,
		`{"\u0073hip": {"name": "A"}, "format": 1}`:                     true,
		"format: 1\nshp: {}\nhul: {}\ndimensions: {Bulkhead Deck: 7}\n": true,
		"ship: {keel-laid: 2006-03-01}\n":                               true,
		"format: 1\nverdict: fine\nship: {name: A}\n":                   true,
		"- {format: 1, ship: {name: A}}\n":                              true,
		"format: 1\nship: {name: A}\n---\nformat: 1\nship: {name: B}\n": true,
		`[{"format": 1, "verdict": "compliant", "ship": "A"}]`:          false,
		"ship: {name: Falcon, speed: 3}\nhull: 100\n":                   false,
		"ship: true\nformat: json\n":                                    false,
		"notes: |\n  format: 1\n  ship: {name: A}\n":                    false,
		"format: 1\ndimensions: {width: 3}\n":                           false,
		"- a: 1\n- {format: 1, ship: {name: A}}\n":                      true,
	})
}

func TestBrokenFileIsToldByItsFieldsAtAnyDepth(t *testing.T) {
	const flow = `{"format": 1, "ship": {"keel_laid": "2006-03-01"}, "hull": {}}`
	requireTold(t, "file.yaml", map[string]bool{
		"note: x\n  format: 1\n  ship: {keel_laid: 2006-03-01}\n  hull: {}\n":                   true,
		"a: x\n  ship: {}\n  dimensions: {aft_perpendicular: 0, bulkhead_deck: 7}\n":            true,
		"ship:\n  keel_laid: [2006\n":                                                           true,
		"note: x\n  format: png\n  ship: {name: Falcon}\n  hull: 100\n":                         false,
		"fleet: {{ name }}: x\n  - ship: Falcon\n    keel_laid: 1911\n    dimensions: [1, 2]\n": false,
		"jobs: [\n# " + flow + "\n":                                                             false,
	})
	requireTold(t, "file.json", map[string]bool{
		"/* a */" + flow: true,
		`/* a */{"format": "png", "ship": {"hull": 100}}`: false,
	})
	requireTold(t, "file.cue", map[string]bool{
		"_s: " + flow + "\n_s\nx: 1&2\n":          true,
		"import \"list\"\n_s: " + flow + "\n_s\n": true,
		"_s: {ship: hull: 1}\nx: 1&2\n":           false,
	})
}

func TestCUEIsEvaluatedToTellASubmission(t *testing.T) {
	requireTold(t, "file.cue", map[string]bool{
		"_base: {format: 1, ship: name: \"A\"}\n_base\n":    true,
		"format: 1\nship: name: string\nhull: {}\n":         true,
		"#Design: {\n\tformat: 1\n\tship: name: \"A\"\n}\n": false,
	})
}

func requireTold(t *testing.T, name string, texts map[string]bool) {
	t.Helper()
	for text, want := range texts {
		path := filepath.Join(t.TempDir(), name)
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		if got := isSubmission(path); got != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}
