package schema

#BoundaryClass: "open" | "a-class" | "non-watertight"

// Boundary says that the wall or deck between two spaces is not watertight.
#Boundary: {
	// Its name.
	id!: #ID @input(neutral)
	// The spaces that it divides.
	between!: #SpacePair @input(checked,by="submission/connections")
	// An open one makes them rooms of one compartment. The others hold the water back for a while.
	class!: #BoundaryClass @input(claimed)
	// For flood: the area in m² through which water passes once it has given way.
	area?: #Positive @input(claimed)
	// For flood: the head of water at which it gives way; at once if absent.
	collapse_head?: #Length @input(claimed)
	// For flood: the area in m² that leaks until then.
	leak_area?: #Positive @input(claimed)
}

// Pipe is a pipe, duct or tunnel that a breach may cut.
#Pipe: {
	// Its name.
	id!: #ID @input(neutral)
	// The space into which its first point opens and, if its last is open too, that one.
	serves!: [...#ID] @input(checked,by="submission/connections")
	// Its centreline.
	route!: [...#Point] @input(claimed)
	// Its bore.
	diameter?: #Length @input(claimed)
	// Its flow area in m², in place of a bore. A breach meets it as a round pipe of that area.
	area?: #Positive @input(claimed)
	// Its valves.
	valves?: [...#Valve] @input(section)
}

#ValveUse: "shut" | "remote-closing" | "open"

// Valve can close a pipe.
#Valve: {
	// Its place on the route. It counts within 0.45 m of a watertight bulkhead or deck.
	at!: #Point @input(claimed)
	// Whether it is kept shut, can be shut from above the bulkhead deck, or neither.
	at_sea!: #ValveUse @input(claimed)
}

// ConnectionFacts describe a way for water that the geometry belies.
#ConnectionFacts: {
	id!: string
	// Its place in the submission.
	field!: string
	// A space that it names, and at which it does not lie.
	astray?: string
	// Whether it lies at that space after all, but is wider than the space can pass.
	choked?: bool @go(bool)
	// x of a main bulkhead in which it lies, for a boundary that is not watertight.
	main_bulkhead?: number
}

// PipeFacts describes a pipe as the engine takes it.
#PipeFacts: {
	id!: string
	// Its flow area, m².
	area!: number
	// Its valves, in the order of the submission.
	valves?: [...#ValveFacts]
	// Where it passes the listed bulkheads under the deck.
	piercings?: [...#Piercing]
}

// ValveFacts says whether a valve keeps the water out.
#ValveFacts: {
	// That it counts, or why it does not.
	credit!: "counts" | "open" | "off-route" | "off-bulkhead" | "astray"
	// Its distance from the route, m.
	off_route!: number
	// The length of pipe, m, to the nearest watertight boundary; absent if the route passes none.
	stand_off?: number
}

// PipeInIndex says what a pipe that is open to a space does in an index.
#PipeInIndex: {
	id!: string
	// The greatest area, m², of all the pipes between a compartment that it passes and one that it serves.
	// It is absent if an end of the pipe is not at its space.
	area_between?: number
	// Whether its flooding is minor wherever it is cut.
	minor!: bool
	// The sum of weight·p·r·v, at level trim, over the cases whose s allows for its being cut.
	probability!: number
	// The number of those cases.
	cases!: int
}
