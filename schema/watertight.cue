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
	id!: #ID
	// What it is.
	kind!: #BulkheadOpeningKind
	// The spaces that it joins.
	between!: #SpacePair
	// The middle of its sill.
	at!: #Point
	// Its clear width.
	width!: #Length
	// Whether it is used at sea, normally closed, or closed for the whole voyage.
	at_sea!: #DoorUse
	// A purpose for which the regulations make an exception.
	purpose?: #DoorPurpose
	// Whether it is power-operated and can be closed from the bridge.
	remote_closing?: #Flag
	// Whether it can be worked by hand from both sides.
	hand_gear?: #Flag
	// Whether it is shown to be open or closed, on the bridge and at the door.
	indicators?: #Flag
	// Seconds from the order on the bridge until it is shut, with all doors closing together.
	bridge_closing_time?: #Seconds
	// Seconds from when it starts to move under power until it is shut.
	power_closing_time?: #Seconds
	// Seconds to close it by hand.
	hand_closing_time?: #Seconds
	// Seconds for which its alarm sounds before it moves; 0 if it has none.
	warning_time?: #Seconds
	// The list, to either side, against which it can be closed.
	closes_against_list?: #Angle
}

#ValveType: "screw-down" | "butterfly" | "remote-controlled" | "other" | "none"

#ValveMaterial: "steel" | "bronze" | "ductile" | "cast-iron"

// ForepeakPipe pierces the collision bulkhead under the bulkhead deck.
#ForepeakPipe: {
	// Its name.
	id!: #ID
	// The forepeak tank that it serves.
	tank!: #ID
	// Its valve at the bulkhead. A remote-controlled one is normally closed, and closes or can be closed by hand if its control fails.
	valve!: #ValveType
	// The space that holds the valve.
	valve_space!: #ID
	// Whether the valve is worked from above the bulkhead deck.
	worked_from_above_deck!: #Flag
	// What the valve is made of.
	material!: #ValveMaterial
}

// SternTube is one propeller shaft's way through the hull.
#SternTube: {
	// Its name.
	id!: #ID
	// The watertight space that encloses the tube.
	space!: #ID
	// The space into which its gland would leak.
	gland_space!: #ID
}

#ShellOpeningKind: "sidescuttle" | "port"

#Deadlight: "hinged" | "portable" | "none"

// ShellOpening is a sidescuttle, or a gangway, cargo or fuelling port.
#ShellOpening: {
	// Its name.
	id!: #ID
	// What it is.
	kind!: #ShellOpeningKind
	// The space behind it.
	space!: #ID
	// Its lowest point.
	sill!: #Point
	// Whether a sidescuttle is fixed, or cannot be opened without the master's consent.
	locked?: #Flag
	// A sidescuttle's inside deadlight.
	deadlight?: #Deadlight
	// Whether the space is for passengers other than steerage, and the Load Line Convention asks no fixed deadlight there.
	passenger_cabin?: #Flag
}

// FloodingDetection is the system that reports water under the bulkhead deck.
#FloodingDetection: {
	// Whether its alarm can be heard.
	audible!: #Flag
	// Whether its alarm can be seen.
	visual!: #Flag
	// Its sensors.
	sensors!: [...#Sensor]
	// Tanks with level monitoring of their own that is shown on the bridge.
	level_monitored?: [...#ID]
	// Spaces whose inner structure would hold back the flow of water. An empty list states that there are none.
	restricted_flow?: [...#ID]
}

// Sensor detects water in one space.
#Sensor: {
	// Its name.
	id!: #ID
	// The space.
	space!: #ID
	// Where it is.
	at!: #Point
}
