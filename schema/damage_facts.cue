package schema

// DamageFacts sum up the deterministic damage study.
#DamageFacts: {
	// The assumptions it was run with.
	plan!: #DamagePlan
	// The number of cases.
	count!: int
	// The cases in which each space on deck is flooded.
	deck_spaces!: [...#DeckSpaceFacts]
	// The cases that each barrier has a part in.
	barriers!: [...#BarrierDamage]
	// The least residual freeboard of any case; absent without water on deck, or if the ship is lost in one.
	least_residual_freeboard?: number
}

// DeckSpaceFacts sum up the cases for one space on deck.
#DeckSpaceFacts: {
	id!: string
	// The cases that flood it.
	cases!: int
	// The least height of the lower edge of its freeing ports over a damaged waterline.
	freeing_port_clearance?: number
}

// BarrierDamage sums up the cases for one barrier.
#BarrierDamage: {
	id!: string
	// Cases that flood both its sides.
	both_sides!: int
	// Cases that flood one side only.
	one_side!: int
	// The greatest hw among those.
	water_height!: number
}

// Case is one set of flooded spaces in one condition, heeled to one side.
#Case: {
	subject!: #Subject
	// The lowest compartment standard that calls for it.
	standard!: int
	// The main compartments that it floods; at least 1.
	compartments!: int
	// Those two by the milder reading, where the bulkheads can be read in two ways.
	milder?: #Tally
	// Whether the flooding puts no heeling lever on the upright ship.
	symmetrical!: bool
	// GM of the damaged ship when upright; absent if it cannot float upright.
	gm?: number
	// Least height of the margin line over the final waterline; absent if the ship is lost.
	margin_line?: number
	// The same for the deck edge.
	deck_edge?: number
	// Spaces that flood later, by cross-flooding or through openings.
	spread?: [...string]
	// Whether the water may spread in more ways than were tried.
	unsearched?: bool @go(bool)
	// The intermediate stages, in order.
	stages?: [...#Stage]
	// Cross-flooding, where it takes place.
	equalization?: #Equalization
	// The final state, without water on deck.
	residual!: #Residual
	// With water on deck, where the damage reaches a space on deck.
	water_on_deck?: #WaterOnDeck
}

// Tally is what one reading of the bulkheads makes of a damage.
#Tally: {
	// The lowest compartment standard that calls for it; 4 if none does.
	standard!: int
	// The compartments that it floods; at least 1.
	compartments!: int
}

// Stage is one intermediate stage of flooding. Its range and lever are capped as the plan says.
#Stage: {
	name!: string
	// The opening through which the water is spreading, or is about to.
	through?: string
	// Absent if the ship is lost.
	heel?:   number
	range!:  number
	gz_max!: number
	// Where the lever vanishes before it is enough: what the ship would roll on to, with every opening dry.
	next_hump?: #Hump
}

// Hump is a later stretch of positive levers, capped like the stage's own.
#Hump: {
	range!:  number
	gz_max!: number
}

// Equalization is the cross-flooding of one case.
#Equalization: {
	// The greatest heel before it.
	heel_before!: number
	// Seconds from the damage until it ends; absent if an air pipe is missing, the flow stops short or the ship is lost.
	time?: number
	// Whether the flow was followed in time, since the formula does not reach.
	simulated!: bool
	flows!: [...#Flow]
}

// Flow is the water that crosses into one space, in the symbols of MSC.245(83).
#Flow: {
	space!: string
	// Wf, m³.
	volume!: number
	// H0 and hf, m.
	first_head!: number
	last_head!:  number
	// S·F of all its devices, m², after air back pressure.
	effective_area!: number
	// Seconds until its valves are open.
	delay!: number
	// Seconds for which it runs, by the formula; absent if the space has no air pipe, or the flow was followed in time.
	time?: number
}

#RangeEnd: "lost" | "lever" | "opening" | "barrier" | "limit" | "founders"

// Residual is a righting-lever curve reduced to its figures.
#Residual: {
	// The angle of equilibrium, towards the subject's side; absent if the ship is lost.
	heel?:   number
	range!:  number
	gz_max!: number
	// The greatest lever within 15° of equilibrium.
	gz_within_15!: number
	area_to_22!:   number
	area_to_27!:   number
	// What ends the range.
	end!: #RangeEnd
	// The opening or barrier that ends it.
	end_at?: string
	// A weathertight opening that lies under water at equilibrium.
	immersed?: string
}

// WaterOnDeck is a case with the water of the Stockholm Agreement.
#WaterOnDeck: {
	// fr; absent if the ship is lost without the water.
	residual_freeboard?: number
	// hw.
	height!: number
	// With hw over the lowest deck edge along the flooded deck spaces.
	residual!: #Residual
	// With hw over the deck edge in way of the damage, where that differs.
	in_way_of_damage?: #Residual
}
