# METADATA
# description: The claims on the ship's hull, loading, openings and equipment that eased a rule.
package submission.claimed_design

import data.lib.service
import data.plan.instruments
import data.solas2009.scope as solas2009
import data.solas90.permeability
import data.submission.bearing
import data.submission.free_surfaces
import data.submission.layout
import data.submission.light_draught

given := input.submission

stability := "every criterion of stability"

drier := [space.use | some space in input.spaces; permeability.by_use[space.use] < permeability.by_use.void]

eased["conditions"] := stability if bearing.stability

eased["hull.bodies"] := stability if bearing.stability

# What stands on the deck gives buoyancy only if it is tight.
eased["hull"] := "the range of stability" if {
	bearing.stability
	not meets(given.dimensions.bulkhead_deck, input.survey.top)
}

eased["water_density"] := stability if {
	bearing.stability
	given.water_density > 1.025
}

eased["dimensions.lightship_draught"] := stability if light_draught.lightship_counts

# A rudder stock further aft would make the ship long enough for the index.
eased["dimensions.aft_perpendicular"] := "which rules apply" if {
	"solas2009" in instruments.running
	solas2009.no_damage_rules
	not meets(input.particulars.length, solas2009.shortest_cargo_ship)
	meets(input.particulars.forward_perpendicular - input.survey.ends[0], solas2009.shortest_cargo_ship)
}

eased["spaces"] := "the permeabilities" if {
	bearing.damage
	drier != []
}

eased["pipes"] := "the spread of flooding" if bearing.damage

eased["boundaries"] := "the spread of flooding" if {
	bearing.damage
	given.boundaries[0]
}

eased["model_tests"] := "the height of water on deck" if given.model_tests[0]

eased["ship.bilge_keel_area"] := "the heeling moments" if bearing.intact

eased[field] := "the range of stability" if {
	bearing.stability
	some field in ["openings", "critical_points"]
}

eased[field] := "the equalization of flooding" if {
	bearing.damage
	given.cross_flooding[0]
	some field in ["cross_flooding", "air_pipes"]
}

eased[field] := "the height of water on deck" if {
	instruments.water_on_deck
	some field in ["barriers", "hanging_decks", "freeing_ports", "deck_drainage", "ship.breadth_before_widening"]
}

eased[field] := "the heeling moments" if {
	bearing.moments
	some field in ["heeling_moments", "muster_areas", "survival_craft", "wind_profile"]
}

eased[field] := "the rules on fittings and equipment" if {
	bearing.arrangement
	some field in [
		"bulkhead_openings", "forepeak_pipes", "stern_tubes", "shell_openings", "flooding_detection",
		"bilge", "steering_gear", "emergency_power", "ship.service_speed",
	]
}

eased[field] := "what only a surveyor or the Administration can judge" if {
	some field in ["certificate", "declarations", "decisions"]
	count(given[field]) > 0
}

unlisted := count(input.barriers) - count(object.get(given, "barriers", []))

unstated["barriers"] := "tight and as high as their spaces" if unlisted > 0

tally(names) := concat(", ", [$"{count([1 | some other in names; other == name])} {name}" |
	some name in {name | some name in names}
])

# The spaces whose use keeps a rule away from them.
set_aside["the double bottom"] := $"{tally(names)} with no double bottom" if {
	names := [space.use | some space in layout.bottomless]
	names != []
}

set_aside["the height of water on deck"] := $"{tally(names)} on the bulkhead deck" if {
	instruments.water_on_deck
	names := [space.use | some space in layout.on_deck; space.use != "ro-ro"]
	names != []
}

uses := [{"field": "spaces.use", "value": value, "eased": what} | some what, value in set_aside]

kgs := [condition.kg | some condition in given.conditions]

kg_span := $"{min(kgs)}" if {
	min(kgs) == max(kgs)
} else := $"{min(kgs)} to {max(kgs)}"

in_kg := [condition.id | some condition in given.conditions; condition.kg_includes_free_surfaces]

correction := max([condition.free_surface_correction | some condition in input.conditions])

surfaces := $"free surfaces up to {fixed(correction, 3)} m, and included in the KG of {concat(", ", in_kg)}" if {
	correction > 0
	in_kg != []
} else := $"free surfaces up to {fixed(correction, 3)} m" if {
	correction > 0
} else := "free surfaces included" if {
	in_kg != []
} else := "no tanks and no free surfaces" if {
	count(free_surfaces.tanks) == 0
} else := "no free surfaces"

worded["conditions"] := $"draught up to {fixed(input.particulars.draught, 2)} m, KG {kg_span} m, {surfaces}"

worded["hull"] := $"buoyant up to {fixed(input.survey.top, 2)} m"

worded["spaces"] := tally(drier)

worded["barriers"] := $"{count(given.barriers)} listed, and {unlisted} taken as {unstated.barriers}" if {
	unstated.barriers
}

one_way := [opening.id | some opening in given.openings; opening.one_way]

worded["openings"] := $"{closures}; one-way: {concat(", ", one_way)}" if {
	one_way != []
} else := closures

closures := tally([opening.type | some opening in given.openings]) if given.openings[0]

worded["boundaries"] := tally([boundary.class | some boundary in given.boundaries])

worded["heeling_moments"] := concat(", ", [$"{replace(kind, "_", " ")} {moment} t·m" |
	some kind, moment in given.heeling_moments
])

worded["wind_profile"] := $"{max([corner[1] | some corner in given.wind_profile])} m high"

worded["service.sea_areas"] := $"waves up to {highest} m" if {
	highest := max([area.significant_wave_height | some area in service.given.sea_areas])
}

worded["deck_drainage"] := $"height factor {given.deck_drainage.height_factor}"
