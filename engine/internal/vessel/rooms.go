package vessel

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
)

// Entry says how freely water enters a room through an open boundary.
type Entry int

const (
	// Narrow means that the boundary may hold the water back.
	Narrow Entry = iota
	// OverSill means that the room fills at once when the water covers the boundary.
	OverSill
	// Level means that the boundary reaches the room's floor as well, so that the two are one space.
	Level
)

// servedVolume is what 1 m² fills within a minute under a head of 2 m, in m³.
const servedVolume = 100

// measureRooms finds the entry at each end of every open boundary. Only its area under the lightest
// draught counts, and it must pass the volume of all the rooms that lie beyond it.
func (v *Vessel) measureRooms() {
	lightest := v.Bounds.Max.Z
	for _, condition := range v.Conditions {
		lightest = min(lightest, condition.Draught)
	}
	for _, c := range v.Network {
		if c.Kind != Rooms {
			continue
		}
		_, immersed := commonBoundary(c.Spaces[0], c.Spaces[1], lightest)
		for end := range c.Spaces {
			if v.volumeBeyond(c.Spaces[end], c.Spaces[1-end]) > servedVolume*immersed {
				continue
			}
			if c.Entries[end] = OverSill; c.AtFloor(end) {
				c.Entries[end] = Level
			}
		}
	}
}

// AtFloor reports whether a wall reaches down to the floor of the space at one of its ends.
func (c *Connection) AtFloor(end int) bool {
	floor, _ := c.Spaces[end].Tree.Span(geometry.AxisZ, geometry.Vec{})
	return c.Astray == "" && c.Mouths[end].Z <= floor+Reach
}

// volumeBeyond is that of a room and of those that open boundaries join to it, short of another.
func (v *Vessel) volumeBeyond(room, from *Space) (volume float64) {
	rooms := []*Space{from, room}
	for i := 1; i < len(rooms); i++ {
		volume += rooms[i].Volume()
		for _, c := range v.Network {
			if end := slices.Index(c.Spaces[:], rooms[i]); c.Kind == Rooms && end >= 0 && !slices.Contains(rooms, c.Spaces[1-end]) {
				rooms = append(rooms, c.Spaces[1-end])
			}
		}
	}
	return volume
}
