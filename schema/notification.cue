package schema

// Notification holds the data of Annex III of Directive 2003/25/EC.
#Notification: {
	ship!: #Ship
	// The option chosen under article 6, if one is.
	option?:          #EUOption
	persons?:         int
	particulars!:     #Particulars
	long_lower_hold!: bool
	// What the annex asks for that the submission does not hold.
	missing!: [...string]
	// Part II, for the probabilistic options.
	index?: #Index
	zones?: [...#ZoneIndex]
	shares?: [...#Shares]
	// For a ship with a long lower hold, the cases with s = 0 and p > 0, as places in the index's cases.
	lost_cases?: [...int]
	// Part III, for Section A.
	section_a?: #SectionA
}

// ZoneIndex is the part of the index from damages of one number of zones.
#ZoneIndex: {
	zones!: int
	// Σ w·p·v, and that times s.
	attainable!: number
	attained!:   number
}

// Shares divide the probability of one- and two-zone damages by their s.
#Shares: {
	// All such damages, or those that involve a ro-ro space.
	of!:               string
	not_investigated!: number
	s_zero!:           number
	s_between!:        number
	s_one!:            number
}

// SectionA describes how the water-on-deck standard is met.
#SectionA: {
	// calculation, or model test.
	method!: string
	// Whether the residual freeboard keeps water off the deck in every case.
	water_avoided!:           bool
	significant_wave_height!: number
}
