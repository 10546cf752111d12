package engine

import (
	"cmp"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/damage"
	"github.com/marginline/marginline/engine/internal/floating"
	"github.com/marginline/marginline/engine/internal/transient"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

var outcomeNames = map[transient.Outcome]string{
	transient.Flooding: "still-flooding", transient.AtRest: "at-rest", transient.Capsized: "capsized", transient.Sunk: "sunk",
}

func describeFlood(shown *transient.Trial, trials []transient.Trial, doubts []transient.Doubt) schema.FloodHistory {
	p := &shown.Problem
	h := schema.FloodHistory{
		Ship: p.Vessel.Document.Ship.Name, Condition: p.Condition.ID, Flooded: damage.SetOf(p.Open...).IDs(p.Vessel), Cut: []string{}, Holes: []schema.Hole{},
		Outcome: outcomeNames[shown.Outcome], Time: shown.Time, States: floodStates(p, shown.States), Steps: floodStates(p, shown.Steps),
		Events: floodEvents(shown), Doubts: []schema.FloodDoubt{}, Trials: []schema.FloodTrial{},
	}
	for _, hole := range p.Holes {
		h.Holes = append(h.Holes, schema.Hole{Space: hole.Space.ID(), At: [3]float64{hole.At.X, hole.At.Y, hole.At.Z}, Area: hole.Area, Discharge: hole.Discharge})
	}
	if len(h.Steps) > 0 {
		h.Last = new(h.Steps[len(h.Steps)-1])
		h.Steepest = new(slices.MaxFunc(h.Steps, func(a, b schema.FloodState) int { return cmp.Compare(math.Abs(*a.Heel), math.Abs(*b.Heel)) }))
		if shown.Outcome == transient.AtRest {
			h.Last.Time = h.Time
		}
	}
	for _, d := range doubts {
		h.Doubts = append(h.Doubts, schema.FloodDoubt{ID: doubtName(d, doubts), Unknown: string(d.Unknown), Shut: slices.Contains(shown.Shut, d.Index)})
	}
	for i := 0; i < len(trials) && doubts != nil; i++ {
		t := floodTrial(&trials[i], doubts)
		if k := slices.IndexFunc(h.Trials, func(other schema.FloodTrial) bool { return slices.Equal(other.Shut, t.Shut) }); k < 0 {
			h.Trials = append(h.Trials, t)
		} else if shown == &trials[i] {
			h.Trials[k] = t
		}
	}
	return h
}

// doubtName tells apart the two ways through a one-way opening to the sea.
func doubtName(d transient.Doubt, all []transient.Doubt) string {
	outward := func(other transient.Doubt) bool { return other.ID == d.ID && other.Spaces[0] != nil }
	if d.Spaces[0] == nil && d.Kind != vessel.Leak && slices.ContainsFunc(all, outward) {
		return d.ID + " (from the sea)"
	}
	return d.ID
}

func floodTrial(trial *transient.Trial, doubts []transient.Doubt) schema.FloodTrial {
	t := schema.FloodTrial{Shut: []string{}, Outcome: outcomeNames[trial.Outcome], Time: trial.Time}
	for _, d := range doubts {
		if slices.Contains(trial.Shut, d.Index) {
			t.Shut = append(t.Shut, doubtName(d, doubts))
		}
	}
	if !trial.Lost() {
		t.Heel, t.Freeboard = new(trial.Steps[len(trial.Steps)-1].Attitude.Heel/floating.Degree), &trial.Freeboard
	}
	return t
}

func floodStates(p *transient.Problem, states []transient.State) []schema.FloodState {
	list := make([]schema.FloodState, len(states))
	for i, s := range states {
		if list[i] = (schema.FloodState{Time: s.Time, Water: map[string]float64{}}); s.Lost {
			continue
		}
		draught, trim := p.Vessel.DraughtAndTrim(&p.Condition.Ship, s.Attitude)
		list[i].Heel, list[i].Draught, list[i].Trim = new(s.Attitude.Heel/floating.Degree+0), &draught, &trim // adding 0 turns −0 into 0
		for _, space := range p.Vessel.Spaces {
			list[i].Water[space.ID()] = s.Water[space.Index]
		}
	}
	return list
}

func floodEvents(t *transient.Trial) []schema.FloodEvent {
	events := []schema.FloodEvent{}
	note := func(time float64, c *vessel.Connection, kind string) {
		if !slices.ContainsFunc(events, func(e schema.FloodEvent) bool { return e.ID == c.ID && e.Kind == kind }) {
			events = append(events, schema.FloodEvent{Time: time, ID: c.ID, Kind: kind})
		}
	}
	for _, e := range t.Events {
		note(e.Time, e.Connection, map[bool]string{false: "flows", true: "collapses"}[e.Collapse])
	}
	for _, c := range t.Problem.Vessel.Network {
		if c.Spaces != [2]*vessel.Space{} || transient.Tight(c) {
			continue
		}
		covered := func(s transient.State) bool { return t.Problem.Condition.Ship.Freeboard(s.Attitude, c.Sill) <= 0 }
		if i := slices.IndexFunc(t.Steps, covered); i >= 0 {
			note(t.Steps[max(0, i-1)].Time, c, "not-followed")
		}
	}
	slices.SortStableFunc(events, func(a, b schema.FloodEvent) int { return cmp.Compare(a.Time, b.Time) })
	return events
}
