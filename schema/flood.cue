package schema

#FloodOutcome: "at-rest" | "capsized" | "sunk" | "still-flooding"

// FloodHistory is one damage followed in time. Times are in seconds from the damage.
#FloodHistory: {
	ship!:      string
	condition!: string
	// The spaces that stand at sea level from the start.
	flooded!: [...string]
	// The pipes that are cut.
	cut!: [...string]
	holes!: [...#Hole]
	outcome!: #FloodOutcome
	// The time of that outcome; for still-flooding, that at which the calculation stops.
	time!: number
	// At the times asked.
	states!: [...#FloodState]
	// The last state afloat; null if the ship is lost at once.
	last!: #FloodState | null
	// The state of greatest heel; null if the ship is lost at once.
	steepest!: #FloodState | null
	events!: [...#FloodEvent]
	// The connections that water reaches, and that may or may not pass it.
	doubts!: [...#FloodDoubt]
	// Each choice of those that was tried.
	trials!: [...#FloodTrial]
	// Every step of the calculation, if they are asked for.
	steps?: [...#FloodState]
}

// Hole lets the sea into a space.
#Hole: {
	space!: string
	at!: [number, number, number]
	// m².
	area!:      number
	discharge!: number
}

// FloodState is the ship at one time. Its figures are null once it is lost.
#FloodState: {
	time!:    number
	heel!:    number | null
	draught!: number | null
	trim!:    number | null
	// m³ in each space, by id; empty once the ship is lost.
	water!: [string]: number
}

#FloodEventKind: "flows" | "collapses" | "not-followed"

// FloodEvent is the first flow through a connection, or its collapse. An opening
// that names no space is not-followed from the time at which the sea covers it.
#FloodEvent: {
	time!: number
	id!:   string
	kind!: #FloodEventKind
}

#FloodDoubtReason: "size" | "closure" | "leakage" | "valve" | "direction" | "place"

// FloodDoubt is a connection that may or may not pass water.
#FloodDoubt: {
	// Where both ways through a one-way opening are in doubt, " (from the sea)" follows the id of the way in.
	id!: string
	// What is not known of it.
	unknown!: #FloodDoubtReason
	// Whether it is shut in this history. If not, it is open, and holds nothing back if its size is unknown.
	shut!: bool
}

// FloodTrial is the end of the flooding with some doubtful connections shut.
#FloodTrial: {
	shut!: [...string]
	outcome!: #FloodOutcome
	time!:    number
	// The last heel; null if the ship is lost.
	heel!: number | null
	// The last least height of the deck edge over the sea; null if the ship is lost.
	freeboard!: number | null
}
