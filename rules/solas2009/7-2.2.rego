# METADATA
# title: Intermediate stages and equalization
# description: >-
#   In a passenger ship s falls if a stage has under 0.05 m of lever or 7° of range, and is zero beyond 15° of
#   heel. Cross-flooding has 10 minutes. From 2020 this covers cargo ships with cross-flooding too, up to 30° of
#   heel.
# custom:
#   id: solas2009/7-2.2
#   citation: SOLAS II-1/7-2.2 and 7-2.5
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The spaces that a breach opens flood at once. There are stages only where cross-flooding, an opening or a
#     boundary holds the water back, and they are then those of rule solas90/8.2.4.
#   - >-
#     Cross-flooding through open devices without valves is instant if all of it ends within 60 s; otherwise the
#     first stage is the state at 60 s, with every valve shut. If it takes over 10 minutes from the damage, the state
#     at that time must do as a final one too. These come from explanatory notes that are not confirmed against the
#     official text.
#   - >-
#     Where flooding may spread, the lesser of s with it and without it counts. The state before a boundary gives
#     way is only a stage if the sea stands over its collapse head and its area fills the room within 10 minutes.
#     It must otherwise do as a final one.
#   - >-
#     That openings count in every stage for passenger ships of the 2024 edition is not confirmed against the
#     official text.
package solas2009.intermediate

import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas2009.scope
import data.solas90.equalization
import data.solas90.stages

instant := 60

longest := 600

common := {"fractions": stages.fractions, "target": {"range": 7, "lever": 0.05}, "instant": instant}

plan(method) := object.union(common, {"heel": 15, "openings": method == "solas2024"}) if {
	ship.passenger
} else := object.union(common, {"heel": 30, "openings": false}) if {
	method != "solas2009"
	equalization.devices != []
}

unvented := {space |
	some device in input.submission.cross_flooding
	some space in device.between
} - {pipe.space | some pipe in input.submission.air_pipes}

exempt := reason if {
	reason := scope.no_damage_rules
} else := "the ship has no cross-flooding; the stages enter the index" if {
	equalization.devices == []
}

without_air := [finding.about(found, space, quantity.matter("air_pipe")) |
	some space in unvented
	found := finding.missing("air_pipes", "it has no air pipe, so cross-flooding into it earns no credit")
]

timing := finding.of(finding.pass(message), quantity.matter("timing")) if {
	message := $"times are by {equalization.method}, and by simulation for chains and branches; a case's s says which"
}

findings := array.flatten([equalization.devices, [timing], without_air])
