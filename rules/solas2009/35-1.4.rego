# METADATA
# title: Bilge pumps of cargo ships
# description: >-
#   A cargo ship needs two power pumps on the bilge main, of which one may be driven by the main engine.
# custom:
#   id: solas2009/35-1.4
#   citation: SOLAS II-1/35-1.4 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
package solas2009.cargo_pumps

import data.lib.sections
import data.solas2009.bilge_pumps
import data.solas2009.scope

exempt := sections.for_cargo_ships("bilge")

findings := [bilge_pumps.enough(2)]

unconfirmed if scope.edition != "2009"
