package fittings

import (
	"fmt"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/engine/internal/vessel"
	"github.com/marginline/marginline/schema"
)

// share places a value between two limits, from 0 to 1.
func share(value, from, to float64) float64 {
	if to <= from {
		return 0.5
	}
	return max(0, min(1, (value-from)/(to-from)))
}

// sensors measures each against the section of its space in which it lies, so
// that the side or bottom of a tapering space is where the shell is.
func (s *survey) sensors() (list []schema.SensorFacts) {
	for i, sensor := range s.Document.FloodingDetection.Sensors {
		if !s.placed(fmt.Sprintf("flooding_detection.sensors[%d].at", i), sensor.Space, sensor.At) {
			continue
		}
		space, p := s.Space(sensor.Space), vessel.Point(sensor.At)
		section := space.Solid.Clip(geometry.Between(geometry.AxisX, p.X-reach, p.X+reach)...)
		whole, level := section.Bounds(), section.Clip(geometry.Between(geometry.AxisZ, p.Z-reach, p.Z+reach)...).Bounds()
		list = append(list, schema.SensorFacts{
			ID: sensor.ID, Space: sensor.Space, Along: share(p.X, space.Bounds.Min.X, space.Bounds.Max.X),
			Across: share(p.Y, level.Min.Y, level.Max.Y), Up: share(p.Z, whole.Min.Z, whole.Max.Z),
		})
	}
	return list
}

// fullBreadth lists the spaces under the deck that are as broad as the hull over their length and height.
func (s *survey) fullBreadth() (ids []string) {
	for _, space := range s.Spaces {
		if space.UnderDeck.Volume <= 0 {
			continue
		}
		b := space.Bounds
		hull := s.Hull.Clip(geometry.Between(geometry.AxisX, b.Min.X, b.Max.X)...).Clip(geometry.Between(geometry.AxisZ, b.Min.Z, b.Max.Z)...).Bounds()
		if b.Min.Y < hull.Min.Y+reach && b.Max.Y > hull.Max.Y-reach {
			ids = append(ids, space.ID())
		}
	}
	return ids
}
