package schema

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

// least is a valid submission of four lines, and whole is one with spaces and conditions.
const (
	least = `format: 1
ship: {name: Test, type: ro-ro-passenger, keel_laid: 2006-03-01}
hull: {box: {length: 100, breadth: 20, depth: 10}}
dimensions: {aft_perpendicular: 0, forward_perpendicular: 100, breadth: 20, bulkhead_deck: 7}
`
	whole = least + `service: {voyage: international, regular_service: [NO, DK]}
frames: {spacing: 0.7}
spaces:
  - {id: AFT, use: void, x: [0, fr30], z: [0, deck], permeability: 0.95}
  - {id: "10", use: ro-ro, x: [21, 100.5]}
openings:
  - {id: V1, type: unprotected, at: [60, -9.5, 13], joins: [AFT, "10"]}
conditions:
  - {id: ds, draught: 4.1, kg: 8.15}
`
)

// loadFiles writes pairs of name and content, and loads the first. The problems
// come without the folder.
func loadFiles(t *testing.T, files ...string) (*Document, string) {
	t.Helper()
	folder := t.TempDir()
	for pair := range slices.Chunk(files, 2) {
		path := filepath.Join(folder, pair[0])
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(pair[1]), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	d, err := Load(filepath.Join(folder, files[0]))
	if err == nil {
		return d, ""
	}
	if _, ok := errors.AsType[Problems](err); !ok {
		t.Fatalf("the error is not about the input: %v", err)
	}
	return d, strings.ReplaceAll(err.Error(), folder+string(filepath.Separator), "")
}

func mustLoad(t *testing.T, files ...string) *Document {
	t.Helper()
	d, problems := loadFiles(t, files...)
	if problems != "" {
		t.Fatal(problems)
	}
	return d
}

func requireSame(t *testing.T, got, want Submission) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		gotText, _ := json.Marshal(got)
		wantText, _ := json.Marshal(want)
		t.Errorf("got  %s\nwant %s", gotText, wantText)
	}
}

func TestLoadReadsValues(t *testing.T) {
	d := mustLoad(t, "a.yaml", whole)
	want := Space{ID: "AFT", Use: "void", X: &[2]float64{0, 21}, Z: &[2]Level{{}, {Deck: true}}, Permeability: new(0.95)}
	if !reflect.DeepEqual(d.Spaces[0], want) || d.Service.RegularService[0] != "NO" || d.Ship.KeelLaid != "2006-03-01" {
		t.Errorf("got %+v", d.Submission)
	}
	if line := d.Locate("spaces[1].permeability").Line; line != 9 || d.Field("V1") != "openings[0]" {
		t.Errorf("the second space is on line %d, and V1 is %s", line, d.Field("V1"))
	}
}

func TestFormsOfOneSubmission(t *testing.T) {
	want := mustLoad(t, "a.yaml", whole).Submission
	asJSON, _ := json.MarshalIndent(want, "", "\t")
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(whole)
	for name, text := range map[string]string{
		"a.json":      string(asJSON),
		"a.cue":       "import \"math\"\n_length: math.Pow(10, 2)\n" + strings.Replace(string(asJSON), `"length": 100`, `"length": _length`, 1),
		"marked.yaml": "\ufeff---\r\n" + strings.ReplaceAll(whole, "\n", "  \r\n\r\n"),
		"wide.yaml":   wide,
		"case.yaml":   strings.NewReplacer("keel_laid", "Keel laid", "use: ro-ro", "USE: ' Ro Ro '", "deck]", "Deck]", "DK", "dk", "fr30", "Fr. 30", "-9.5", "−9.5").Replace(whole),
		"plain.yaml":  strings.NewReplacer(`"10"`, "10", "depth: 10", "depth: 010").Replace(whole),
		"merged.yaml": strings.NewReplacer("{id: ds,", "{<<: {kg: 1, id: ds},", "breadth: 20, d", "breadth: &b 20, d", "breadth: 20, b", "breadth: *b, b").Replace(whole),
	} {
		t.Run(name, func(t *testing.T) { requireSame(t, mustLoad(t, name, text).Submission, want) })
	}
}

func TestLettersOutsideASCII(t *testing.T) {
	d := mustLoad(t, "a.json", strings.Replace(least, "Test", `"\ud83d\udea2 \\ud83d\\udea2"`, 1)+"spaces: [{id: O\u0308, use: void}]")
	if d.Ship.Name != `🚢 \ud83d\udea2` || d.Spaces[0].ID != "\u00d6" {
		t.Errorf("the name is %q and the id %q", d.Ship.Name, d.Spaces[0].ID)
	}
}

func TestCodePage(t *testing.T) {
	text := strings.Replace(least, "Test", "\xa3\xf3d\x9f", 1)
	if d := mustLoad(t, "a.yaml", text); d.Ship.Name != "£ódŸ" || !strings.Contains(d.Warnings().Error(), "read as Windows-1252") {
		t.Errorf("the name is %s, and the warnings are %v", d.Ship.Name, d.Warnings())
	}
	if d := mustLoad(t, "a.yaml", text+"encoding: windows-1250\n"); d.Ship.Name != "Łódź" || len(d.Warnings()) > 0 {
		t.Errorf("the name is %s, and the warnings are %v", d.Ship.Name, d.Warnings())
	}
}

func TestDates(t *testing.T) {
	for _, text := range []string{
		"2006-3-25", "2006/03/25", "2006.03.25", "20060325", "25.03.2006", "25/3/2006", "03/25/2006", "25 March 2006", "25-MAR-2006",
		"March 25th, 2006", "2006-03-25 00:00:00", "2006-03-25T00:00:00Z", "3/25/2006 12:00:00 AM", "2006年3月25日",
	} {
		if date, message := readDate(text); date != "2006-03-25" {
			t.Errorf("%s gives %q, %q", text, date, message)
		}
	}
	if date, _ := readDate("03/03/2006"); date != "2006-03-03" {
		t.Errorf("a date that reads alike both ways gives %q", date)
	}
}

func TestFrames(t *testing.T) {
	frames := Frames{Origin: new(-1.0), Spacing: 0.6, Changes: []FrameChange{{Frame: 10, Spacing: 0.8}, {Frame: 20, Spacing: 0.5}}}
	for text, want := range map[string]float64{"fr0": -1, "fr-5": -4, "#10": 5, "Fr. 12.5": 7, "fr20+0.3": 13.3, "FR 30 - .25": 17.75} {
		if got := frames.position(text); got != want {
			t.Errorf("%s is at %g, want %g", text, got, want)
		}
	}
}

func TestFiles(t *testing.T) {
	text := strings.Replace(least, "{box: {length: 100, breadth: 20, depth: 10}}", `{file: Lines\Hull.STL}`, 1) + "tables: {spaces: {file: s.csv}}\n"
	d := mustLoad(t, "a.yaml", text, "lines/hull.stl", "abc", "s.csv", "id,use,file\nA,void,a.obj\nB,void,a.obj\n")
	if want := []string{`Lines\Hull.STL`, "a.obj", "s.csv"}; !slices.Equal(d.Files(), want) {
		t.Errorf("the files are %q", d.Files())
	}
	if _, err := d.ReadFile(d.Hull.File); err != nil {
		t.Fatal(err)
	}
	// The digest of "abc" is the first example of FIPS 180.
	if inputs := d.Inputs(); len(inputs) != 3 || inputs[1].File != "s.csv" || !strings.HasPrefix(inputs[2].SHA256, "ba7816bf8f01cfea") {
		t.Errorf("the inputs are %v", inputs)
	}
	if err := os.Truncate(d.Path(d.Hull.File), maxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	for name, want := range map[string]string{"lines": "not a regular file", "absent": "no such file", d.Hull.File: "limit of 256 MB"} {
		if _, err := d.ReadFile(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestLimits(t *testing.T) {
	aliases := []byte("a0: &a0 [1, 1]\n")
	for i := range 15 {
		aliases = fmt.Appendf(aliases, "a%d: &a%[1]d [*a%d, *a%[2]d, *a%[2]d, *a%[2]d]\n", i+1, i)
	}
	for _, c := range []struct{ file, text, want string }{
		{"big.yaml", strings.Repeat("\n", maxSubmissionBytes+1), "limit of 8 MB"},
		{"deep.yaml", strings.Repeat("[", 100) + strings.Repeat("]", 100), "nested more than 32 deep"},
		{"loop.yaml", "a: &a [*a]", "nested more than 32 deep"},
		{"aliases.yaml", string(aliases), "more than 200000 values"},
		{"text.yaml", "a: &a " + strings.Repeat("x", 1<<20) + "\nb: [" + strings.Repeat("*a,", 20) + "]", "16 MB of text"},
		{"spaces.yaml", least + "spaces: [" + strings.Repeat("{id: A, use: void},", maxSpaces+1) + "]", "it has 2001 entries, and the limit is 2000"},
		{"list.yaml", least + "bulkheads: [" + strings.Repeat("1,", maxEntries+1) + "]", "the limit is 10000"},
		{"endless.cue", "import \"list\"\n_r: list.Range(0, 2000, 1)\na: [for i in _r for j in _r for k in _r {i}]", "did not end within the limits of 5s and 512 MB"},
	} {
		t.Run(c.file, func(t *testing.T) {
			if _, problems := loadFiles(t, c.file, c.text); !strings.Contains(problems, c.want) {
				t.Errorf("got %.300q, want %q", problems, c.want)
			}
		})
	}
}

func FuzzLoad(f *testing.F) {
	f.Add(whole, "")
	f.Add(least+"frames: {spacing: 1}\ntables: {spaces: {file: t.csv}}\n", "Title\nid;use;x from;x to;permeability\nA;void;fr1+0,5;2,5;95%\n")
	f.Add(least+"tables: {openings: {file: t.csv}}\n", "id,type,x,y,z,joins\nA,unprotected,1,2,3,\"A,B\"\n")
	f.Add("a: &a {<<: [*a]}\nship: {keel_laid: 1 Mar 2006}", "")
	f.Fuzz(func(t *testing.T, text, rows string) {
		if d, problems := loadFiles(t, "a.yaml", text, "t.csv", rows); problems == "" && d.Format != FormatVersion {
			t.Errorf("format %d was accepted", d.Format)
		}
	})
}
