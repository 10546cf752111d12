# METADATA
# title: The factor s in the final stage
# description: >-
#   As in 2009, but a ro-ro passenger ship needs a lever of 0.20 m and a range of 20° in each damage that involves
#   a ro-ro space.
# custom:
#   id: solas2009/7-2.3@2020
#   citation: SOLAS II-1/7-2.3 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     A damage involves a ro-ro space if one is among the spaces that it floods, at once or later.
package solas2009.ro_ro_stage

import data.lib.finding
import data.lib.ship

target := {"range": 20, "lever": 0.2}

used(method) if {
	method != "solas2009"
	ship.ro_ro_passenger
}

findings := [finding.not_applicable("it has no finding of its own, and enters the index: see 6.1")]
