package schema

// Limit is the greatest KG that passes at one draught and trim.
#Limit: {
	// The loading condition, where it is one.
	condition?: string
	draught!:   number
	trim!:      number
	km!:        number
	// Null if no KG passes, or if the loading lies outside what was calculated.
	kg!: number | null
	// Why there is no limit, where there is none.
	reason?: string
	// Whether that is because the draught or trim lies outside those calculated.
	outside?: bool @go(bool)
	// km − kg.
	gm!: number | null
	// The condition's KG with its free-surface correction, and how far it lies under the limit.
	actual_kg?: number
	margin?:    number
	// The finding that fails first above the limit, or at the lowest KG if none passes.
	governing?: #Finding
}

// LimitCurve gives the greatest KG at which the stability rules are met. KG includes the free-surface correction.
#LimitCurve: {
	ship!:  string
	as_of!: #Date
	// Whether a limit rests on a formula that has not been confirmed against the official text.
	unconfirmed!: bool
	points!: [...#Limit]
	// The limit at each condition's own draught and trim.
	conditions!: [...#Limit]
	// Under the probabilistic rules, the KG of each subdivision draught with which the index was recomputed. The points hold once it is submitted with these.
	basis?: [...#Limit]
	// The standards that bind the ship and that Marginline does not hold, as check reports them. They may ask for a lower KG.
	not_held?: [...#Finding]
	// The worst finding of each clause that fails or is undecided whatever the KG. The limits hold only once these are settled.
	unsettled?: [...#Finding]
	// The worst finding that each decision of the Administration covers at the limits. They hold only while those decisions do.
	accepted?: [...#Finding]
}
