# METADATA
# title: The factor s in the final stage
# description: >-
#   s is 1 with a lever of 0.12 m and a range of 16°, and falls with the fourth root of each. It also falls with
#   heel: from 7° to zero at 15° in a passenger ship, and from 25° to zero at 30° in a cargo ship.
# custom:
#   id: solas2009/7-2.3@2009
#   citation: SOLAS II-1/7-2.3 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
#   interpretations:
#   - >-
#     A ship that rests within 1° of upright is heeled both ways, and the lower s counts.
package solas2009.final_stage

import data.lib.finding
import data.lib.ship

target := {"range": 16, "lever": 0.12}

heels := [7, 15] if {
	ship.passenger
} else := [25, 30]

findings := [finding.not_applicable("it has no finding of its own, and enters the index: see 6.1")]
