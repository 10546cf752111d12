package vessel

import (
	"cmp"
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// connect builds the network from every section that says how water can pass.
func (v *Vessel) connect() {
	d := v.Document
	for i, o := range d.Openings {
		v.addOpening(item("openings", i), o)
	}
	for i, o := range d.ShellOpenings {
		if o.Kind == "sidescuttle" && !stated(o.Fixed) {
			v.add(pointLike(o.ID, item("shell_openings", i), Point(o.Sill), [2]*Space{nil, v.Space(o.Space)}, Passage{Kind: Attended, Closure: Weathertight}))
		}
	}
	for i, o := range d.BulkheadOpenings {
		if o.AtSea == "used" && (o.Kind != "sliding-door" || !stated(o.RemoteClosing)) {
			v.add(pointLike(o.ID, item("bulkhead_openings", i), Point(o.At), v.pair(o.Between), Passage{Kind: Attended}))
		}
	}
	for i, device := range d.CrossFlooding {
		v.addDevice(item("cross_flooding", i), device)
	}
	for i, b := range d.Boundaries {
		v.addBoundary(item("boundaries", i), b)
	}
	v.checkThroats()
	v.measureRooms()
	v.addPipes()
	for _, b := range v.Barriers {
		if b.Sill != nil {
			v.add(wallLike(b.ID, "barriers", b.Sill, b.Spaces, Passage{Kind: DeckBarrier}))
		}
	}
}

func (v *Vessel) add(c *Connection) {
	c.Index, c.Discharge = len(v.Spaces)+len(v.Network), cmp.Or(c.Discharge, Discharge)
	v.Network = append(v.Network, c)
}

func stated(flag *bool) bool { return flag != nil && *flag }

func (v *Vessel) pair(ids [2]string) [2]*Space { return [2]*Space{v.Space(ids[0]), v.Space(ids[1])} }

func pointLike(id, field string, at geometry.Vec, spaces [2]*Space, p Passage) *Connection {
	return &Connection{ID: id, Field: field, Spaces: spaces, Mouths: [2]geometry.Vec{at, at}, Sill: []geometry.Vec{at}, Passage: p}
}

func wallLike(id, field string, corners []geometry.Vec, spaces [2]*Space, p Passage) *Connection {
	c := pointLike(id, field, slices.MinFunc(corners, func(a, b geometry.Vec) int { return cmp.Compare(a.Z, b.Z) }), spaces, p)
	c.Sill, c.Wall = corners, true
	return c
}

var closures = map[string]Closure{"unprotected": Unprotected, "weathertight": Weathertight, "semi-watertight": SemiWatertight, "watertight": Watertight}

func (v *Vessel) addOpening(field string, o schema.Opening) {
	c := pointLike(o.ID, field, Point(o.At), [2]*Space{}, Passage{
		Closure: closures[o.Type], OneWay: stated(o.OneWay), CollapseHead: orZero(o.CollapseHead),
		Area: orZero(o.Area), LeakArea: orZero(o.LeakArea), Discharge: orZero(o.Discharge),
	})
	for end, id := range o.Joins {
		c.Spaces[end] = v.Space(id)
	}
	switch {
	case o.OtherEnd != nil:
		c.Mouths[1] = Point(*o.OtherEnd)
		if c.Astray = astray(c); c.Astray == "" {
			c.Crest = c.Mouths[1:]
		}
	case len(o.Joins) == 2 && !c.Spaces[0].Beneath(c.Mouths[0]) && !c.Spaces[1].Beneath(c.Mouths[0]):
		// A trunk need not be modelled, but it starts at one of its spaces.
		c.Astray = o.Joins[0]
	}
	c.OneWay = c.OneWay && c.Astray == ""
	for _, s := range v.Spaces {
		// One that names no space and lies overhead is a ventilator to the weather, not an opening on the deck.
		if c.Spaces[1] == nil && s != c.Spaces[0] && s.surrounds(c.Mouths[0]) && (c.Spaces[0] != nil || !s.overhead(c.Mouths[0])) {
			c.Inside = append(c.Inside, s)
		}
	}
	if v.add(c); c.OneWay && c.Spaces[1] == nil {
		// A flap that lets water overboard is no better than weathertight against the sea.
		flap := c.reversed()
		flap.Closure = max(Weathertight, c.Closure)
		v.add(flap)
	}
}

// astray returns the id of a space that does not hold its mouth, if there is one.
func astray(c *Connection) string {
	for end, s := range c.Spaces {
		if s != nil && !s.Holds(c.Mouths[end]) {
			return s.ID()
		}
	}
	return ""
}

func (v *Vessel) addDevice(field string, given schema.CrossFlooding) {
	c := pointLike(given.ID, field, Point(given.Ends[0]), v.pair(given.Between), Passage{
		Kind: Device, OneWay: stated(given.OneWay), Operated: !stated(given.SelfActing), Delay: orZero(given.OpeningTime),
	})
	c.Mouths[1], c.Sections = Point(given.Ends[1]), given.Sections
	c.Passive = !c.Operated && !c.OneWay
	for _, section := range given.Sections {
		for _, fitting := range section.Fittings {
			c.Passive = c.Passive && !slices.Contains([]string{"non-return-valve", "gate-valve", "butterfly-valve", "disc-valve"}, fitting.Type)
			c.Checked = c.Checked || fitting.Type == "non-return-valve"
		}
	}
	c.Sill, c.Crest, c.Astray = c.Mouths[:], c.Mouths[:], astray(c)
	v.add(c)
}

func (v *Vessel) addBoundary(field string, b schema.Boundary) {
	spaces := v.pair(b.Between)
	p := Passage{Kind: Partition, CollapseHead: orZero(b.CollapseHead), Area: orZero(b.Area), LeakArea: orZero(b.LeakArea)}
	corners, wall := commonBoundary(spaces[0], spaces[1], v.Bounds.Max.Z+1)
	if corners == nil {
		// With no place, it is taken to be wherever either space is wet.
		c := wallLike(b.ID, field, slices.Concat(distinctCorners(spaces[0].Solid), distinctCorners(spaces[1].Solid)), spaces, p)
		c.Astray = b.Between[1]
		v.add(c)
		return
	}
	// A tank may be full and a dry room may not, so the two are never one compartment. Nor
	// are rooms between which the flow is limited.
	if b.Class == "open" && p == (Passage{Kind: Partition}) && spaces[0].HoldsLiquid() == spaces[1].HoldsLiquid() {
		p.Kind, p.Area = Rooms, wall
	}
	p.Area = min(p.Area, wall)
	v.add(wallLike(b.ID, field, corners, spaces, p))
}

// HoldsLiquid reports whether it is a tank, which may be full.
func (s *Space) HoldsLiquid() bool { return s.Given.Use == "liquid" || s.Given.Use == "cargo-liquid" }

// ConnectionFacts describes to the rules each connection that the geometry belies.
func (v *Vessel) ConnectionFacts() (facts []schema.ConnectionFacts) {
	for _, c := range v.Network {
		f := schema.ConnectionFacts{ID: c.ID, Field: c.Field, Astray: c.Astray, Choked: c.Choked, MainBulkhead: v.bulkheadOpenedBy(c)}
		known := slices.ContainsFunc(facts, func(other schema.ConnectionFacts) bool { return other.Field == f.Field })
		if !known && (f.Astray != "" || f.MainBulkhead != nil) {
			facts = append(facts, f)
		}
	}
	return facts
}

// bulkheadOpenedBy finds a main bulkhead in which a boundary lies, under the deck.
func (v *Vessel) bulkheadOpenedBy(c *Connection) *float64 {
	under := func(p geometry.Vec) bool { return p.Z < v.Deck.Height(p.X)-Flush }
	if c.Kind != Rooms && c.Kind != Partition || c.Astray != "" || !slices.ContainsFunc(c.Sill, under) {
		return nil
	}
	a, b := c.Spaces[0].UnderDeck, c.Spaces[1].UnderDeck
	for _, x := range v.Bulkheads {
		if a.Volume > 0 && b.Volume > 0 && (a.Centre().X-x)*(b.Centre().X-x) < 0 {
			return &x
		}
	}
	return nil
}
