package schema

// Submission is a ship design as its designer states it. Units are metres,
// tonnes, degrees and t·m; x is forward, y to port and z up from the baseline.
#Submission: {
	// The version of this format.
	format!: #Format
	// Identity, type, dates and complement.
	ship!: #Ship
	// Where and how the ship trades.
	service?: #Service
	// The buoyant hull.
	hull!: #Hull
	// Main dimensions.
	dimensions!: #Dimensions
	// The frame spacing, which lets any x be written as a frame number.
	frames?: #Frames
	// Density of the sea in t/m³; 1.025 if absent.
	water_density?: #Density
	// x of the main transverse watertight bulkheads; for a stepped one, of its equivalent plane.
	bulkheads?: [...#X]
	// Steps and recesses in main bulkheads.
	bulkhead_steps?: [...#BulkheadStep]
	// The watertight spaces. For damage cases they must fill the hull.
	spaces?: [...#Space]
	// Openings through which flooding can spread. An empty list states that there are none.
	openings?: [...#Opening]
	// Pipes and ducts that equalize flooding. Those between the same two spaces work in parallel.
	cross_flooding?: [...#CrossFlooding]
	// Air pipes of the spaces that cross-flooding fills.
	air_pipes?: [...#AirPipe]
	// Escape routes, hatches, controls and pipes that must stay dry, from 2009. An empty list states that there are none.
	critical_points?: [...#CriticalPoint]
	// Further inputs to the subdivision calculations.
	subdivision?: #Subdivision
	// Barriers and bulkheads that confine water on the ro-ro deck.
	barriers?: [...#Barrier]
	// Hanging car decks.
	hanging_decks?: [...#HangingDeck]
	// Freeing ports. Listing them claims relief from water on deck for their space.
	freeing_ports?: [...#FreeingPort]
	// A high-efficiency drainage system on the ro-ro deck.
	deck_drainage?: #DeckDrainage
	// Heeling moments as given. Where one can also be computed, the larger counts.
	heeling_moments?: #HeelingMoments
	// Deck areas on which passengers muster.
	muster_areas?: [...#MusterArea]
	// Lifeboats, rescue boats and davit-launched rafts. An empty list states that there are none.
	survival_craft?: [...#SurvivalCraft]
	// The whole silhouette as [x, z] corners, down to the baseline, for the wind moment.
	wind_profile?: [...#LengthwisePoint]
	// Loading conditions.
	conditions?: [...#Condition]
	// Doors, manholes and ducts in watertight bulkheads. An empty list states that there are none.
	bulkhead_openings?: [...#BulkheadOpening]
	// Pipes through the collision bulkhead. An empty list states that there are none.
	forepeak_pipes?: [...#ForepeakPipe]
	// Stern tubes. An empty list states that there are none.
	stern_tubes?: [...#SternTube]
	// Sidescuttles and ports under the bulkhead deck. An empty list states that there are none.
	shell_openings?: [...#ShellOpening]
	// The flooding detection system.
	flooding_detection?: #FloodingDetection
	// The bilge pumping system.
	bilge?: #Bilge
	// The steering gear.
	steering_gear?: #SteeringGear
	// The emergency source of electrical power.
	emergency_power?: #EmergencyPower
	// Model tests in place of the calculation with water on deck, at most one by each method.
	model_tests?: [...#ModelTest]
	// The yard's own results, for comparison.
	submitted?: #Submitted
	// Tables that hold further spaces, openings or conditions.
	tables?: #Tables
	// The code page of this file and its tables, if they are not in Unicode.
	encoding?: #Encoding
	// What the ship's certificates say.
	certificate?: #Certificate
	// Statements on matters that only a surveyor can judge.
	declarations?: [...#Declaration]
	// Decisions of the Administration.
	decisions?: [...#Decision]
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
	name!: #Text
	// What kind of ship it is.
	type!: #ShipType
	// The IMO number.
	imo?: #IMONumber
	// The flag State.
	flag?: #Country
	// The day the building contract was signed.
	contract_signed?: #Date
	// The day the keel was laid, or a similar stage was reached.
	keel_laid!: #Date
	// The day of delivery, past or planned.
	delivered?: #Date
	// A conversion that made the ship its present type.
	conversion?: #Conversion
	// The radio call sign.
	call_sign?: #Text
	// Whether it is double-ended.
	double_ended?: #Flag
	// The service speed ahead, in knots.
	service_speed?: #Positive
	// Whether the bilge is sharp; round if absent.
	sharp_bilge?: #Flag
	// Total area of bilge keels and bar keel, in m²; none if absent.
	bilge_keel_area?: #Amount
	// Gross tonnage.
	gross_tonnage?: #Positive
	// The type of freeboard assigned under the Load Line Convention.
	freeboard_type?: #FreeboardType
	// The passengers it is certified to carry.
	passengers?: #Count
	// Everyone else on board.
	crew?: #Count
	// Persons for whom there is a lifeboat place.
	lifeboat_capacity?: #Count
	// A/Amax by MSC/Circ.574 as approved, as a fraction.
	a_amax?: #Fraction
	// The day from which a ship built before 29 April 1990 has met SOLAS 90 regulation 8.
	solas90_since?: #Date
	// The breadth before the hull was widened, as by sponsons.
	breadth_before_widening?: #Length
}

// Conversion is a change of ship type.
#Conversion: {
	// The day the work began.
	started!: #Date
	// What the ship was before.
	from!: #ShipType
}

// Dimensions are the main dimensions.
#Dimensions: {
	// x of the aft perpendicular.
	aft_perpendicular!: #X
	// x of the forward perpendicular.
	forward_perpendicular!: #X
	// The greatest moulded breadth at or under the deepest waterline.
	breadth!: #Length
	// Height of the bulkhead deck at side, amidships.
	bulkhead_deck!: #Length
	// The deck at side as [x, z] from aft, where it has sheer or steps. A repeated x is a step; the end heights continue level.
	deck_line?: [...#LengthwisePoint]
	// L of the Load Line Convention; the length between perpendiculars if absent.
	load_line_length?: #Length
	// The lightship draught.
	lightship_draught?: #Length
}

// Frames gives x for each frame number.
#Frames: {
	// x of frame 0; 0 if absent.
	origin?: #Metres
	// The spacing from aft, up to the first change.
	spacing!: #Length
	// Changes of spacing, from aft.
	changes?: [...#FrameChange]
}

// FrameChange starts a new frame spacing.
#FrameChange: {
	// The frame at which it starts.
	frame!: #Integer
	// The spacing forward of that frame.
	spacing!: #Length
}

// Condition is a loading condition, by draught or by displacement.
#Condition: {
	// Its name. ds, dp and dl mark the deepest, partial and lightest subdivision draughts.
	id!: #ID
	// Height of the centre of gravity, without free-surface correction.
	kg!: #Length
	// Draught midway between the perpendiculars.
	draught?: #Length
	// Aft draught minus forward draught, with draught.
	trim?: #Metres
	// Displacement in tonnes, instead of draught.
	displacement?: #Positive
	// x of the centre of gravity, with displacement.
	lcg?: #X
	// y of the centre of gravity, with displacement.
	tcg?: #Metres
	// Free-surface moments of slack tanks.
	free_surfaces?: [...#FreeSurface]
	// A free-surface moment in t·m, added to those listed.
	free_surface_moment?: #Amount
}

// FreeSurface is the moment of one slack tank.
#FreeSurface: {
	// The tank.
	space!: #ID
	// Its free-surface moment in t·m.
	moment!: #Amount
}
