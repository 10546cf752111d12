package modeltest

import (
	"errors"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/marginline/marginline/internal/table"
	"github.com/marginline/marginline/schema"
)

// sines is 360 s of waves of amplitude 0.05 m and period 1.6 s, with roll of 10°
// about 4° to port. Its values are in the given units.
func sines(headings string, metre, degree float64) string {
	text := []byte("Run 7\n" + headings + "\n")
	for i := range 3601 {
		phase := math.Sin(2 * math.Pi * float64(i) / 16)
		text = fmt.Appendf(text, "%.1f,%.7f,%.7f,0\n", float64(i)/10, metre*0.05*phase, degree*(10*phase-4))
	}
	return string(text)
}

// frozen ends that record from a row on, with a dead roll channel.
func frozen(from int) (text string) {
	for i := from; i < 3601; i++ {
		text += fmt.Sprintf("\n%.1f,%.7f,-3,0", float64(i)/10, 0.05*math.Sin(2*math.Pi*float64(i)/16))
	}
	return text
}

func figures(text string, test schema.ModelTest) (schema.RunSummary, error) {
	r, err := readRecord([]byte(text), table.Options{})
	if err != nil {
		return schema.RunSummary{}, err
	}
	return r.reduce(test, schema.Port, "steep", schema.ModelTestPlan{SteepGamma: 3.3, LargeRoll: 30, AveragingTime: 160})
}

func TestRecordsScaleByFroude(t *testing.T) {
	for _, c := range []struct {
		text  string
		test  schema.ModelTest
		scale float64
	}{
		{sines("time,wave,roll (deg),heave", 1, 1), schema.ModelTest{Scale: 25}, 25},
		{sines("Time [s],Wave (mm),roll_rad,roll_rate", 1000, math.Pi/180), schema.ModelTest{Scale: 25}, 25},
		{sines("time,wave,roll (deg),heave", 1, 1), schema.ModelTest{Scale: 25, RecordScale: "full"}, 1},
	} {
		got, err := figures(c.text, c.test)
		if err != nil {
			t.Fatal(err)
		}
		root := math.Sqrt(c.scale)
		for name, pair := range map[string][2]float64{
			"minutes": {got.Minutes, 6 * root}, "Hs": {got.Hs, 0.2 / math.Sqrt2 * c.scale}, "Tp": {got.Tp, 1.6 * root}, "Tz": {got.Tz, 1.6 * root},
			"greatest roll": {got.GreatestRoll, 14}, "steady heel": {got.SteadyHeel, 4}, "final heel": {*got.FinalHeel, 4},
		} {
			// A window one sample short of whole cycles shifts a mean by up to 0.8 %.
			if math.Abs(pair[0]/pair[1]-1) > 0.008 {
				t.Errorf("at 1:%g, %s is %g, want %g", c.scale, name, pair[0], pair[1])
			}
		}
	}
}

func TestFaultyRecords(t *testing.T) {
	good := sines("time,wave,roll (deg),heave", 1, 1)
	var coarse []string
	for i, row := range strings.Split(good, "\n") {
		if i%2 == 1 {
			coarse = append(coarse, row)
		}
	}
	for _, c := range []struct {
		text, message string
		line          int
	}{
		{strings.Replace(good, "time,wave,roll (deg)", "a,b,c", 1), "no row holds the headings", 1},
		{strings.Replace(good, "roll", "pitch", 1), "no column is headed roll", 2},
		{strings.Replace(good, "heave", "wave", 1), "two columns are headed wave", 2},
		{strings.Replace(good, "wave", "wave (ft)", 1), "is not known", 2},
		{strings.Replace(good, "\n0.4,0.05", "\n0.4,x0.05", 1), "wave:", 7},
		{strings.Replace(good, "\n0.4,", "\n0.6,", 1), "the time goes from 0.3 to 0.6", 7},
		{strings.Split(good, "\n5.0,")[0], "only 50 rows", 2},
		{sines("time,wave,roll (deg),heave", 1, 0), "the roll does not change for 1800 s", 0},
		{strings.Split(good, "\n353.0,")[0] + frozen(3530), "the roll does not change for 35 s", 0},
		{strings.Replace(good, "roll (deg)", "roll", 1), "the roll has no unit", 2},
		{strings.Join(coarse, "\n"), "only 8.0 samples", 0},
	} {
		_, err := figures(c.text, schema.ModelTest{Scale: 25})
		if fault, ok := errors.AsType[*table.Error](err); !ok || fault.Line != c.line || !strings.Contains(fault.Message, c.message) {
			t.Errorf("want %q at line %d, got %#v", c.message, c.line, err)
		}
	}
}

func TestOneRecordCountsOnce(t *testing.T) {
	read := func(name string) record {
		data, err := os.ReadFile("../../../fixtures/model-test/" + name)
		if err != nil {
			t.Fatal(err)
		}
		r, err := readRecord(data, table.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
	first, second := read("run-1.csv"), read("run-2.csv")
	earlier := []recordedRun{{schema.RunFacts{ID: "R1", Damage: "A", Fingerprint: "first"}, first}}
	for name, c := range map[string]struct {
		record
		damage, want string
	}{
		"other waves":                    {second, "A", "waves of R2"},
		"the same, cut short":            {record{wave: first.wave[100:], roll: first.roll[100:]}, "A", "first"},
		"the same waves, another damage": {record{wave: first.wave, roll: second.roll}, "B", "waves of R2"},
		"the same roll, another damage":  {first, "B", ""},
	} {
		if got, err := c.fingerprint(schema.RunFacts{ID: "R2", Damage: c.damage}, earlier); got != c.want || (err != nil) != (c.want == "") {
			t.Errorf("%s: got %q and %v, want %q", name, got, err, c.want)
		}
	}
}
