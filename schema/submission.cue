package schema

// Submission is a ship design as its designer states it. Units are metres,
// tonnes, degrees and t·m; x is forward, y to port and z up from the baseline.
#Submission: {
	// The version of this format.
	format!: #Format @input(neutral)
	// Identity, type, dates and complement.
	ship!: #Ship @input(section)
	// Where and how the ship trades.
	service?: #Service @input(section)
	// The buoyant hull.
	hull!: #Hull @input(section)
	// Main dimensions.
	dimensions!: #Dimensions @input(section)
	// The frame spacing, which lets any x be written as a frame number.
	frames?: #Frames @input(section)
	// Density of the sea in t/m³; 1.025 if absent.
	water_density?: #Density @input(claimed,by="submission/density")
	// x of the main transverse watertight bulkheads; for a stepped one, of its equivalent plane.
	bulkheads?: [...#X] @input(checked,by="refusal solas2009/12.1")
	// Steps and recesses in main bulkheads.
	bulkhead_steps?: [...#BulkheadStep] @input(section)
	// The watertight spaces. For damage cases they must fill the hull.
	spaces?: [...#Space] @input(section)
	// Openings through which flooding can spread. An empty list states that there are none.
	openings?: [...#Opening] @input(claimed)
	// Pipes and ducts that equalize flooding. Those between the same two spaces work in parallel.
	cross_flooding?: [...#CrossFlooding] @input(claimed)
	// Walls and decks that are not watertight.
	boundaries?: [...#Boundary] @input(claimed)
	// Pipes, ducts and tunnels that are open to a space. An empty list states that there are none.
	pipes?: [...#Pipe] @input(claimed)
	// Air pipes of the spaces that cross-flooding fills.
	air_pipes?: [...#AirPipe] @input(claimed)
	// Escape routes, hatches, controls and pipes that must stay dry, from 2009. An empty list states that there are none.
	critical_points?: [...#CriticalPoint] @input(claimed)
	// Further inputs to the subdivision calculations.
	subdivision?: #Subdivision @input(section)
	// Barriers and bulkheads that confine water on the ro-ro deck.
	barriers?: [...#Barrier] @input(claimed)
	// Hanging car decks.
	hanging_decks?: [...#HangingDeck] @input(claimed)
	// Freeing ports. Listing them claims relief from water on deck for their space.
	freeing_ports?: [...#FreeingPort] @input(section)
	// A high-efficiency drainage system on the ro-ro deck.
	deck_drainage?: #DeckDrainage @input(section)
	// Heeling moments as given. Where one can also be computed, the larger counts.
	heeling_moments?: #HeelingMoments @input(section)
	// Deck areas on which passengers muster.
	muster_areas?: [...#MusterArea] @input(claimed,by="solas90/8.2.3.4")
	// Lifeboats, rescue boats and davit-launched rafts. An empty list states that there are none.
	survival_craft?: [...#SurvivalCraft] @input(claimed,by="solas90/8.2.3.4")
	// The whole silhouette as [x, z] corners, down to the baseline, for the wind moment.
	wind_profile?: [...#LengthwisePoint] @input(claimed,by="refusal submission/windage")
	// Loading conditions.
	conditions?: [...#Condition] @input(claimed,by="submission/conditions")
	// Doors, manholes and ducts in watertight bulkheads. An empty list states that there are none.
	bulkhead_openings?: [...#BulkheadOpening] @input(claimed)
	// Pipes through the collision bulkhead. An empty list states that there are none.
	forepeak_pipes?: [...#ForepeakPipe] @input(claimed)
	// Stern tubes. An empty list states that there are none.
	stern_tubes?: [...#SternTube] @input(claimed)
	// Sidescuttles and ports under the bulkhead deck. An empty list states that there are none.
	shell_openings?: [...#ShellOpening] @input(claimed)
	// The flooding detection system.
	flooding_detection?: #FloodingDetection @input(section)
	// The bilge pumping system.
	bilge?: #Bilge @input(section)
	// The steering gear.
	steering_gear?: #SteeringGear @input(section)
	// The emergency source of electrical power.
	emergency_power?: #EmergencyPower @input(section)
	// Model tests in place of the calculation with water on deck, at most one by each method.
	model_tests?: [...#ModelTest] @input(section)
	// The yard's own results, for comparison.
	submitted?: #Submitted @input(section)
	// Tables that hold further entries of the lists above.
	tables?: #Tables @input(section)
	// The code page of this file and its tables, if they are not in Unicode.
	encoding?: #Encoding @input(neutral)
	// What the ship's certificates say.
	certificate?: #Certificate @input(section)
	// Statements on matters that only a surveyor can judge.
	declarations?: [...#Declaration] @input(claimed)
	// Decisions of the Administration.
	decisions?: [...#Decision] @input(claimed)
}

// 1, the only version so far
#Format: 1

// a density in t/m³, from 0.95 to 1.3
#Density: number & >=0.95 & <=1.3

// a seven-digit IMO number
#IMONumber: string & =~"^(IMO ?)?[0-9]{7}$"

#ShipType: "ro-ro-passenger" | "passenger" | "cargo" | "ro-ro-cargo" | "container" | "bulk-carrier" |
	"tanker" | "oil-tanker" | "chemical-tanker" | "gas-carrier" | "offshore-supply" | "special-purpose" |
	"high-speed-craft" | "fishing" | "yacht" | "warship" | "troopship" | "non-propelled" | "primitive-wooden"

#FreeboardType: "A" | "B" | "B-60" | "B-100"

// Ship holds the facts that decide which rules apply.
#Ship: {
	// The ship's name or yard number.
	name!: #Text @input(neutral)
	// What kind of ship it is.
	type!: #ShipType @input(claimed,by="refusal submission/ship-type")
	// The IMO number.
	imo?: #IMONumber @input(neutral)
	// The flag State.
	flag?: #Country @input(claimed)
	// The day the building contract was signed.
	contract_signed?: #Date @input(claimed,by="refusal submission/dates")
	// The day the keel was laid, or a similar stage was reached.
	keel_laid!: #Date @input(claimed,by="refusal submission/dates")
	// The day of delivery, past or planned.
	delivered?: #Date @input(claimed,by="refusal submission/dates")
	// A conversion that made the ship its present type.
	conversion?: #Conversion @input(section)
	// The radio call sign.
	call_sign?: #Text @input(neutral)
	// Whether it is double-ended.
	double_ended?: #Flag @input(checked,by="submission/dimensions")
	// The service speed ahead, in knots.
	service_speed?: #Positive @input(claimed,by="submission/rolling")
	// Whether the bilge is sharp; round if absent.
	sharp_bilge?: #Flag @input(checked,by="submission/rolling")
	// Total area of bilge keels and bar keel, in m²; none if absent.
	bilge_keel_area?: #Amount @input(claimed,by="submission/rolling")
	// Gross tonnage.
	gross_tonnage?: #Positive @input(claimed,by="submission/tonnage")
	// The type of freeboard assigned under the Load Line Convention.
	freeboard_type?: #FreeboardType @input(claimed,by="submission/ship-type")
	// The passengers it is certified to carry.
	passengers?: #Count @input(claimed,by="refusal submission/complement")
	// Everyone else on board.
	crew?: #Count @input(claimed,by="submission/complement")
	// Persons for whom there is a lifeboat place.
	lifeboat_capacity?: #Count @input(claimed,by="submission/complement")
	// A/Amax by MSC/Circ.574 as approved, as a fraction.
	a_amax?: #Fraction @input(claimed,by="circ574/2.9")
	// The day from which a ship built before 29 April 1990 has met SOLAS 90 regulation 8.
	solas90_since?: #Date @input(claimed,by="submission/dates")
	// The breadth before the hull was widened, as by sponsons.
	breadth_before_widening?: #Length @input(claimed,by="stockholm/2.2")
}

// Conversion is a change of ship type.
#Conversion: {
	// The day the work began.
	started!: #Date @input(claimed,by="refusal")
	// What the ship was before.
	from!: #ShipType @input(claimed)
}

// Dimensions are the main dimensions.
#Dimensions: {
	// x of the aft perpendicular, which is taken as the axis of the rudder stock.
	aft_perpendicular!: #X @input(claimed,by="refusal submission/dimensions")
	// x of the forward perpendicular.
	forward_perpendicular!: #X @input(checked,by="refusal submission/dimensions")
	// The greatest moulded breadth at or under the deepest waterline.
	breadth!: #Length @input(checked,by="refusal")
	// Height of the bulkhead deck at side, amidships.
	bulkhead_deck!: #Length @input(checked,by="refusal submission/dimensions")
	// The deck at side as [x, z] from aft, where it has sheer or steps. A repeated x is a step; the end heights continue level.
	deck_line?: [...#LengthwisePoint] @input(checked,by="refusal submission/dimensions")
	// L of the Load Line Convention. It is also measured on the hull, and the greater counts.
	load_line_length?: #Length @input(checked,by="refusal submission/dimensions")
	// The lightship draught.
	lightship_draught?: #Length @input(claimed,by="refusal submission/light-draught")
}

// Frames gives x for each frame number.
#Frames: {
	// x of frame 0; 0 if absent.
	origin?: #Metres @input(measured)
	// The spacing from aft, up to the first change.
	spacing!: #Length @input(measured)
	// Changes of spacing, from aft.
	changes?: [...#FrameChange] @input(section)
}

// FrameChange starts a new frame spacing.
#FrameChange: {
	// The frame at which it starts.
	frame!: #Integer @input(measured)
	// The spacing forward of that frame.
	spacing!: #Length @input(measured)
}

// Condition is a loading condition, by draught or by displacement.
#Condition: {
	// Its name. ds, dp and dl mark the deepest, partial and lightest subdivision draughts.
	id!: #ID @input(checked,by="submission/conditions")
	// Height of the centre of gravity, without free-surface correction unless the next field says so.
	kg!: #Length @input(claimed,by="submission/centre-of-gravity")
	// Whether kg already includes the correction for all slack tanks.
	kg_includes_free_surfaces?: #Flag @input(claimed)
	// Draught midway between the perpendiculars.
	draught?: #Length @input(claimed,by="refusal submission/light-draught")
	// Aft draught minus forward draught, with draught.
	trim?: #Metres @input(claimed)
	// Displacement in tonnes, instead of draught.
	displacement?: #Positive @input(claimed,by="refusal submission/light-draught")
	// x of the centre of gravity, with displacement.
	lcg?: #X @input(claimed)
	// y of the centre of gravity, with displacement.
	tcg?: #Metres @input(claimed)
	// Free-surface moments of slack tanks.
	free_surfaces?: [...#FreeSurface] @input(claimed,by="submission/free-surfaces")
	// A free-surface moment in t·m, added to those listed.
	free_surface_moment?: #Amount @input(claimed,by="submission/free-surfaces")
}

// FreeSurface is the moment of one slack tank.
#FreeSurface: {
	// The tank.
	space!: #ID @input(checked,by="refusal")
	// Its free-surface moment in t·m.
	moment!: #Amount @input(claimed)
}
