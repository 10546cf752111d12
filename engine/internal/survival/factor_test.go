package survival

import (
	"testing"

	"github.com/marginline/marginline/engine/internal/shiptest"
	"github.com/marginline/marginline/schema"
)

func TestFactors(t *testing.T) {
	passenger, cargo := [2]float64{7, 15}, [2]float64{25, 30}
	usual, roRo, old := schema.Target{Range: 16, Lever: 0.12}, schema.Target{Range: 20, Lever: 0.2}, schema.Target{Range: 20, Lever: 0.1}
	stage := schema.StageTarget{Target: schema.Target{Range: 7, Lever: 0.05}, Heel: 15}
	moment, final := Moment(0.1, 0.04, 1417.5/18000), Final("2009", 5, 14, 0.1, passenger, usual)
	for _, c := range []struct {
		name      string
		got       Factor
		want      float64
		limitedBy string
	}{
		{"passenger", Final("2009", 5, 12, 0.08, passenger, usual), 0.840896, "lever"},
		{"passenger, heeled", Final("2009", 10, 18, 0.15, passenger, usual), 0.790569, "heel"},
		{"ro-ro space, heeled", Final("2009", 10, 18, 0.15, passenger, roRo), 0.716582, "heel"},
		{"ro-ro space", Final("2009", 5, 16, 0.12, passenger, roRo), 0.832358, "lever"},
		{"cargo", Final("2009", 27, 14, 0.1, cargo, usual), 0.715785, "heel"},
		{"at every target", Final("2009", 7, 16, 0.12, passenger, usual), 1, ""},
		{"at the greatest heel", Final("2009", 15, 16, 0.12, passenger, usual), 0, "heel"},
		{"stage", intermediate(15, 5, 0.03, stage), 0.809107, "stage lever"},
		{"stage, heeled", intermediate(15.01, 7, 0.05, stage), 0, "stage heel"},
		{"moment", moment, 0.761905, "heeling moment"},
		{"its final stage", final, 0.924074, "lever"},
		{"their product", product(moment, final), 0.704056, "heeling moment"},
		{"no lever to spare", Moment(0.03, 0.04, 0.05), 0, "heeling moment"},
		{"1992", Final("1992", 10, 20, 0.1, cargo, old), 1, ""},
		{"1992, short", Final("1992", 10, 15, 0.06, cargo, old), 0.670820, "lever"},
		{"1992, heeled", Final("1992", 27, 12, 0.08, cargo, old), 0.536656, "heel"},
	} {
		shiptest.Near(t, c.name, c.got.S, c.want, 5.1e-7)
		if c.got.LimitedBy != c.limitedBy {
			t.Errorf("%s is limited by %q, want %q", c.name, c.got.LimitedBy, c.limitedBy)
		}
	}
}

func TestCirc574(t *testing.T) {
	full := schema.RatioTarget{Range: 15, Lever: 0.1, Area: 0.015, Factor: 2.58, Heel: [2]float64{7, 20}}
	// GZmax, range, area, heel; s; s with a linear c.
	for _, v := range [][6]float64{
		{0.1, 15, 0.015, 5, 0.99923, 0.99923}, {0.05, 10, 0.006, 3, 0.60381, 0.60381}, {0.08, 12, 0.01, 10, 0.70830, 0.62122},
		{0.12, 18, 0.02, 13.5, 0.70656, 0.49961}, {0.1, 15, 0.015, 20, 0, 0},
	} {
		shiptest.Near(t, "s", Circ574(v[3], v[1], v[0], v[2], 0.5, full).S, v[4], 5.1e-6)
		shiptest.Near(t, "s, linear", Circ574(v[3], v[1], v[0], v[2], 1, full).S, v[5], 5.1e-6)
	}
}
