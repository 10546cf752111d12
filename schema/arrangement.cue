package schema

#Use: "void" | "machinery" | "stores" | "accommodation" | "liquid" | "cargo-liquid" | "dry-cargo" | "container" | "ro-ro"

// Space is the part of the hull inside its limits and outlines; an absent one
// is open. With parts, it is their union within those limits.
#Space: {
	// Its name.
	id!: #ID
	// What it is used for. Special category spaces are ro-ro.
	use!: #Use
	// A permeability in place of the regulation's.
	permeability?: #Fraction
	// Lengthwise limits.
	x?: #XRange
	// Transverse limits.
	y?: #YRange
	// Vertical limits.
	z?: #ZRange
	// An outline seen from above, as [x, y] corners.
	plan?: [...#LengthwisePoint]
	// An outline seen from the side, as [x, z] corners.
	profile?: [...#LengthwisePoint]
	// An outline seen from aft, as [y, z] corners.
	section?: [...#SectionPoint]
	// Parts that flood as one.
	parts?: [...#Part]
	// A closed STL or OBJ mesh that bounds it, instead of parts. It is placed as the hull's mesh is.
	file?: #Text
}

// Part is one piece of a space, limited in the same way.
#Part: {
	// Lengthwise limits.
	x?: #XRange
	// Transverse limits.
	y?: #YRange
	// Vertical limits.
	z?: #ZRange
	// An outline seen from above, as [x, y] corners.
	plan?: [...#LengthwisePoint]
	// An outline seen from the side, as [x, z] corners.
	profile?: [...#LengthwisePoint]
	// An outline seen from aft, as [y, z] corners.
	section?: [...#SectionPoint]
}

// BulkheadStep lets spaces reach past a main bulkhead's plane without
// cancelling the bulkhead.
#BulkheadStep: {
	// x of the bulkhead, as in bulkheads.
	bulkhead!: #X
	// Its aftmost and foremost x.
	x!: #XRange
}

#OpeningType: "unprotected" | "weathertight"

// Opening is a point through which water can pass.
#Opening: {
	// Its name.
	id!: #ID
	// Its lowest point.
	at!: #Point
	// How it can be closed.
	type!: #OpeningType
	// One space that it opens to the weather, or two that it joins. Without any it always counts.
	joins?: [...#ID]
}

// two spaces, such as [CAR1, CAR2]
#SpacePair: [#ID, #ID]

// Barrier is the boundary between two spaces on the ro-ro deck. An unlisted
// boundary between ro-ro spaces is taken as a barrier of full height.
#Barrier: {
	// Its name.
	id!: #ID
	// The spaces that it divides.
	between!: #SpacePair
	// Its height above the deck; the full height of the boundary if absent.
	height?: #Length
	// Whether it is claimed to lie beyond the reach of side damage.
	intact?: #Flag
	// The report of model tests that support a height under the rule's.
	model_test?: #Text
}

// HangingDeck is a hoistable car deck.
#HangingDeck: {
	// Its name.
	id!: #ID
	// The ro-ro space it hangs in.
	space!: #ID
	// Height of its underside above the ro-ro deck, when lowered.
	underside!: #Length
}

// FreeingPort is one opening in the side of a ro-ro space.
#FreeingPort: {
	// Its name.
	id!: #ID
	// The space it drains.
	space!: #ID
	// The side it is on.
	side!: #Side
	// Its aft and forward ends.
	x!: #XRange
	// Height of its lower edge above the deck.
	lower_edge!: #Height
	// Height of its upper edge above the deck.
	upper_edge!: #Length
	// Its clear area in m², if less than length times height.
	area?: #Positive
	// Whether a self-acting flap keeps the sea out and lets water drain.
	flap?: #Flag
}

// DeckDrainage is a claim under paragraph 1.2 of the water-on-deck rules.
#DeckDrainage: {
	// The share of the water height that remains. It counts once a decision allows it.
	height_factor!: #Fraction
}

// HeelingMoments are in t·m.
#HeelingMoments: {
	// All passengers crowding to one side.
	passengers?: #Amount
	// Launching the survival craft on one side.
	survival_craft?: #Amount
	// Wind of 120 N/m², in the worst condition.
	wind?: #Amount
}

// MusterArea is a rectangle of free deck.
#MusterArea: {
	// Its name.
	id!: #ID
	// Lengthwise limits.
	x!: #XRange
	// Transverse limits.
	y!: #YRange
}

// SurvivalCraft is one boat, or one raft davit with a raft on it.
#SurvivalCraft: {
	// Its name.
	id!: #ID
	// Its mass in tonnes with equipment, without persons.
	mass!: #Amount
	// The persons it holds.
	persons!: #Count
	// y of its centre when stowed.
	stowed!: #Metres
	// y of its centre when swung out, or at the furthest point of its launch.
	swung_out!: #Metres
}
