# METADATA
# description: Tells the engine what to compute. Every figure in it comes from the clause that prescribes it.
package plan

import data.lib.answer
import data.plan.instruments
import data.solas90.extent
import data.solas90.moments
import data.solas90.permeability
import data.solas90.standard
import data.stockholm.drainage
import data.stockholm.freeing_ports
import data.stockholm.water_on_deck
import data.stockholm.wave_height

basics := {"permeabilities": permeability.table, "loads": moments.loads}

side_damage(compartments) := {"length": extent.length, "penetration": extent.penetration, "compartments": compartments}

drainage_factor := drainage.claimed if {
	instruments.water_on_deck
	every name in instruments.water_rules {
		answer.decided(name, "1.2")
	}
} else := 1

water(hs) := {
	"significant_wave_height": hs,
	"height": drainage_factor * wave_height.height_for(hs),
	"low_freeboard": water_on_deck.low_freeboard,
	"high_freeboard": water_on_deck.high_freeboard,
	"in_way_of_damage": "eu-2003-25" in instruments.water_rules,
	"drained": freeing_ports.drained,
}

damage := object.union(side_damage(standard.examined), {"water_on_deck": water(wave_height.in_use)}) if {
	instruments.water_on_deck
} else := side_damage(standard.examined)

studies["damage"] := damage if instruments.deterministic

# METADATA
# description: The plan of a check.
check := object.union(basics, studies)

# METADATA
# description: The plan of one curve, with water on deck at a wave height unless that is null.
curve(hs) := basics if {
	hs == null
} else := object.union(basics, {"damage": object.union(side_damage(1), {"water_on_deck": water(hs)})})

# METADATA
# description: The plan of a list of damages, to a compartment standard unless that is null.
damages(compartments) := object.union(basics, {"damage": side_damage(compartments)}) if {
	compartments != null
} else := object.union(basics, {"damage": side_damage(standard.examined)}) if {
	instruments.deterministic
} else := basics
