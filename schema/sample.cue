package schema

// Sampled is an attained index from random breaches, at level trim.
#Sampled: {
	// How many were drawn, and from which seed.
	breaches!: int
	seed!:     int
	attained!: number
	// The standard error of attained.
	standard_error!: number
	// Whether the rules give no exact distribution, as those of 1992 do not. The standard error leaves that out.
	approximate!: bool
	partials!: [...#SampledPartial]
}

// SampledPartial is that index at one draught.
#SampledPartial: {
	condition!: string
	attained!:  number
}
