package schema

// ModelTestPlan asks for the damages that one method has tested, and for the figures of a submitted test.
#ModelTestPlan: {
	method!: #TestMethod
	// The damages to choose from.
	damage!: #DamagePlan
	// The model's KG; that of the deepest condition if absent.
	kg?: number
	// How far from midships the worst damage may lie, as a share of the length between perpendiculars; anywhere if absent.
	reach?: number
	// The same for the midship damage.
	midship_reach!: number
	// Whether damages are ranked by the whole area under the curve, and not by that of regulation 8.2.3.2.
	whole_area!: bool
	// Whether the midship damage is that of least freeboard, and not of least area.
	midship_by_freeboard!: bool
	// The moment, t·m, that heels the damaged ship further; absent if none is known.
	heeling_moment?: number
	// The peak enhancement of each sea, for fitting its peak period.
	steep_gamma!:    number
	resonant_gamma!: number
	// The angle that makes a roll cycle a large one.
	large_roll!: number
	// The seconds over which heel is averaged.
	averaging_time!: number
	// Whether it is for a test of the submission, and not for one that is yet to be run.
	submitted?: bool @go(bool)
	// The draught at which the least GM of SOLAS 90 is wanted.
	anchor_draught?: number
}

// ModelTestFacts answer a ModelTestPlan. They do not change in the search for a limit.
#ModelTestFacts: {
	plan!: #ModelTestPlan
	// The intact ship as modelled.
	loading!: #ConditionFacts
	// The length of the whole hull.
	length_overall!: number
	// The worst damage, then the midship one if the worst lies elsewhere. It is empty if no damage reaches the ro-ro deck.
	damages!: [...#TestDamage]
	// Lighter conditions, as submitted, in which a damage leaves less area than the worst one.
	worse_conditions!: [...string]
	// The runs of the submitted test.
	runs!: [...#RunFacts]
	// The least GM that meets SOLAS 90 at the plan's anchor_draught; absent if none does.
	anchor_gm?: number
}

#TestRole: "worst" | "midship"

// TestDamage is a damage that must be tested.
#TestDamage: {
	role!: #TestRole
	flooded!: [...string]
	// The side of the opening.
	side!: #Side
	// x of its centreline.
	centre!: number
	// The area by which it is ranked.
	area!: number
	// The residual freeboard; absent if the ship is lost.
	freeboard?: number
	// The heel towards the damage; absent if the ship is lost.
	heel?: number
	// The same under the plan's heeling moment; absent without one, or if the ship is lost under it.
	heel_under_moment?: number
	// The id of the submitted damage that is this one, or one just as bad.
	tested?: string
}

// RunFacts are the figures of one run, as submitted or from its file.
#RunFacts: {
	id!:     string
	damage!: string
	// Where it stands in the submission.
	field!: string
	// The same for two runs of one damage with the same waves, or the same summary.
	fingerprint?: string
	figures!:     #RunSummary
}

// TestProgramme is what a basin needs to run the model tests of a ship.
#TestProgramme: {
	ship!: string
	methods!: [...#MethodProgramme]
}

// MethodProgramme is that for one method.
#MethodProgramme: {
	method!: #TestMethod
	// The number after 1:, and the greatest that the method allows.
	scale!:          number
	smallest_scale!: number
	// The intact ship to be modelled.
	loading!: #ConditionFacts
	// Lighter conditions in which a damage leaves less area.
	worse_conditions!: [...string]
	damages!: [...#ProgrammeDamage]
	// The slope of the opening's sides from the vertical; 0 for a rectangle.
	opening_slope!: number
	// Sizes of the model, the opening and the runs.
	sizes!: [...#ScaledFigure]
	seas!: [...#TestSea]
}

// ProgrammeDamage is a damage with the heel at which its runs start.
#ProgrammeDamage: {
	damage!: #TestDamage
	// The least heel towards the damage, with what must be added; absent if it cannot be found.
	test_heel?: number
}

// ScaledFigure is one figure for the ship and for its model.
#ScaledFigure: {
	name!:  string
	unit!:  string
	full!:  number
	model!: number
}

// TestSea is one JONSWAP spectrum.
#TestSea: {
	spectrum!: #Spectrum
	// The peak enhancement factor.
	gamma!: number
	// The least number of runs for each damage.
	runs!: int
	figures!: [...#ScaledFigure]
}
