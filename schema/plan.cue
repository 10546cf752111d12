package schema

// Plan is what the rules ask the engine to compute, with every assumption
// that a regulation prescribes for it.
#Plan: {
	// The regulation's permeability for each use.
	permeabilities!: [...#Permeability]
	// Loads for the heeling moments.
	loads?: #Loads
	// The deterministic damage study.
	damage?: #DamagePlan
}

// Permeability is the share of a space that water can fill.
#Permeability: {
	use!:   #Use
	value!: number
}

// Loads are the assumptions of SOLAS 90 regulation 8.2.3.4.
#Loads: {
	// Tonnes per person.
	person_mass!: number
	// Persons per m².
	crowd_density!: number
	// N/m².
	wind_pressure!: number
}

// DamagePlan is the side damage of SOLAS 90 regulation 8.4.
#DamagePlan: {
	// Lengthwise extent, m.
	length!: number
	// Reach inboard from the shell at the subdivision waterline, m.
	penetration!: number
	// The compartment standard: 1, 2 or 3.
	compartments!: int
	// Water on deck, if any rule calls for it.
	water_on_deck?: #WaterOnDeckPlan
}

// WaterOnDeckPlan gives the height of water against residual freeboard.
#WaterOnDeckPlan: {
	// The significant wave height that the heights allow for, m.
	significant_wave_height!: number
	// The height of water, m, at or under low_freeboard.
	height!: number
	// Residual freeboard, m, up to which the full height applies.
	low_freeboard!: number
	// Residual freeboard, m, from which there is no water.
	high_freeboard!: number
	// Whether to compute also with the height measured in way of the damage.
	in_way_of_damage!: bool
	// Spaces whose freeing ports relieve them of water.
	drained!: [...string]
}
