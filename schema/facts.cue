package schema

// Facts are all that the rules see. Units are those of the submission; areas
// under a righting-lever curve are in m·rad.
#Facts: {
	// The day whose law is applied.
	as_of!: #Date
	// What the run was asked to add or leave out.
	selection!: #Selection
	// The submission, with frame numbers turned into metres.
	submission!: #Submission
	// The hull as measured.
	particulars!: #Particulars
	// The intact ship in each loading condition.
	conditions!: [...#ConditionFacts]
	// Each space as measured.
	spaces!: [...#SpaceFacts]
	// The main compartments, from aft.
	compartments!: [...#Compartment]
	// Each barrier on the ro-ro deck, listed or not.
	barriers!: [...#BarrierFacts]
	// The heeling moments in each condition, to each side.
	heeling!: [...#Heeling]
	// The measurements of SOLAS 90 regulations 5 to 7.
	subdivision?: #SubdivisionFacts
	// The floodable lengths that the plan asked for.
	floodable_lengths!: [...#FloodableLength]
	// Each attained subdivision index that the plan asked for.
	indices!: [...#IndexFacts]
	// Its single damages. The rules that decide scope do not see them.
	survivals!: [...#Survivals]
	// A/Amax as computed.
	a_amax?: #Ratio
	// Intact stability in each condition, to each side.
	intact!: [...#Intact]
	// The yard's figures beside the engine's.
	submitted!: [...#SubmittedFigure]
	// The measurements for the rules on bulkheads, openings and equipment.
	arrangement?: #ArrangementFacts
	// Each model test that the plan asked for.
	model_tests!: [...#ModelTestFacts]
	// The deterministic damage study, in summary.
	damage?: #DamageFacts
	// Its cases. The rules that decide scope do not see them.
	cases!: [...#Case]
}

// Selection widens or narrows a run. Entries are instruments or rule ids.
#Selection: {
	// Instruments that run on request only.
	with!: [...string]
	// If not empty, nothing else runs.
	only!: [...string]
	// What does not run.
	skip!: [...string]
}

// Particulars are measured on the hull at the deepest subdivision draught.
#Particulars: {
	// That draught: of condition ds, or else of the deepest one. It is 0 without conditions, as are the figures measured at it.
	draught!: number
	// L of SOLAS 90: the length of that waterline.
	waterline_length!: number
	// L from 2009: the load line length if stated, else the length between perpendiculars.
	length!: number
	// Ls: the distance between the terminals.
	subdivision_length!: number
	// The terminals of Ls.
	terminals!: [number, number]
	// x of the collision bulkhead, and of the aftmost one; absent without bulkheads.
	collision_bulkhead?: number
	aftmost_bulkhead?:   number
	// B: the greater of the stated and the measured breadth.
	breadth!: number
	// The greatest breadth of the hull at or under that waterline.
	measured_breadth!: number
}

// ConditionFacts describe the intact ship.
#ConditionFacts: {
	id!:           string
	draught!:      number
	trim!:         number
	displacement!: number
	lcg!:          number
	tcg!:          number
	// KG as given.
	kg!: number
	// The rise of G that stands for the free surfaces.
	free_surface_correction!: number
	// Upright GM, corrected for free surfaces.
	gm!: number
	// Whether its KG is a trial in the search for a limit, and not as submitted.
	trial?: bool @go(bool)
}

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
	// Least distance inboard from the shell at the subdivision waterline.
	shell_distance!: number
	// Whether it lies in the plane of a main bulkhead.
	on_main_bulkhead!: bool
}

// Heeling holds the moments in t·m. One that can be neither computed nor read
// from the submission is absent.
#Heeling: {
	condition!:      string
	side!:           #Side
	passengers?:     number
	survival_craft?: number
	wind?:           number
	// Passengers for whom the muster areas have no room.
	passengers_unplaced!: number
}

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

// Subject says what a finding is about.
#Subject: {
	// The loading condition.
	condition?: string
	// The trim, where the condition is taken at another than its own.
	trim?: number
	// The flooded spaces, in alphabetical order.
	flooded?: [...string]
	// The side to which the ship heels.
	side?: #Side
	// An item of the submission.
	id?: string
}

// Case is one set of flooded spaces in one condition, heeled to one side.
#Case: {
	subject!: #Subject
	// The lowest compartment standard that calls for it.
	standard!: int
	// The main compartments that it floods; at least 1.
	compartments!: int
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
	// The intermediate stages, in order.
	stages?: [...#Stage]
	// Cross-flooding, where it takes place.
	equalization?: #Equalization
	// The final state, without water on deck.
	residual!: #Residual
	// With water on deck, where the damage reaches a space on deck.
	water_on_deck?: #WaterOnDeck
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
	// Seconds until it ends; absent if an air pipe is missing or the ship is lost.
	time?: number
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
	// Absent if the space has no air pipe.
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

// SubmittedFigure is one of the yard's results beside the engine's.
#SubmittedFigure: {
	// What it is about.
	subject!: #Subject
	// The figure's name in the submission; gz for a lever and index for an index.
	name!: string
	// Its place in the submission.
	field!:     string
	submitted!: number
	// Null where there is no such figure, as when the ship sinks.
	computed!: number | null
}
