# METADATA
# title: Draught marks
# description: >-
#   The ship must have draught marks at bow and stern, and a draught indicator if they are hard to read.
# custom:
#   id: solas90/8.7.3
#   citation: SOLAS II-1/8.7.3 (MSC.12(56))
#   from: "1990-04-29"
#   basis: read
package solas90.draught_marks

import data.lib.sections

exempt := sections.passengers_only

findings := [sections.declared("draught-marks", "the marking of the draughts")]
