package schema

import (
	"strings"
	"testing"
)

// mistake changes the first old text of a submission to new; without old, new is added.
type mistake struct{ old, new, want string }

// requireOneProblem also makes sure that a fault has no echoes.
func requireOneProblem(t *testing.T, base string, mistakes []mistake) {
	t.Helper()
	for _, m := range mistakes {
		text := base + m.new + "\n"
		if m.old != "" {
			text = strings.Replace(base, m.old, m.new, 1)
		}
		if _, got := loadFiles(t, "a.yaml", text); !strings.Contains(got, m.want) || strings.Contains(got, "\n") {
			t.Errorf("with %q\ngot  %s\nwant %s", m.new, got, m.want)
		}
	}
}

func TestFaultyValues(t *testing.T) {
	requireOneProblem(t, whole, []mistake{
		{whole, "", "a.yaml:1: the file is empty; start it with format: 1"},
		{whole, "[1]", "a.yaml:1: found a list of 1; write a mapping with format, ship, hull, dimensions"},
		{"", "---\na: 1", "a.yaml:14: a second document starts here"},
		{"  - {id: ds", "\t- {id: ds", "a.yaml:13: not valid YAML"},
		{"", "zzz:\n  a: 1\n\tb: 2\nc: 3", "a.yaml:16: not valid YAML"},
		{"", "zzz:\n  a: [1]\n b: 2\nc: 3", "a.yaml:16: not valid YAML"},
		{"", "zzz:\n  - {a: 1\n  - {b: 2}\nc: 3", "a.yaml:15: not valid YAML"},
		{"kg: 8.15", "kg: 8,15", "conditions[0].15: there is no such field; write the number before it with a decimal point"},
		{"kg: 8.15", "vcg: 8.15", "conditions[0].vcg: there is no such field; write kg"},
		{"use: void", "use: ballast", `found "ballast"; write liquid`},
		{"format: 1", "format: 2", `a.yaml:1: format: found "2"; write 1, the only version so far`},
		{"format: 1\n", "", "format: is missing; add it as 1"},
		{", kg: 8.15", "", "a.yaml:13: conditions[0].kg: is missing; add it as a length in metres, above 0"},
		{"keel_laid", "keel_layed", "a.yaml:2: ship.keel_layed: there is no such field; write keel_laid"},
		{"", "zzz: 1", "a.yaml:14: zzz: there is no such field; remove it, or write one of format, ship"},
		{"", "Format: 1", "a.yaml:14: format: the key is repeated from line 1; keep one of the two"},
		{"use: void", "use: machinary", `a.yaml:8: spaces[0].use: found "machinary"; write machinery`},
		{"use: void", "use: zzz", "write one of void, machinery"},
		{"0.95", "95", `spaces[0].permeability: found "95"; write a number from 0 to 1`},
		{"kg: 8.15", "kg: .nan", `found ".nan"`},
		{"kg: 8.15", "kg: 1e999", `found "1e999"`},
		{"kg: 8.15", "kg: '8,15'", "write a decimal point"},
		{"kg: 8.15", "kg: ", "found no value"},
		{"kg: 8.15", "kg: {a: 1}", "found a mapping"},
		{"[21, 100.5]", "[21]", "spaces[1].x: found a list of 1; write [from, to] along x"},
		{"id: V1", "id: 'V,1'", "write a name without commas"},
		{"Test", "Test, crew: 1.5", "write a whole number"},
		{"2006-03-01", "2006-02-30", `found "2006-02-30"; write a date as year-month-day`},
		{"2006-03-01", "01/03/2006", `"01/03/2006" is ambiguous: it may be 1 March 2006 or 3 January 2006; write a date as year-month-day`},
		{"2006-03-01", "25/03/06", "its year has two digits"},
		{"frames: {spacing: 0.7}\n", "", `the frame "fr30" has no position; add a frames section`},
	})
}

func TestCrossChecks(t *testing.T) {
	const box = "box: {length: 100, breadth: 20, depth: 10}"
	port := func(fields string) string { return "freeing_ports: [{id: F, side: port, " + fields + "}]" }
	requireOneProblem(t, whole, []mistake{
		{"Test", "Test, delivered: 2005-01-01", "ship.delivered: delivery comes before the keel"},
		{"Test", "Test, delivered: 2007-01-01, contract_signed: 2008-01-01", "the contract comes after delivery"},
		{"Test", "Test, conversion: {started: 2000-01-01, from: cargo}", "the conversion comes before"},
		{"Test", "Test, passengers: 12", "carries more than 12 passengers"},
		{"ro-ro-passenger", "cargo, passengers: 13", "with 13 passengers this is a passenger ship"},
		{"ro-ro-passenger", "passenger", "space 10 is a ro-ro space"},
		{"Test", "Test, flag: UK", "UK is not an ISO 3166 country code; write GB"},
		{"DK", "XX", "regular_service[1]: XX is not an ISO 3166"},
		{"international", "domestic", "a domestic service has ports in one country"},
		{"international", "international, class: A", "classes A to D belong to domestic"},
		{"international", "international, gotland: true", "Gotland traffic"},
		{box, "top: 5", "either a box or a file"},
		{box, box + ", file: a.stl", "either a box or a file"},
		{box, box + ", units: mm", "belong to a hull file"},
		{box, box + ", loft: smooth", "settings for offsets belong to a hull file"},
		{box, "file: a.stl, up: x", "forward (+x) and up (+x) lie on one axis"},
		{box, "file: a.stl, bodies: []", "hull.bodies: the list is empty"},
		{box, "file: a.csv, columns: [x, y, y]", "a coordinate is repeated"},
		{"aft_perpendicular: 0", "aft_perpendicular: 100", "not forward of the aft perpendicular"},
		{"deck: 7", "deck: 7, deck_line: [[0, 7]]", "needs two points"},
		{"deck: 7", "deck: 7, deck_line: [[9, 7], [0, 7]]", "deck_line[1]: this point lies aft"},
		{"0.7", "0.7, changes: [{frame: 9, spacing: 1}, {frame: 9, spacing: 2}]", "changes[1]: this frame is not forward"},
		{"", "bulkheads: [21, fr30]", "the bulkhead at 21 m is listed twice"},
		{"", "bulkhead_steps: [{bulkhead: 5, x: [4, 6]}]", "no bulkhead is listed at 5 m"},
		{"", "bulkheads: [5]\nbulkhead_steps: [{bulkhead: 5, x: [6, 7]}]", "does not include its bulkhead's plane"},
		{"[21, 100.5]", "[21, 21]", "spaces[1].x: the limits 21 and 21 do not rise"},
		{"[0, deck]", "[3, 2]", "spaces[0].z: the limits 3 and 2 do not rise"},
		{"use: void", "use: void, parts: []", "parts: the list is empty"},
		{"use: void", "use: void, parts: [{y: [1, -1]}]", "parts[0].y: the limits"},
		{"use: void", "use: void, parts: [{}], file: a.stl", "either parts or a file"},
		{"", port("space: AFT, x: [1, 2], lower_edge: 1, upper_edge: 1"), "not above the lower edge"},
		{"", port("space: AFT, x: [1, 2], lower_edge: 0, upper_edge: 1, area: 2"), "exceeds length times height, 1.000 m²"},
		{"", port("space: ZZZ, x: [1, 2], lower_edge: 0, upper_edge: 1"), "nothing in spaces has the id ZZZ"},
		{"", "muster_areas: [{id: M, x: [1, 2], y: [2, 1]}]", "muster_areas[0].y"},
		{"", "survival_craft: [{id: B, mass: 1, persons: 1, stowed: 9, swung_out: -11}]", "not outboard of the stowed"},
		{"draught: 4.1, ", "", "either a draught or a displacement"},
		{"4.1", "4.1, lcg: 50", "lcg and tcg follow from a draught"},
		{"draught: 4.1", "displacement: 9, lcg: 5, trim: 1", "the trim follows from displacement"},
		{"draught: 4.1", "displacement: 9", "conditions[0].lcg: is missing"},
		{"", "  - {id: ds, draught: 3, kg: 8}", "a.yaml:14: conditions[1].id: ds is already the id on line 13"},
		{"[AFT,", "[AFTT,", "joins[0]: nothing in spaces has the id AFTT; write an id from spaces, such as AFT"},
		{"", "barriers: [{id: B, between: [AFT, AFT]}]", "only two different spaces"},
		{"", "hanging_decks: [{id: H, space: ZZZ, underside: 2}]", "hanging_decks[0].space: nothing in spaces"},
		{"4.1", "4.1, free_surfaces: [{space: ZZZ, moment: 1}]", "free_surfaces[0].space: nothing in spaces"},
	})
}

func TestAllProblemsComeInFileOrder(t *testing.T) {
	text := strings.NewReplacer(", kg: 8.15", "", "Test", "Test, delivered: 2001-01-01", "use: void", "use: viod", "voyage", "voyge").Replace(whole)
	d, got := loadFiles(t, "a.yaml", text)
	const want = `a.yaml:2: ship.delivered: delivery comes before the keel was laid; correct one of the two dates
a.yaml:5: service.voyge: there is no such field; write voyage
a.yaml:8: spaces[0].use: found "viod"; write void
a.yaml:13: conditions[0].kg: is missing; add it as a length in metres, above 0`
	if got != want || d == nil {
		t.Errorf("got\n%s\nand the document %v", got, d)
	}
	if d, _ := loadFiles(t, "a.yaml", strings.Replace(whole, "100.5", "far", 1)); d != nil {
		t.Error("a document with an unreadable limit was returned")
	}
}

func TestCUEProblemsHaveLines(t *testing.T) {
	for text, want := range map[string]string{
		"format: 1\nship: {":         "a.cue:2: not valid CUE",
		"\nformat: int":              "a.cue:2: not valid CUE",
		"format: 1\n\nhul: {a: 1}\n": "a.cue:3: hul: there is no such field; write hull",
	} {
		if _, got := loadFiles(t, "a.cue", text); !strings.Contains(got, want) {
			t.Errorf("%q gives %s", text, got)
		}
	}
}
