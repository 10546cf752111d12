# METADATA
# title: Information for the master
# description: >-
#   The master must have the data needed to keep enough intact stability to survive the critical damage, and the
#   conditions on which any cross-flooding rests.
# custom:
#   id: solas90/8.7.1
#   citation: SOLAS II-1/8.7.1
#   from: "1980-05-25"
#   basis: read
package solas90.information

import data.lib.sections

exempt := sections.passengers_only

findings := [sections.declared("stability-information", "the stability information for the master")]
