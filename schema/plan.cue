package schema

// Plan is what the rules ask the engine to compute, with every assumption
// that a regulation prescribes for it.
#Plan: {
	// The regulation's permeability for each use.
	permeabilities!: [...#Permeability]
	// Loads for the heeling moments.
	loads?: #Loads
	// The method for the time of cross-flooding.
	cross_flooding!: #CrossFloodingMethod
	// The measurements of SOLAS 90 regulations 5 to 7.
	subdivision?: #SubdivisionPlan
	// The floodable lengths that the rules need.
	floodable_lengths!: [...#LengthRequest]
	// The deterministic damage study.
	damage?: #DamagePlan
	// The attained subdivision indices.
	indices!: [...#IndexPlan]
	// Single damages whose s the rules ask for.
	survivals!: [...#SurvivalStudy]
	// The comparison with the yard's figures.
	submitted?: #SubmittedPlan
	// A/Amax.
	a_amax?: #RatioPlan
	// Intact stability.
	intact?: #IntactPlan
	// Whether to measure for the rules on bulkheads, openings and equipment.
	arrangement?: bool @go(bool)
	// Model tests.
	model_tests?: [...#ModelTestPlan]
	// The significant wave height of a model test that stands in for the calculation with water on deck.
	tested_wave_height?: number
}

// Permeability is the share of a space that water can fill.
#Permeability: {
	use!:   #Use
	value!: number
	// The one condition that it holds for, in place of the entry that names none.
	condition?: string
}

// Loads are the assumptions of SOLAS 90 regulation 8.2.3.4.
#Loads: {
	// Tonnes per person.
	person_mass!: number
	// Persons per m².
	crowd_density!: number
	// N/m².
	wind_pressure!: number
	// Newtons per tonne.
	gravity!: number
	// Where neither muster areas nor a moment are given, the passengers stand this share of the breadth off centre.
	crowd_arm?: number
}

// DamagePlan is the side damage of SOLAS 90 regulation 8.4.
#DamagePlan: {
	// Lengthwise extent, m.
	length!: number
	// Reach inboard from the shell at the subdivision waterline, m.
	penetration!: number
	// The compartment standard: 1, 2 or 3.
	compartments!: int
	// How many adjacent main compartments regulation 8.1 wants flooded. The damage is lengthened to take in their
	// steps, and the bulkheads within them that do not count. If absent, it is not.
	main_compartments?: int @go(int)
	// x of the stepped bulkheads that do without regulation 7.5.1, so that 8.1.2 may not bind them.
	relieved_steps?: [...number]
	// The height at which the damage ends; unlimited if absent.
	top?: number
	// The intermediate stages, if any rule calls for them.
	stages?: #StagePlan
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

#CrossFloodingMethod: "A.266" | "MSC.245" | "MSC.362"

// StagePlan says which stages of flooding to examine, and how far.
#StagePlan: {
	// Shares of the final flood water.
	fractions!: [...number]
	// A curve is followed until it has this range and this lever, and its figures are capped at them.
	enough_range!: number
	enough_lever!: number
}

// SubdivisionPlan holds the extent of damage that regulation 7 refers to.
#SubdivisionPlan: {
	length!:      number
	penetration!: number
}

// LengthRequest asks for the floodable length at one point.
#LengthRequest: {
	id!:           string
	x!:            number
	permeability!: number
	// The main compartment, counted from aft, if the point is the middle of one.
	compartment?: int
	// Whether the permeability is that of Italy's equivalence.
	raised?: bool @go(bool)
	// A change to the margin line: within this range of x it is at most 76 mm under this height.
	lowered?: #LoweredDeck
}

// LoweredDeck stands in for the bulkhead deck along part of the ship.
#LoweredDeck: {
	x!: [number, number]
	z!: number
}

// SubmittedPlan holds the assumptions for each of the yard's curves and indices, in their order.
#SubmittedPlan: {
	curves!: [...#CurvePlan]
	indices!: [...#IndexPlan]
}

// CurvePlan holds the assumptions of one curve.
#CurvePlan: {
	permeabilities!: [...#Permeability]
	// Present for water on deck.
	damage?: #DamagePlan
}
