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
	// The share of the subdivision waterplane, along its length, that it takes.
	waterplane_share!: number
	// Its volume under the bulkhead deck.
	volume_under_deck!: number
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
