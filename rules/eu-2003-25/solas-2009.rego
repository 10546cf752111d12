# METADATA
# title: SOLAS 2009 beside Section A
# description: >-
#   An existing ship for over 1350 persons that enters EU service later and chooses Section A must meet the damage
#   stability of SOLAS 2009 too.
# custom:
#   id: eu-2003-25/solas-2009
#   clause: Art. 6(4)
#   citation: Directive 2003/25/EC, article 6(4)(b), as amended by Directive (EU) 2023/946
#   from: "2024-12-05"
#   basis: read
package eu_2003_25.solas_2009

import data.eu_2003_25.options
import data.lib.indices
import data.solas2009.part_b

method := "solas2009"

exempt := "the ship does not fall under this paragraph" if options.paragraph != "6(4)"

dormant := options.section_a_dormant

findings := part_b.of(method)

workings(_) := indices.steps(method)
