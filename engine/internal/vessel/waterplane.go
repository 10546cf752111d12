package vessel

import (
	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// WaterplaneShares gives, for each space, the part that it takes of the subdivision waterplane along its own length.
func (v *Vessel) WaterplaneShares() []float64 {
	shares, c := make([]float64, len(v.Spaces)), v.Deepest
	if c == nil {
		return shares
	}
	frame, outline := c.Ship.Frame(c.Upright.Attitude), v.Hull.Section(v.Sea(c.Draught, c.Trim))
	for i, s := range v.Spaces {
		var whole float64
		for _, e := range edgesWithin(outline, XOf(s.Bounds)) {
			whole += (e[0].X - e[1].X) * (e[0].Y + e[1].Y) / 2
		}
		if len(s.Pieces) > 0 {
			shares[i] = min(1, s.Tree.Under(&frame, c.Upright.Level).Area/max(whole, Contact))
		}
	}
	return shares
}

// Stations divides a condition's waterline among the spaces, midway between each two
// ends of their pieces. There are none if the condition is nil.
func (v *Vessel) Stations(c *Condition) (stations []schema.Station) {
	if c == nil {
		return nil
	}
	sea, limits := v.Sea(c.Draught, c.Trim), Distinct(v.Limits(), Flush)
	hull, outlines := v.Hull.Section(sea), make([][]geometry.Edge, len(v.Spaces))
	for i, s := range v.Spaces {
		for _, p := range s.Pieces {
			outlines[i] = append(outlines[i], p.Solid.Section(sea)...)
		}
	}
	for k := 1; k < len(limits); k++ {
		station := schema.Station{X: (limits[k-1] + limits[k]) / 2}
		whole := breadthAt(hull, station.X)
		for i, s := range v.Spaces {
			if breadth := breadthAt(outlines[i], station.X); breadth > Contact && whole > Contact {
				station.Shares = append(station.Shares, schema.BreadthShare{Space: s.ID(), Share: min(1, breadth/whole)})
			}
		}
		if station.Shares != nil {
			stations = append(stations, station)
		}
	}
	return stations
}

// breadthAt sums the breadths of an outline in plan at x.
func breadthAt(outline []geometry.Edge, x float64) (breadth float64) {
	for _, e := range outline {
		if a, b := e[0], e[1]; (a.X > x) != (b.X > x) {
			y := a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X)
			if a.X < b.X {
				y = -y
			}
			breadth += y
		}
	}
	return breadth
}
