# METADATA
# title: Cross-flooding
# description: >-
#   Cross-flooding should be self-acting, and any controls must be above the bulkhead deck. The heel before it
#   must not exceed 15°, and it must end within 15 minutes. Before SOLAS 90 that heel was left to the
#   Administration.
# custom:
#   id: solas90/8.5
#   citation: SOLAS II-1/8.5
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The time follows A.266(VIII), MSC.245(83) for ships built from 12 October 2007, or MSC.362(92) from 14 June
#     2013. Their speed factor, fitting tables and air-pipe rule are not confirmed against the official texts.
#   - >-
#     Air back pressure is allowed for under all three methods. A space with no air pipe has an unknown time.
#   - >-
#     The first head is that over the outlet before equalization. A last head remains only if the space fills to
#     its top.
#   - >-
#     The time runs from the damage, so it includes that for opening a valve. Where the formula does not reach (a
#     chain or branch, devices that open at different times, or one that comes out of the water) the flow is
#     followed in time with the same losses.
#   - >-
#     Only a device listed in cross_flooding, with each end at its space, earns credit. A tank that it leads into
#     is tried full too.
package solas90.equalization

import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas90.extent
import data.solas90.scope
import data.solas90.standard
import data.solas90.upgrade

most_heel := 15

most_seconds := 900

method := "MSC.362" if {
	min([ship.constructed, input.as_of]) >= "2013-06-14"
} else := "MSC.245" if {
	min([ship.constructed, input.as_of]) >= "2007-10-12"
} else := "A.266"

heel_before := quantity.new("heel_before_equalization", "heel before equalization", "deg")

time_taken := quantity.new("equalization_time", "time to equalize", "s")

judge_heel(case) := require.at_most(case.subject, heel_before, case.equalization.heel_before, most_heel) if {
	upgrade.meets_solas90
} else := finding.doubted(found, "pass", "before SOLAS 90 it is for the Administration to accept") if {
	found := finding.computed(case.subject, heel_before, case.equalization.heel_before, "with the damaged side flooded")
}

timed_by(case) := $"by simulation in time, with the losses of {method}" if {
	case.equalization.simulated
} else := $"by {method}"

judge_time(case, limit) := object.union(found, {"unconfirmed": true, "note": timed_by(case)}) if {
	found := require.at_most(case.subject, time_taken, case.equalization.time, limit)
} else := object.union(lost, {"subject": case.subject, "quantity": time_taken}) if {
	case.residual.end == "lost"
} else := object.union(unvented, {"subject": case.subject, "quantity": time_taken}) if {
	some flow in case.equalization.flows
	flow.effective_area == 0
} else := object.union(stops_short, {"subject": case.subject, "quantity": time_taken})

lost := finding.not_applicable("the ship is lost")

unvented := finding.missing("air_pipes", "the time is unknown, as a space that fills has no air pipe")

stops_short := finding.missing("cross_flooding", "followed in time, the cross-flooding does not reach the final state")

judge_device(i, device) := finding.at(finding.pass("it is self-acting"), $"cross_flooding[{i}]") if {
	device.self_acting
} else := finding.stated(device, "controls_above_deck", field, "its controls are above the bulkhead deck") if {
	device.self_acting == false
	field := $"cross_flooding[{i}].controls_above_deck"
} else := finding.missing($"cross_flooding[{i}].self_acting", "it is not stated whether it is self-acting")

operations := [finding.about(judge_device(i, device), device.id, quantity.matter("operation")) |
	some i, device in input.submission.cross_flooding
]

untimed := [finding.about(found, device.id, quantity.matter("opening_time")) |
	some i, device in input.submission.cross_flooding
	device.self_acting == false
	not "opening_time" in object.keys(device)
	found := finding.missing($"cross_flooding[{i}].opening_time", "the times leave out the opening of its valve")
]

devices := array.concat(operations, untimed)

equalized := [case | some case in input.cases; case.equalization]

judged := standard.weighed([found |
	some case in equalized
	some found in [judge_heel(case), judge_time(case, most_seconds)]
])

exempt := reason if {
	reason := scope.not_passenger
} else := "the ship has no cross-flooding" if {
	devices == []
}

findings := array.concat(devices, finding.complete(judged, 2 * count(equalized)))

flow_steps(flow) := [
	finding.step($"Wf into {flow.space}", "its water in the final state", flow.volume, "m³"),
	finding.step("H0", "the sea over the outlet before equalization", flow.first_head, "m"),
	finding.step("hf", "the sea over the top of the space in the final state", flow.last_head, "m"),
	finding.at(finding.step("S·F", "Σ S/√Σk, with air back pressure", flow.effective_area, "m²"), "cross_flooding"),
]

time_steps(flow) := array.concat(
	[finding.step("valves open", "the latest opening_time", flow.delay, "s") | flow.delay > 0],
	[finding.step("time", "2 Wf / (S·F √(2g) (√H0 + √hf))", seconds, "s") | seconds := flow.time],
)

total_steps(case) := [finding.step("time in all", timed_by(case), seconds, "s") | seconds := case.equalization.time]

workings(subject) := array.flatten([extent.case_steps(subject, case.residual), flows, total_steps(case)]) if {
	case := cases.of(subject)
	flows := [step |
		some flow in case.equalization.flows
		some step in array.concat(flow_steps(flow), time_steps(flow))
	]
}
