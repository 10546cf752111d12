# METADATA
# title: The lightest draughts
# description: >-
#   The lightest service condition and the lightship must be really lighter than the deepest condition, or the rules
#   see one loading only. Nor may they be lighter than a ship can be, since the indices gain from the freeboard.
# custom:
#   id: submission/light-draught
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     From ds to dl a ship loses at least its fuel, water and stores, which we take as 2 % of the displacement, and a
#     ship with cargo holds or tanks and no passengers at least 10 %.
#   - >-
#     dl is at least half of ds in a passenger ship, and a fifth in others. The lightship draught lies between a
#     tenth and 0.98 of ds, or 0.8 in a cargo ship. All these bounds are our own.
package submission.light_draught

import data.lib.cases
import data.lib.mismatch
import data.lib.sections
import data.lib.ship
import data.plan.instruments
import data.submission.bearing

deepest := cases.conditions.ds

lightest := cases.conditions.dl

carries_cargo if {
	not ship.passenger
	some space in input.spaces
	space.use in sections.cargo_uses
}

least_loss := 0.1 if {
	carries_cargo
} else := 0.02

on_lightest(evidence) := object.union(mismatch.of(field, evidence), {"subject": {"condition": "dl"}}) if {
	some i, condition in input.submission.conditions
	condition.id == "dl"
	some key in (object.keys(condition) & {"draught", "displacement"})
	field := $"conditions[{i}].{key}"
}

least_share := 0.5 if {
	ship.passenger
} else := 0.2

lightship_counts if "solas92-cargo" in instruments.running

lightship_counts if input.submission.model_tests[0]

lightship_shares := [0.1, 0.8] if {
	carries_cargo
} else := [0.1, 0.98]

findings contains on_lightest(evidence) if {
	bearing.stability
	loss := 1 - (lightest.displacement / deepest.displacement)
	not meets(loss, least_loss)
	evidence := concat(" ", [
		$"makes dl only {fixed(100 * loss, 1)} % lighter than ds,",
		$"but such a ship loses {fixed(100 * least_loss, 0)} % or more; give the lightest service condition",
	])
}

findings contains on_lightest(evidence) if {
	count(instruments.methods) > 0
	not meets(lightest.draught, least_share * deepest.draught)
	evidence := $"puts dl under {least_share} of ds, lighter than such a ship can sail, and the index gains from that"
}

findings contains mismatch.of("dimensions.lightship_draught", evidence) if {
	lightship_counts
	[least, most] := lightship_shares
	share := input.submission.dimensions.lightship_draught / deepest.draught
	false in {meets(share, least), meets(most, share)}
	evidence := $"is {fixed(share, 3)} of ds, but an empty ship of this kind draws between {least} and {most} of it"
}

exempt := "the lightest draughts are possible" if count(findings) == 0
