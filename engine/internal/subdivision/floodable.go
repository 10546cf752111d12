// Package subdivision measures what SOLAS 90 regulations 4 to 7 need: floodable
// lengths, volumes under the margin line, and the shape of bulkheads.
package subdivision

import (
	"context"
	"errors"
	"math"
	"sort"
	"sync"

	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/roots"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// Lengths finds floodable lengths (regulation 4). The hull is sliced once, so
// that flooding any stretch needs only its two end slices cut anew.
type Lengths struct {
	// Ends are those of the hull under the margin line.
	Ends vessel.Range

	vessel *vessel.Vessel
	cuts   []float64
	slices []func() slice
}

// slice is the hull between two cuts. Each is made when it is first needed.
type slice struct {
	solid geometry.Solid
	tree  *geometry.Tree
}

// NewLengths slices the hull.
func NewLengths(v *vessel.Vessel) *Lengths {
	const slices = 48
	l := &Lengths{vessel: v, Ends: ends(v)}
	for i := range slices + 1 {
		l.cuts = append(l.cuts, v.Bounds.Min.X+v.Bounds.Size().X*float64(i)/slices)
	}
	for i := range slices {
		l.slices = append(l.slices, sync.OnceValue(func() slice {
			solid := v.Hull.Clip(geometry.Between(geometry.AxisX, l.cuts[i], l.cuts[i+1])...)
			return slice{solid, geometry.NewTree(solid)}
		}))
	}
	return l
}

func ends(v *vessel.Vessel) vessel.Range {
	return vessel.XOf(vessel.Within(v.Hull, v.Deck.UnderMarginLine()).Bounds())
}

// stretch floods a range. Unless it is to be exact, it floods a share of each end slice, which needs no new cut.
func (l *Lengths) stretch(x vessel.Range, permeability float64, exact bool) []floating.Flooded {
	var flooded []floating.Flooded
	for i := max(0, sort.SearchFloat64s(l.cuts, x[0])-1); i < len(l.slices) && l.cuts[i] < x[1]; i++ {
		share := (min(x[1], l.cuts[i+1]) - max(x[0], l.cuts[i])) / (l.cuts[i+1] - l.cuts[i])
		part := floating.Flooded{Space: l.slices[i]().tree, Permeability: share * permeability}
		if exact && share < 1 {
			part = floating.Flooded{Space: geometry.NewStump(l.slices[i]().solid.Clip(geometry.Between(geometry.AxisX, x[0], x[1])...)), Permeability: permeability}
		}
		flooded = append(flooded, part)
	}
	return flooded
}

// search floods ever longer stretches about one point.
type search struct {
	*Lengths
	schema.LengthRequest
	ship       floating.Ship
	marginLine []geometry.Vec
	exact      bool
	// Each solve starts on the line through the last two.
	before, last trial
}

type trial struct {
	roots.Point
	floating.Attitude
}

// lengthTolerance is in metres.
const lengthTolerance = 1e-4

// At is the longest stretch centred on the request's x that can flood with the
// margin line dry, the ship upright and free to trim. It may reach past an end
// of the hull; if the whole hull can flood, it is the length that covers it.
func (l *Lengths) At(c *vessel.Condition, r schema.LengthRequest) (float64, error) {
	s := search{Lengths: l, LengthRequest: r, ship: c.Ship, marginLine: l.vessel.Deck.MarginLine}
	if r.Lowered != nil {
		s.marginLine = l.vessel.Deck.LoweredMarginLine(r.Lowered.X, r.Lowered.Z)
	}
	intact := trial{roots.Point{Y: c.Ship.Freeboard(c.Upright.Attitude, s.marginLine)}, c.Upright.Attitude}

	// A rough search comes within centimetres, and Newton's method ends it on exact cuts.
	length, err := s.firstWet(intact, 100*lengthTolerance)
	slope := (s.last.Y - s.before.Y) / (s.last.X - s.before.X)
	s.exact = true
	for i := 0; i < 5 && err == nil && slope < 0 && length > 0; i++ {
		var p roots.Point
		if p, err = s.clearance(length); err == nil && math.Abs(p.Y/slope) < 10*lengthTolerance && i > 0 {
			return length - p.Y/slope, nil
		}
		length -= p.Y / slope
	}
	return s.firstWet(intact, lengthTolerance)
}

// firstWet finds the first length that wets the margin line, in steps of a tenth of the hull.
func (s *search) firstWet(intact trial, tolerance float64) (float64, error) {
	s.before, s.last = intact, intact
	whole, step := 2*max(s.X-s.cuts[0], s.cuts[len(s.cuts)-1]-s.X), s.vessel.Bounds.Size().X/10
	dry := intact.Point
	for dry.Y > 0 && dry.X < whole {
		longer, err := s.clearance(min(whole, dry.X+step))
		if err != nil {
			return 0, err
		}
		if longer.Y <= 0 {
			limit, err := roots.Find(s.clearance, dry, longer, tolerance)
			return limit.X, err
		}
		dry = longer
	}
	return dry.X, nil
}

// clearance is the height of the margin line over the water.
func (s *search) clearance(length float64) (roots.Point, error) {
	guess := s.last.Attitude
	if onward := (length - s.last.X) / (s.last.X - s.before.X); math.Abs(onward) < 1.5 {
		guess.Pitch, guess.Level = guess.Pitch+onward*(guess.Pitch-s.before.Pitch), guess.Level+onward*(guess.Level-s.before.Level)
	}
	s.ship.Open = s.stretch(vessel.Range{s.X - length/2, s.X + length/2}, s.Permeability, s.exact)
	state, err := s.ship.Approach(guess)
	if errors.Is(err, floating.ErrFounders) {
		return roots.Point{X: length, Y: -s.vessel.Bounds.Size().Z}, nil
	}
	// Deep under, the ship may hang on another trim, which is no place to start from.
	const deep = -1
	p := roots.Point{X: length, Y: s.ship.Freeboard(state.Attitude, s.marginLine)}
	if p.Y > deep {
		s.before, s.last = s.last, trial{p, state.Attitude}
	}
	return p, err
}

// All answers requests on all cores.
func (l *Lengths) All(ctx context.Context, c *vessel.Condition, requests []schema.LengthRequest) ([]schema.FloodableLength, error) {
	found := make([]schema.FloodableLength, len(requests))
	return found, parallel.Each(ctx, len(requests), func(i int) (err error) {
		found[i].Request = requests[i]
		found[i].Length, err = l.At(c, requests[i])
		return err
	})
}
