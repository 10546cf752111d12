# METADATA
# title: Heeling moments
# description: >-
#   In a passenger ship s falls unless the lever exceeds by 0.04 m that of the greatest of three moments: the
#   passengers at 0.45 of the breadth or on their muster decks, wind of 120 N/m², and the survival craft swung
#   out.
# custom:
#   id: solas2009/7-2.4
#   citation: SOLAS II-1/7-2.4
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The passengers stand at 0.45 of the breadth unless their moment or their muster areas are given.
package solas2009.heeling

import data.lib.finding
import data.lib.ship
import data.solas2009.scope
import data.solas90.moments

loads := object.union(moments.loads, {"gravity": 9806, "crowd_arm": 0.45})

plan := {"reserve": 0.04, "loads": loads}

exempt := reason if {
	reason := scope.no_damage_rules
} else := "it covers passenger ships only" if {
	not ship.passenger
}

by_formula := ((loads.crowd_arm * input.particulars.breadth) * loads.person_mass) * ship.given.passengers

# Where water on deck runs too, the facts hold that rule's moments, which have no such formula.
judge(found) := finding.computed({}, found.quantity, by_formula, $"at {loads.crowd_arm} of the breadth") if {
	found.quantity.name == "passengers_moment"
	not moments.known("passengers")
} else := found

findings := [judge(found) | some found in moments.findings]

workings(subject) := moments.workings(subject)
