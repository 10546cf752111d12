// Package subdivision measures what SOLAS 90 regulations 4 to 7 need: floodable
// lengths, volumes under the margin line, and the shape of bulkheads.
package subdivision

import (
	"context"
	"errors"
	"sort"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/parallel"
	"github.com/marginline/marginline/engine/internal/roots"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// Lengths finds floodable lengths (regulation 4). The hull is sliced once, so
// that flooding any stretch needs only its two end slices cut anew.
type Lengths struct {
	// Ends are those of the hull under the margin line.
	Ends vessel.Range

	vessel *vessel.Vessel
	cuts   []float64
	slices []geometry.Solid
	trees  []*geometry.Tree
}

// NewLengths slices the hull.
func NewLengths(v *vessel.Vessel) *Lengths {
	const slices = 64
	l := &Lengths{vessel: v, Ends: ends(v), slices: make([]geometry.Solid, slices), trees: make([]*geometry.Tree, slices)}
	for i := range slices + 1 {
		l.cuts = append(l.cuts, v.Bounds.Min.X+v.Bounds.Size().X*float64(i)/slices)
	}
	damage.Divide(v.Hull, geometry.AxisX, l.cuts, vessel.XOf(v.Bounds), func(i int, slice geometry.Solid) { l.slices[i] = slice })
	for i, slice := range l.slices {
		l.trees[i] = geometry.NewTree(slice)
	}
	return l
}

func ends(v *vessel.Vessel) vessel.Range {
	return vessel.XOf(vessel.Within(v.Hull, v.Deck.UnderMarginLine()).Bounds())
}

func (l *Lengths) stretch(x vessel.Range, permeability float64) []floating.Flooded {
	var flooded []floating.Flooded
	for i := max(0, sort.SearchFloat64s(l.cuts, x[0])-1); i < len(l.slices) && l.cuts[i] < x[1]; i++ {
		tree := l.trees[i]
		if l.cuts[i] < x[0] || l.cuts[i+1] > x[1] {
			tree = geometry.NewStump(l.slices[i].Clip(geometry.Between(geometry.AxisX, x[0], x[1])...))
		}
		flooded = append(flooded, floating.Flooded{Space: tree, Permeability: permeability})
	}
	return flooded
}

// At is the longest stretch centred on the request's x that can flood with the
// margin line dry, the ship upright and free to trim. It may reach past an end
// of the hull; if the whole hull can flood, it is the length that covers it.
func (l *Lengths) At(c *vessel.Condition, r schema.LengthRequest) (float64, error) {
	marginLine := l.vessel.Deck.MarginLine
	if r.Lowered != nil {
		marginLine = l.vessel.Deck.LoweredMarginLine(r.Lowered.X, r.Lowered.Z)
	}
	afloat := c.Upright.Attitude
	clearance := func(length float64) (roots.Point, error) {
		ship := c.Ship
		ship.Open = l.stretch(vessel.Range{r.X - length/2, r.X + length/2}, r.Permeability)
		state, err := ship.Balance(afloat)
		if errors.Is(err, floating.ErrFounders) {
			return roots.Point{X: length, Y: -l.vessel.Bounds.Size().Z}, nil
		}
		height := ship.Freeboard(state.Attitude, marginLine)
		if height > 0 {
			afloat = state.Attitude
		}
		return roots.Point{X: length, Y: height}, err
	}

	// Steps of a tenth of the hull find the first length that wets the margin line.
	const tolerance = 1e-5
	whole, step := 2*max(r.X-l.cuts[0], l.cuts[len(l.cuts)-1]-r.X), l.vessel.Bounds.Size().X/10
	dry := roots.Point{Y: c.Ship.Freeboard(afloat, marginLine)}
	for dry.Y > 0 && dry.X < whole {
		longer, err := clearance(min(whole, dry.X+step))
		if err != nil {
			return 0, err
		}
		if longer.Y <= 0 {
			limit, err := roots.Find(clearance, dry, longer, tolerance)
			return limit.X, err
		}
		dry = longer
	}
	return dry.X, nil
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
