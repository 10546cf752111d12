package schema

// a time in seconds, 0 or more
#Seconds: number & >=0 & <=1e6

// an angle in degrees, from 0 to 180
#Angle: number & >=0 & <=180

// a size in millimetres, above 0
#Millimetres: number & >0 & <=1e5

#BulkheadOpeningKind: "sliding-door" | "hinged-door" | "rolling-door" | "manhole" | "duct"

#DoorUse: "used" | "normally-closed" | "closed"

#DoorPurpose: "shaft-tunnel" | "cargo-tween-deck"

// BulkheadOpening is a watertight door, manhole or duct in a bulkhead under the bulkhead deck.
#BulkheadOpening: {
	// Its name.
	id!: #ID @input(neutral)
	// What it is.
	kind!: #BulkheadOpeningKind @input(claimed)
	// The spaces that it joins.
	between!: #SpacePair @input(checked,by="refusal")
	// The middle of its sill.
	at!: #Point @input(claimed,by="refusal")
	// Its clear width.
	width!: #Length @input(claimed)
	// Whether it is used at sea, normally closed, or closed for the whole voyage.
	at_sea!: #DoorUse @input(claimed)
	// A purpose for which the regulations make an exception.
	purpose?: #DoorPurpose @input(claimed)
	// Whether it is power-operated and can be closed from the bridge.
	remote_closing?: #Flag @input(claimed)
	// Whether it can be worked by hand from both sides.
	hand_gear?: #Flag @input(claimed)
	// Whether it is shown to be open or closed, on the bridge and at the door.
	indicators?: #Flag @input(claimed)
	// Seconds from the order on the bridge until it is shut, with all doors closing together.
	bridge_closing_time?: #Seconds @input(claimed)
	// Seconds from when it starts to move under power until it is shut.
	power_closing_time?: #Seconds @input(claimed)
	// Seconds to close it by hand.
	hand_closing_time?: #Seconds @input(claimed)
	// Seconds for which its alarm sounds before it moves; 0 if it has none.
	warning_time?: #Seconds @input(claimed)
	// The list, to either side, against which it can be closed.
	closes_against_list?: #Angle @input(claimed)
}

#ValveType: "screw-down" | "butterfly" | "remote-controlled" | "other" | "none"

#ValveMaterial: "steel" | "bronze" | "ductile" | "cast-iron"

// ForepeakPipe pierces the collision bulkhead under the bulkhead deck.
#ForepeakPipe: {
	// Its name.
	id!: #ID @input(neutral)
	// The forepeak tank that it serves.
	tank!: #ID @input(claimed)
	// Its valve at the bulkhead. A remote-controlled one is normally closed, and closes or can be closed by hand if its control fails.
	valve!: #ValveType @input(claimed)
	// The space that holds the valve.
	valve_space!: #ID @input(claimed)
	// Whether the valve is worked from above the bulkhead deck.
	worked_from_above_deck!: #Flag @input(claimed)
	// What the valve is made of.
	material!: #ValveMaterial @input(claimed)
}

// SternTube is one propeller shaft's way through the hull.
#SternTube: {
	// Its name.
	id!: #ID @input(neutral)
	// The watertight space that encloses the tube.
	space!: #ID @input(claimed)
	// The space into which its gland would leak.
	gland_space!: #ID @input(claimed)
}

#ShellOpeningKind: "sidescuttle" | "port"

#Deadlight: "hinged" | "portable" | "none"

// ShellOpening is a sidescuttle, or a gangway, cargo or fuelling port.
#ShellOpening: {
	// Its name.
	id!: #ID @input(neutral)
	// What it is.
	kind!: #ShellOpeningKind @input(claimed)
	// The space behind it.
	space!: #ID @input(checked,by="refusal")
	// Its lowest point.
	sill!: #Point @input(claimed,by="refusal")
	// Whether a sidescuttle cannot be opened without the master's consent.
	locked?: #Flag @input(claimed)
	// Whether a sidescuttle cannot be opened at all.
	fixed?: #Flag @input(claimed)
	// A sidescuttle's inside deadlight.
	deadlight?: #Deadlight @input(claimed)
	// Whether the space is for passengers other than steerage, and the Load Line Convention asks no fixed deadlight there.
	passenger_cabin?: #Flag @input(claimed)
}

// FloodingDetection is the system that reports water under the bulkhead deck.
#FloodingDetection: {
	// Whether its alarm can be heard.
	audible!: #Flag @input(claimed)
	// Whether its alarm can be seen.
	visual!: #Flag @input(claimed)
	// Its sensors.
	sensors!: [...#Sensor] @input(claimed)
	// Tanks with level monitoring of their own that is shown on the bridge.
	level_monitored?: [...#ID] @input(claimed)
	// Spaces whose inner structure would hold back the flow of water. An empty list states that there are none.
	restricted_flow?: [...#ID] @input(claimed)
}

// Sensor detects water in one space.
#Sensor: {
	// Its name.
	id!: #ID @input(neutral)
	// The space.
	space!: #ID @input(checked,by="refusal")
	// Where it is.
	at!: #Point @input(claimed,by="refusal")
}
