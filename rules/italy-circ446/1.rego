# METADATA
# title: Acceptance by the flag
# description: >-
#   The method is an equivalence that Italy accepts under SOLAS I/5. Under another flag it needs that
#   Administration's acceptance.
# custom:
#   id: italy-circ446/1
#   citation: SLS.14/Circ.446, annex 1
#   from: "2012-02-22"
#   basis: read
package italy_circ446.flag

import data.lib.answer
import data.lib.finding
import data.lib.ship

italian if ship.given.flag == "IT"

accepts if italian

accepts if answer.decided("italy-circ446", "1")

findings := [finding.at(finding.pass("the ship flies the Italian flag"), "ship.flag")] if {
	italian
} else := [finding.at(finding.undecided(message), "ship.flag")]

message := "the flag is not Italy's, so the plain rule holds until its Administration accepts the equivalence"
