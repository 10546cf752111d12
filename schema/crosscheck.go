package schema

import (
	"fmt"
	"slices"
)

// reporter records a problem at a field, unless that field or one it rests on
// is faulty already.
type reporter func(field, message, remedy string, restsOn ...string)

// checker finds contradictions between fields that need no geometry.
type checker struct {
	*Document
	report reporter
}

func crossCheck(d *Document, report reporter) {
	c := checker{d, report}
	c.ship()
	c.service()
	c.hull()
	c.dimensions()
	c.bulkheads()
	c.spaces()
	c.fittings()
	c.conditions()
	c.references()
}

func item(list string, i int) string { return fmt.Sprintf("%s[%d]", list, i) }

func (c checker) ship() {
	s := c.Ship
	if s.Delivered != "" && s.Delivered < s.KeelLaid {
		c.report("ship.delivered", "delivery comes before the keel was laid", "correct one of the two dates")
	}
	if s.Delivered != "" && s.Delivered < s.ContractSigned {
		c.report("ship.contract_signed", "the contract comes after delivery", "correct one of the two dates")
	}
	if s.Conversion != nil && s.Conversion.Started < s.KeelLaid {
		c.report("ship.conversion.started", "the conversion comes before the keel was laid", "correct one of the two dates")
	}
	// SOLAS I/2(f) defines a passenger ship by this number.
	const mostOnOtherShips = 12
	passengerShip := s.Type == "passenger" || s.Type == "ro-ro-passenger"
	exempt := slices.Contains([]string{"high-speed-craft", "warship", "troopship", "yacht", "non-propelled", "primitive-wooden"}, s.Type)
	switch {
	case s.Passengers == nil || exempt:
	case passengerShip && *s.Passengers <= mostOnOtherShips:
		c.report("ship.passengers", fmt.Sprintf("a passenger ship carries more than %d passengers", mostOnOtherShips),
			"give the certified number, or change ship.type")
	case !passengerShip && *s.Passengers > mostOnOtherShips:
		c.report("ship.type", fmt.Sprintf("with %d passengers this is a passenger ship", *s.Passengers), "write passenger or ro-ro-passenger")
	}
	if i := slices.IndexFunc(c.Spaces, func(s Space) bool { return s.Use == "ro-ro" }); i >= 0 && s.Type == "passenger" {
		c.report("ship.type", fmt.Sprintf("space %s is a ro-ro space, which a plain passenger ship cannot have", c.Spaces[i].ID),
			"write ro-ro-passenger, or correct the use of that space")
	}
}

func (c checker) service() {
	s := c.Service
	if s == nil {
		return
	}
	countries := slices.Compact(slices.Sorted(slices.Values(s.RegularService)))
	if s.Voyage == "domestic" && len(countries) > 1 {
		c.report("service.regular_service", "a domestic service has ports in one country", "list one, or make the voyage international")
	}
	if s.Voyage != "domestic" && s.Class != "" {
		c.report("service.class", "classes A to D belong to domestic voyages", "remove it, or write voyage: domestic", "service.voyage")
	}
	if s.Gotland != nil && *s.Gotland && (s.Voyage != "domestic" || !slices.Equal(countries, []string{"SE"})) {
		c.report("service.gotland", "Gotland traffic is a Swedish domestic service",
			"write voyage: domestic and regular_service: [SE]", "service.voyage", "service.regular_service")
	}
	c.country("ship.flag", c.Ship.Flag)
	for i, code := range s.RegularService {
		c.country(item("service.regular_service", i), code)
	}
	for i, code := range s.SingleVoyage {
		c.country(item("service.single_voyage", i), code)
	}
}

func (c checker) hull() {
	h := c.Hull
	switch {
	case (h.Box == nil) == (h.File == ""):
		c.report("hull", "the hull needs either a box or a file", "give exactly one of the two", "hull.box", "hull.file")
	case h.Box != nil && (h.Units != "" || h.Scale != nil || h.Forward != "" || h.Up != "" || h.Origin != nil || h.Half != nil):
		c.report("hull.box", "units, scale, forward, up, origin and half belong to a hull file", "remove them; a box is in metres from x = 0")
	case h.Box != nil && (h.Bodies != nil || h.describesOffsets()):
		c.report("hull.box", "bodies and the settings for offsets belong to a hull file", "remove them")
	case h.Bodies != nil && len(h.Bodies) == 0:
		c.report("hull.bodies", "the list is empty", "list the bodies that give buoyancy, or remove it")
	case h.Columns != nil && len(slices.Compact(slices.Sorted(slices.Values(h.Columns[:])))) < len(h.Columns):
		c.report("hull.columns", "a coordinate is repeated", "name x, y and z once each")
	case h.Axes()[0][1] == h.Axes()[1][1]:
		c.report("hull", fmt.Sprintf("forward (%s) and up (%s) lie on one axis", h.Axes()[0], h.Axes()[1]), "give both, on different axes")
	}
}

func (c checker) dimensions() {
	d := c.Dimensions
	if d.ForwardPerpendicular <= d.AftPerpendicular {
		c.report("dimensions.forward_perpendicular", "it is not forward of the aft perpendicular",
			"x runs forward: give it the larger x", "dimensions.aft_perpendicular")
	}
	if d.DeckLine != nil && len(d.DeckLine) < 2 {
		c.report("dimensions.deck_line", "a deck line needs two points or more", "add points, or remove it for a level deck")
	}
	for i := 1; i < len(d.DeckLine); i++ {
		if d.DeckLine[i][0] < d.DeckLine[i-1][0] {
			c.report(item("dimensions.deck_line", i), "this point lies aft of the one before", "list the points from aft", "dimensions.deck_line")
		}
	}
	for i := 1; c.Frames != nil && i < len(c.Frames.Changes); i++ {
		if c.Frames.Changes[i].Frame <= c.Frames.Changes[i-1].Frame {
			c.report(item("frames.changes", i), "this frame is not forward of the one before", "list the changes from aft", "frames.changes")
		}
	}
}

func (c checker) bulkheads() {
	for i, x := range c.Bulkheads {
		if first := slices.Index(c.Bulkheads, x); first < i {
			c.report(item("bulkheads", i), fmt.Sprintf("the bulkhead at %g m is listed twice", x), "remove one", item("bulkheads", first))
		}
	}
	for i, step := range c.BulkheadSteps {
		field := item("bulkhead_steps", i)
		if !slices.Contains(c.Bulkheads, step.Bulkhead) {
			c.report(field+".bulkhead", fmt.Sprintf("no bulkhead is listed at %g m", step.Bulkhead), "write an x from bulkheads", "bulkheads")
		}
		if step.X[0] > step.Bulkhead || step.X[1] < step.Bulkhead {
			c.report(field+".x", "the step does not include its bulkhead's plane", "give the aftmost and foremost x of the whole bulkhead", field+".bulkhead")
		}
	}
}

func (c checker) spaces() {
	for i, s := range c.Spaces {
		field := item("spaces", i)
		c.limits(field, s.Limits())
		if s.Parts != nil && len(s.Parts) == 0 {
			c.report(field+".parts", "the list is empty", "add the parts, or remove it")
		}
		if s.Parts != nil && s.File != "" {
			c.report(field+".file", "a space has either parts or a file", "remove one of the two")
		}
		for j, part := range s.Parts {
			c.limits(item(field+".parts", j), part)
		}
	}
}

func (c checker) limits(field string, p Part) {
	c.ascending(field+".x", p.X)
	c.ascending(field+".y", p.Y)
	if z := p.Z; z != nil && !z[0].Deck && !z[1].Deck {
		c.ascending(field+".z", &[2]float64{z[0].Z, z[1].Z})
	}
}

func (c checker) ascending(field string, r *[2]float64) {
	if r != nil && r[0] >= r[1] {
		c.report(field, fmt.Sprintf("the limits %g and %g do not rise", r[0], r[1]), "write [from, to] with the smaller first")
	}
}

func (c checker) fittings() {
	for i, b := range c.Barriers {
		c.ascending(item("barriers", i)+".x", b.X)
		c.ascending(item("barriers", i)+".y", b.Y)
	}
	for i, p := range c.FreeingPorts {
		field := item("freeing_ports", i)
		c.ascending(field+".x", &p.X)
		if p.UpperEdge <= p.LowerEdge {
			c.report(field+".upper_edge", "it is not above the lower edge", "give both as heights above the deck")
		}
		const rounding = 1.001
		if gross := (p.X[1] - p.X[0]) * (p.UpperEdge - p.LowerEdge); p.Area != nil && *p.Area > gross*rounding {
			c.report(field+".area", fmt.Sprintf("it exceeds length times height, %.3f m²", gross), "give the clear area, or remove it", field)
		}
	}
	for i, a := range c.MusterAreas {
		c.ascending(item("muster_areas", i)+".x", &a.X)
		c.ascending(item("muster_areas", i)+".y", &a.Y)
	}
	for i, craft := range c.SurvivalCraft {
		if craft.SwungOut*craft.Stowed < 0 || craft.SwungOut*craft.SwungOut < craft.Stowed*craft.Stowed {
			c.report(item("survival_craft", i)+".swung_out", "it is not outboard of the stowed position",
				"give both as y on the same side: positive to port, negative to starboard")
		}
	}
}

func (c checker) conditions() {
	for i, condition := range c.Conditions {
		field := item("conditions", i)
		byDraught, byWeight := condition.Draught != nil, condition.Displacement != nil
		switch {
		case byDraught == byWeight:
			c.report(field, "a condition needs either a draught or a displacement", "give exactly one of the two", field+".draught", field+".displacement")
		case byDraught && (condition.LCG != nil || condition.TCG != nil):
			c.report(field, "lcg and tcg follow from a draught and trim", "remove them, or give the displacement instead of the draught")
		case byWeight && condition.Trim != nil:
			c.report(field+".trim", "the trim follows from displacement and lcg", "remove it, or give the draught instead")
		case byWeight && condition.LCG == nil:
			c.report(field+".lcg", "is missing", "add the x of the centre of gravity")
		}
	}
}
