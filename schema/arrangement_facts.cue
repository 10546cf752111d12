package schema

// ArrangementFacts are the measurements for the rules on bulkheads, openings and
// equipment. Lists follow the submission's order.
#ArrangementFacts: {
	// x of the forward end of the subdivision waterline.
	stem!: number
	// x of the foremost point of the hull under it.
	foremost_under_water!: number
	// The same under the bulkhead deck.
	foremost_under_deck!: number
	// The entries of openings that lie under the bulkhead deck.
	openings_under_deck!: [...string]
	// The moulded volume, m³, of one centimetre of immersion there.
	volume_per_centimetre!: number
	// The heel at which the deck edge reaches that waterline.
	deck_edge_angle!: number
	// The volumes of the bilge pump numeral; absent without a bilge section.
	volumes?: #BilgeVolumes
	shell_openings!: [...#ShellOpeningFacts]
	bulkhead_openings!: [...#BulkheadOpeningFacts]
	sensors!: [...#SensorFacts]
	// The spaces that reach the shell on both sides; measured only with a flooding_detection section.
	full_breadth!: [...string]
	// Each stern gland's space, flooded in each condition.
	glands!: [...#GlandFlooding]
	// Height of the bulkhead deck at the emergency source of power.
	deck_at_emergency_power?: number
}

// BilgeVolumes are moulded, and lie under the bulkhead deck unless said otherwise.
#BilgeVolumes: {
	// The machinery space, with the fuel bunkers outside it.
	machinery!: number
	// Passenger and crew spaces.
	accommodation!: number
	// Those in the model above the deck.
	accommodation_above!: number
	// The whole hull.
	hull!: number
}

// ShellOpeningFacts place one sill.
#ShellOpeningFacts: {
	id!: string
	// Its height over the subdivision waterline: over that amidships or that at the sill, whichever is higher.
	over_waterline!: number
	// How far the bulkhead deck at side lies above its own lowest point there.
	sheer!: number
	// How far the sill lies under the bulkhead deck, and under the margin line.
	under_deck!:        number
	under_margin_line!: number
}

// BulkheadOpeningFacts place one opening.
#BulkheadOpeningFacts: {
	id!: string
	// How far its sill lies under the bulkhead deck, and under the margin line.
	under_deck!:        number
	under_margin_line!: number
	// The distance of its outboard edge from the shell at the subdivision waterline.
	shell_distance!: number
	// x of the listed bulkhead that it is in; absent if it is in another boundary.
	bulkhead?: number
}

// SensorFacts place one sensor in its space, as shares from 0 to 1.
#SensorFacts: {
	id!:    string
	space!: string
	// Of the space's length, from aft.
	along!: number
	// Of its breadth at the sensor, from starboard.
	across!: number
	// Of its height in the sensor's section, from the bottom.
	up!: number
}

// GlandFlooding is the ship with the space of a stern gland open to the sea.
#GlandFlooding: {
	subject!: #Subject
	// Least height of the deck edge over the water; absent if the ship is lost.
	deck_edge?: number
	// The same for the margin line.
	margin_line?: number
}
