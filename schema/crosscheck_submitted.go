package schema

// submitted checks that the yard's figures name spaces and conditions that exist.
func (c checker) submitted(spaces, conditions identified) {
	if c.Submitted == nil {
		return
	}
	for i, s := range c.Submitted.Spaces {
		c.known(spaces, item("submitted.spaces", i)+".id", s.ID)
	}
	for i, condition := range c.Submitted.Conditions {
		c.known(conditions, item("submitted.conditions", i)+".id", condition.ID)
	}
	for i, curve := range c.Submitted.GZ {
		field := item("submitted.gz", i)
		c.known(conditions, field+".condition", curve.Condition)
		for j, id := range curve.Flooded {
			c.known(spaces, item(field+".flooded", j), id)
		}
		if curve.WaveHeight != nil && len(curve.Flooded) == 0 {
			c.report(field+".wave_height", "water on deck belongs to a damage", "add flooded, or remove the wave height")
		}
	}
}
