package phrase

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema"
)

// FloodDamage names the damage of a history.
func FloodDamage(h *schema.FloodHistory) string {
	var parts []string
	if len(h.Flooded) > 0 {
		parts = append(parts, strings.Join(h.Flooded, "+")+" open to the sea")
	}
	if len(h.Cut) > 0 {
		parts = append(parts, strings.Join(h.Cut, "+")+" cut")
	}
	for _, hole := range h.Holes {
		parts = append(parts, fmt.Sprintf("hole of %g m² in %s", hole.Area, hole.Space))
	}
	return strings.Join(parts, ", ")
}

// FloodOutcome says how and when a flooding ends. A time of rest is rounded up, and one of loss down.
func FloodOutcome(outcome string, time float64) string {
	verb := map[string]string{"at-rest": "is at rest", "capsized": "capsizes", "sunk": "sinks", "still-flooding": "is still flooding"}[outcome]
	if time == 0 {
		return verb + " at once"
	}
	round := math.Floor
	if outcome == "at-rest" {
		round = math.Ceil
	}
	text := fmt.Sprintf("%s after %s s", verb, Fixed(round(10*time)/10, 1))
	if time >= 120 {
		text = fmt.Sprintf("%s after %.0f s (%s min)", verb, round(time), Fixed(time/60, 1))
	}
	return text
}

// FloodCaveats says what a history takes for granted.
func FloodCaveats(h *schema.FloodHistory) (caveats []string) {
	for _, e := range h.Events {
		if e.Kind == "not-followed" {
			caveats = append(caveats, fmt.Sprintf("Not valid after %s s: the sea covers %s, which names no space to flood. Give it joins and an area.", Fixed(e.Time, 1), e.ID))
		}
	}
	for _, d := range h.Doubts {
		taken := "open"
		if d.Shut {
			taken = "shut"
		}
		switch {
		case d.Unknown == "size" && !d.Shut:
			taken = "holding no water back, so that the times may be too short"
		case d.Unknown == "leakage" && d.Shut:
			taken = "tight until it collapses"
		case d.Unknown == "leakage":
			taken = "leaking through its whole area, so that the times may be too short"
		case d.Unknown == "direction" && d.Shut:
			taken = "shut to water from its second space"
		}
		caveats = append(caveats, fmt.Sprintf("%s %s, and is taken as %s.", d.ID, unknowns[d.Unknown], taken))
	}
	return caveats
}

var unknowns = map[string]string{
	"size": "has no area", "closure": "has no collapse_head", "leakage": "has no leak_area", "valve": "has no opening_time",
	"direction": "has a non-return valve but is not one_way", "place": "does not lie at its spaces",
}

// WetSpaces lists those that hold a litre or more in any of some states, the wettest first.
func WetSpaces(states []schema.FloodState) []string {
	most := map[string]float64{}
	for _, s := range states {
		for id, water := range s.Water {
			if water >= 1e-3 {
				most[id] = max(most[id], water)
			}
		}
	}
	ids := slices.Sorted(maps.Keys(most))
	slices.SortStableFunc(ids, func(a, b string) int { return cmp.Compare(math.Round(10*most[b]), math.Round(10*most[a])) })
	return ids
}

// WaterIn sums the water of some spaces.
func WaterIn(s *schema.FloodState, ids ...string) (sum float64) {
	for _, id := range ids {
		sum += s.Water[id]
	}
	return sum
}
