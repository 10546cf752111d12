package schema

import (
	"fmt"
	"slices"
	"strings"

	"golang.org/x/text/language"

	"github.com/marginline/marginline/internal/spelling"
)

// identified is the list of ids under one field.
type identified struct {
	field string
	ids   []string
}

func idsOf[T any](field string, items []T, id func(T) string) identified {
	list := identified{field, make([]string, len(items))}
	for i, item := range items {
		list.ids[i] = id(item)
	}
	return list
}

// lists returns every list whose items have ids, the spaces first.
func (s *Submission) lists() []identified {
	return append([]identified{
		idsOf("spaces", s.Spaces, func(v Space) string { return v.ID }),
		idsOf("conditions", s.Conditions, func(v Condition) string { return v.ID }),
		idsOf("openings", s.Openings, func(v Opening) string { return v.ID }),
		idsOf("barriers", s.Barriers, func(v Barrier) string { return v.ID }),
		idsOf("hanging_decks", s.HangingDecks, func(v HangingDeck) string { return v.ID }),
		idsOf("freeing_ports", s.FreeingPorts, func(v FreeingPort) string { return v.ID }),
		idsOf("cross_flooding", s.CrossFlooding, func(v CrossFlooding) string { return v.ID }),
		idsOf("boundaries", s.Boundaries, func(v Boundary) string { return v.ID }),
		idsOf("pipes", s.Pipes, func(v Pipe) string { return v.ID }),
		idsOf("critical_points", s.CriticalPoints, func(v CriticalPoint) string { return v.ID }),
		idsOf("muster_areas", s.MusterAreas, func(v MusterArea) string { return v.ID }),
		idsOf("survival_craft", s.SurvivalCraft, func(v SurvivalCraft) string { return v.ID }),
	}, s.equipmentLists()...)
}

// Field returns the field of the item with that id, such as "spaces[3]", or "".
// Where lists share an id, a space comes first.
func (s *Submission) Field(id string) string {
	for _, list := range s.lists() {
		if i := slices.Index(list.ids, id); i >= 0 {
			return item(list.field, i)
		}
	}
	return ""
}

func (c checker) references() {
	lists := c.lists()
	for _, list := range lists {
		c.unique(list)
	}
	space := func(field, id string) { c.known(lists[0], field, id) }
	joins := func(field string, ids []string) {
		for i, id := range ids {
			space(item(field, i), id)
		}
		if len(ids) > 2 || len(ids) == 2 && ids[0] == ids[1] {
			c.report(field, "it can join only two different spaces", "name the space on each side")
		}
	}
	for i, o := range c.Openings {
		joins(item("openings", i)+".joins", o.Joins)
	}
	for i, b := range c.Barriers {
		joins(item("barriers", i)+".between", b.Between[:])
	}
	for i, device := range c.CrossFlooding {
		joins(item("cross_flooding", i)+".between", device.Between[:])
	}
	c.network(joins)
	c.subdivision(space)
	c.submitted(lists[0], lists[1])
	c.equipment(space, joins)
	c.modelTests(space)
	for i, d := range c.HangingDecks {
		space(item("hanging_decks", i)+".space", d.Space)
	}
	for i, p := range c.FreeingPorts {
		space(item("freeing_ports", i)+".space", p.Space)
	}
	for i, condition := range c.Conditions {
		for j, surface := range condition.FreeSurfaces {
			space(item(item("conditions", i)+".free_surfaces", j)+".space", surface.Space)
		}
	}
}

func (c checker) unique(list identified) {
	first := map[string]int{}
	for i, id := range list.ids {
		if j, taken := first[id]; taken {
			place := c.Beside(item(list.field, j), item(list.field, i))
			c.report(item(list.field, i)+".id", fmt.Sprintf("%s is already the id on %s", id, place), "give each its own id")
		} else {
			first[id] = i
		}
	}
}

func (c checker) known(list identified, field, id string) {
	// An empty id marks one that was unreadable, and may be the one that is meant.
	if slices.Contains(list.ids, id) || slices.Contains(list.ids, "") {
		return
	}
	remedy := "write an id from " + list.field
	if meant := spelling.Closest(id, list.ids); meant != "" {
		remedy += ", such as " + meant
	}
	if strings.Contains(id, "\n") { // from a cell of several lines
		id = quote(id)
	}
	c.report(field, fmt.Sprintf("nothing in %s has the id %s", list.field, id), remedy)
}

// country refuses codes outside ISO 3166-1, since one that no rule knows would
// silently take the ship out of a regional instrument.
func (c checker) country(field, code string) {
	if code == "" {
		return
	}
	region, err := language.ParseRegion(code)
	if usual, ok := map[string]string{"UK": "GB", "EL": "GR"}[code]; ok {
		c.report(field, code+" is not an ISO 3166 country code", "write "+usual)
	} else if err != nil || !region.IsCountry() || region.Canonicalize() != region {
		c.report(field, code+" is not an ISO 3166 country code", "write the two-letter code, such as SE or GB")
	}
}
