# METADATA
# title: Bilge pipes within reach of damage
# description: >-
#   A bilge pipe that runs within a fifth of the breadth of the side, or in a duct keel, needs a non-return valve
#   in the compartment of its open end.
# custom:
#   id: solas90/21.2.10
#   citation: SOLAS II-1/21.2.10, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.3.10.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.non_return_valves

import data.solas2009.non_return_valves as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
