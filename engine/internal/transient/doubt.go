package transient

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/internal/parallel"
	"github.com/marginline/marginline/schema"
)

// Unknown is what the submission leaves open about a connection.
type Unknown string

// The unknowns. A connection with none is Certain.
const (
	Certain Unknown = ""
	// Size is an area that is not given.
	Size Unknown = "size"
	// Closure is a door, cover or boundary that may be open, may hold, or may give way at a head that is not given.
	Closure Unknown = "closure"
	// Leakage is that of one that is not watertight, until it collapses.
	Leakage Unknown = "leakage"
	// Valve is one that the crew opens, at a time that is not given.
	Valve Unknown = "valve"
	// Direction is that of a non-return valve.
	Direction Unknown = "direction"
	// Place is a connection that does not lie at its spaces.
	Place Unknown = "place"
)

func (p *Problem) unknownOf(c *vessel.Connection) Unknown {
	switch {
	case !Sized(c):
		return Size
	case Tight(c) && c.LeakArea == 0:
		return Certain
	case c.Astray != "":
		return Place
	case c.CollapseHead == 0 && !Tight(c) && p.mayHold(c):
		return Closure
	case leaksUntold(c):
		return Leakage
	case c.Operated && c.Delay == 0:
		return Valve
	case c.Checked && !c.OneWay:
		return Direction
	default:
		return Certain
	}
}

// mayHold reports whether anything stands in the water's way. What has a leak area is shut, or it would not leak.
func (p *Problem) mayHold(c *vessel.Connection) bool {
	solid := func(b schema.Boundary) bool { return b.ID == c.ID && b.Class != "open" }
	return c.Closure != vessel.Unprotected || c.LeakArea > 0 || c.Kind == vessel.Partition && slices.ContainsFunc(p.Vessel.Document.Boundaries, solid)
}

// leaksUntold reports whether it may leak through anything from none to all of its area.
func leaksUntold(c *vessel.Connection) bool {
	return c.Closure != vessel.Watertight && c.CollapseHead > 0 && c.LeakArea == 0
}

// Doubt is a connection that may or may not pass water.
type Doubt struct {
	*vessel.Connection
	Unknown Unknown
}

// Trial is the flooding with some doubtful connections shut, and the others open.
type Trial struct {
	// Problem has only connections that can be followed.
	Problem Problem
	History
	// Shut holds the Index of each.
	Shut []int
	// Freeboard is the last least height of the deck edge over the sea.
	Freeboard float64
}

// fewDoubts is the most for which every choice is tried.
const fewDoubts = 4

// Trials follows a problem whose connections need not be Sized, with each doubtful one that water
// reaches open and shut. An open one of unknown size is Wide. The first trial has them all open and
// the last all shut. Between them is every other choice or, with many, each alone and all but each.
func (p Problem) Trials(ctx context.Context, times []float64) ([]Trial, []Doubt, error) {
	first, err := p.try(nil, times)
	if err != nil {
		return nil, nil, err
	}
	trials := []Trial{first}
	doubts := p.reached(trials)
	if doubts == nil {
		return trials, nil, nil
	}
	sets := choices(doubts)
	// With some shut the ship lies otherwise, and water may reach others. The last trial shuts those too.
	var all []int
	for _, c := range p.Connections {
		if p.unknownOf(c) != Certain {
			all = append(all, c.Index)
		}
	}
	sets = append(sets, all)
	trials = append(trials, make([]Trial, len(sets))...)
	err = parallel.Each(ctx, len(sets), func(i int) (err error) {
		trials[i+1], err = p.try(sets[i], times)
		return err
	})
	return trials, p.reached(trials), err
}

// reached lists the doubtful connections through which water has passed in any trial.
func (p *Problem) reached(trials []Trial) (doubts []Doubt) {
	wet := map[int]bool{}
	for i := range trials {
		for _, e := range trials[i].Events {
			wet[e.Connection.Index] = true
		}
	}
	for _, c := range p.Connections {
		if unknown := p.unknownOf(c); wet[c.Index] && unknown != Certain {
			doubts, wet[c.Index] = append(doubts, Doubt{c, unknown}), false
		}
	}
	return doubts
}

// choices lists sets of doubts to shut, other than none.
func choices(doubts []Doubt) (sets [][]int) {
	choose := func(shut func(i int) bool) {
		var set []int
		for i, d := range doubts {
			if shut(i) {
				set = append(set, d.Index)
			}
		}
		sets = append(sets, set)
	}
	if len(doubts) <= fewDoubts {
		for bits := 1; bits < 1<<len(doubts); bits++ {
			choose(func(i int) bool { return bits>>i&1 == 1 })
		}
		return sets
	}
	for one := range doubts {
		choose(func(i int) bool { return i == one })
		choose(func(i int) bool { return i != one })
	}
	choose(func(int) bool { return true })
	return sets
}

func (p Problem) try(shut []int, times []float64) (t Trial, err error) {
	t = Trial{Problem: p, Shut: shut}
	t.Problem.Connections = make([]*vessel.Connection, len(p.Connections))
	for i, given := range p.Connections {
		c := *given
		switch unknown := p.unknownOf(given); {
		case unknown == Certain || !slices.Contains(shut, c.Index):
			if unknown == Size {
				c.Area = Wide
			}
			if leaksUntold(given) {
				c.LeakArea = c.Area
			}
		case unknown == Leakage: // it is tight until it collapses
		case unknown == Direction:
			c.OneWay = true
		default:
			if c.Closure, c.CollapseHead = vessel.Watertight, 0; unknown == Place {
				c.LeakArea = 0
			}
		}
		t.Problem.Connections[i] = &c
	}
	if t.History, err = t.Problem.Run(times); err == nil && !t.Lost() {
		if edge := p.Vessel.Deck.Edge(vessel.Anywhere); len(edge) > 0 {
			t.Freeboard = p.Condition.Ship.Freeboard(t.Steps[len(t.Steps)-1].Attitude, edge)
		}
	}
	return t, err
}

// Worst is the place of the trial that loses the ship soonest or, if none does, that leaves the least
// freeboard to the millimetre. Of equals it is the first.
func Worst(trials []Trial) (worst int) {
	rank := func(t Trial) (lostAt, freeboard float64) {
		if t.Lost() {
			return t.Time, 0
		}
		return math.Inf(1), math.Round(t.Freeboard / vessel.Contact)
	}
	for i := range trials {
		timeA, freeboardA := rank(trials[i])
		timeB, freeboardB := rank(trials[worst])
		if cmp.Or(cmp.Compare(timeA, timeB), cmp.Compare(freeboardA, freeboardB)) < 0 {
			worst = i
		}
	}
	return worst
}
