package schema

// Limit is the greatest KG that passes at one draught and trim.
#Limit: {
	// The loading condition, where it is one.
	condition?: string
	draught!:   number
	trim!:      number
	km!:        number
	// Null if no KG passes.
	kg!: number | null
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
}
