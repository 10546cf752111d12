package hullfile

import (
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

// A pontoon of 100 × 20 × 10 ft from x = −100 to 0, given as a half, and a
// block of 10 × 2 × 2 ft whose shape lies to starboard.
const pontoonGF = `Pontoon
\A comment
P:M
*
HULL
2
-100.,4
0.,0.
10.,0.
10.,10.,0,0,DK
0.,10.
0,2
10, 0
10, 10
0.,0.,0.
*
BLOCK
2
0,5
4,0
6,0
6,2
4,2
4,0
10,5
4,0
6,0
6,2
4,2
4,0
**
HULL.C
0
1.
0.,0.,0.
HULL
**
BLOCK
SIDE
EFFECT
-10,0,HEIGHT
BLOCK
***
HULL\Main hull
SEA WATER
1
1.025
0,0,0
2
HULL.C
BLOCK
***
FUEL.S
DIESEL
4
.85
0,0,0
1
BLOCK
0
****
`

func pontoon(side, effectiveness, height string) string {
	return strings.NewReplacer("SIDE", side, "EFFECT", effectiveness, "HEIGHT", height).Replace(pontoonGF)
}

func TestGHSComponents(t *testing.T) {
	const foot = 0.3048
	for name, c := range map[string]struct {
		text string
		// The block's volume, and its moment to port, in feet.
		volume, moment float64
	}{
		"starboard skeg": {pontoon("1", "1", "-2"), 40, -200},
		"port skeg":      {pontoon("-1", "1", "-2"), 40, 200},
		"twin skegs":     {pontoon("0", "1", "-2"), 80, 0},
		"well":           {pontoon("1", "-1", "3"), -40, 200},
		"saved in DOS":   {strings.ReplaceAll(pontoon("0", "1", "-2"), "\n", " \r\n") + "\x1a", 80, 0},
	} {
		t.Run(name, func(t *testing.T) {
			hull := mustRead(t, []byte(c.text), named("a.GF1", schema.Hull{}))
			m, volume := hull.Solid.Mass(), 20_000+c.volume
			requireNear(t, "volume", m.Volume, volume*foot*foot*foot, 1e-6)
			requireNear(t, "x", m.Centre().X, (20_000*50+c.volume*5)/volume*foot, 1e-6)
			requireNear(t, "y", m.Centre().Y, c.moment/volume*foot, 1e-6)
			requireNote(t, hull, "did not read the parts that displace no water: FUEL.S")
		})
	}
}

func TestGHSRefusals(t *testing.T) {
	good := pontoon("1", "1", "-2")
	for name, c := range map[string]struct{ text, want string }{
		"cut short":       {strings.TrimSuffix(good, "****\n"), "ends without ****"},
		"mistyped":        {strings.Replace(good, "10.,0.", "10.,nan", 1), `9: found "10.,nan" instead of a point`},
		"huge count":      {strings.Replace(good, "-100.,4", "-100.,99999999", 1), "7: …must be 1 to 1000"},
		"repeated place":  {strings.Replace(good, "\n0,2\n", "\n-100,2\n", 1), "12: the section at -100 is repeated"},
		"unknown shape":   {strings.Replace(good, "*\nBLOCK", "*\nOTHER", 1), `no shape "BLOCK"`},
		"unknown part":    {strings.Replace(good, "HULL.C", "HULL.S", 1), `no component "HULL.C"`},
		"no displacer":    {strings.Replace(good, "WATER\n1", "WATER\n10", 1), "no part of the file displaces water"},
		"side":            {pontoon("2", "1", "-2"), "the side is 2"},
		"partly buoyant":  {pontoon("1", "0.5", "-2"), "BLOCK has an effectiveness of 0.5"},
		"overlap":         {pontoon("1", "1", "-1"), "would count twice"},
		"deducted in air": {pontoon("1", "-1", "-2"), "BLOCK is deducted"},
	} {
		t.Run(name, func(t *testing.T) { requireFault(t, []byte(c.text), named("a.gf", schema.Hull{}), c.want) })
	}
	requireFault(t, []byte(good), named("a.gf", schema.Hull{Units: "m"}), "always in feet")
}
