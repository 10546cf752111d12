package schema

import (
	"math"
	"regexp"
	"strconv"
	"strings"
)

var frameNumber = regexp.MustCompile(`(-?[0-9]+(?:\.[0-9]+)?)([+-][0-9.]+)?$`)

// position turns a frame that the schema has accepted, such as fr24+0.3, into x.
func (f *Frames) position(text string) float64 {
	match := frameNumber.FindStringSubmatch(strings.ReplaceAll(text, " ", ""))
	frame, _ := strconv.ParseFloat(match[1], 64)
	x, _ := strconv.ParseFloat(match[2], 64) // 0 without an offset
	if f.Origin != nil {
		x += *f.Origin
	}
	x += f.run(frame) - f.run(0)
	// Rounding to 0.1 µm makes fr30 at 0.7 m the same number as a typed 21.
	return math.Round(x*1e7) / 1e7
}

// run is the position of a frame, up to a constant.
func (f *Frames) run(frame float64) float64 {
	x, spacing := frame*f.Spacing, f.Spacing
	for _, change := range f.Changes {
		x += max(0, frame-float64(change.Frame)) * (change.Spacing - spacing)
		spacing = change.Spacing
	}
	return x
}
