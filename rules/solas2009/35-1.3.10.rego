# METADATA
# title: Bilge pipes within reach of damage
# description: >-
#   A bilge pipe that runs within a fifth of the breadth of the side, or in a duct keel, needs a non-return valve
#   in the compartment of its open end.
# custom:
#   id: solas2009/35-1.3.10
#   citation: SOLAS II-1/35-1.3.10 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.non_return_valves

import data.lib.sections
import data.solas2009.scope

exempt := sections.for_passenger_ships("bilge")

findings := [sections.declared("bilge-non-return-valves", "the protection of the bilge pipes against damage")]

unconfirmed if scope.edition != "2009"
