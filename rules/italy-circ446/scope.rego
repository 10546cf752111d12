# METADATA
# title: Italy's equivalence for long lower holds
# description: >-
#   Italy's way of applying regulation 7.8 to the floodable lengths of a ro-ro passenger ship with a long lower
#   hold or a like space. It applies only where the submission claims it.
# custom:
#   instrument: italy-circ446
#   citation: SLS.14/Circ.446
#   from: "2012-02-22"
#   basis: read
package italy_circ446.scope

import data.lib.answer
import data.lib.ship
import data.solas90.scope as solas90

edition := "2012"

applicability := answer.no("annex 2", "it is not claimed") if {
	not input.submission.subdivision.long_holds[0]
} else := answer.not_yet("italy-circ446", "annex 2") if {
	not answer.in_force("italy-circ446")
} else := answer.no("annex 2", "it covers ro-ro passenger ships only") if {
	not ship.ro_ro_passenger
} else := answer.no("annex 1", "it belongs to the chapter before 2009, which does not apply") if {
	not solas90.applicability.applies == true
} else := answer.yes("annex 2", $"claimed for {concat(", ", input.submission.subdivision.long_holds)}")
