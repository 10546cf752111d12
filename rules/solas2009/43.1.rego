# METADATA
# title: Emergency source of a cargo ship
# description: >-
#   A self-contained emergency source of electrical power must lie above the uppermost continuous deck and be
#   readily reached from the open deck. Only by exception may it lie forward of the collision bulkhead.
# custom:
#   id: solas2009/43.1
#   citation: SOLAS II-1/43.1 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The readings are those of rule solas2009/42.1.
package solas2009.cargo_emergency_position

import data.lib.finding
import data.lib.sections
import data.solas2009.emergency_position
import data.solas2009.scope

exempt := sections.cargo_only

findings := emergency_position.of(finding.doubted(emergency_position.lengthwise, "fail", note))

note := "the Administration may permit that in exceptional circumstances"

unconfirmed if scope.edition != "2009"
