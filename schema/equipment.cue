package schema

// a time in hours, 0 or more
#Hours: number & >=0 & <=1e4

// a time in minutes, 0 or more
#Minutes: number & >=0 & <=1e6

// Bilge is the bilge pumping system.
#Bilge: {
	// The power pumps on the bilge main, with any sanitary, ballast or general service pump that is connected to it.
	pumps!: [...#BilgePump]
	// Spaces under the bulkhead deck that the system cannot drain. An empty list states that there are none.
	undrained!: [...#ID]
	// The inside diameter of the main.
	main_bore?: #Millimetres
	// Whether that is the standard size nearest to the rule's.
	nearest_standard_size?: #Flag
	// Whether enclosed cargo spaces on the bulkhead deck drain inboard, although the freeboard does not demand it.
	deck_drains_inboard?: #Flag
}

#PumpDrive: "independent" | "main-engine"

// BilgePump is one power pump.
#BilgePump: {
	// Its name.
	id!: #ID
	// The space it stands in.
	space!: #ID
	// What drives it.
	drive!: #PumpDrive
	// Its capacity in m³/h.
	capacity!: #Positive
	// Whether it is an emergency pump that works under water.
	submersible?: #Flag
	// Whether its source of power lies above the bulkhead deck.
	power_above_deck?: #Flag
	// If not, the space that holds its source of power.
	power_space?: #ID
	// Its direct suction from the space it stands in.
	direct_suction?: #DirectSuction
}

// DirectSuction bypasses the bilge main.
#DirectSuction: {
	// The side it draws from.
	side!: #Side
	// Its inside diameter.
	bore!: #Millimetres
}

// SteeringGear is the main gear with what backs it up.
#SteeringGear: {
	// The rudder stock's diameter at the tiller, without strengthening for ice.
	stock_diameter!: #Millimetres
	// The main gear. Its time is from 35° on one side to 30° on the other.
	main!: #RudderDrive
	// The auxiliary gear. Its time is from 15° on one side to 15° on the other.
	auxiliary?: #RudderDrive
	// The number of identical power units of the main gear.
	power_units!: #Count
	// The main gear's time with one of them out of action.
	time_with_one_unit_out?: #Seconds
	// A supply that takes over by itself when the main power fails.
	backup_power?: #BackupPower
}

// RudderDrive is what a steering gear achieves at the deepest seagoing draught.
#RudderDrive: {
	// The rudder angle that it reaches on each side.
	angle!: #Angle
	// The time to put the rudder over.
	time!: #Seconds
	// The speed ahead, in knots, at which it does so.
	speed!: #Positive
	// Whether it is power-operated.
	power_operated!: #Flag
}

// BackupPower feeds one power unit of the steering gear.
#BackupPower: {
	// The time until it takes over.
	delay!: #Seconds
	// How long it lasts.
	minutes!: #Minutes
}

#PowerSource: "generator" | "battery"

// EmergencyPower is the emergency source of electrical power.
#EmergencyPower: {
	// What it is.
	source!: #PowerSource
	// The lowest and foremost corner of the source and its switchboard.
	at!: #Point
	// Height of the uppermost continuous deck there.
	uppermost_deck!: #Length
	// Whether it depends on nothing outside it; for a generator, also for its fuel.
	self_contained!: #Flag
	// Whether it is readily reached from the open deck.
	open_deck_access!: #Flag
	// Whether it starts, and takes the load, by itself.
	automatic!: #Flag
	// How long it supplies each service, all of them together.
	hours!: #EmergencyHours
	// The list at which it gives its full power.
	list!: #Angle
	// The trim, in degrees, at which it does so.
	trim!: #Angle
	// Seconds until a generator carries the load.
	start_time?: #Seconds
	// The flashpoint of a generator's fuel, in °C.
	flashpoint?: #Number
	// How far a battery's voltage strays from the nominal while it discharges.
	voltage_variation?: #Fraction
	// How long the transitional battery lasts; 0 if there is none.
	transitional_minutes?: #Minutes
	// How long the supplementary lighting of a ro-ro passenger ship lasts, at any heel.
	supplementary_lighting_hours?: #Hours
	// Whether the ship is regularly engaged on voyages of short duration.
	short_voyages?: #Flag
}

// EmergencyHours are the periods of supply.
#EmergencyHours: {
	// Lighting at muster and embarkation stations and over the sides.
	embarkation_lighting!: #Hours
	// All other emergency lighting.
	lighting!: #Hours
	// Navigation lights and radio.
	navigation_lights!: #Hours
	// Internal communication, navigation equipment, fire detection and signals.
	communication!: #Hours
	// A fire pump; in a passenger ship also any sprinkler pump and emergency bilge pump.
	pumps!: #Hours
	// Watertight doors and the recovery of lifts, in a passenger ship.
	doors?: #Hours
}
