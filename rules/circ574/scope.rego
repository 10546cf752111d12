# METADATA
# title: A/Amax of existing ro-ro passenger ships
# description: >-
#   A simplified probabilistic measure of how near an older ro-ro passenger ship comes to SOLAS 90. It has no pass
#   mark, and sets the deadlines of regulations 8-1 and 8-2 and of the Stockholm Agreement.
# custom:
#   instrument: circ574
#   citation: MSC/Circ.574 and MSC/Circ.649
#   from: "1991-06-03"
#   basis: read
package circ574.scope

import data.lib.answer
import data.lib.service
import data.lib.ship
import data.solas90.scope as solas90

edition := "1991"

existing_until := answer.first_day("solas90/8-2")

applicability := answer.not_yet("circ574", "annex 1") if {
	not answer.in_force("circ574")
} else := answer.no("annex 1", "it covers ro-ro passenger ships only") if {
	not ship.ro_ro_passenger
} else := answer.no("annex 1", $"it covers ships built before {existing_until}") if {
	ship.constructed >= existing_until
} else := answer.yes("annex 1", $"in Gotland traffic, and built on {ship.constructed}") if {
	service.given.gotland
} else := object.union(solas90.applicability, {"clause": "annex 1"})
