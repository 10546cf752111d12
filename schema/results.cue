package schema

// Hydrostatics are those of the upright ship on level keel. Lengthwise
// positions are x in ship axes.
#Hydrostatics: {
	draught!: number
	// Moulded volume, m³.
	volume!: number
	// Tonnes.
	displacement!: number
	lcb!:          number
	tcb!:          number
	kb!:           number
	// m².
	waterplane_area!: number
	lcf!:             number
	bmt!:             number
	bml!:             number
	// Tonnes per centimetre of immersion.
	tpc!: number
	// Moment to change trim one centimetre, t·m, with GML taken as BML.
	mct!: number
	// m².
	wetted_area!: number
}

// Stability is one righting-lever curve. Heel is positive to starboard, and a
// lever is positive when it opposes heel to the curve's side.
#Stability: {
	ship!:      string
	condition!: string
	flooded!: [...string]
	side!:         #Side
	displacement!: number
	// Null if the ship is lost.
	equilibrium!: #Equilibrium | null
	range!:       number
	gz_max!:      number
	// The angle of gz_max from upright, towards the curve's side.
	angle_of_gz_max!: number
	area_to_22!:      number
	area_to_27!:      number
	// What ends the range.
	end!: #RangeEnd
	// The opening or barrier that ends it.
	end_at?: string
	// Present when a wave height is given.
	water_on_deck?: #DeckWater
	curve!: [...#Lever]
}

// Equilibrium is the floating position at rest.
#Equilibrium: {
	heel!:    number
	draught!: number
	trim!:    number
	// The slope of the curve there, m/rad.
	gm!: number
	// Least height of the margin line over the sea.
	margin_line?: number
}

// DeckWater is the water on deck in one case.
#DeckWater: {
	significant_wave_height!: number
	// Null if the ship is lost without the water.
	residual_freeboard!: number | null
	height!:             number
}

// Lever is one point of a curve.
#Lever: {
	heel!: number
	// Null where the ship sinks.
	gz!: number | null
}

// FloodableCurve is the floodable length along the ship, upright and free to trim.
#FloodableCurve: {
	ship!:         string
	condition!:    string
	permeability!: number
	// The ends of the hull under the margin line.
	ends!: [number, number]
	// x of the bulkheads that count as main ones.
	main_bulkheads!: [...number]
	points!: [...#FloodablePoint]
}

#LengthLimit: "margin-line" | "aft-end" | "forward-end"

// FloodablePoint is the floodable length at one x.
#FloodablePoint: {
	x!:      number
	length!: number
	// What a longer flooding would reach first.
	limited_by!: #LengthLimit
}

// DamageList holds the damages of the deterministic standard.
#DamageList: {
	ship!: string
	// The extent of damage.
	plan!: #DamagePlan
	// x of the bulkheads that count as main ones.
	main_bulkheads!: [...number]
	// Each damage is examined in all of these.
	conditions!: [...string]
	cases!: [...#Damage]
}

// Damage is one set of spaces that a standard or lesser damage can flood.
#Damage: {
	// In alphabetical order.
	flooded!: [...string]
	// The pipes that it cuts, and that lead to other spaces.
	cut?: [...string]
	// The sides from which it can be struck.
	sides!: [...#Side]
	// The lowest compartment standard that calls for it.
	standard!: int
	// The main compartments that it floods; at least 1.
	compartments!: int
	// Those two by the milder reading, where the bulkheads can be read in two ways.
	milder?: #Tally
	// Its tanks, where they are so many that their worst filling is searched for and the others are not listed.
	searched_tanks?: [...string]
	// The length of the flooded spaces beneath the deck, or else of the damage.
	x!: [number, number]
	// Whether no other damage floods all of this and more.
	full_extent!: bool
}
