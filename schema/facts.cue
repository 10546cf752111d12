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
	// What the hull says of stated figures.
	survey!: #HullSurvey
	// The intact ship in each loading condition.
	conditions!: [...#ConditionFacts]
	// Each space as measured.
	spaces!: [...#SpaceFacts]
	// How the spaces divide the subdivision waterline, from aft.
	stations?: [...#Station]
	// The same at the partial draught.
	partial_stations?: [...#Station]
	// The main compartments, from aft.
	compartments!: [...#Compartment]
	// Each barrier on the ro-ro deck, listed or not.
	barriers!: [...#BarrierFacts]
	// The ways for water that the geometry belies.
	connections?: [...#ConnectionFacts]
	// The ways between spaces, under the deck, that are not watertight.
	passages?: [...#PassageFacts]
	// Each pipe that has a route.
	pipes?: [...#PipeFacts]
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
	// x of its forward end, which is the forward perpendicular of SOLAS 90.
	stem!: number
	// L from 2009: the greater of the measured and any stated load line length.
	length!: number
	// x of the forward perpendicular from 2009: the stem at 85 % of the least moulded depth.
	forward_perpendicular!: number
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
	// The pipes that the breach cuts, and that may spread the flooding.
	cut?: [...string]
	// What is supposed of water that may or may not pass; absent if all of it passes.
	supposing?: string
	// An item of the submission.
	id?: string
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
