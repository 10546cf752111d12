package schema

// Subdivision holds inputs that the arrangement does not give by itself.
#Subdivision: {
	// The machinery space of SOLAS 90, between two main bulkheads. If absent, the outermost around all machinery spaces.
	machinery_space?: #XRange @input(claimed,by="submission/machinery-space")
	// Permanent fuel bunkers outside it and above the inner bottom. If absent, every tank there.
	fuel_bunkers?: [...#ID] @input(claimed)
	// Volume in m³ of the passenger spaces above the modelled hull. If absent, P1 is K·N.
	passenger_volume_above?: #Amount @input(claimed,by="submission/complement")
	// Passengers without a berth, for regulation 6.5.2.
	unberthed_passengers?: #Count @input(claimed,by="refusal")
	// Whether substantial cargo rules out a factor of 0.50 on short international voyages (regulation 6.5.2).
	substantial_cargo?: #Flag @input(checked,by="solas90/6.5")
	// Average permeabilities from a detailed calculation, in place of the formulas of regulation 5.
	permeability?: #AveragePermeabilities @input(section)
	// Long lower holds, or like spaces, for which Italy's equivalence is claimed.
	long_holds?: [...#ID] @input(checked,by="italy-circ446/2")
	// Shares of the final flood water at which to examine stages, besides 0.25, 0.5 and 0.75.
	stages?: [...#Share] @input(neutral)
	// The terminals of Ls; the ends of the buoyant hull if absent.
	terminals?: #XRange @input(checked,by="submission/dimensions")
	// x of the limits between damage zones; the listed bulkheads if absent.
	zones?: [...#X] @input(neutral)
	// Further trims at which to compute the index, at the deepest and partial draughts.
	trims?: [...#Metres] @input(neutral)
	// x of the collision bulkhead; the foremost listed one if absent.
	collision_bulkhead?: #X @input(checked,by="refusal solas2009/12.1")
	// The number of main vertical fire zones.
	main_vertical_zones?: #Count @input(claimed,by="submission/dimensions")
}

// a number between 0 and 1, such as 0.1
#Share: number & >0 & <1

// AveragePermeabilities are those of the three parts of the ship.
#AveragePermeabilities: {
	// Aft of the machinery space.
	aft?: #Fraction @input(checked,by="solas90/5")
	// The machinery space.
	machinery?: #Fraction @input(checked,by="solas90/5")
	// Forward of it.
	forward?: #Fraction @input(checked,by="solas90/5")
}

// two points, such as [[50, 7, 0.5], [50, -7, 0.5]]
#PointPair: [#Point, #Point]

// CrossFlooding is one pipe or duct between two spaces.
#CrossFlooding: {
	// Its name.
	id!: #ID @input(neutral)
	// The spaces that it joins.
	between!: #SpacePair @input(claimed,by="refusal")
	// Its opening in the first of them, and in the second.
	ends!: #PointPair @input(claimed,by="submission/connections")
	// Its sections in series, from the first space. The outlet loss is added, so leave it out.
	sections!: [...#FlowSection] @input(section)
	// Whether it works without being operated.
	self_acting?: #Flag @input(claimed)
	// If not, whether its controls are above the bulkhead deck.
	controls_above_deck?: #Flag @input(claimed)
	// If not, the seconds from the damage until the crew has its valve open.
	opening_time?: #Seconds @input(claimed)
	// Whether a non-return valve lets water pass only from the first space to the second.
	one_way?: #Flag @input(claimed)
}

// FlowSection is a stretch of constant section: a diameter, a width and height, or an area.
#FlowSection: {
	// The bore of a pipe.
	diameter?: #Length @input(claimed)
	// The width of a rectangular section.
	width?: #Length @input(claimed)
	// Its height.
	height?: #Length @input(claimed)
	// The real flow area in m², for a structural duct.
	area?: #Positive @input(claimed)
	// The length of a pipe or a rectangular section, for friction.
	length?: #Height @input(claimed)
	// Its fittings.
	fittings?: [...#Fitting] @input(claimed)
	// The spaces between the girders of a structural duct.
	bays?: [...#DuctBay] @input(claimed)
	// A loss coefficient from another source, added to the rest.
	k?: #Amount @input(claimed)
	// The volume that passes here over the volume that reaches the space, where the section also feeds others.
	volume_ratio?: #Positive @input(claimed)
}

#FittingType: "inlet" | "bend" | "mitre" | "double-mitre" | "non-return-valve" | "gate-valve" | "butterfly-valve" | "disc-valve"

// Fitting is a loss from the tables of MSC.245(83).
#Fitting: {
	// What it is.
	type!: #FittingType @input(claimed)
	// The angle of a bend or mitre, up to 90; 90 if absent.
	angle?: #BendAngle @input(claimed)
	// Over the bore: an inlet's wall thickness, a bend's radius, or a double mitre's length. The worst tabulated if absent.
	ratio?: #Positive @input(claimed)
	// How many there are; 1 if absent.
	count?: #Count @input(claimed)
}

// an angle in degrees, above 0 and up to 90
#BendAngle: number & >0 & <=90

// 1 or 2
#Manholes: int & >=1 & <=2

// DuctBay is one space between girders.
#DuctBay: {
	// Its length along the flow.
	length!: #Length @input(claimed)
	// The manholes in each girder.
	manholes!: #Manholes @input(claimed)
}

// AirPipe vents a space.
#AirPipe: {
	// The space.
	space!: #ID @input(claimed,by="refusal")
	// Its area in m².
	area!: #Positive @input(claimed)
	// Its loss coefficient, outlet included.
	k!: #Amount @input(claimed,by="submission/positions")
}

#CriticalKind: "escape-route" | "escape-hatch" | "control" | "pipe"

// CriticalPoint is something whose immersion makes s zero (SOLAS 2009 regulation 7-2.5).
#CriticalPoint: {
	// Its name.
	id!: #ID @input(neutral)
	// An escape route on the bulkhead deck counts in the final stage; the others in every stage.
	kind!: #CriticalKind @input(claimed)
	// Its lowest points or corners.
	at!: [...#Point] @input(claimed,by="submission/positions")
	// The space it serves. It does not count when that space is itself struck.
	space?: #ID @input(claimed,by="refusal submission/positions")
}
