# METADATA
# description: Type, dates and complement, as the instruments define them.
package lib.ship

given := input.submission.ship

passenger_types := {"passenger", "ro-ro-passenger"}

tanker_types := {"tanker", "oil-tanker", "chemical-tanker", "gas-carrier"}

ro_ro_passenger if given.type == "ro-ro-passenger"

passenger if given.type in passenger_types

tanker if given.type in tanker_types

# SOLAS II-1/1.3.3: a cargo ship that becomes a passenger ship counts as built when the conversion starts.
constructed := given.conversion.started if {
	passenger
	not given.conversion.from in passenger_types
} else := given.keel_laid

persons := given.passengers + given.crew

# METADATA
# description: Whether the ship is certified for that many persons; null if the submission leaves it open.
carries(number) if {
	object.get(given, "passengers", 0) + object.get(given, "crew", 0) >= number
} else := false if {
	is_number(persons)
} else := null

complement_field := "ship.crew" if {
	is_number(given.passengers)
} else := "ship.passengers"

# A/Amax as declared and by each reading of the calculation. The lowest sets the deadlines.
a_amax_values contains given.a_amax

a_amax_values contains reading.ratio if some reading in input.a_amax.readings

a_amax := min(a_amax_values)

# METADATA
# description: >-
#   The date of the first row that has no upper bound, or one above A/Amax. Without A/Amax it is the earliest.
date_by_a_amax(table) := [row.date | some row in table; not beyond(row)][0]

beyond(row) if a_amax >= row.under
