# METADATA
# title: Stern tubes
# description: >-
#   The stern tubes of a cargo ship must lie in watertight spaces of moderate volume.
# custom:
#   id: solas90/11.9
#   citation: SOLAS II-1/11.9, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_stern_tubes

import data.lib.sections
import data.solas2009.stern_tubes as shared
import data.solas90.earlier

exempt := sections.cargo_only

findings := earlier.allowed_for(shared.findings)
