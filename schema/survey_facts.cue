package schema

// HullSurvey holds what the hull says of figures that the submission also states.
#HullSurvey: {
	// Of the whole buoyant hull, m³.
	volume!: number
	// z of its highest point.
	top!: number
	// x of its ends, and of those of its part under the bulkhead deck.
	ends!: [number, number]
	ends_under_deck!: [number, number]
	// The ends of the waterline at 85 % of the least moulded depth.
	load_line_waterline!: [number, number]
	// L as measured on it.
	load_line_length!: number
	// The height that the hull reaches all along, but for a twentieth of its length at each end.
	continuous_height!: number
	// The lowest complete deck that the hull and the spaces show, from the stated bulkhead deck up.
	shown_deck!: #ShownDeck
	// The volumes of the aftmost and the foremost tenth of its length, m³.
	end_volumes!: [number, number]
	// The sharpest turn of the midship section under water, in degrees; 0 without conditions.
	bilge_knuckle!: number
	// The side that the wind meets, in each submitted condition.
	windage!: [...#Windage]
}

// ShownDeck holds the lengths that the ship would have with that deck as its bulkhead deck.
#ShownDeck: {
	height!:           number
	load_line_length!: number
	// Of the hull under it.
	length!: number
}

// Windage sets the hull's own side beside the wind profile.
#Windage: {
	condition!: string
	hull!:      #WindArea
	// Absent without a wind profile.
	profile?: #WindArea
}

// WindArea is a lateral area over the waterline.
#WindArea: {
	// m².
	area!: number
	// From half the draught to its centre.
	arm!: number
}
