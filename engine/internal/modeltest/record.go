package modeltest

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/internal/table"
)

// record is one run's time series, in seconds, metres and degrees.
type record struct {
	step       float64
	wave, roll []float64
}

// channels are the columns of a record, with the size of each unit they may have.
var channels = [...]struct {
	name  string
	units map[string]float64
}{
	{"time", map[string]float64{"s": 1, "sec": 1, "ms": 0.001}},
	{"wave", map[string]float64{"m": 1, "cm": 0.01, "mm": 0.001}},
	{"roll", map[string]float64{"deg": 1, "°": 1, "degrees": 1, "rad": 1 / floating.Degree}},
}

// heading splits "Roll (deg)", "roll [deg]" or "roll_deg" into a name and a unit.
var heading = regexp.MustCompile(`^(time|wave|roll)(?:\s*[(\[]\s*(.*?)\s*[)\]]|[_ /]+(\S+))?$`)

// column is where a channel stands, and the size of its unit.
type column struct {
	place int
	unit  float64
}

// readRecord reads the rows under the headings. Its errors are of type *table.Error.
func readRecord(data []byte, options table.Options) (record, error) {
	t, err := table.Read(data, options)
	if err != nil {
		return record{}, err
	}
	first := slices.IndexFunc(t.Rows, func(row table.Row) bool {
		return len(row.Cells) > 1 && slices.ContainsFunc(row.Cells, func(cell string) bool { return heading.MatchString(strings.ToLower(cell)) })
	})
	if first < 0 {
		return record{}, t.Fault(t.Rows[0].Line, "no row holds the headings", "put time, wave and roll above the values")
	}
	var series [len(channels)][]float64
	rows := t.Rows[first+1:]
	for k := range channels {
		c, err := findColumn(t, t.Rows[first], k)
		if err != nil {
			return record{}, err
		}
		for _, row := range rows {
			value, err := t.Number(row.Cell(c.place))
			if err != nil {
				return record{}, t.Fault(row.Line, fmt.Sprintf("%s: %v", channels[k].name, err), "give a number in every row")
			}
			series[k] = append(series[k], value*c.unit)
		}
	}
	const fewestRows = 100
	if len(rows) < fewestRows {
		return record{}, t.Fault(t.Rows[first].Line, fmt.Sprintf("the record has only %d rows", len(rows)), "export the whole run")
	}
	times := series[0]
	r := record{step: (times[len(times)-1] - times[0]) / float64(len(times)-1), wave: series[1], roll: series[2]}
	for i := 1; i < len(times); i++ {
		// Half a step allows for times that were rounded, and for no lost sample.
		if !(math.Abs(times[i]-times[i-1]-r.step) < r.step/2) {
			return record{}, t.Fault(rows[i].Line, fmt.Sprintf("the time goes from %g to %g s, and the mean step is %.4g s", times[i-1], times[i], r.step),
				"export the run at even steps, without gaps")
		}
	}
	return r, nil
}

func findColumn(t *table.Table, headings table.Row, k int) (column, error) {
	channel, found := channels[k], column{place: -1}
	for place, cell := range headings.Cells {
		match := heading.FindStringSubmatch(strings.ToLower(cell))
		if match == nil || match[1] != channel.name {
			continue
		}
		unit, known := channel.units[match[2]+match[3]]
		switch {
		case match[2]+match[3] == "" && channel.name == "roll":
			// No other figure would show up a roll in radians, which always looks small.
			return found, t.Fault(headings.Line, "the roll has no unit", "write roll (deg) or roll (rad)")
		case match[2]+match[3] == "":
			unit = 1
		case !known && match[3] != "":
			continue // another channel, such as roll_rate
		case !known:
			return found, t.Fault(headings.Line, fmt.Sprintf("the unit of %q is not known", cell),
				"write one of "+strings.Join(slices.Sorted(maps.Keys(channel.units)), ", "))
		}
		if found.place >= 0 {
			return found, t.Fault(headings.Line, "two columns are headed "+channel.name, "keep one")
		}
		found = column{place, unit}
	}
	if found.place < 0 {
		return found, t.Fault(headings.Line, "no column is headed "+channel.name, "head the columns time (s), wave (m) and roll (deg)")
	}
	return found, nil
}
