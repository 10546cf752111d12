package schema

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/marginline/marginline/schema/internal/shape"
)

const twoSpaces = least + `frames: {spacing: 0.7}
spaces: [{id: A, use: void, x: [0, 50]}, {id: B, use: ro-ro, x: [50, 100]}]
`

// twins gives each list as a table and as YAML.
var twins = map[string]struct{ rows, yaml string }{
	"spaces": {`id,use,permeability,part,x_from,x_to,y_from,y_to,z_from,z_to,plan_x,plan_y,profile_x,profile_z,section_y,section_z
CAMBER,ro-ro,0.9,,0,fr30,,,,,,,,,-10,7
,,,,,,,,,,,,,,0,7.2
CAMBER,ro-ro,0.90,,,,,,,,,,,,10,7
,,,,,,,,,,,,,,0,12
RAMP,ro-ro,,,,,-3,3,,,,,,,,
,,,1,21,40,,,deck,10,,,,,,
,,,2,,,,,,,40,-3,40,7,,
,,,,,,,,,,60,0,60,9.5,,
RAMP,,,2,,,,,,,40,3,40,10,,
L,void,,aft,60,70,,,,,,,,,,
L,void,,fore,70,80,0,10,,,,,,,,
`, `
- {id: CAMBER, use: ro-ro, permeability: 0.9, x: [0, 21], section: [[-10, 7], [0, 7.2], [10, 7], [0, 12]]}
- id: RAMP
  use: ro-ro
  y: [-3, 3]
  parts:
  - {x: [21, 40], z: [deck, 10]}
  - {plan: [[40, -3], [60, 0], [40, 3]], profile: [[40, 7], [60, 9.5], [40, 10]]}
- {id: L, use: void, parts: [{x: [60, 70]}, {x: [70, 80], y: [0, 10]}]}`},
	"openings": {`id,type,x,y,z,joins,other_end_x,other_end_y,other_end_z,one_way,collapse_head,area (m²),discharge,leak_area
ST,semi-watertight,49,1,2,A;B,51,3,7.5,yes,2.5,1.8,0.7,0.02
V,weathertight,60,-9.5,13,,,,,,,,,
`, `
- {id: ST, type: semi-watertight, at: [49, 1, 2], joins: [A, B], other_end: [51, 3, 7.5], one_way: true, collapse_head: 2.5, area: 1.8, discharge: 0.7, leak_area: 0.02}
- {id: V, type: weathertight, at: [60, -9.5, 13]}`},
	"conditions": {"id,draught,kg,kg_includes_free_surfaces\nds,4.1,8.15,TRUE\n", "[{id: ds, draught: 4.1, kg: 8.15, kg_includes_free_surfaces: true}]"},
	"pipes": {`id,serves,diameter,area,x,y,z,valve,valve_x,valve_y,valve_z
P1,A;B,0.15,,fr10,2,0.5,,,,
,,,,50,2,0.5,shut,,,
,,,,70,8,1.5,open,60,5,1
,,,,,,,remote-closing,65,6.5,1.25
P2,B,,0.4,55,0,1,,,,
P2,B,,0.4,45,0,1,,,,
`, `
- id: P1
  serves: [A, B]
  diameter: 0.15
  route: [[7, 2, 0.5], [50, 2, 0.5], [70, 8, 1.5]]
  valves: [{at: [50, 2, 0.5], at_sea: shut}, {at: [60, 5, 1], at_sea: open}, {at: [65, 6.5, 1.25], at_sea: remote-closing}]
- {id: P2, serves: [B], area: 0.4, route: [[55, 0, 1], [45, 0, 1]]}`},
	"boundaries": {"id,between,class,area,collapse_head,leak_area\nF1,A;B,A class,2,2.5,0.03\nF2,B; A,open,,,\n",
		"[{id: F1, between: [A, B], class: a-class, area: 2, collapse_head: 2.5, leak_area: 0.03}, {id: F2, between: [B, A], class: open}]"},
	"cross_flooding": {`id,between,end1_x,end1_y,end1_z,end2_x,end2_y,end2_z,self_acting,opening_time (s),section,diameter,area,length,k,fitting,fitting_angle,fitting_count,bay_length,bay_manholes
X1,A;B,45,7,0.5,55,-7,0.6,no,30,,0.4,,6,,inlet,,,,
,,,,,,,,,,,,,,,bend,45,2,,
,,,,,,,,,,,,1.2,,0.3,,,,3,1
,,,,,,,,,,,,,,,,,,4,2
X2,B;A,55,1,1,45,2,1,yes,,1,0.3,,5,,inlet,,,,
X2,B;A,55,1,1,45,2,1,yes,,1,0.3,,5,,mitre,,,,
X2,B;A,55,1,1,45,2,1,yes,,2,0.3,,5,,gate-valve,,,,
`, `
- id: X1
  between: [A, B]
  ends: [[45, 7, 0.5], [55, -7, 0.6]]
  self_acting: false
  opening_time: 30
  sections:
  - {diameter: 0.4, length: 6, fittings: [{type: inlet}, {type: bend, angle: 45, count: 2}]}
  - {area: 1.2, k: 0.3, bays: [{length: 3, manholes: 1}, {length: 4, manholes: 2}]}
- id: X2
  between: [B, A]
  ends: [[55, 1, 1], [45, 2, 1]]
  self_acting: true
  sections:
  - {diameter: 0.3, length: 5, fittings: [{type: inlet}, {type: mitre}]}
  - {diameter: 0.3, length: 5, fittings: [{type: gate-valve}]}`},
	"air_pipes": {"space,area,k\n,m2,-\nA,0.05,1.5\nA,0.05,1.5\nB,0.1,2\n", "[{space: A, area: 0.05, k: 1.5}, {space: A, area: 0.05, k: 1.5}, {space: B, area: 0.1, k: 2}]"},
	"shell_openings": {"id,kind,space,x,y,Sill z,fixed,deadlight\nS1,sidescuttle,A,20,10,6,no,hinged\n",
		"[{id: S1, kind: sidescuttle, space: A, sill: [20, 10, 6], fixed: false, deadlight: hinged}]"},
	"bulkhead_openings": {"id,kind,between,x,y,z,width,at_sea,remote_closing,power_closing_time,closes_against_list (deg)\nD1,sliding door,A;B,50,1,2,0.9,used,Y,25,15\n",
		"[{id: D1, kind: sliding-door, between: [A, B], at: [50, 1, 2], width: 0.9, at_sea: used, remote_closing: true, power_closing_time: 25, closes_against_list: 15}]"},
	"barriers":      {"id,between,height,intact,model_test\nB1,A;B,2.2,false,Report 12\n", "[{id: B1, between: [A, B], height: 2.2, intact: false, model_test: Report 12}]"},
	"hanging_decks": {"id,space,underside\nH1,B,2.4\n", "[{id: H1, space: B, underside: 2.4}]"},
	"freeing_ports": {"id,space,side,x_from,x_to,lower_edge,upper_edge,area,flap\nF1,B,port,60,62,0.02,0.5,0.8,true\n",
		"[{id: F1, space: B, side: port, x: [60, 62], lower_edge: 0.02, upper_edge: 0.5, area: 0.8, flap: true}]"},
	"critical_points": {"id,kind,space,x,y,z\nE1,escape-route,,10,1,7\n,,,20,2,7.1\nC1,control,A,30,3,8\n",
		"[{id: E1, kind: escape-route, at: [[10, 1, 7], [20, 2, 7.1]]}, {id: C1, kind: control, space: A, at: [[30, 3, 8]]}]"},
}

// around is the submission to which a list is added.
func around(list string) string {
	if list == "spaces" {
		return least + "frames: {spacing: 0.7}\n"
	}
	return twoSpaces
}

func naming(list, file string) string {
	return fmt.Sprintf("%stables: {%s: {file: %s}}\n", around(list), list, file)
}

// workbookOf stores numbers and flags as a spreadsheet does, on a sheet beside
// another table. merged gives pairs of cells.
func workbookOf(t *testing.T, sheet, rows string, merged ...string) string {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(rows)).ReadAll()
	book := excelize.NewFile()
	_, sheetErr := book.NewSheet(sheet)
	err = errors.Join(err, sheetErr, book.SetSheetRow("Sheet1", "A1", &[]any{"id", "other", "table"}))
	for i, record := range records {
		cells := make([]any, len(record))
		for j, text := range record {
			if number, err := strconv.ParseFloat(text, 64); err == nil {
				cells[j] = number
			} else if flag, err := strconv.ParseBool(text); err == nil {
				cells[j] = flag
			} else if text != "" {
				cells[j] = text
			}
		}
		err = errors.Join(err, book.SetSheetRow(sheet, fmt.Sprint("A", i+1), &cells))
	}
	for pair := range slices.Chunk(merged, 2) {
		err = errors.Join(err, book.MergeCell(sheet, pair[0], pair[1]))
	}
	data, writeErr := book.WriteToBuffer()
	if err := errors.Join(err, writeErr); err != nil {
		t.Fatal(err)
	}
	return data.String()
}

func tableLists(t *testing.T) (lists []shape.Field) {
	t.Helper()
	err := withDefinitions(func(set *shape.Set) error {
		for _, kind := range set.Definition("Tables").Fields {
			list, _ := set.Definition("Submission").Field(kind.Name)
			lists = append(lists, list)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return lists
}

func TestEachTableEqualsItsYAML(t *testing.T) {
	for _, list := range tableLists(t) {
		t.Run(list.Name, func(t *testing.T) {
			twin := twins[list.Name]
			want := mustLoad(t, "a.yaml", around(list.Name)+list.Name+": "+twin.yaml+"\n").Submission
			for file, content := range map[string]string{
				"t.csv":      twin.rows,
				"nordic.csv": strings.NewReplacer(";", ",", ",", ";", ".", ",", "\n", "\r\n").Replace(twin.rows),
				"t.xlsx":     workbookOf(t, strings.ToUpper(strings.ReplaceAll(list.Name, "_", " ")), twin.rows),
			} {
				d := mustLoad(t, "a.yaml", naming(list.Name, file), file, content)
				if !slices.Equal(d.Files(), []string{file}) || d.Inputs()[1].File != file || len(d.Warnings()) > 0 {
					t.Errorf("%s: files %v, inputs %v, warnings %v", file, d.Files(), d.Inputs(), d.Warnings())
				}
				d.Tables = nil
				requireSame(t, d.Submission, want)
			}
		})
	}
}

func TestEachFieldHasAColumnOfItsOwn(t *testing.T) {
	var visit func(l *layout, s *shape.Shape)
	visit = func(l *layout, s *shape.Shape) {
		for _, f := range s.Fields {
			if i := slices.IndexFunc(l.lists, func(inner *layout) bool { return inner.list == f.Name }); i >= 0 {
				visit(l.lists[i], f.Shape.Items[0])
			} else if !l.has(f.Name) && f.Name != "free_surfaces" {
				t.Errorf("%s.%s has no column", l.list, f.Name)
			}
		}
	}
	for _, list := range tableLists(t) {
		l := layoutOf(list, "")
		visit(l, list.Shape.Items[0])
		columns := l.columns()
		for i, c := range columns {
			if slices.IndexFunc(columns, func(other column) bool { return other.answersTo(c.name) }) != i || slices.Contains(remarks, c.name) {
				t.Errorf("%s: the heading %s has two meanings", list.Name, c.name)
			}
		}
		for _, inner := range l.lists {
			for _, c := range inner.columns() {
				if !slices.Contains(namesOf(columns), c.name) {
					t.Errorf("%s: no heading gives %s.%s", list.Name, inner.list, c.field)
				}
			}
		}
	}
}

func TestMistakesInFurtherRows(t *testing.T) {
	for list, mistakes := range map[string][]mistake{
		"spaces": {
			{"L,void,,fore", "L,void,,", "t.csv:12: spaces[3].id: L is already the id on line 11"},
			{"L,void,,fore", "L,stores,,fore", `t.csv:12: column use: "stores" differs from "void" on row 11, which this row continues; give it once, or write a new id on this row`},
			{"L,void,,fore", ",void,,fore", `t.csv:12: column use: "void" stands on a row without an id`},
			{"L,void,,fore", "L,void,0.5,fore", `t.csv:12: column permeability: "0.5" stands on a row that continues row 11`},
			{"RAMP,,,2,,", "RAMP,,,2,40,", `t.csv:10: column x_from: "40" stands on a row that continues row 8; move it to that row, or write a new part on this one`},
			{"RAMP,,,2", "RAMP,,,1", `t.csv:10: column part: part "1" began on row 7, and another has come between`},
			{"60,9.5", "60,", "t.csv:9: column profile_z: spaces[1].parts[1].profile[1][1]: found no value"},
			{"70,80", "80,70", "t.csv:12: spaces[2].parts[1].x: the limits 80 and 70 do not rise"},
			{"plan_x", "plan", `there is no column "plan"; give it in the columns plan_x, plan_y`},
		},
		"openings": {
			{"51,3,7.5", "51,3,", "t.csv:2: column other_end_z: openings[0].other_end[2]: found no value"},
			{"V,weathertight", "ST,weathertight", "t.csv:3: openings[1].id: ST is already the id on line 2"},
			{"60,-9.5,13", ",,", "t.csv:3: column x: nothing is given for at; give it under x, y, z"},
			{"(m²)", "(cm2)", `t.csv:1: the column area is in "cm2"; give square metres`},
		},
		"pipes": {
			{"P2,B,,0.4,55,0,1,,,,\nP2,B,,0.4", ",B,,,55,0,1,,,,\n,,,", `t.csv:6: column serves: "B" stands on a row without an id; write the id, or empty this cell if the row continues row 2`},
			{"P2,B,,0.4,45,0,1,,,,\n", "P2,B,,0.4,45,0,1\nP1,A,0.1,,1,1,1\n,,,,2,2,2\n", "t.csv:8: pipes[2].id: P1 is already the id on line 2"},
			{"P2,B,,0.4,45,0,1,,,,\n", "", "t.csv:6: pipes[1].route: a route needs two points or more"},
			{"55,0,1,,,,\nP2,B,,0.4,45,0,1,,,,", "", "t.csv:6: column x: nothing is given for route; give it under x, y, z"},
			{"65,6.5,1.25", "", "t.csv:5: column valve_x: nothing is given for at; give it under valve_x, valve_y, valve_z"},
			{"open,60", ",60", "t.csv:4: column valve: nothing is given for at_sea"},
			{"open,60,5", "open,60,", "t.csv:4: column valve_y: pipes[0].valves[1].at[1]: found no value"},
			{"shut", "shutt", `t.csv:3: column valve: pipes[0].valves[0].at_sea: found "shutt"; write shut`},
			{"0.15", "150 mm", `t.csv:2: pipes[0].diameter: found "150 mm"`},
			{"A;B", "A;C", "t.csv:2: column serves: pipes[0].serves[1]: nothing in spaces has the id C"},
			{twins["pipes"].rows, "id serves diameter x y z\nP1 A 0.1 1 2 3\nP1 4 5 6\n", "t.csv:3: the row has 4 cells under 6 headings"},
		},
		"cross_flooding": {
			{"yes,,1,0.3,,5,,mitre", "yes,,,0.3,,5,,mitre", "t.csv:7: this may be the section of row 6 again, or another like it; number them in a column headed section"},
			{"1,0.3,,5,,mitre", "1,0.2,,5,,mitre", `t.csv:7: column diameter: "0.2" differs from "0.3" on row 6`},
			{",1.2,,0.3", ",,,0.3", "t.csv:4: cross_flooding[0].sections[1]: a section needs one size"},
			{"bend,45", "bend,120", `t.csv:3: column fitting_angle: cross_flooding[0].sections[0].fittings[1].angle: found "120"`},
			{"(s)", "(m)", `the column opening_time is in "m"; give seconds`},
			{"X1,A;B", "X1,A", `t.csv:2: column between: "A" is not two spaces; name both in the one cell`},
		},
		"air_pipes": {
			{"m2", "mm2", `t.csv:2: the column area is in "mm2"`},
			{"B,0.1", "B,0.1 m", `t.csv:5: air_pipes[2].area: found "0.1 m"`},
			{"B,0.1", "\"A\nB\",0.1", `t.csv:5: air_pipes[2].space: nothing in spaces has the id "A\nB"`},
			{"B,0.1", ",0.1", "t.csv:5: air_pipes[2].space: is missing"},
		},
	} {
		for _, m := range mistakes {
			_, got := loadFiles(t, "a.yaml", naming(list, "t.csv"), "t.csv", strings.Replace(twins[list].rows, m.old, m.new, 1))
			if !strings.Contains(got, m.want) || strings.Contains(got, "\n") {
				t.Errorf("%s with %q\ngot  %s\nwant %s", list, m.new, got, m.want)
			}
		}
	}
}

func TestCellsAsTyped(t *testing.T) {
	want := mustLoad(t, "a.yaml", twoSpaces+"bulkhead_openings: "+twins["bulkhead_openings"].yaml).Submission
	got := mustLoad(t, "a.yaml", naming("bulkhead_openings", "t.csv"), "t.csv", `Doors
ID,Kind,Between,X,Y,Z,Width （m）,At sea,Remote closing,Power closing time,Closes against list
D1,Sliding door,A;B,50 m,１,2m,０．９,Used,1,25 s,15°
`).Submission
	got.Tables = nil
	requireSame(t, got, want)
}

func TestMergedCells(t *testing.T) {
	const duct = "id,between,end1_x,end1_y,end1_z,end2_x,end2_y,end2_z,diameter,length,fitting\nX,A;B,45,7,1,55,-7,1,0.4,6,inlet\n,,,,,,,,,,bend\n,,,,,,,,,3,mitre\n"
	got := mustLoad(t, "a.yaml", naming("cross_flooding", "t.xlsx"), "t.xlsx", workbookOf(t, "cross_flooding", duct, "B2", "B4", "I2", "I4", "J2", "J3")).Submission
	got.Tables = nil
	requireSame(t, got, mustLoad(t, "a.yaml", twoSpaces+`cross_flooding: [{id: X, between: [A, B], ends: [[45, 7, 1], [55, -7, 1]], sections: [
  {diameter: 0.4, length: 6, fittings: [{type: inlet}, {type: bend}]}, {diameter: 0.4, length: 3, fittings: [{type: mitre}]}]}]`).Submission)

	_, problems := loadFiles(t, "a.yaml", naming("pipes", "t.xlsx"), "t.xlsx",
		workbookOf(t, "Pipes", "id,serves,diameter,x,y,z,valve\nP,A,0.1,1,2,3,shut\n,,,4,5,6,\n", "G2", "G3"))
	if want := "t.xlsx: sheet Pipes, row 3: column valve: the cell is merged over several points of the route; write it only on the row of its own point"; problems != want {
		t.Errorf("got %s", problems)
	}
}

func TestFieldsAreLocatedAtTheirRows(t *testing.T) {
	d := mustLoad(t, "a.yaml", naming("pipes", "t.xlsx")+"pipes: [{id: P0, serves: [A], area: 1, route: [[1, 1, 1], [2, 2, 2]]}]\n",
		"t.xlsx", workbookOf(t, "Pipes", twins["pipes"].rows))
	for field, row := range map[string]int{
		"pipes[1]": 2, "pipes[1].route[2]": 4, "pipes[1].valves[0].at": 3, "pipes[1].valves[2].at_sea": 5, d.Field("P2"): 6, "pipes[2].area": 6, "pipes[2].route[1][0]": 7,
	} {
		if at := d.Locate(field); filepath.Base(at.File) != "t.xlsx" || at.Sheet != "Pipes" || at.Line != row {
			t.Errorf("%s is at %+v, not row %d", field, at, row)
		}
	}
}

func TestTheManualsTablesOpen(t *testing.T) {
	page, err := os.ReadFile("../docs/files.md")
	if err != nil {
		t.Fatal(err)
	}
	submission, files := least+"tables:\n", []string{}
	for _, example := range regexp.MustCompile("(?s)```csv (\\w+)\n(.*?)```").FindAllStringSubmatch(string(page), -1) {
		submission += fmt.Sprintf("  %s: {file: %[1]s.csv}\n", example[1])
		files = append(files, example[1]+".csv", example[2])
	}
	if d := mustLoad(t, append([]string{"a.yaml", submission}, files...)...); len(d.Files()) != len(tableLists(t)) {
		t.Errorf("the manual has examples only of %v", d.Files())
	}
}
