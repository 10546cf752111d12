package hullfile

import (
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/marginline/marginline/schema"
)

// A wedge 40 m long: 5 m wide each side at the transom, a point at the stem,
// with wall sides 4.5 m high. Under z = 3 it holds 600 m³, centred at x = 40/3.
const (
	wedgeGrid   = "x,0,1.5,4.5\n0,5,5,5\n20,2.5,2.5,2.5\n40,0,0,0\n"
	wedgePoints = "0,5,0\n0,5,4.5\n20,2.5,0\n20,2.5,4.5\n40,0,0\n40,0,4.5\n"
)

func workbook(sheet, cells string) []byte {
	book := excelize.NewFile()
	_, _ = book.NewSheet(sheet)
	for i, line := range strings.Split(cells, "\n") {
		for j, cell := range strings.Split(line, ",") {
			name, _ := excelize.CoordinatesToCellName(j+2, i+3)
			_ = book.SetCellDefault(sheet, name, cell)
		}
	}
	data, _ := book.WriteToBuffer()
	return data.Bytes()
}

func TestOffsetLayouts(t *testing.T) {
	european := strings.NewReplacer(",", ";", ".", ",", "\n", "\r\n")
	for name, c := range map[string]struct {
		text     string
		settings schema.Hull
	}{
		"grid":                       {text: wedgeGrid},
		"grid with half":             {wedgeGrid, schema.Hull{Half: new(true)}},
		"grid without labels":        {text: strings.Replace(wedgeGrid, "x", "0", 1)},
		"grid by waterlines":         {text: ",0,20,40\n4.5,5,2.5,0\n1.5,5,2.5,-\n0,5,2.5,\n"},
		"grid in spaces":             {text: "Wedge\n\n     0 1.5 4.5\n 0 5 5 5\n20 2.5 2.5 2.5\n40 0 0 0\n"},
		"grid with labels":           {text: "Station,x (m),WL 0 m,WL 1.5 m,WL 4.5 m\nAP,0,5,5,5\n5,20,2.5,2.5,2.5\nFP,40,0,0,0\nMoulded\n"},
		"grid with two top rows":     {text: "Station,0,1,2\nx,0,20,40\n0,5,2.5,0\n4.5,5,2.5,0\n"},
		"grid of numbers":            {"Station,WL0,WL1,WL2\n0,5,5,5\n1,2.5,2.5,2.5\n2,0,0,0\n", schema.Hull{StationSpacing: new(20.0), WaterlineSpacing: new(2.0)}},
		"grid with rows set":         {",0,1,2\n0,5,2.5,0\n1,5,2.5,0\n2,5,2.5,0\n", schema.Hull{Rows: "waterlines", StationSpacing: new(20.0), WaterlineSpacing: new(2.0)}},
		"grid from a spreadsheet":    {text: "\ufeffOffsets;;;\r\n;;;\r\n" + european.Replace(wedgeGrid)},
		"grid in UTF-16":             {text: string(asUTF16(strings.ReplaceAll(wedgeGrid, ",", "\t")))},
		"grid in a workbook":         {text: string(workbook("Lines", "Wedge\n"+wedgeGrid))},
		"points":                     {text: wedgePoints},
		"points under a header":      {text: "Wedge\t\t\n40\t\t\n0\t40\t\n" + strings.ReplaceAll(wedgePoints, ",", "\t")},
		"points with decimal comma":  {text: strings.NewReplacer(",", " ", ".", ",").Replace(wedgePoints)},
		"points in another order":    {text: "Height,No,Half-breadth,X\n0,1,5,0\n4.5,1,5,0\n0,2,0,40\n4.5,2,0,40\n"},
		"points with a row of units": {text: "x,y,z\nm,m,[m]\n" + wedgePoints},
		"points with columns set":    {"0,0,5\n0,4.5,5\n40,0,0\n40,4.5,0\n", schema.Hull{Columns: &[3]string{"x", "z", "y"}}},
		"points from the deck":       {text: "x,y,z\n40,0,4.5\n40,0,0\n0,0,4.5\n0,-5,4.5\n0,-5,0\n0,0,0\n"},
		"points by waterline":        {text: "x,y,z\n0,5,0\n40,0,0\n0,5,4.5\n40,0,4.5\n"},
		"points on both sides":       {text: "x,y,z\n0,5,4.5\n0,5,0\n0,-5,0\n0,-5,4.5\n40,0,0\n40,0,4.5\n"},
		"points in mm, x aft":        {"x (mm) y (mm) z (mm)\n0 0 0\n0 0 4500\n40000 5000 0\n40000 5000 4500\n", schema.Hull{Units: "mm", Forward: "-x", Origin: &[3]float64{40000, 0, 0}}},
	} {
		for _, c.settings.Loft = range []string{"", "straight"} {
			t.Run(name+" "+c.settings.Loft, func(t *testing.T) {
				hull := mustRead(t, []byte(c.text), named("offsets.csv", c.settings))
				// Corners are rounded to a micrometre.
				requireNear(t, "volume", under(hull, 3).Volume, 600, 1e-3)
				requireNear(t, "LCB", under(hull, 3).Centre().X, 40.0/3, 1e-4)
				requireNote(t, hull, "")
			})
		}
	}
}

// wigley tabulates y = 5 (1 − (x/50)²) (1 − (1 − z/6.25)²) on 11 stations and 6 waterlines.
func wigley(asGrid bool) []byte {
	var b strings.Builder
	if asGrid {
		b.WriteString("x,0,1.25,2.5,3.75,5,6.25\n")
	}
	for x := -50.0; x <= 50; x += 10 {
		if asGrid {
			fmt.Fprint(&b, x)
		}
		for z := 0.0; z <= 6.25; z += 1.25 {
			if y := 5 * (1 - x*x/2500) * (1 - (1-z/6.25)*(1-z/6.25)); asGrid {
				fmt.Fprintf(&b, ",%.6f", y)
			} else {
				fmt.Fprintf(&b, "%g,%.6f,%g\n", x, y, z)
			}
		}
		b.WriteString("\n")
	}
	return []byte(b.String())
}

func TestLoftOfWigleyHull(t *testing.T) {
	const exact = 4.0 / 9 * 100 * 10 * 6.25
	for _, asGrid := range []bool{true, false} {
		// The trapezoidal rule loses 1/n² of a parabolic arch of n steps, here 10 each way.
		straight := mustRead(t, wigley(asGrid), named("a.csv", schema.Hull{Loft: "straight"}))
		requireNear(t, "straight", straight.Solid.Volume(), exact*0.99*0.99, 1e-5*exact)

		// Curves must win back nine tenths of those 2 %.
		smooth := mustRead(t, wigley(asGrid), named("a.csv", schema.Hull{}))
		requireNear(t, "smooth", smooth.Solid.Volume(), exact, 0.002*exact)
		requireNear(t, "breadth", smooth.Solid.Bounds().Size().Y, 10, 1e-6)
		requireNote(t, smooth, "set loft: smooth to accept this")
		if n := len(smooth.Solid.Shell()); n > 20_000 {
			t.Errorf("the loft has %d triangles", n)
		}
	}
}

// prism repeats one section, given as "y,z" pairs, at x = 0 and 50.
func prism(points ...string) string {
	return "x,y,z\n0," + strings.Join(points, "\n0,") + "\n50," + strings.Join(points, "\n50,") + "\n"
}

// Flat panels must stay flat in either loft.
func TestLoftKeepsFeatures(t *testing.T) {
	for name, c := range map[string]struct {
		text   string
		volume float64
	}{
		"hard chine":     {prism("0,0", "4,1", "5,4"), 50 * (4 + 9*3)},
		"marked chamfer": {prism("0,0", "4,0,k", "5,1,k", "5,4"), 50 * (40 - 1)},
		"bulb and gap":   {prism("0,0", "1,1", "0,2,b", "0,3,b", "2,5"), 50 * (2 + 4)},
		"tunnel":         {prism("0,2", "3,2", "3,0", "5,0", "5,4"), 50 * (40 - 12)},
		"twin hulls":     {prism("3,0", "5,0", "5,4", "3,4", "3,0"), 50 * 16},
		"cambered deck":  {prism("5,0", "5,4", "0,4.5"), 50 * (40 + 2.5)},
		"raked bottom":   {"x,y,z\n0,5,0\n0,5,4\n20,5,0\n20,5,4\n40,5,0\n40,5,4\n50,5,3\n50,5,4\n", 2000 - 150},
		"sheer":          {"x,y,z\n0,5,0\n0,5,4\n50,5,0\n50,5,6\n", 2500},
		"rising chine":   {"x,y,z\n0,0,0\n0,5,1\n0,5,4\n50,0,0\n50,5,3\n50,5,4\n", 50 * (40 - 10)},
		"rising vee":     {"x,y,z\n0,0,0\n0,2,0.1\n0,4,0.2\n50,0,1\n50,2,1.1\n50,4,1.2\n", 50 * 0.8},
		"grid with step": {"x,0,2,4\n0,5,5,\n50,5,5,5\n", 1500},
	} {
		for _, loft := range []string{"smooth", "straight"} {
			t.Run(name+" "+loft, func(t *testing.T) {
				hull := mustRead(t, []byte(c.text), named("a.csv", schema.Hull{Loft: loft}))
				requireNear(t, "volume", hull.Solid.Volume(), c.volume, 1e-5*c.volume)
			})
		}
	}
}

func TestOffsetRefusals(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"station numbers":    {"Station,0,1.5,3\n0,1,1,1\n1,1,1,1\n2,1,1,1\n", "2: the stations 0 to 2 may be numbers…station_spacing"},
		"waterline numbers":  {"x,WL1,WL2,WL3\n0,1,1,1\n20,1,1,1\n", "1: the waterlines 1 to 3…waterline_spacing"},
		"frames":             {"frame,y,z\n0,1,0\n0,1,2\n30,1,0\n30,1,2\n", "station_spacing"},
		"only numbers":       {",0,1,2\n0,1,1,1\n1,1,1,1\n2,1,1,1\n", "rows: stations or rows: waterlines, with station_spacing"},
		"one corner word":    {"Station,0,1,2\n0,1,1,1\n1,1,1,1\n2,1,1,1\n", "set rows: stations or rows: waterlines"},
		"square grid":        {",0,2.5,5\n0,1,1,1\n3,1,1,1\n6,1,1,1\n", "which of its edges holds the stations"},
		"x, z, y":            {"0,0,1\n0,1,2\n0,2,1.5\n30,0,1\n30,1,2\n30,2,1.5\n", "columns: [x, z, y]"},
		"other unit":         {"Offsets in mm\n" + wedgeGrid, "1: the table is in mm…units: mm"},
		"two units":          {"x (m),y (mm),z (mm)\n" + wedgePoints, "more than one unit"},
		"eighths":            {"name,1,2\nsheer,2-8-6,2-6-1\n", "2: 2-8-6 is in feet, inches and eighths"},
		"mistyped":           {strings.Replace(wedgePoints, "20,2.5,0", "2O,2.5,0", 1), `3: found "2O"`},
		"mistyped first":     {"O" + wedgePoints[1:], `1: found "O"`},
		"not a number":       {strings.Replace(wedgeGrid, "2.5", "NaN", 1), `3: found "NaN"`},
		"two marks":          {"x;y;z\n0;1,250;0\n0;1.5;2\n9;1;0\n9;1;2\n", `2: "1,250" is ambiguous`},
		"gap":                {strings.Replace(wedgeGrid, "2.5,2.5,2.5", "2.5,,2.5", 1), "3: …empty cell between"},
		"empty station":      {strings.Replace(wedgeGrid, "2.5,2.5,2.5", "", 1), "3: the station at 20 has no half-breadths"},
		"negative":           {strings.Replace(wedgeGrid, "2.5", "-2.5", 1), "3: the half-breadth -2.5 is negative"},
		"disorder":           {wedgeGrid + "30,1,1,1\n", "5: 30 is repeated or out of order"},
		"deck column":        {strings.Replace(wedgeGrid, "4.5", "deck", 1), `1: found "deck"`},
		"mistyped waterline": {strings.Replace(wedgeGrid, "x,0", "x,O", 1), `1: found "O"`},
		"row of units":       {"x,y,z\nmm,mm,mm\n" + wedgePoints, "units: mm"},
		"long row":           {wedgeGrid + "50,1,1,1,1,1\n", "5: this row has 6 cells"},
		"particulars":        {"41,10,4.5\n" + wedgePoints, "1: the station at x = 41 has only one point"},
		"crossing":           {prism("0,0", "4,3", "4,1", "1,4"), "2: the section at x = 0 crosses itself"},
		"stray sign":         {strings.Replace(wedgePoints, "0,5,0", "0,-5,0", 1), "one side, while others have both"},
		"fourth column":      {strings.Replace(wedgePoints, "0,5,0", "0,5,0,?", 1), `1: found "?" after`},
		"one station":        {"x,y,z\n0,1,0\n0,1,2\n", "fewer than two stations"},
		"prose":              {"nothing to see\n", "no offsets were found"},
	} {
		t.Run(name, func(t *testing.T) { requireFault(t, []byte(c.text), named("a.csv", schema.Hull{}), c.want) })
	}
}
