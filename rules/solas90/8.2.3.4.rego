# METADATA
# title: Heeling moments
# description: >-
#   Passengers of 75 kg crowd four to the square metre on one side of the muster decks. All craft on the low side
#   are swung out fully loaded. Wind of 120 N/m² acts on the lateral area, with its arm from half the draught.
# custom:
#   id: solas90/8.2.3.4
#   citation: SOLAS II-1/8.2.3.4 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
#   interpretations:
#   - >-
#     Where a moment is both given and computed, the larger counts.
#   - >-
#     Passengers and the persons in the craft are taken to come from the centreline.
package solas90.moments

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.sjofs_1997_2.scope as sweden
import data.solas90.upgrade
import data.stockholm.scope as stockholm

loads := {"person_mass": 0.075, "crowd_density": 4, "wind_pressure": 120, "gravity": 9810}

sources := {"passengers": "muster_areas", "survival_craft": "survival_craft", "wind": "wind_profile"}

names := {"passengers": "crowding", "survival_craft": "launching", "wind": "wind"}

greatest(heeling) := max([object.get(heeling, kind, 0) | some kind, _ in sources])

known(kind) if {
	count(input.heeling) > 0
	every heeling in input.heeling {
		is_number(heeling[kind])
	}
}

all_known if {
	every kind, _ in sources {
		known(kind)
	}
}

largest(kind) := max([heeling[kind] | some heeling in input.heeling])

# A ship with no lifeboat places that lists no craft has stated that it launches none from davits.
free_of("survival_craft") if {
	input.submission.survival_craft == []
	object.get(ship.given, "lifeboat_capacity", 0) == 0
}

unplaced := max([heeling.passengers_unplaced | some heeling in input.heeling])

judge(kind) := finding.missing($"heeling_moments.{kind} or {sources[kind]}", unknown) if {
	not known(kind)
	unknown := $"the {names[kind]} moment is not known"
} else := finding.undecided($"the muster areas leave {ceil(unplaced)} passengers without room; list all the areas") if {
	kind == "passengers"
	not meets(0, unplaced)
} else := finding.undecided($"the {names[kind]} moment is zero, but the ship has that load; give its value") if {
	largest(kind) == 0
	not free_of(kind)
} else := object.union(finding.pass($"{names[kind]}: up to {fixed(largest(kind), 1)} t·m"), {"actual": largest(kind)})

field(kind) := sources[kind] if {
	input.submission[sources[kind]]
} else := $"heeling_moments.{kind}"

exempt := upgrade.out_of_reach

# Water on deck can fall due before SOLAS 90 does, and its lever rests on the same moments.
dormant := upgrade.deferral if not true in {stockholm.applicability.applies, sweden.applicability.applies}

findings := [finding.at(finding.of(judge(kind), named), field(kind)) |
	some kind, _ in sources
	named := quantity.new($"{kind}_moment", replace($"{kind} moment", "_", " "), "t·m")
]

methods := {
	"passengers": $"Σ {loads.person_mass} t × y, at {loads.crowd_density} per m² from the side inwards",
	"survival_craft": $"Σ mass × outreach + persons × {loads.person_mass} t × y",
	"wind": $"{loads.wind_pressure} N/m² × area × arm / g",
}

method(kind) := methods[kind] if {
	input.submission[sources[kind]]
} else := "as submitted"

steps(subject) := [finding.at(step, field(kind)) |
	some heeling in input.heeling
	heeling.condition == object.get(subject, "condition", heeling.condition)
	heeling.side == object.get(subject, "side", heeling.side)
	some kind, _ in sources
	name := replace($"{kind} moment, {heeling.condition}, to {heeling.side}", "_", " ")
	step := finding.step(name, method(kind), heeling[kind], "t·m")
]

workings(subject) := steps(subject)
