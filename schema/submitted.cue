package schema

// Submitted holds the yard's own results, to be set beside Marginline's.
#Submitted: {
	// Rows of the hydrostatic table, on level keel.
	hydrostatics?: [...#SubmittedRow] @input(section)
	// Results for loading conditions.
	conditions?: [...#SubmittedCondition] @input(section)
	// Volumes of spaces.
	spaces?: [...#SubmittedSpace] @input(section)
	// Righting-lever curves.
	gz?: [...#SubmittedCurve] @input(section)
	// Attained subdivision indices.
	indices?: [...#SubmittedIndex] @input(section)
}

// SubmittedRow is moulded, and has its lengthwise positions as x in ship axes.
#SubmittedRow: {
	// The draught.
	draught!: #Length @input(neutral)
	// Tonnes.
	displacement?: #Positive @input(checked,by="circ1461/5")
	// m³.
	volume?: #Positive @input(checked,by="circ1461/5")
	// x of the centre of buoyancy.
	lcb?: #X @input(checked,by="circ1461/5")
	// Its y.
	tcb?: #Metres @input(checked,by="circ1461/5")
	// Its z.
	kb?: #Metres @input(checked,by="circ1461/5")
	// x of the centre of flotation.
	lcf?: #X @input(checked,by="circ1461/5")
	// Height of the transverse metacentre.
	kmt?: #Length @input(checked,by="circ1461/5")
	// Height of the longitudinal metacentre.
	kml?: #Length @input(checked,by="circ1461/5")
	// Moment to change trim one centimetre, t·m.
	mct?: #Positive @input(checked,by="circ1461/5")
}

// SubmittedCondition is the intact ship.
#SubmittedCondition: {
	// The condition.
	id!: #ID @input(neutral)
	// Tonnes.
	displacement?: #Positive @input(checked,by="circ1461/5")
	// GM, corrected for free surfaces.
	gm?: #Metres @input(checked,by="circ1461/5")
}

// SubmittedSpace is one line of the capacity plan.
#SubmittedSpace: {
	// The space.
	id!: #ID @input(neutral)
	// Its moulded volume in m³, with no deduction for structure.
	volume!: #Positive @input(checked,by="circ1461/5")
}

// a heel in degrees, from -90 to 90
#Heel: number & >=-90 & <=90

// a heel and its lever, such as [10, 0.31]
#HeelAndLever: [#Heel, #Metres]

// SubmittedCurve is a curve at free trim, with heels and levers as the gz command prints them.
#SubmittedCurve: {
	// The condition.
	condition!: #ID @input(neutral)
	// The spaces open to the sea; none if absent.
	flooded?: [...#ID] @input(neutral)
	// The significant wave height, for a curve with water on deck.
	wave_height?: #WaveHeight @input(neutral)
	// The points.
	levers!: [...#HeelAndLever] @input(checked,by="circ1461/5")
}

#SubmittedMethod: "solas92-cargo" | "solas2009" | "solas2020" | "solas2024"

// SubmittedIndex is an attained index at level trim.
#SubmittedIndex: {
	// The rules it was computed by.
	method!: #SubmittedMethod @input(neutral)
	// A.
	attained!: #Fraction @input(checked,by="circ1461/5")
	// The partial index at the deepest draught.
	ds?: #Fraction @input(checked,by="circ1461/5")
	// At the partial draught.
	dp?: #Fraction @input(checked,by="circ1461/5")
	// At the lightest draught.
	dl?: #Fraction @input(checked,by="circ1461/5")
}
