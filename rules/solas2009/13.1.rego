# METADATA
# title: Number of openings in bulkheads
# description: >-
#   The watertight bulkheads of a passenger ship must have as few openings as its design and working allow.
# custom:
#   id: solas2009/13.1
#   citation: SOLAS II-1/13.1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.fewest_openings

import data.lib.sections
import data.solas2009.doors
import data.solas2009.scope

exempt := sections.for_passenger_ships("bulkhead_openings")

findings := doors.least_openings

unconfirmed if scope.edition != "2009"
