package schema

// equipmentLists returns the lists of fittings, equipment and tests whose items have ids.
func (s *Submission) equipmentLists() []identified {
	lists := []identified{
		idsOf("bulkhead_openings", s.BulkheadOpenings, func(v BulkheadOpening) string { return v.ID }),
		idsOf("forepeak_pipes", s.ForepeakPipes, func(v ForepeakPipe) string { return v.ID }),
		idsOf("stern_tubes", s.SternTubes, func(v SternTube) string { return v.ID }),
		idsOf("shell_openings", s.ShellOpenings, func(v ShellOpening) string { return v.ID }),
		idsOf("model_tests", s.ModelTests, func(v ModelTest) string { return v.ID }),
	}
	if s.FloodingDetection != nil {
		lists = append(lists, idsOf("flooding_detection.sensors", s.FloodingDetection.Sensors, func(v Sensor) string { return v.ID }))
	}
	if s.Bilge != nil {
		lists = append(lists, idsOf("bilge.pumps", s.Bilge.Pumps, func(v BilgePump) string { return v.ID }))
	}
	return lists
}

// equipment checks fittings and equipment. space checks a reference to a space,
// and joins one to a pair.
func (c checker) equipment(space func(field, id string), joins func(field string, ids []string)) {
	spaces := func(field string, ids []string) {
		for i, id := range ids {
			space(item(field, i), id)
		}
	}
	for i, o := range c.BulkheadOpenings {
		joins(item("bulkhead_openings", i)+".between", o.Between[:])
	}
	for i, pipe := range c.ForepeakPipes {
		space(item("forepeak_pipes", i)+".tank", pipe.Tank)
		space(item("forepeak_pipes", i)+".valve_space", pipe.ValveSpace)
	}
	for i, tube := range c.SternTubes {
		space(item("stern_tubes", i)+".space", tube.Space)
		space(item("stern_tubes", i)+".gland_space", tube.GlandSpace)
	}
	for i, o := range c.ShellOpenings {
		space(item("shell_openings", i)+".space", o.Space)
	}
	if d := c.FloodingDetection; d != nil {
		for i, sensor := range d.Sensors {
			space(item("flooding_detection.sensors", i)+".space", sensor.Space)
		}
		spaces("flooding_detection.level_monitored", d.LevelMonitored)
		spaces("flooding_detection.restricted_flow", d.RestrictedFlow)
	}
	if c.Bilge == nil {
		return
	}
	spaces("bilge.undrained", c.Bilge.Undrained)
	for i, pump := range c.Bilge.Pumps {
		field := item("bilge.pumps", i)
		if space(field+".space", pump.Space); pump.PowerSpace == "" {
			continue
		}
		if space(field+".power_space", pump.PowerSpace); pump.PowerAboveDeck != nil && *pump.PowerAboveDeck {
			c.report(field+".power_space", "the power is also said to come from above the bulkhead deck", "remove it, or power_above_deck")
		}
	}
}
