# METADATA
# title: Recesses
# description: >-
#   A recess in a main bulkhead must lie wholly inboard of a fifth of the breadth. Any part outboard of that is a
#   step.
# custom:
#   id: solas90/7.4
#   citation: SOLAS II-1/7.4
#   from: "1980-05-25"
#   basis: read
package solas90.recesses

import data.lib.finding
import data.lib.quantity
import data.solas90.scope

# Less than this, in metres, is rounding.
no_length := 0.001

shaped := [bulkhead | some bulkhead in input.subdivision.bulkheads; bulkhead.step]

recessed(bulkhead) if bulkhead.step.outboard_length < no_length

about(found, bulkhead, named) := finding.at(
	finding.about(found, $"bulkhead at {bulkhead.x}", named),
	$"bulkheads[{bulkhead.listed}]",
)

judge(bulkhead) := finding.pass("it leaves its plane only inboard of a fifth of the breadth") if {
	recessed(bulkhead)
} else := finding.not_applicable("it leaves its plane within reach of damage, and so is a step: see 7.5")

exempt := reason if {
	reason := scope.not_passenger
} else := "no main bulkhead has a step or recess" if {
	shaped == []
}

findings := [about(judge(bulkhead), bulkhead, quantity.matter("recess")) | some bulkhead in shaped]
