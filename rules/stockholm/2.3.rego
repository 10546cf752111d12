# METADATA
# title: Height and tightness of barriers
# description: >-
#   A bulkhead that confines the water must be tight enough for the drainage and strong enough for the head. It
#   must be eight times as high as the water, at least 2.2 m, and reach the underside of any lowered hanging deck.
# custom:
#   id: stockholm/2.3
#   citation: Stockholm Agreement, annex 2, paragraph 2.3
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The water height is the greatest of the cases that flood one side only.
#   - >-
#     An unlisted boundary between two ro-ro spaces on deck is judged as a barrier, at the height the model gives
#     it.
package stockholm.barrier_height

import data.lib.finding
import data.lib.quantity
import data.stockholm.intact_barriers
import data.stockholm.scope

lowest := 2.2

per_water_height := 8

damage[barrier.id] := barrier if some barrier in input.damage.barriers

confining := [barrier | some barrier in input.barriers; not idle(barrier)]

idle(barrier) if damage[barrier.id].one_side == 0

# It is given no credit for confining the water.
idle(barrier) if barrier.partial

undersides(barrier) := [deck.underside | some deck in input.submission.hanging_decks; deck.space in barrier.between]

required(barrier) := max(array.concat([lowest, by_water], undersides(barrier))) if {
	by_water := per_water_height * damage[barrier.id].water_height
}

height := quantity.new("barrier_height", "barrier height", "m")

measured(barrier) := require.at_least({"id": barrier.id}, height, barrier.height, required(barrier))

tested(barrier) if {
	measured(barrier).status == "fail"
	intact_barriers.listed[barrier.id].model_test
}

judge(barrier) := finding.about(finding.not_applicable("it rests on model tests: see 2.4"), barrier.id, height) if {
	tested(barrier)
} else := finding.noting(measured(barrier), "it is not in barriers, so it is as high as its spaces") if {
	not intact_barriers.listed[barrier.id]
} else := finding.about(unknown_decks, barrier.id, height) if {
	measured(barrier).status == "pass"
	not input.submission.hanging_decks
} else := measured(barrier)

unknown_decks := finding.missing("hanging_decks", "it must reach any hanging deck (an empty list states none)")

exempt := "no barrier confines water on the ro-ro deck" if confining == []

judged := [finding.in_list(judge(barrier), "barriers") | some barrier in confining]

findings := array.flatten([finding.complete(judged, count(confining)), leaking, tightness])

leaking := [finding.about(finding.at(found, $"boundaries[{i}]"), barrier.id, quantity.matter("tightness")) |
	some i, wall in input.submission.boundaries
	some barrier in confining
	sort(wall.between) == sort(barrier.between)
	found := finding.undecided($"it is listed as {wall.class} in boundaries; the Administration must accept its tightness")
]

tightness := finding.of(
	finding.declared("barrier-tightness-and-strength", "the barriers' tightness and strength"),
	quantity.matter("tightness_and_strength"),
)

workings(subject) := [finding.step("required height", formula, required(barrier), "m") |
	some barrier in confining
	barrier.id == subject.id
	hw := fixed(damage[barrier.id].water_height, 3)
	formula := $"max({lowest}, {per_water_height} × hw {hw}, hanging decks {undersides(barrier)})"
]

dormant := scope.exempted
