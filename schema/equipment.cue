package schema

// a time in hours, 0 or more
#Hours: number & >=0 & <=1e4

// a time in minutes, 0 or more
#Minutes: number & >=0 & <=1e6

// Bilge is the bilge pumping system.
#Bilge: {
	// The power pumps on the bilge main, with any sanitary, ballast or general service pump that is connected to it.
	pumps!: [...#BilgePump] @input(claimed)
	// Spaces under the bulkhead deck that the system cannot drain. An empty list states that there are none.
	undrained!: [...#ID] @input(claimed)
	// The inside diameter of the main.
	main_bore?: #Millimetres @input(claimed)
	// Whether that is the standard size nearest to the rule's.
	nearest_standard_size?: #Flag @input(claimed)
	// Whether enclosed cargo spaces on the bulkhead deck drain inboard, although the freeboard does not demand it.
	deck_drains_inboard?: #Flag @input(claimed)
}

#PumpDrive: "independent" | "main-engine"

// BilgePump is one power pump.
#BilgePump: {
	// Its name.
	id!: #ID @input(neutral)
	// The space it stands in.
	space!: #ID @input(claimed)
	// What drives it.
	drive!: #PumpDrive @input(claimed)
	// Its capacity in m³/h.
	capacity!: #Positive @input(claimed)
	// Whether it is an emergency pump that works under water.
	submersible?: #Flag @input(claimed)
	// Whether its source of power lies above the bulkhead deck.
	power_above_deck?: #Flag @input(claimed)
	// If not, the space that holds its source of power.
	power_space?: #ID @input(claimed)
	// Its direct suction from the space it stands in.
	direct_suction?: #DirectSuction @input(section)
}

// DirectSuction bypasses the bilge main.
#DirectSuction: {
	// The side it draws from.
	side!: #Side @input(claimed)
	// Its inside diameter.
	bore!: #Millimetres @input(claimed)
}

// SteeringGear is the main gear with what backs it up.
#SteeringGear: {
	// The rudder stock's diameter at the tiller, without strengthening for ice.
	stock_diameter!: #Millimetres @input(claimed)
	// The main gear. Its time is from 35° on one side to 30° on the other.
	main!: #RudderDrive @input(section)
	// The auxiliary gear. Its time is from 15° on one side to 15° on the other.
	auxiliary?: #RudderDrive @input(section)
	// The number of identical power units of the main gear.
	power_units!: #Count @input(claimed)
	// The main gear's time with one of them out of action.
	time_with_one_unit_out?: #Seconds @input(claimed)
	// A supply that takes over by itself when the main power fails.
	backup_power?: #BackupPower @input(section)
}

// RudderDrive is what a steering gear achieves at the deepest seagoing draught.
#RudderDrive: {
	// The rudder angle that it reaches on each side.
	angle!: #Angle @input(claimed)
	// The time to put the rudder over.
	time!: #Seconds @input(claimed)
	// The speed ahead, in knots, at which it does so.
	speed!: #Positive @input(claimed)
	// Whether it is power-operated.
	power_operated!: #Flag @input(claimed)
}

// BackupPower feeds one power unit of the steering gear.
#BackupPower: {
	// The time until it takes over.
	delay!: #Seconds @input(claimed)
	// How long it lasts.
	minutes!: #Minutes @input(claimed)
}

#PowerSource: "generator" | "battery"

// EmergencyPower is the emergency source of electrical power.
#EmergencyPower: {
	// What it is.
	source!: #PowerSource @input(claimed)
	// The lowest and foremost corner of the source and its switchboard.
	at!: #Point @input(claimed,by="submission/positions")
	// Height of the uppermost continuous deck there.
	uppermost_deck!: #Length @input(claimed,by="submission/positions")
	// Whether it depends on nothing outside it; for a generator, also for its fuel.
	self_contained!: #Flag @input(claimed)
	// Whether it is readily reached from the open deck.
	open_deck_access!: #Flag @input(claimed)
	// Whether it starts, and takes the load, by itself.
	automatic!: #Flag @input(claimed)
	// How long it supplies each service, all of them together.
	hours!: #EmergencyHours @input(section)
	// The list at which it gives its full power.
	list!: #Angle @input(claimed)
	// The trim, in degrees, at which it does so.
	trim!: #Angle @input(claimed)
	// Seconds until a generator carries the load.
	start_time?: #Seconds @input(claimed)
	// The flashpoint of a generator's fuel, in °C.
	flashpoint?: #Number @input(claimed)
	// How far a battery's voltage strays from the nominal while it discharges.
	voltage_variation?: #Fraction @input(claimed)
	// How long the transitional battery lasts; 0 if there is none.
	transitional_minutes?: #Minutes @input(claimed)
	// How long the supplementary lighting of a ro-ro passenger ship lasts, at any heel.
	supplementary_lighting_hours?: #Hours @input(claimed)
	// Whether the ship is regularly engaged on voyages of short duration.
	short_voyages?: #Flag @input(claimed)
}

// EmergencyHours are the periods of supply.
#EmergencyHours: {
	// Lighting at muster and embarkation stations and over the sides.
	embarkation_lighting!: #Hours @input(claimed)
	// All other emergency lighting.
	lighting!: #Hours @input(claimed)
	// Navigation lights and radio.
	navigation_lights!: #Hours @input(claimed)
	// Internal communication, navigation equipment, fire detection and signals.
	communication!: #Hours @input(claimed)
	// A fire pump; in a passenger ship also any sprinkler pump and emergency bilge pump.
	pumps!: #Hours @input(claimed)
	// Watertight doors and the recovery of lifts, in a passenger ship.
	doors?: #Hours @input(claimed)
}
