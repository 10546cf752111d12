package schema

// IntactPlan holds the loads of the 2008 Intact Stability Code.
#IntactPlan: {
	// With the wind pressure of the weather criterion.
	loads!: #Loads
	// The gust's lever over the steady wind's.
	gust_factor!: number
}

// Intact is the intact curve of one condition to one side. It ends where an unprotected opening is immersed.
#Intact: {
	subject!: #Subject
	gm!:      number
	// The angle of flooding; absent if there is none within 80°.
	flooding_angle?: number
	// The angle at which the deck edge is immersed; absent if that is beyond 80°.
	deck_edge_angle?: number
	area_to_30!:      number
	area_to_40!:      number
	area_30_to_40!:   number
	// The greatest lever at 30° or more.
	gz_from_30!: number
	// The angle of the greatest lever.
	angle_of_gz_max!: number
	// Absent without a wind profile.
	weather?: #Weather
	// Absent without passengers.
	crowding?: #Heeled
	// Absent without a service speed.
	turning?: #Heeled
}

// Heeled is the ship under a steady heeling lever.
#Heeled: {
	lever!: number
	// Absent if the curve never reaches the lever.
	heel?: number
}

// Weather holds the figures of the severe wind and rolling criterion.
#Weather: {
	// A, m², and Z, m.
	area!: number
	arm!:  number
	// lw1 and φ0.
	steady!: #Heeled
	// Absent without a positive GM or a steady heel.
	roll?: #Roll
}

// Roll is the roll to windward, and the areas that follow from it.
#Roll: {
	// φ1, with its factors.
	angle!:  number
	k!:      number
	x1!:     number
	x2!:     number
	r!:      number
	s!:      number
	period!: number
	area_a!: number
	area_b!: number
}
