package vessel

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/marginline/marginline/engine/internal/crossflood"
	"github.com/marginline/marginline/engine/internal/geometry"
)

// checkThroats takes the credit from devices that are wider than a space which their
// water must pass: than its greatest face or, in a chain, than its section between them.
func (v *Vessel) checkThroats() {
	for _, s := range v.Spaces {
		inlets := v.inlets(s)
		size := s.Bounds.Size()
		for i, a := range inlets {
			a.limit(s, max(size.X*size.Y, size.Y*size.Z, size.Z*size.X))
			for _, b := range inlets[:i] {
				// The narrower of the two sets the flow.
				if section := s.leastSection(a.mouths, b.mouths); a.exceeds(section) && b.exceeds(section) {
					a.limit(s, section)
					b.limit(s, section)
				}
			}
		}
	}
}

// inlet is all the devices between a space and one other.
type inlet struct {
	devices []*Connection
	mouths  []geometry.Vec
	throat  float64
}

func (v *Vessel) inlets(s *Space) (inlets []*inlet) {
	byOther := map[*Space]*inlet{}
	for _, c := range v.Network {
		for end, at := range c.Spaces {
			if c.Kind != Device || at != s || c.Astray != "" && !c.Choked {
				continue
			}
			other := c.Spaces[1-end]
			if byOther[other] == nil {
				byOther[other] = &inlet{}
				inlets = append(inlets, byOther[other])
			}
			in := byOther[other]
			in.devices, in.mouths, in.throat = append(in.devices, c), append(in.mouths, c.Mouths[end]), in.throat+crossflood.Throat(c.Sections)
		}
	}
	return inlets
}

// exceeds allows a hundredth for the rounding of dimensions.
func (in *inlet) exceeds(area float64) bool { return in.throat > 1.01*area }

func (in *inlet) limit(s *Space, area float64) {
	for _, c := range in.devices {
		if in.exceeds(area) {
			c.Astray, c.Choked = s.ID(), true
		}
	}
}

func (s *Space) leastSection(from, to []geometry.Vec) float64 {
	least := math.Inf(1)
	for _, a := range from {
		for _, b := range to {
			least = min(least, s.sectionBetween(a, b))
		}
	}
	return least
}

// sectionBetween is the least area of the space across the axis along which two points lie furthest apart.
func (s *Space) sectionBetween(a, b geometry.Vec) float64 {
	axis, least := geometry.AxisX, math.Inf(1)
	for _, other := range []geometry.Vec{geometry.AxisY, geometry.AxisZ} {
		if math.Abs(r3.Dot(other, r3.Sub(b, a))) > math.Abs(r3.Dot(axis, r3.Sub(b, a))) {
			axis = other
		}
	}
	from, to := min(r3.Dot(axis, a), r3.Dot(axis, b))+Reach, max(r3.Dot(axis, a), r3.Dot(axis, b))-Reach
	// The section changes its trend only at a corner, so it is taken just to either side of each.
	stations := []float64{from, to}
	for corner := range s.Solid.Vertices() {
		stations = append(stations, r3.Dot(axis, corner)-2*Contact, r3.Dot(axis, corner)+Contact)
	}
	for _, at := range Distinct(stations, Contact/10) {
		if from <= at && at <= to {
			least = min(least, s.Solid.Clip(geometry.Between(axis, at, at+Contact)...).Volume()/Contact)
		}
	}
	return least
}
