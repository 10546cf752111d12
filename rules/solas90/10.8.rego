# METADATA
# title: Stern tubes and glands
# description: >-
#   Stern tubes must lie in watertight spaces of moderate volume. The gland lies in another watertight space,
#   whose flooding must leave the margin line dry.
# custom:
#   id: solas90/10.8
#   citation: SOLAS II-1/10.8, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.stern_tubes

import data.lib.sections
import data.solas2009.stern_tubes as shared
import data.solas90.earlier

exempt := sections.passengers_only

findings := earlier.allowed_for(shared.of("margin_line"))
