# METADATA
# title: KG against what is possible
# description: >-
#   The hull, its decks and its outfit keep the centre of gravity from lying near the keel.
# custom:
#   id: submission/centre-of-gravity
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     KG is at least 0.4 of the height of the bulkhead deck in a passenger ship, and 0.2 of it in a ship that may
#     carry ore or steel. These floors are our own, and real ships lie well above them.
package submission.centre_of_gravity

import data.lib.cases
import data.lib.mismatch
import data.lib.ship
import data.submission.bearing

share := 0.4 if {
	ship.passenger
} else := 0.2

least := share * input.submission.dimensions.bulkhead_deck

findings contains object.union(found, {"subject": {"condition": condition.id}}) if {
	bearing.stability
	some condition in input.conditions
	not condition.trial
	not meets(condition.kg, least)
	evidence := $"is {fixed(condition.kg, 3)} m, but no such ship has it under {fixed(least, 2)} m"
	found := mismatch.of($"{cases.condition_field(condition.id)}.kg", evidence)
}

exempt := "every KG is possible" if count(findings) == 0
