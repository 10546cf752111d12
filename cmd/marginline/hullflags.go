package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/schema"
)

// hullFlags holds the fields of a hull file as they are given to a command.
type hullFlags struct {
	command *cobra.Command
	words   schema.Hull
	half    bool
	columns []string
}

var (
	axisNames = []string{"+x", "-x", "+y", "-y", "+z", "-z"}
	hullWords = []struct {
		flag, usage string
		choices     []string
		field       func(*schema.Hull) *string
	}{
		{"units", "the file's `unit` of length", []string{"m", "mm", "ft", "in"}, func(h *schema.Hull) *string { return &h.Units }},
		{"forward", "the file `axis` that points forward", axisNames, func(h *schema.Hull) *string { return &h.Forward }},
		{"up", "the file `axis` that points up", axisNames, func(h *schema.Hull) *string { return &h.Up }},
		{"loft", "the `lines` between offsets", []string{"smooth", "straight"}, func(h *schema.Hull) *string { return &h.Loft }},
		{"rows", "`what` each row of a grid of offsets is", []string{"stations", "waterlines"}, func(h *schema.Hull) *string { return &h.Rows }},
	}
	hullNumbers = []struct {
		flag, usage string
		field       func(*schema.Hull) **float64
	}{
		{"scale", "a `factor` on all the file's lengths", func(h *schema.Hull) **float64 { return &h.Scale }},
		{"top", "the `height` at which the buoyant hull ends", func(h *schema.Hull) **float64 { return &h.Top }},
		{"station-spacing", "the `distance` from one station number to the next", func(h *schema.Hull) **float64 { return &h.StationSpacing }},
		{"waterline-spacing", "the `distance` from one waterline number to the next", func(h *schema.Hull) **float64 { return &h.WaterlineSpacing }},
	}
)

func addHullFlags(c *cobra.Command) *hullFlags {
	f, flags := &hullFlags{command: c}, c.Flags()
	for _, w := range hullWords {
		flags.StringVar(w.field(&f.words), w.flag, "", w.usage+": "+strings.Join(w.choices, ", "))
		complete(c, w.flag, w.choices...)
	}
	for _, n := range hullNumbers {
		flags.String(n.flag, "", n.usage)
	}
	flags.String("origin", "", "the ship's origin in the file's coordinates, as `X,Y,Z` (default on the keel)")
	flags.BoolVar(&f.half, "half", false, "the file holds one side only")
	flags.StringVar(&f.words.Sheet, "sheet", "", "the `sheet` of a workbook that holds the offsets")
	flags.StringSliceVar(&f.columns, "columns", nil, "the `order` of the columns in a table of points, as x,z,y")
	flags.IntSliceVar(&f.words.Bodies, "bodies", nil, "the `numbers` of the bodies that give buoyancy, from 1 for the largest")
	return f
}

// list reads a flag of so many numbers; it is nil if the flag is absent.
func (f *hullFlags) list(flag string, count int) ([]float64, error) {
	given := f.command.Flags().Lookup(flag)
	if !given.Changed {
		return nil, nil
	}
	values, err := numbers(flag, given.Value.String())
	if err == nil && (len(values) != count || count == 1 && values[0] <= 0) {
		err = usagef("--%s is %q; write %s", flag, given.Value, map[int]string{1: "one number above 0", 3: "X,Y,Z"}[count])
	}
	return values, err
}

func (f *hullFlags) hull(file string) (schema.Hull, error) {
	h := f.words
	h.File = file
	for _, w := range hullWords {
		word := w.field(&h)
		if *word = strings.ToLower(*word); slices.Contains(w.choices, "+"+*word) {
			*word = "+" + *word
		}
		if *word != "" && !slices.Contains(w.choices, *word) {
			return h, usagef("--%s is %q; write one of %s", w.flag, *word, strings.Join(w.choices, ", "))
		}
	}
	for _, n := range hullNumbers {
		if values, err := f.list(n.flag, 1); err != nil {
			return h, err
		} else if values != nil {
			*n.field(&h) = &values[0]
		}
	}
	if origin, err := f.list("origin", 3); err != nil {
		return h, err
	} else if origin != nil {
		h.Origin = (*[3]float64)(origin)
	}
	if f.half {
		h.Half = &f.half
	}
	switch {
	case h.Axes()[0][1] == h.Axes()[1][1]:
		return h, usagef("forward (%s) and up (%s) lie on one axis; give both, on different axes", h.Axes()[0], h.Axes()[1])
	case len(h.Bodies) > 0 && slices.Min(h.Bodies) < 1:
		return h, usagef("--bodies counts from 1")
	case f.columns == nil:
	case !slices.Equal(slices.Sorted(slices.Values(f.columns)), []string{"x", "y", "z"}):
		return h, usagef("--columns must name x, y and z once each")
	default:
		h.Columns = (*[3]string)(f.columns)
	}
	return h, nil
}

// hullLines writes the fields of a hull, besides its file, as YAML.
func hullLines(h schema.Hull, originMeasured bool) (lines []string) {
	add := func(given bool, format string, args ...any) {
		if given {
			lines = append(lines, fmt.Sprintf(format, args...))
		}
	}
	list := func(values any) string { return strings.ReplaceAll(fmt.Sprint(values), " ", ", ") }
	for _, w := range hullWords {
		add(*w.field(&h) != "", "%s: %s", w.flag, *w.field(&h))
	}
	for _, n := range hullNumbers {
		if value := *n.field(&h); value != nil {
			add(true, "%s: %g", strings.ReplaceAll(n.flag, "-", "_"), *value)
		}
	}
	if h.Origin != nil {
		add(originMeasured, "# The keel amidships is put on the baseline.")
		add(true, "origin: %s", list(*h.Origin))
	}
	if h.Columns != nil {
		add(true, "columns: %s", list(*h.Columns))
	}
	add(h.Half != nil, "half: true")
	add(h.Sheet != "", "sheet: %s", strconv.Quote(h.Sheet))
	add(h.Bodies != nil, "bodies: %s", list(h.Bodies))
	return lines
}
