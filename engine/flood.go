package engine

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/flooding"
	"github.com/marginline/marginline/engine/internal/transient"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// FloodRequest names one damage to follow in time.
type FloodRequest struct {
	Condition string
	// Flooded holds the ids of spaces that stand at sea level from the start, and Cut those of pipes that are cut.
	Flooded, Cut []string
	// Holes let the sea in. A discharge coefficient of 0 stands for 0.6.
	Holes []schema.Hole
	// Side is the one to which an upright ship lolls; starboard if empty.
	Side string
	// Times are those to list, in seconds. Without any, some ten are chosen up to the end of the flooding.
	Times []float64
	// Doubtful is "open" or "shut", for all the connections that may or may not pass
	// water. If it is empty, the history is that of the worst choice tried.
	Doubtful string
}

// Flood follows one damage in time. The result holds every step.
func (m *Model) Flood(ctx context.Context, plan schema.Plan, r FloodRequest) (schema.FloodHistory, error) {
	p, err := m.floodProblem(plan, r)
	if err != nil {
		return schema.FloodHistory{}, err
	}
	trials, doubts, err := p.Trials(ctx, r.Times)
	if err != nil {
		return schema.FloodHistory{}, err
	}
	shown := &trials[transient.Worst(trials)]
	switch r.Doubtful {
	case "open":
		shown = &trials[0]
	case "shut":
		shown = &trials[len(trials)-1]
	}
	if len(r.Times) == 0 {
		if shown.History, err = shown.Problem.Run(roundTimes(shown.Time)); err != nil {
			return schema.FloodHistory{}, err
		}
	}
	h := describeFlood(shown, trials, doubts)
	h.Cut = append(h.Cut, r.Cut...)
	return h, nil
}

func (m *Model) floodProblem(plan schema.Plan, r FloodRequest) (p transient.Problem, err error) {
	condition, f, err := m.flooding(plan, CurveRequest{Condition: r.Condition, Flooded: r.Flooded})
	if err != nil {
		return p, err
	}
	v := m.vessel
	p = transient.Problem{Vessel: v, Condition: condition, Open: f.Set.Spaces(v), Method: plan.CrossFlooding, Side: vessel.SideOf(r.Side)}
	if p.Permeability, err = flooding.NewPermeabilities(v, plan.Permeabilities, condition.ID); err != nil {
		return p, err
	}
	for _, given := range r.Holes {
		hole, err := m.hole(given, p.Open)
		if err != nil {
			return p, err
		}
		p.Holes = append(p.Holes, hole)
	}
	for _, c := range v.Network {
		if c.Kind != vessel.Leak {
			p.Connections = append(p.Connections, c)
		}
		// An opening to the weather that lies within another space takes that one's water too.
		for _, s := range c.Inside {
			if into := cmp.Or(c.Spaces[0], c.Spaces[1]); c.Kind != vessel.Leak && into != nil && (c.Spaces[0] == nil || !c.OneWay) {
				inner := *c
				inner.Spaces, inner.OneWay = [2]*vessel.Space{s, into}, true
				p.Connections = append(p.Connections, &inner)
			}
		}
	}
	for _, id := range slices.Compact(slices.Sorted(slices.Values(r.Cut))) {
		leaks, err := m.leaks(id, p.Open)
		if err != nil {
			return p, err
		}
		p.Connections = append(p.Connections, leaks...)
	}
	return p, nil
}

func (m *Model) hole(given schema.Hole, open []*vessel.Space) (transient.Hole, error) {
	s, err := m.space(given.Space)
	h := transient.Hole{Space: s, At: vessel.Point(given.At), Area: given.Area, Discharge: cmp.Or(given.Discharge, vessel.Discharge)}
	const largest = 1e4 // m²
	switch {
	case err != nil:
	case !(h.Area > 0 && h.Area <= largest):
		err = m.refuse(fmt.Sprintf("the hole in %s has an area of %g m²", s.ID(), h.Area), fmt.Sprintf("give one above 0 and up to %g", largest))
	case !(h.Discharge > 0 && h.Discharge <= 1):
		err = m.refuse(fmt.Sprintf("the hole in %s has a discharge coefficient of %g", s.ID(), h.Discharge), "give one above 0 and up to 1, such as 0.6")
	case s.Ported || slices.Contains(open, s):
		err = m.refuse(fmt.Sprintf("%s is open to the sea already, so a hole in it does nothing", s.ID()), "leave out the hole")
	case !s.Holds(h.At):
		b := s.Bounds
		err = m.refuse(fmt.Sprintf("the hole at %g,%g,%g does not lie in or on %s", h.At.X, h.At.Y, h.At.Z, s.ID()),
			fmt.Sprintf("give a point of that space, which lies within x %.2f to %.2f, y %.2f to %.2f and z %.2f to %.2f", b.Min.X, b.Max.X, b.Min.Y, b.Max.Y, b.Min.Z, b.Max.Z))
	}
	return h, err
}

// leaks cuts a pipe once for each space that it serves: in the open space nearest to that one, or else next to it.
// A pipe whose valves shut it off from those spaces has no leaks.
func (m *Model) leaks(id string, open []*vessel.Space) (cut []*vessel.Connection, err error) {
	struck := func(c *vessel.Connection) bool {
		middle := r3.Scale(0.5, r3.Add(c.Sill[0], c.Sill[min(1, len(c.Sill)-1)]))
		return slices.ContainsFunc(open, func(s *vessel.Space) bool { return s.Holds(middle) })
	}
	var ids []string
	for _, pipe := range m.vessel.Document.Pipes {
		ids = append(ids, pipe.ID)
	}
	if !slices.Contains(ids, id) {
		return nil, m.unknown("pipe", id, ids)
	}
	for _, c := range m.vessel.Network {
		if c.Kind != vessel.Leak || c.ID != id {
			continue
		}
		if i := slices.IndexFunc(cut, func(other *vessel.Connection) bool { return other.Spaces == c.Spaces }); i < 0 {
			cut = append(cut, c)
		} else if !struck(cut[i]) && struck(c) {
			cut[i] = c
		}
	}
	return cut, nil
}

// roundTimes lists from 0, in at most twelve steps that a clock would show, the times before an end.
func roundTimes(end float64) []float64 {
	const mostSteps = 12
	var step float64
	for _, step = range []float64{1, 2, 5, 10, 20, 30, 60, 120, 300, 600, 1200, 1800, 3600, 7200} {
		if mostSteps*step >= end {
			break
		}
	}
	times := []float64{0}
	for t := step; t < end; t += step {
		times = append(times, t)
	}
	return times
}
