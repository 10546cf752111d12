package schema

// Piercing is a place under the bulkhead deck where a pipe passes a listed bulkhead.
#Piercing: {
	// x of the bulkhead, as listed.
	bulkhead!: number
	// Where the centreline passes it: x, y and z.
	at!: [number, number, number]
	// Whether a valve that counts stands there.
	valved!: bool
}

// PassageFacts describe a way from one space to another, under the bulkhead deck, that nothing closes watertight.
#PassageFacts: {
	id!: string
	// Its place in the submission.
	field!: string
	// The space from which water comes. A way that is open in both directions is listed twice.
	from!: string
	// The space that it enters.
	into!: string
}
