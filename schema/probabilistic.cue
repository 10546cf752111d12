package schema

#Formulas: "1992" | "2009"

// IndexPlan asks for one attained subdivision index.
#IndexPlan: {
	// solas92-cargo, solas2009, solas2020 or solas2024.
	method!: string
	// R, which the engine only passes on; absent if it cannot be found.
	required?: number
	// Whether the index rests on a formula that has not been confirmed against the official text.
	unconfirmed!: bool
	loadings!: [...#Loading]
	// Further trims, for the loadings that are taken at level trim.
	trims!: [...number]
	survival!: #SurvivalPlan
}

// Loading is a condition with its share of the index.
#Loading: {
	condition!: string
	weight!:    number
	// Whether it is taken at level trim, whatever its own.
	level!: bool
}

// SurvivalPlan holds the figures of the factor s.
#SurvivalPlan: {
	// The area, m², up to which the cut pipes between two compartments let in only minor flooding.
	minor_flooding?: number @go(float64)
	// Which edition's p, r, v and s.
	formulas!: #Formulas
	permeabilities!: [...#Permeability]
	// What gives s = 1 in the final stage.
	target!: #Target
	// The same where a ro-ro space floods, if it differs.
	ro_ro_target?: #Target
	// The heels at which s starts to fall, and at which it is zero.
	heel!: [number, number]
	// The intermediate stages, for the ships that have them.
	stages?: #StageTarget
	// The lever that must remain under the heeling moment, for the ships that have one.
	moment?: #MomentTarget
	// Seconds after which cross-flooding earns no further credit.
	equalization_time!: number
	// Whether an escape route under water makes s zero.
	escape_routes!: bool
}

// Target is a range in degrees and a lever in metres.
#Target: {
	range!: number
	lever!: number
}

// StageTarget holds the figures of s for intermediate stages.
#StageTarget: {
	fractions!: [...number]
	target!: #Target
	// The heel beyond which s is zero.
	heel!: number
	// Seconds within which cross-flooding counts as instant.
	instant!: number
	// Whether an opening under water makes s zero in these stages too.
	openings!: bool
}

// MomentTarget holds the figures of s for the heeling moment.
#MomentTarget: {
	reserve!: number
	loads!:   #Loads
}

// SurvivalStudy asks for s in each of a family of damages. It has one of side, bottom and ahead.
#SurvivalStudy: {
	id!:       string
	survival!: #SurvivalPlan
	loadings!: [...#Loading]
	trims!: [...number]
	side?:   #DamagePlan
	bottom?: #BottomPlan
	// Everything forward of this x floods.
	ahead?: number
}

// BottomPlan is the bottom damage of SOLAS 2009 regulation 9.8.
#BottomPlan: {
	length!: number
	height!: number
	// The breadth aft of forward_from, and forward of it.
	breadth!: [number, number]
	forward_from!: number
	// Only damages that flood one of these spaces count.
	spaces!: [...string]
}

// Survivals answer one study.
#Survivals: {
	id!: string
	cases!: [...#Survival]
}

// Survival is s for one damage in one condition.
#Survival: {
	subject!: #Subject
	s!:       number
	// What keeps s under 1; empty if nothing does.
	limited_by!: string
	// Whether a ro-ro space floods.
	ro_ro!: bool
	// Whether the damage is called for only if the partial bulkheads beside a hold do not count.
	disputed?: bool @go(bool)
	// Whether the water may spread in more ways than were tried.
	unsearched?: bool @go(bool)
}

// IndexFacts hold one attained index.
#IndexFacts: {
	method!: string
	// Whether the index rests on a formula that has not been confirmed against the official text.
	unconfirmed!: bool
	// The calculation at level trim, then at each further trim.
	calculations!: [...#Calculation]
	// Each pipe that no valve shuts off where it leaves its space.
	pipes?: [...#PipeInIndex]
	// The spaces of a case whose water may spread in more ways than were tried, if there is one.
	unsearched?: [...string]
}

// Calculation is the index at one trim.
#Calculation: {
	// The trim of the loadings that are otherwise level.
	trim!:     number
	attained!: number
	// The sum of p·r·v over the cases examined, negative terms included.
	probability_covered!: number
	partials!: [...#Partial]
}

// Partial is the index at one draught.
#Partial: {
	condition!: string
	weight!:    number
	draught!:   number
	trim!:      number
	// The intact GM with which s was computed.
	gm!:       number
	attained!: number
}

// RatioPlan asks for A/Amax by MSC/Circ.574.
#RatioPlan: {
	permeabilities!: [...#Permeability]
	// The damage of SOLAS 90, with the ship's own compartment standard.
	damage!:   #DamagePlan
	survival!: #RatioTarget
	// A condition within this distance, m, of the deepest draught is at that draught.
	draught_band?: number @go(float64)
}

// RatioTarget holds the figures of s for a case that falls short of SOLAS 90.
#RatioTarget: {
	// The range, lever and area beyond which s gains nothing.
	range!: number
	lever!: number
	area!:  number
	// The constant before their fourth root.
	factor!: number
	// The heels at which s starts to fall, and at which it is zero.
	heel!: [number, number]
	// The heel of a stage beyond which s is zero.
	stage_heel!: number
}

// Ratio is the statement of MSC/Circ.574.
#Ratio: {
	ship!: #Ship
	// Whether a cargo or ro-ro space lies under the bulkhead deck.
	cargo_under_deck!: bool
	// Ls, B1 and B2 of A.265(VIII).
	subdivision_length!: number
	breadth!:            number
	deck_breadth!:       number
	depth!:              number
	draught!:            number
	compartments!:       int
	// The share of Ls along which longitudinal bulkheads earn credit.
	longitudinal_share!: number
	// The compartment standard.
	standard!:  int
	actual_kg!: number
	// Absent if no KG meets SOLAS 90; there are then no readings.
	notional_kg?: number
	// A at the actual KG.
	attained!: number
	// The ratio by each reading of the formulas that are not confirmed. The first is the one tabulated.
	readings!: [...#Reading]
}

// Reading is A/Amax by one reading of the circulars.
#Reading: {
	name!:  string
	a!:     number
	a_max!: number
	ratio!: number
}
