package schema

// Index is an attained subdivision index with all its cases.
#Index: {
	ship!:   string
	method!: string
	// Null for A/Amax, which has no pass mark, and where a fact is missing.
	required!: number | null
	// At level trim, as are the next two.
	attained!:            number
	partial!:             #Partials
	probability_covered!: number
	// Whether the index rests on a formula that has not been confirmed against the official text.
	unconfirmed!: bool
	// The standards that bind the ship and that Marginline does not hold, as check reports them.
	not_held?: [...#Finding]
	// x of the zones' limits, from the aft terminal to the forward one.
	zones!: [...number]
	calculations!: [...#Calculation]
	// The index from random breaches, on request.
	sampled?: #Sampled
	// The statement of MSC/Circ.574.
	a_amax?: #Ratio
	// The cases at level trim, whose contributions add up to the attained index.
	cases!: [...#IndexCase]
	// The cases at the further trims.
	trimmed_cases?: [...#IndexCase]
}

// Partials are the indices at the subdivision draughts that the method uses.
#Partials: {
	ds!: number
	dp?: number
	dl?: number
}

// IndexCase is one damage of an index.
#IndexCase: {
	condition!: string
	trim!:      number
	// The side that is struck.
	side!: #Side
	// Its first and last zone, numbered from 1 at the stern.
	zones!: [int, int]
	// The penetration b, m, up to which it holds.
	b!: number
	// The height, m, up to which it holds; absent for the topmost.
	h?: number
	// The factor a of MSC/Circ.574.
	a?: number
	// The probability of its zones.
	p!: number
	// The share of that for its penetration.
	r!: number
	// The share for its height.
	v!: number
	// The least over its lesser extents and the fillings of its tanks.
	s!: number
	// For MSC/Circ.574, s at the notional KG.
	notional_s?: number
	// What keeps s under 1; empty if nothing does.
	limited_by!: string
	// The spaces that give that s.
	flooded!: [...string]
	// The cut pipes that it allows for.
	cut?: [...string]
	// What that s supposes of water that may or may not pass; absent if all of it passes.
	supposing?: string
	// Whether the water may spread in more ways than were tried.
	unsearched?: bool @go(bool)
	// Whether a ro-ro space lies within its full extent.
	ro_ro!: bool
	// Its share of the index: the condition's weight, halved for the side.
	weight!: number
	// weight·p·r·v·s, and what it falls short of that with s = 1.
	contribution!: number
	loss!:         number
}
