package schema

// SpaceFacts describe one space. Volumes are moulded.
#SpaceFacts: {
	id!:     string
	use!:    #Use
	volume!: number
	// Its centre as [x, y, z].
	centre!: [number, number, number]
	// Its true extents.
	x!: [number, number]
	y!: [number, number]
	z!: [number, number]
	// Whether it stands on the bulkhead deck.
	on_deck!: bool
	// Whether it stands on the first ro-ro deck over the deepest waterline, and so holds water on deck.
	holds_water!: bool
	// If so, its mean height over its floor, past hull.top too.
	headroom?: number
	// Whether water on deck can rise into it when it is flooded, whether or not it stands on that deck.
	takes_deck_water!: bool
	// The share of the subdivision waterplane, along its length, that it takes.
	waterplane_share!: number
	// The other spaces from which water can reach it, through one passage or several.
	flooded_from?: [...string]
	// Its volume under the bulkhead deck.
	volume_under_deck!: number
	// The lengths of its freeing ports along which it meets the shell.
	port_stretches?: [...#PortStretch]
}

// PortStretch is a length of a freeing port that opens into its space.
#PortStretch: {
	// The port's id.
	port!: string
	// Its aft and forward ends.
	x!: [number, number]
	// The share of the port's height over which the space meets the shell there.
	share!: number
	// Where that part begins, over the edge of the deck.
	lower_edge!: number
}

// Compartment lies between two main bulkheads, or one and an end of the hull.
#Compartment: {
	// Numbered from 1 at the stern.
	ordinal!: int
	x!: [number, number]
}

// BarrierFacts describe the boundary between two spaces on deck.
#BarrierFacts: {
	// As listed, or else the two spaces joined by a slash.
	id!: string
	between!: [string, string]
	// Height above the deck.
	height!: number
	// Whether it leaves a part of the boundary open down to the deck.
	partial!: bool
	// Least distance inboard from the shell at the subdivision waterline.
	shell_distance!: number
	// Whether it lies in the plane of a main bulkhead.
	on_main_bulkhead!: bool
}

// A place along a waterline, midway between two ends of spaces or of their parts.
#Station: {
	// Its position.
	x!: number
	// The spaces that the waterline crosses there.
	shares!: [...#BreadthShare]
}

// The part of a waterline's breadth that one space takes.
#BreadthShare: {
	// The space's id.
	space!: string
	// From 0 to 1.
	share!: number
}
