package schema

import (
	"errors"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
)

const tabled = least + `service: {voyage: international, regular_service: [NO, DK]}
frames: {spacing: 0.7}
tables: {spaces: {file: s.csv}, openings: {file: o.csv}, conditions: {file: c.csv}}
`

const (
	spaceRows     = "id,use,x_from,x_to,z_from,z_to,permeability\nAFT,void,0,fr30,0,deck,0.95\n10,ro-ro,21,100.5\n"
	openingRows   = "id,type,x,y,z,joins\nV1,unprotected,60,-9.5,13,\"AFT, 10\"\n"
	conditionRows = "id,draught,kg\nds,4.1,8.15\n"
)

func TestTablesEqualLists(t *testing.T) {
	want := mustLoad(t, "a.yaml", whole).Submission
	for name, spaces := range map[string]string{
		"clean": spaceRows,
		"units": strings.Replace(spaceRows, "\n", "\n,,m,m,[m],[m],-\n", 1),
		"saved": "\ufeffList of spaces;;\r\n\r\n;ID; Use ;X min (m);XMAX [m];Z from;Z-to;Permeability;Notes\r\n" +
			";AFT ;Void;0;fr29+0,7;0;DECK;95 %;peak\r\n;;;\r\n;10;RO-RO;21;100,5\r\n",
	} {
		t.Run(name, func(t *testing.T) {
			got := mustLoad(t, "a.yaml", tabled, "s.csv", spaces, "o.csv", openingRows, "c.csv", conditionRows).Submission
			got.Tables = nil
			requireSame(t, got, want)
		})
	}
}

func TestTableProblems(t *testing.T) {
	for _, m := range []mistake{
		{"void", "viod", `s.csv:2: spaces[0].use: found "viod"; write void`},
		{"21,100.5", "21", "s.csv:3: column x_to: spaces[1].x[1]: found no value"},
		{"permeability", "permability", `s.csv:1: there is no column "permability"; write permeability`},
		{"permeability", "volume", `there is no column "volume"; head it notes`},
		{"z_to", "x_to", "the column x_to is repeated"},
		{"x_to", "x_to (mm)", `the column x_to is in "mm"`},
		{"0.95", "0,95", `s.csv:2: column H: "95" stands under no heading`},
		{"100.5", `"100,500"`, `s.csv:3: column x_to: "100,500" is ambiguous`},
		{"id,", "no,", "no row holds the heading id"},
		{"\n10,", "\nAFT,void\n10,", "s.csv:3: spaces[1].id: AFT is already the id on line 2"},
		{spaceRows, "id,use\n", "no rows under the headings"},
		{spaceRows, "", "s.csv: the table is empty"},
	} {
		_, got := loadFiles(t, "a.yaml", tabled, "s.csv", strings.Replace(spaceRows, m.old, m.new, 1), "o.csv", openingRows, "c.csv", conditionRows)
		if !strings.Contains(got, m.want) || strings.Contains(got, "\n") {
			t.Errorf("with %q\ngot  %s\nwant %s", m.new, got, m.want)
		}
	}
	requireOneProblem(t, least, []mistake{
		{"", "tables: {spaces: {file: absent.csv}}", "a.yaml:5: tables.spaces.file: absent.csv: there is no such file"},
		{"", "tables: {spaces: s.csv}", `tables.spaces: found "s.csv"; write a mapping with file`},
	})
}

func TestWorkbookProblemsGiveSheetAndRow(t *testing.T) {
	book := excelize.NewFile()
	_, err := book.NewSheet("Conditions")
	if err := errors.Join(err, book.SetCellStr("Sheet1", "A1", "cover"),
		book.SetSheetRow("Conditions", "A3", &[]any{"id", "draught", "kg"}), book.SetSheetRow("Conditions", "A4", &[]any{"ds", 4.1, 8})); err != nil {
		t.Fatal(err)
	}
	data, _ := book.WriteToBuffer()
	_, got := loadFiles(t, "a.yaml", least+"conditions: [{id: ds, draught: 3, kg: 8}]\ntables: {conditions: {file: b.xlsx}}\n", "b.xlsx", data.String())
	if want := "b.xlsx: sheet Conditions, row 4: conditions[1].id: ds is already the id on line 5 of a.yaml; give each its own id"; got != want {
		t.Errorf("got %s", got)
	}
}
