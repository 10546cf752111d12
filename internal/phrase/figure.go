package phrase

import (
	"math"
	"strconv"
	"strings"
)

// decimals gives the places that are worth showing in each unit.
var decimals = map[string]int{"deg": 2, "m": 3, "m·rad": 4, "m²": 2, "m³": 1, "t": 1, "t·m": 1, "s": 1, "mm": 1, "mm²": 1, "m³/h": 1}

// Figure writes a value with its unit, for people.
func Figure(value float64, unit string) string { return figure(value, unit, 0) }

// Figures writes an actual value and its limit, with as many places as it takes
// to tell them apart.
func Figures(actual, limit float64, unit string) (actualText, limitText string) {
	const mostExtra, rounding = 4, 1e-9
	for extra := 0; ; extra++ {
		actualText, limitText = figure(actual, unit, extra), figure(limit, unit, extra)
		if actualText != limitText || math.Abs(actual-limit) <= rounding || extra == mostExtra {
			return actualText, limitText
		}
	}
}

func figure(value float64, unit string, extra int) string {
	places, usual := decimals[unit]
	if !usual {
		places = 4
	}
	text := strconv.FormatFloat(value, 'f', places+extra, 64)
	if !usual {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	if strings.Trim(text, "-0.") == "" {
		text = strings.TrimPrefix(text, "-")
	}
	switch unit {
	case "":
		return text
	case "deg":
		return text + "°"
	default:
		return text + " " + unit
	}
}
