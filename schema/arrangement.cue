package schema

#Use: "void" | "machinery" | "stores" | "accommodation" | "liquid" | "cargo-liquid" | "dry-cargo" | "container" | "ro-ro"

// Space is the part of the hull inside its limits and outlines; an absent one
// is open. With parts, it is their union within those limits.
#Space: {
	// Its name.
	id!: #ID @input(neutral)
	// What it is used for. Special category spaces are ro-ro.
	use!: #Use @input(claimed,by="submission/space-uses")
	// A permeability in place of the regulation's.
	permeability?: #Fraction @input(checked,by="solas90/8.3 solas2009/7-3")
	// False for a space over the bulkhead deck that is not weathertight. It gives no buoyancy, but holds water on deck.
	buoyant?: #Flag @input(claimed,by="refusal")
	// Lengthwise limits.
	x?: #XRange @input(measured)
	// Transverse limits.
	y?: #YRange @input(measured)
	// Vertical limits.
	z?: #ZRange @input(measured)
	// An outline seen from above, as [x, y] corners.
	plan?: [...#LengthwisePoint] @input(measured)
	// An outline seen from the side, as [x, z] corners.
	profile?: [...#LengthwisePoint] @input(measured)
	// An outline seen from aft, as [y, z] corners.
	section?: [...#SectionPoint] @input(measured)
	// Parts that flood as one.
	parts?: [...#Part] @input(section)
	// A closed STL or OBJ mesh that bounds it, instead of parts. It is placed as the hull's mesh is.
	file?: #Text @input(measured)
}

// Part is one piece of a space, limited in the same way.
#Part: {
	// Lengthwise limits.
	x?: #XRange @input(measured)
	// Transverse limits.
	y?: #YRange @input(measured)
	// Vertical limits.
	z?: #ZRange @input(measured)
	// An outline seen from above, as [x, y] corners.
	plan?: [...#LengthwisePoint] @input(measured)
	// An outline seen from the side, as [x, z] corners.
	profile?: [...#LengthwisePoint] @input(measured)
	// An outline seen from aft, as [y, z] corners.
	section?: [...#SectionPoint] @input(measured)
}

// BulkheadStep lets spaces reach past a main bulkhead's plane without
// cancelling the bulkhead.
#BulkheadStep: {
	// x of the bulkhead, as in bulkheads.
	bulkhead!: #X @input(checked,by="refusal")
	// Its aftmost and foremost x.
	x!: #XRange @input(checked,by="refusal")
}

#OpeningType: "unprotected" | "weathertight" | "semi-watertight" | "watertight"

// Opening is a point through which water can pass.
#Opening: {
	// Its name.
	id!: #ID @input(neutral)
	// Its lowest point.
	at!: #Point @input(claimed,by="refusal submission/positions")
	// How it can be closed.
	type!: #OpeningType @input(claimed)
	// One space that it opens to the weather, or two that it joins. Without any it always counts.
	joins?: [...#ID] @input(claimed,by="refusal submission/positions submission/connections")
	// For a stairway or trunk between two spaces: where it opens into the second. at then lies in the first.
	other_end?: #Point @input(claimed,by="submission/connections")
	// Whether water passes only from the first space that it joins: to the second, or overboard.
	one_way?: #Flag @input(claimed)
	// The head of water over its lowest point at which its door or cover gives way.
	collapse_head?: #Length @input(claimed)
	// For flood: its clear area in m².
	area?: #Positive @input(claimed)
	// For flood: its discharge coefficient; 0.6 if absent.
	discharge?: #Discharge @input(claimed)
	// For flood: the area in m² that leaks until its door or cover gives way.
	leak_area?: #Positive @input(claimed)
}

// a number above 0 and up to 1, such as 0.6
#Discharge: number & >0 & <=1

// two spaces, such as [CAR1, CAR2]
#SpacePair: [#ID, #ID]

// Barrier is the boundary between two spaces on the ro-ro deck. An unlisted
// boundary between ro-ro spaces is taken as a barrier of full height.
#Barrier: {
	// Its name.
	id!: #ID @input(neutral)
	// The spaces that it divides.
	between!: #SpacePair @input(checked,by="refusal")
	// Its height above the ro-ro deck; the full height of the boundary if absent.
	height?: #Length @input(claimed,by="refusal")
	// Its aft and forward ends, if it stops short of those of the boundary. The rest is open.
	x?: #XRange @input(claimed,by="refusal")
	// The same across the ship.
	y?: #YRange @input(claimed,by="refusal")
	// Whether it is claimed to lie beyond the reach of side damage.
	intact?: #Flag @input(checked,by="stockholm/2.1")
	// The report of model tests that support a height under the rule's.
	model_test?: #Text @input(claimed)
}

// HangingDeck is a hoistable car deck.
#HangingDeck: {
	// Its name.
	id!: #ID @input(neutral)
	// The ro-ro space it hangs in.
	space!: #ID @input(claimed,by="refusal")
	// Height of its underside above the ro-ro deck, when lowered.
	underside!: #Length @input(claimed)
}

// FreeingPort is one opening in the side of a ro-ro space.
#FreeingPort: {
	// Its name.
	id!: #ID @input(neutral)
	// The space it drains.
	space!: #ID @input(checked,by="refusal")
	// The side it is on.
	side!: #Side @input(checked,by="refusal")
	// Its aft and forward ends.
	x!: #XRange @input(claimed,by="refusal")
	// Height of its lower edge above the edge of the ro-ro deck.
	lower_edge!: #Height @input(claimed)
	// Height of its upper edge above the edge of the ro-ro deck.
	upper_edge!: #Length @input(claimed)
	// Its clear area in m², if less than length times height.
	area?: #Positive @input(claimed,by="refusal")
	// Whether a self-acting flap keeps the sea out and lets water drain.
	flap?: #Flag @input(claimed)
}

// DeckDrainage is a claim under paragraph 1.2 of the water-on-deck rules.
#DeckDrainage: {
	// The share of the water height that remains. It counts once a decision allows it.
	height_factor!: #Fraction @input(claimed,by="stockholm/1.2")
}

// HeelingMoments are in t·m.
#HeelingMoments: {
	// All passengers crowding to one side.
	passengers?: #Amount @input(claimed,by="solas90/8.2.3.4")
	// Launching the survival craft on one side.
	survival_craft?: #Amount @input(claimed,by="solas90/8.2.3.4")
	// Wind of 120 N/m², in the worst condition.
	wind?: #Amount @input(claimed,by="solas90/8.2.3.4")
}

// MusterArea is a rectangle of free deck.
#MusterArea: {
	// Its name.
	id!: #ID @input(neutral)
	// Lengthwise limits.
	x!: #XRange @input(claimed,by="refusal")
	// Transverse limits.
	y!: #YRange @input(claimed,by="refusal")
}

// SurvivalCraft is one boat, or one raft davit with a raft on it.
#SurvivalCraft: {
	// Its name.
	id!: #ID @input(neutral)
	// Its mass in tonnes with equipment, without persons.
	mass!: #Amount @input(claimed)
	// The persons it holds.
	persons!: #Count @input(claimed)
	// y of its centre when stowed.
	stowed!: #Metres @input(claimed)
	// y of its centre when swung out, or at the furthest point of its launch.
	swung_out!: #Metres @input(claimed,by="refusal submission/positions")
}
