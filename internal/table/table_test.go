package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func TestText(t *testing.T) {
	const want = "name: Skåne\n"
	for name, from := range map[string]encoding.Encoding{
		"UTF-8":             unicode.UTF8,
		"UTF-8 with mark":   unicode.UTF8BOM,
		"UTF-16":            unicode.UTF16(unicode.LittleEndian, unicode.UseBOM),
		"UTF-16 big-endian": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16 unmarked":   unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		"UTF-32":            utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
		"Windows-1252":      charmap.Windows1252,
	} {
		data, _ := from.NewEncoder().Bytes([]byte("name:\u00a0Skåne\r\n"))
		if got, assumed, err := Text(data, ""); got != want || assumed != (name == "Windows-1252") || err != nil {
			t.Errorf("%s gives %q, %v, %v", name, got, assumed, err)
		}
	}
	if got, assumed, _ := Text([]byte("\xa3\xf3d\x9f"), "windows-1250"); got != "Łódź" || assumed {
		t.Errorf("Windows-1250 gives %q, %v", got, assumed)
	}
	if _, _, err := Text([]byte("abc\x00def"), ""); err == nil {
		t.Error("binary data passes for text")
	}
}

func describe(t *Table, err error) string {
	if fault, ok := errors.AsType[*Error](err); ok {
		return fmt.Sprintf("%s:%d: %s; %s", fault.Sheet, fault.Line, fault.Message, fault.Remedy)
	}
	var rows []string
	for _, row := range t.Rows {
		rows = append(rows, fmt.Sprintf("%d:%s", row.Line, strings.Join(row.Cells, "|")))
	}
	return strings.Join(rows, " ")
}

func TestSeparators(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\n1.5, 2\n":                      "1:a|b 2:1.5|2",
		"Title, long\n\na;b\n;;\n1,5;2;\n":   "1:Title, long 3:a|b 5:1,5|2",
		"a\tb\tc\n1,5\t\t2\t\n":              "1:a|b|c 2:1,5||2",
		"a b\n 1,5   2\n":                    "1:a|b 2:1,5|2",
		"sep=;\na,b;c\n":                     "2:a,b|c",
		"# note; more\na,\"b; c\"\n#24,2\n":  "2:a|b; c 3:#24|2",
		"a,b\r1,2\r":                         "1:a|b 2:1|2",
		"a,b\n1,\"open\n2,3\n4,5\n":          ":2: a quotation mark is opened here and takes in the rows below; close it, or remove it",
		"\n,,\n":                             ":0: the table is empty; fill it in, or name another file",
		"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1..": ":0: it is an old or password-protected Excel file; save it as xlsx without a password, or as CSV",
	} {
		if got := describe(Read([]byte(text), Options{})); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestNumber(t *testing.T) {
	for _, c := range []struct{ table, cell, want string }{
		{"a,1", "-1.5e2", "-150"},
		{"a,1", "−.5", "-0.5"},
		{"a,1", "12.500", "12.5"},
		{"a;1", "12,500", "12.5"},
		{"a\t0,5", "12,500", "12.5"},
		{"a,1", "12,500.5", "12500.5"},
		{"a;1", "12.500,5", "12500.5"},
		{"a;1", "12 500", "12500"},
		{"a,1", "12,500", "ambiguous"},
		{"a;0.5", "12,500", "ambiguous"},
		{"a;0,5", "12.500", "ambiguous"},
		{"a,1", "NaN", "no number"},
		{"a,1", "1e999", "no number"},
		{"a,1", "0x10", "no number"},
		{"a,1", "", "no number"},
	} {
		table, _ := Read([]byte(c.table), Options{})
		number, err := table.Number(c.cell)
		got := fmt.Sprint(number)
		if errors.Is(err, ErrAmbiguous) {
			got = "ambiguous"
		} else if err != nil {
			got = "no number"
		}
		if got != c.want {
			t.Errorf("%q in %q is %s, want %s", c.cell, c.table, got, c.want)
		}
	}
}

// book makes a workbook whose sheet Tanks shows 0.123456 as 0.12.
func book(edit func(*excelize.File) error) []byte {
	f := excelize.NewFile()
	_, err := f.NewSheet("Tanks")
	style, styleErr := f.NewStyle(&excelize.Style{NumFmt: 2})
	if err := errors.Join(err, styleErr, f.SetSheetRow("Tanks", "A2", &[]any{"a", 0.123456}), f.SetCellStyle("Tanks", "B2", "B2", style), edit(f)); err != nil {
		panic(err)
	}
	data, _ := f.WriteToBuffer()
	return data.Bytes()
}

func TestWorkbook(t *testing.T) {
	one := book(func(*excelize.File) error { return nil })
	two := book(func(f *excelize.File) error { return f.SetCellStr("Sheet1", "A1", "cover") })
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	part, _ := archive.Create("xl/worksheets/sheet1.xml")
	_, _ = part.Write(make([]byte, maxBytes+1))
	_ = archive.Close()

	for _, c := range []struct {
		data    []byte
		options Options
		want    string
	}{
		{one, Options{}, "2:a|0.123456"},
		{two, Options{Usual: "tanks"}, "2:a|0.123456"},
		{two, Options{Sheet: "sheet1", Usual: "tanks"}, "1:cover"},
		{two, Options{}, "several sheets; set sheet to one of Sheet1, Tanks"},
		{book(func(f *excelize.File) error {
			return errors.Join(f.SetCellStr("Sheet1", "A1", "cover"), f.SetCellStr("Tanks", "C2", "c"))
		}), Options{}, "2:a|0.123456|c"},
		{one, Options{Sheet: "Tank"}, `there is no sheet "Tank"`},
		{book(func(f *excelize.File) error { return f.SetCellFormula("Tanks", "C2", "B2*2") }), Options{}, "Tanks:2: the formula in C2 was saved without its result"},
		{book(func(f *excelize.File) error {
			return errors.Join(f.SetCellStr("Tanks", "A3", "b"), f.MergeCell("Tanks", "B2", "B3"))
		}), Options{}, "3:b|0.123456"},
		{book(func(f *excelize.File) error { return f.SetCellStr("Tanks", "A200001", "b") }), Options{Sheet: "Tanks"}, "limit of 200000 rows"},
		{one[:len(one)/2], Options{}, "cannot be read as xlsx"},
		{bomb.Bytes(), Options{}, "limit of 32 MB"},
	} {
		if got := describe(Read(c.data, c.options)); !strings.Contains(got, c.want) {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{"a,b\n1.5,\"2\"\n", "sep=;\n1.234,5;1 000\r\n", "\xff\xfe1\x00\t\x002\x00", "1,5 2\n"} {
		f.Add([]byte(seed))
	}
	f.Add(book(func(*excelize.File) error { return nil }))
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := Read(data, Options{})
		if err != nil {
			if fault, ok := errors.AsType[*Error](err); !ok || fault.Remedy == "" {
				t.Fatalf("the error is %#v", err)
			}
			return
		}
		for _, row := range table.Rows {
			for _, cell := range row.Cells {
				if number, _ := table.Number(cell); math.IsNaN(number) || math.IsInf(number, 0) {
					t.Fatalf("%q is read as %g", cell, number)
				}
			}
		}
	})
}
