package main

import (
	"math"
	"strconv"
	"strings"
)

// mostValues limits a list of numbers in a flag.
const mostValues = 10_000

// numbers reads a list such as 4,5.5 in which an entry may be a range FROM:TO:STEP.
func numbers(flag, text string) ([]float64, error) {
	var list []float64
	for entry := range strings.SplitSeq(text, ",") {
		var parts []float64
		for word := range strings.SplitSeq(entry, ":") {
			x, err := strconv.ParseFloat(strings.TrimSpace(word), 64)
			if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
				return nil, usagef("--%s has %q; write numbers as 4,5.5 or FROM:TO:STEP", flag, word)
			}
			parts = append(parts, x)
		}
		if len(parts) == 1 {
			list = append(list, parts[0])
			continue
		}
		if len(parts) != 3 || parts[2] <= 0 || math.Abs(parts[1]-parts[0])/parts[2] > mostValues {
			return nil, usagef("--%s has %q; write FROM:TO:STEP with a positive step, for at most %d values", flag, entry, mostValues)
		}
		from, to, step := parts[0], parts[1], math.Copysign(parts[2], parts[1]-parts[0])
		const rounding = 1e9
		for i := 0.0; i <= (to-from)/step+1/rounding; i++ {
			list = append(list, math.Round((from+i*step)*rounding)/rounding)
		}
	}
	return list, nil
}
