# METADATA
# description: Tells the engine what to compute. Every figure in it comes from the clause that prescribes it.
package plan

import data.circ574.criteria
import data.circ574.ratio
import data.eu_2003_25.adjusted_curve
import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.eu_2003_25.section_b
import data.is_code.weather
import data.lib.convention
import data.plan.basin_tests
import data.plan.instruments
import data.plan.probabilistic
import data.solas2009.heeling
import data.solas90.deck_steps
import data.solas90.equalization
import data.solas90.extent
import data.solas90.lengths
import data.solas90.moments
import data.solas90.permeability
import data.solas90.second_bulkhead
import data.solas90.stages
import data.solas90.standard
import data.solas90.steps
import data.solas90.upgrade
import data.stockholm.drainage
import data.stockholm.freeing_ports
import data.stockholm.water_on_deck
import data.stockholm.wave_height

# The deterministic rules name no default for the passengers' moment, so theirs are the loads wherever they run.
loads := heeling.loads if {
	not instruments.deterministic
	count(instruments.methods) > 0
} else := moments.loads

basics := {"permeabilities": permeability.table, "loads": loads, "cross_flooding": equalization.method}

reach := {"length": extent.length, "penetration": extent.penetration}

side_damage(compartments) := object.union(reach, {"compartments": compartments, "main_compartments": compartments})

own_damage := object.union_n([
	side_damage(standard.examined),
	{"main_compartments": standard.whole},
	{"relieved_steps": steps.relieved | steps.relieved != []},
])

drainage_factor := drainage.claimed if {
	instruments.water_on_deck
	every name in instruments.water_rules {
		drainage.allowed(name)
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

damage_extras["water_on_deck"] := water(wave_height.in_use) if instruments.water_on_deck

damage_extras["stages"] := stages.plan if not upgrade.out_of_reach

# The compartment standard turns on the factor of subdivision, so the volumes come first.
measurements["subdivision"] := reach if {
	needs_factor
	not convention.new_chapter
}

needs_factor if instruments.deterministic

needs_factor if "circ574" in instruments.running

# The deadlines turn on A/Amax, so that comes next.
measurements["a_amax"] := ratio.plan if {
	"circ574" in instruments.running
	not ratio.exempt
}

awaited contains name if {
	some name, _ in measurements
	not input[name]
}

standard_known if {
	instruments.deterministic
	count(awaited) == 0
}

studies["floodable_lengths"] := sort(requests) if {
	instruments.old_passenger_ship
	input.subdivision
	requests := ((lengths.requests | second_bulkhead.requests) | deck_steps.requests) | steps.requests
}

studies["damage"] := object.union(own_damage, damage_extras) if standard_known

dry_damage := object.union(own_damage, object.filter(damage_extras, ["stages"])) if standard_known

studies["arrangement"] if count(instruments.running & {"solas90", "solas2009"}) > 0

studies["model_tests"] := basin_tests.submitted(dry_damage) if input.submission.model_tests

studies["indices"] := probabilistic.indices

studies["survivals"] := probabilistic.survivals

studies["intact"] := {"loads": intact_loads, "gust_factor": weather.gust_factor} if "is-code" in instruments.running

studies["submitted"] := {
	"curves": [object.filter(curve(object.get(given, "wave_height", null)), ["permeabilities", "damage"]) |
		some given in input.submission.submitted.gz
	],
	"indices": [probabilistic.index_plan(given.method) | some given in input.submission.submitted.indices],
} if {
	input.submission.submitted
}

intact_loads := object.union(heeling.loads, {"wind_pressure": weather.pressure, "gravity": moments.loads.gravity})

# METADATA
# description: The plan of a check.
check := object.union_n([basics, measurements, studies])

# METADATA
# description: The plan of one curve, with water on deck at a wave height unless that is null.
curve(hs) := object.union(basics, {"permeabilities": table | table := probabilistic.permeabilities}) if {
	hs == null
} else := object.union(basics, {"damage": object.union(side_damage(1), {"water_on_deck": water(hs)})})

# METADATA
# description: The plan of a list of damages, to a compartment standard unless that is null.
damages(compartments) := object.union(basics, {"damage": side_damage(compartments)}) if {
	compartments != null
} else := object.union_n([basics, measurements, {"damage": own_damage | standard_known}])

# METADATA
# description: The plan of one index, by the method that governs the ship if the given one is empty.
index(method) := object.union_n([basics, {"subdivision": reach}, {"a_amax": wanted | wanted := ratio.plan}]) if {
	probabilistic.method_or_own(method) == "circ574"
} else := object.union(basics, {"indices": [probabilistic.index_plan(probabilistic.method_or_own(method))]})

# METADATA
# description: The plan of the damages that a model test would have to cover.
model_test(asked) := object.union_n([basics, measurements, {"model_tests": tests |
	tests := basin_tests.proposed(dry_damage, asked)
}])

passed_over(option) if options.chosen != option

# The options that Annex III reports on: the chosen one, or all that are open.
reported contains option if {
	"eu-2003-25" in instruments.running
	some option in options.open
	not passed_over(option)
}

# METADATA
# description: The plan of the data of the directive's Annex III.
notification := object.union_n([
	basics,
	measurements,
	{key: studies[key] | "section-a" in reported; some key in ["damage", "model_tests"]},
	{"tested_wave_height": proof.test.given.significant_wave_height | proof.stands_in},
	{"indices": [object.union(probabilistic.index_plan("solas2020"), required) |
		count(reported - {"section-a"}) > 0
		required := {"required": section_b.required | "section-b" in reported}
	]},
])

# METADATA
# description: The rules that a limiting KG must meet.
limiting := [
	"solas90/8.2.3.1", "solas90/8.2.3.2", "solas90/8.2.3.3", "solas90/8.2.4", "solas90/8.5", "solas90/8.6",
	"solas92-cargo/25-8", "solas2009/5-1", "is-code",
	"stockholm/1.1", "stockholm/2.3", "stockholm/2.5.2",
	"eu-2003-25/1.1", "eu-2003-25/2.3", "eu-2003-25/2.5.2", "eu-2003-25/annex-ii-1.1", "eu-2008-draft/3",
	"stockholm/1.6", "eu-2003-25/annex-ii-3.4",
]

# METADATA
# scope: document
# description: The cases that fall short, for the engine's searches over KG.
short_of("circ574") := criteria.unmet

short_of("solas90") := adjusted_curve.short_of_solas90
