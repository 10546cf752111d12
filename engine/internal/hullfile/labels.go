package hullfile

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/table"
)

var unitName = regexp.MustCompile(`(?i)[(\[]\s*(mm|cm|m|ft|in)\.?\s*[)\]]|(?:\d|_|\bin |: ?)\s*(mm|cm|m|ft)\b|\b(millimet|centimet|met)(?:re|er)s\b|\b(feet|inches)\b`)

// checkUnits refuses headings and titles that name a unit other than the setting's.
func (t offsetTable) checkUnits(rows []table.Row) error {
	short := map[string]string{"millimet": "mm", "centimet": "cm", "met": "m", "feet": "ft", "inches": "in"}
	units, first := map[string]int{}, ""
	for _, row := range rows {
		for _, match := range unitName.FindAllStringSubmatch(strings.Join(row.Cells, " "), -1) {
			unit := strings.ToLower(strings.Join(match[1:], ""))
			unit = cmp.Or(short[unit], unit)
			units[unit], first = row.Line, cmp.Or(first, unit)
		}
	}
	set := PlacementOf(t.hull).Units
	switch _, named := units[set]; {
	case len(units) > 1 && t.hull.Units == "":
		return t.Fault(units[first], "the table names more than one unit", "give all offsets in one unit, and set units")
	case named || first == "" || first == "cm" && t.hull.Scale != nil:
		return nil
	case first == "cm":
		return t.Fault(units[first], "the table is in cm", "set scale: 0.01")
	}
	return t.Fault(units[first], fmt.Sprintf("the table is in %s, but is set to be read in %s", first, set), "set units: "+first)
}

// spaced turns the numbers of stations or waterlines into distances. Without a
// spacing it refuses them if they are only counted.
func (t offsetTable) spaced(values []float64, spacing *float64, counted bool, name string, line int) error {
	if spacing == nil && counted {
		return t.Fault(line, fmt.Sprintf("the %ss %g to %g may be numbers rather than distances", name, slices.Min(values), slices.Max(values)),
			fmt.Sprintf("set %s_spacing to the distance from one number to the next; it is 1 if they are distances", name))
	}
	for i := range values {
		if spacing != nil {
			values[i] *= *spacing
		}
	}
	return nil
}

// counts reports whether values go up by one, with at most halves and quarters between.
func counts(values []float64) bool {
	values = slices.Compact(slices.Sorted(slices.Values(values)))
	ones := 0
	for i := 1; i < len(values); i++ {
		switch step := values[i] - values[i-1]; step {
		case 1:
			ones++
		case 0.25, 0.5:
		default:
			return false
		}
	}
	return ones > 0 && 2*float64(ones) >= values[len(values)-1]-values[0]
}

var (
	lengthLabel  = regexp.MustCompile(`(?i)^(x|z)(\b|_)|^(dist|pos|long|height)|[(\[](mm|cm|m|ft|in)[)\]]`)
	stationLabel = regexp.MustCompile(`(?i)^(st|sta|stn|stations?|sec|sections?|ord|ordinates?)(\b|_|\d)`)
	frameLabel   = regexp.MustCompile(`(?i)^(#|(fr|frames?)(\b|_|\d))`)
)

// stationsCounted reports whether stations with this label may be mere numbers.
func stationsCounted(label string, values []float64) bool {
	switch last := slices.Max(values); {
	case lengthLabel.MatchString(label):
		return false
	case frameLabel.MatchString(label), stationLabel.MatchString(label) && (last == 10 || last == 20):
		return true
	}
	return counts(values)
}
