# METADATA
# title: Emergency services of a cargo ship
# description: >-
#   The source must supply the lighting at embarkation stations for 3 hours; and other lighting, navigation
#   lights, radio, communication, fire detection and a fire pump for 18. On regular short voyages the
#   Administration may accept less, but not under 12 hours.
# custom:
#   id: solas2009/43.2
#   citation: SOLAS II-1/43.2 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The periods do not turn on the tonnage.
package solas2009.cargo_emergency_periods

import data.lib.sections
import data.solas2009.emergency_periods
import data.solas2009.scope

exempt := sections.for_cargo_ships("emergency_power")

findings := emergency_periods.of(3, 18)

unconfirmed if scope.edition != "2009"
