# METADATA
# title: Stability before departure
# description: >-
#   Before each departure the master must work out trim and stability, and record that they comply. A loading
#   computer may be accepted.
# custom:
#   id: solas90/8.7.4
#   citation: SOLAS II-1/8.7.4 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
package solas90.departure

import data.lib.sections

exempt := sections.passengers_only

findings := [sections.declared("stability-before-departure", "the calculation of stability before departure")]
