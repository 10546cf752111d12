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
#   - >-
#     A moment is not believed under a floor. For wind that is 95 % of the moment of the hull's own side. The
#     passengers stand at least a fifth of the breadth off centre. The craft hold, at the ship's side, six persons
#     in a rescue boat, or a quarter of that side's lifeboat places. The last two floors are our own.
package solas90.moments

import data.lib.cases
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

at_the_side := (loads.person_mass * input.particulars.breadth) / 2

least(kind) := min([heeling[kind] | some heeling in input.heeling])

wind_moment(side) := ((loads.wind_pressure * side.area) * side.arm) / loads.gravity

# Each entry is a floor, what has it, and the moment that falls short of it.
shortfalls("passengers") := [[bound, $"{ship.given.passengers} passengers give", least("passengers")] |
	bound := ((0.2 * input.particulars.breadth) * loads.person_mass) * ship.given.passengers
	not meets(least("passengers"), bound)
]

# A rescue boat may hang on one side only.
shortfalls("survival_craft") := array.concat(
	[[bound, "a rescue boat gives", largest("survival_craft")] |
		not free_of("survival_craft")
		bound := 6 * at_the_side
		not meets(largest("survival_craft"), bound)
	],
	[[bound, $"lifeboats for {ship.given.lifeboat_capacity} give", least("survival_craft")] |
		bound := (ship.given.lifeboat_capacity / 8) * at_the_side
		not meets(least("survival_craft"), bound)
	],
)

shortfalls("wind") := [[wind_moment(side.hull), "the hull alone gives", heeling.wind] |
	some side in input.survey.windage
	some heeling in input.heeling
	heeling.condition == side.condition
	not cases.conditions[side.condition].trial
	not meets(heeling.wind, 0.95 * wind_moment(side.hull))
]

judge(kind) := finding.missing($"heeling_moments.{kind} or {sources[kind]}", unknown) if {
	not known(kind)
	unknown := $"the {names[kind]} moment is not known"
} else := finding.undecided($"the muster areas leave {ceil(unplaced)} passengers without room; list all the areas") if {
	kind == "passengers"
	not meets(0, unplaced)
} else := finding.undecided($"the {names[kind]} moment is zero, but the ship has that load; give its value") if {
	largest(kind) == 0
	not free_of(kind)
} else := finding.undecided($"{field(kind)} gives {fixed(moment, 1)} t·m, but {cause} at least {fixed(bound, 1)}") if {
	[bound, cause, moment] := max(shortfalls(kind))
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
