package schema

import (
	"fmt"
	"slices"
)

// subdivision checks the inputs of the subdivision calculations. space checks
// a reference to a space.
func (c checker) subdivision(space func(field, id string)) {
	for i, device := range c.CrossFlooding {
		field := item("cross_flooding", i) + ".sections"
		if len(device.Sections) == 0 {
			c.report(field, "the list is empty", "add the pipe or duct, such as {diameter: 0.4, length: 12}")
		}
		for j, section := range device.Sections {
			c.flowSection(item(field, j), section)
		}
	}
	for i, pipe := range c.AirPipes {
		space(item("air_pipes", i)+".space", pipe.Space)
	}
	for i, point := range c.CriticalPoints {
		if point.Space != "" {
			space(item("critical_points", i)+".space", point.Space)
		}
		if len(point.At) == 0 {
			c.report(item("critical_points", i)+".at", "the list is empty", "add its points, as [[x, y, z]]")
		}
	}
	s := c.Subdivision
	if s == nil {
		return
	}
	for i, id := range s.FuelBunkers {
		space(item("subdivision.fuel_bunkers", i), id)
	}
	for i, id := range s.LongHolds {
		space(item("subdivision.long_holds", i), id)
	}
	c.ascending("subdivision.machinery_space", s.MachinerySpace)
	c.ascending("subdivision.terminals", s.Terminals)
	if x := s.CollisionBulkhead; x != nil && !slices.Contains(c.Bulkheads, *x) {
		c.report("subdivision.collision_bulkhead", fmt.Sprintf("no bulkhead is listed at %g m", *x), "write an x from bulkheads", "bulkheads")
	}
	if n := s.UnberthedPassengers; n != nil && c.Ship.Passengers != nil && *n > *c.Ship.Passengers {
		c.report("subdivision.unberthed_passengers", "it exceeds ship.passengers", "correct one of the two", "ship.passengers")
	}
}

func (c checker) flowSection(field string, s FlowSection) {
	var shapes int
	for _, given := range []bool{s.Diameter != nil, s.Width != nil || s.Height != nil, s.Area != nil} {
		if given {
			shapes++
		}
	}
	switch {
	case shapes != 1 || (s.Width == nil) != (s.Height == nil):
		c.report(field, "a section needs one size", "give a diameter, or a width and a height, or an area")
	case s.Area != nil && s.Length != nil:
		c.report(field+".length", "friction needs a bore", "give a diameter or a width and height; for a structural duct, list its bays")
	case s.Length == nil && s.Fittings == nil && s.Bays == nil && s.K == nil:
		c.report(field, "the section has no losses", "add its length, fittings, bays or k")
	}
}
