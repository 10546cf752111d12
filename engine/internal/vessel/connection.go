package vessel

import (
	"slices"

	"github.com/marginline/marginline/engine/internal/geometry"
	"github.com/marginline/marginline/schema"
)

// Kind is what a connection is.
type Kind int

const (
	// Opening is a door, hatch, ventilator, stairway or trunk.
	Opening Kind = iota
	// Attended is a sidescuttle that opens, or a watertight door that is used at
	// sea and cannot be shut from the bridge. It is tight only if someone has shut it.
	Attended
	// Device is a pipe or duct for cross-flooding.
	Device
	// Rooms is the open boundary between two rooms of one compartment.
	Rooms
	// Partition is an A-class or other boundary that holds water back for a while.
	Partition
	// DeckBarrier is the top of a barrier on deck.
	DeckBarrier
	// Pipe is one that is open at both ends.
	Pipe
	// Leak leads from the sea to a space that a pipe serves, once a breach has cut the pipe.
	Leak
)

// Closure is how tight a connection is until it collapses.
type Closure int

// The closures, from the least tight.
const (
	Unprotected Closure = iota
	Weathertight
	SemiWatertight
	Watertight
)

// Connection is an edge of the network whose nodes are the spaces and the sea.
type Connection struct {
	// ID and Field name it in the submission.
	ID, Field string
	// Index numbers it after the spaces, so that one set can hold both.
	Index int
	// Spaces are its ends; nil is the sea. With two nils it leads to no known space, and always counts.
	Spaces [2]*Space
	// Mouths are where it opens into each. A wall has its lowest corner for both.
	Mouths [2]geometry.Vec
	// Water passes when it covers any point of Sill, and every point of Crest.
	Sill, Crest []geometry.Vec
	// Wall means that Sill holds the corners of a boundary, or of a barrier's top.
	Wall bool
	// Inside holds the spaces in which its end towards the sea lies. Their water reaches it too.
	Inside []*Space
	// Astray is the id of a space at which it does not lie or, if it is Choked, which is
	// too narrow for it. It then earns no credit.
	Astray string
	Choked bool
	// Entries are those into the rooms at its ends, for an open boundary.
	Entries [2]Entry
	// Sections are those of a Device, from its first space.
	Sections []schema.FlowSection
	Passage
}

// Passage says what opens a connection, and how much it lets through.
type Passage struct {
	Kind    Kind
	Closure Closure
	// OneWay means that water passes only from the first end to the second.
	OneWay bool
	// Checked means that a non-return valve may stop water that comes from the second.
	Checked bool
	// CollapseHead, m, is the head at which it gives way; 0 if none is given.
	CollapseHead float64
	// Passive devices are open and have no valve. Operated ones wait for the crew, for Delay seconds.
	Passive, Operated bool
	Delay             float64
	// Area and LeakArea, m², are 0 where unknown. Discharge is their coefficient.
	Area, LeakArea, Discharge float64
}

// Discharge is the coefficient of an opening for which none is given.
const Discharge = 0.6

// Directed reports whether its two ends differ in what they let in.
func (c *Connection) Directed() bool { return c.OneWay || c.Checked }

// reversed is the same connection, written from its other end.
func (c *Connection) reversed() *Connection {
	r := *c
	r.Spaces, r.Mouths, r.Sections = [2]*Space{c.Spaces[1], c.Spaces[0]}, [2]geometry.Vec{c.Mouths[1], c.Mouths[0]}, slices.Clone(c.Sections)
	slices.Reverse(r.Sections)
	return &r
}
