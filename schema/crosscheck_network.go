package schema

// network checks the inputs that say how water spreads. joins checks a list of
// the spaces that something joins.
func (c checker) network(joins func(field string, ids []string)) {
	for i, o := range c.Openings {
		c.opening(item("openings", i), o)
	}
	for i, b := range c.Boundaries {
		joins(item("boundaries", i)+".between", b.Between[:])
	}
	for i, device := range c.CrossFlooding {
		if device.OpeningTime != nil && device.SelfActing != nil && *device.SelfActing {
			c.report(item("cross_flooding", i)+".opening_time", "a self-acting device has no valve to open", "leave it out, or write self_acting: false")
		}
	}
	for i, p := range c.Pipes {
		field := item("pipes", i)
		if joins(field+".serves", p.Serves); len(p.Serves) == 0 {
			c.report(field+".serves", "the list is empty", "name the space into which the route's first point opens")
		}
		if len(p.Route) < 2 {
			c.report(field+".route", "a route needs two points or more", "give its ends and bends, as [[x, y, z], [x, y, z]]")
		}
		if (p.Diameter == nil) == (p.Area == nil) {
			c.report(field, "a pipe needs one size", "give a diameter or an area")
		}
	}
}

func (c checker) opening(field string, o Opening) {
	if o.OtherEnd != nil && len(o.Joins) != 2 {
		c.report(field+".other_end", "only an opening between two spaces has another end", "name both spaces in joins, or leave it out")
	}
	if o.OneWay != nil && *o.OneWay && len(o.Joins) == 0 {
		c.report(field+".one_way", "it has no direction without joins", "name in joins first the space from which water can pass")
	}
}
