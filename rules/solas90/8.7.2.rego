# METADATA
# title: Limiting curves
# description: >-
#   The information must give the greatest KG or least GM over all service draughts or displacements, and show
#   the effect of trim.
# custom:
#   id: solas90/8.7.2
#   citation: SOLAS II-1/8.7.2 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
package solas90.limiting_curves

import data.lib.sections

exempt := sections.passengers_only

findings := [sections.declared("limiting-curves", "the provision of limiting KG or GM curves")]
