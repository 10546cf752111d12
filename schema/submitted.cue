package schema

// Submitted holds the yard's own results, to be set beside Marginline's.
#Submitted: {
	// Rows of the hydrostatic table, on level keel.
	hydrostatics?: [...#SubmittedRow]
	// Results for loading conditions.
	conditions?: [...#SubmittedCondition]
	// Volumes of spaces.
	spaces?: [...#SubmittedSpace]
	// Righting-lever curves.
	gz?: [...#SubmittedCurve]
	// Attained subdivision indices.
	indices?: [...#SubmittedIndex]
}

// SubmittedRow is moulded, and has its lengthwise positions as x in ship axes.
#SubmittedRow: {
	// The draught.
	draught!: #Length
	// Tonnes.
	displacement?: #Positive
	// m³.
	volume?: #Positive
	// x of the centre of buoyancy.
	lcb?: #X
	// Its y.
	tcb?: #Metres
	// Its z.
	kb?: #Metres
	// x of the centre of flotation.
	lcf?: #X
	// Height of the transverse metacentre.
	kmt?: #Length
	// Height of the longitudinal metacentre.
	kml?: #Length
	// Moment to change trim one centimetre, t·m.
	mct?: #Positive
}

// SubmittedCondition is the intact ship.
#SubmittedCondition: {
	// The condition.
	id!: #ID
	// Tonnes.
	displacement?: #Positive
	// GM, corrected for free surfaces.
	gm?: #Metres
}

// SubmittedSpace is one line of the capacity plan.
#SubmittedSpace: {
	// The space.
	id!: #ID
	// Its moulded volume in m³, with no deduction for structure.
	volume!: #Positive
}

// a heel in degrees, from -90 to 90
#Heel: number & >=-90 & <=90

// a heel and its lever, such as [10, 0.31]
#HeelAndLever: [#Heel, #Metres]

// SubmittedCurve is a curve at free trim, with heels and levers as the gz command prints them.
#SubmittedCurve: {
	// The condition.
	condition!: #ID
	// The spaces open to the sea; none if absent.
	flooded?: [...#ID]
	// The significant wave height, for a curve with water on deck.
	wave_height?: #WaveHeight
	// The points.
	levers!: [...#HeelAndLever]
}

#SubmittedMethod: "solas92-cargo" | "solas2009" | "solas2020" | "solas2024"

// SubmittedIndex is an attained index at level trim.
#SubmittedIndex: {
	// The rules it was computed by.
	method!: #SubmittedMethod
	// A.
	attained!: #Fraction
	// The partial index at the deepest draught.
	ds?: #Fraction
	// At the partial draught.
	dp?: #Fraction
	// At the lightest draught.
	dl?: #Fraction
}
