package tables

import (
	"cmp"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// Flood writes the course of a flooding.
func Flood(w io.Writer, style terminal.Style, h schema.FloodHistory) error {
	t := newSheet(w, style)
	t.Line(0, terminal.Bold, "%s, condition %s, %s", h.Ship, h.Condition, phrase.FloodDamage(&h))
	colour := map[string]string{"at-rest": terminal.Normal, "still-flooding": terminal.Yellow, "capsized": terminal.Red, "sunk": terminal.Red}[h.Outcome]
	t.Line(0, colour, "The ship %s.", phrase.FloodOutcome(h.Outcome, h.Time))
	if s := h.Steepest; s != nil && math.Abs(*s.Heel) > math.Abs(*h.Last.Heel)+0.01 {
		t.Line(0, terminal.Normal, "Its greatest heel is %s°, at %s s.", phrase.Fixed(*s.Heel, 2), phrase.Fixed(s.Time, 1))
	}
	for _, caveat := range phrase.FloodCaveats(&h) {
		t.Line(0, terminal.Yellow, "%s", caveat)
	}
	t.floodStates(&h)

	events := [][]string{{"time s", "event"}}
	for _, e := range h.Events {
		words := map[string]string{"flows": "water passes " + e.ID, "collapses": e.ID + " collapses", "not-followed": "the sea covers " + e.ID}[e.Kind]
		events = append(events, []string{phrase.Fixed(e.Time, 1), words})
	}
	if len(events) > 1 {
		t.Blank()
		t.Table("rl", events)
	}
	t.floodTrials(&h)
	return t.Flush()
}

// floodStates lists the states, with the last one afloat among them, and the water in the wettest spaces.
func (t sheet) floodStates(h *schema.FloodHistory) {
	const mostColumns = 5
	if h.Last == nil {
		return
	}
	states := slices.Clone(h.States)
	if !slices.ContainsFunc(states, func(s schema.FloodState) bool { return s.Time == h.Last.Time }) {
		states = append(states, *h.Last)
	}
	slices.SortStableFunc(states, func(a, b schema.FloodState) int { return cmp.Compare(a.Time, b.Time) })
	wet := phrase.WetSpaces(states)
	shown := wet
	if !t.All {
		shown = wet[:min(len(wet), mostColumns)]
	}
	table := [][]string{
		slices.Concat([]string{"time", "heel", "draught", "trim", "water"}, shown),
		slices.Concat([]string{"s", "°", "m", "m"}, slices.Repeat([]string{"m³"}, 1+len(shown))),
	}
	for _, s := range states {
		row := make([]string, len(table[0]))
		if row[0], row[1] = phrase.Fixed(s.Time, 1), phrase.FixedOr(s.Heel, 2, "lost"); s.Heel != nil {
			row[2], row[3], row[4] = phrase.Fixed(*s.Draught, 3), phrase.Fixed(*s.Trim, 3), phrase.Fixed(phrase.WaterIn(&s, wet...), 1)
			for i, id := range shown {
				row[5+i] = phrase.Fixed(s.Water[id], 1)
			}
		}
		table = append(table, row)
	}
	t.Blank()
	t.Table(strings.Repeat("r", len(table[0])), table)
	if len(shown) < len(wet) {
		t.Line(0, terminal.Normal, "--all also lists %s", strings.Join(wet[len(shown):], ", "))
	}
}

// floodTrials lists the choices with nothing and everything shut and the one shown, or all if the style says so.
func (t sheet) floodTrials(h *schema.FloodHistory) {
	var shut []string
	for _, d := range h.Doubts {
		if d.Shut {
			shut = append(shut, d.ID)
		}
	}
	table := [][]string{{"", "the ship", "heel °", "freeboard m", "with these shut"}}
	for _, trial := range h.Trials {
		var mark string
		if slices.Equal(trial.Shut, shut) {
			mark = "shown"
		}
		if t.All || mark != "" || len(trial.Shut) == 0 || len(trial.Shut) == len(h.Doubts) {
			table = append(table, []string{
				mark, phrase.FloodOutcome(trial.Outcome, trial.Time), phrase.FixedOr(trial.Heel, 2, ""), phrase.FixedOr(trial.Freeboard, 3, ""),
				cmp.Or(strings.Join(trial.Shut, ", "), "none"),
			})
		}
	}
	if len(table) > 1 {
		t.Blank()
		t.Table("llrrl", table)
	}
}
