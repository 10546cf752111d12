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
				if section := s.sectionBetween(a.mouth, b.mouth); a.exceeds(section) && b.exceeds(section) {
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
	mouth   geometry.Vec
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
				byOther[other] = &inlet{mouth: c.Mouths[end]}
				inlets = append(inlets, byOther[other])
			}
			in := byOther[other]
			in.devices, in.throat = append(in.devices, c), in.throat+crossflood.Throat(c.Sections)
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

// sectionBetween is the least area of the space across the axis along which two points lie furthest apart.
func (s *Space) sectionBetween(a, b geometry.Vec) float64 {
	axis, least := geometry.AxisX, math.Inf(1)
	for _, other := range []geometry.Vec{geometry.AxisY, geometry.AxisZ} {
		if math.Abs(r3.Dot(other, r3.Sub(b, a))) > math.Abs(r3.Dot(axis, r3.Sub(b, a))) {
			axis = other
		}
	}
	from, to := min(r3.Dot(axis, a), r3.Dot(axis, b))+Reach, max(r3.Dot(axis, a), r3.Dot(axis, b))-Reach
	const stations = 20
	for k := 0.5; k < stations && from < to; k++ {
		at := from + (to-from)*k/stations
		least = min(least, s.Solid.Clip(geometry.Between(axis, at, at+Contact)...).Volume()/Contact)
	}
	return least
}
