package schema

// SubdivisionFacts are the measurements of SOLAS 90 regulations 5 to 7. Volumes
// are moulded, and lie under the margin line unless said otherwise.
#SubdivisionFacts: {
	// The parts aft of, at and forward of the machinery space. Without one, the whole ship is forward.
	portions!: [...#Portion]
	// Fuel bunkers outside the machinery space and above the inner bottom.
	bunker_volume!: number
	// Accommodation in the model above the margin line.
	accommodation_above!: number
	// The main compartments from aft, once bulkheads closer than the damage length count as one.
	compartments!: [...#Compartment]
	// Every listed bulkhead, from aft.
	bulkheads!: [...#BulkheadFacts]
	// The steps of the bulkhead deck.
	deck_steps!: [...#DeckStep]
	// The spaces for which Italy's equivalence is claimed.
	long_holds!: [...#LongHold]
}

#PortionName: "aft" | "machinery" | "forward"

// Portion is one of the three parts that regulation 5 gives a permeability.
#Portion: {
	name!: #PortionName
	x!: [number, number]
	volume!: number
	// Of that, passenger and crew spaces.
	accommodation!: number
	// Of that, cargo and stores.
	cargo!: number
}

// BulkheadFacts describe one listed bulkhead.
#BulkheadFacts: {
	x!: number
	// Its place in the submission's list.
	listed!: int
	// A space that crosses it, so that it is not a main bulkhead: within reach of damage, or further in as a hold.
	crossed_by?: string
	// Whether that is a hold, and the bulkhead is whole within reach of damage.
	partial?: bool @go(bool)
	// The distance to the nearest part of the next main bulkhead forward that counts.
	spacing?: number
	// Whether it counts for floodable length.
	counts!: bool
	// Present if it is declared with a step or recess.
	step?: #StepFacts
}

// StepFacts describe a stepped or recessed bulkhead.
#StepFacts: {
	// x of the plane bulkhead that gives both compartments the same volumes.
	equivalent_x!: number
	// The length over which it leaves its plane within reach of side damage; 0 for a recess.
	outboard_length!: number
	// Where one compartment reaches under the other: the height of the step, and an x in the lower one.
	height?:  number
	lower_x?: number
}

// DeckStep is a step of the bulkhead deck.
#DeckStep: {
	x!: number
	// The lower of its two heights.
	z!: number
}

// LongHold describes the main compartment around an inboard space.
#LongHold: {
	space!: string
	// The compartment's number.
	compartment!: int
	// The space's least distance inboard from the shell at the subdivision waterline.
	shell_distance!: number
	// The least distance between the partial bulkheads on one side, as the spaces show them, and the compartment's ends.
	least_spacing!: number
	// The compartment's volume.
	volume!: number
	// The most of it that one standard damage floods, with its mirror image on the other side.
	flooded_volume!: number
	// The spaces of that damage.
	flooded!: [...string]
}

// FloodableLength answers a request of the plan. The flooding may reach past an end of the hull.
#FloodableLength: {
	request!: #LengthRequest
	length!:  number
}
