# METADATA
# title: SOLAS 2020 for larger ships
# description: >-
#   A new ship for over 1350 persons must meet the damage stability of SOLAS 2020. An existing one that enters EU
#   service later may choose it.
# custom:
#   id: eu-2003-25/solas-2020
#   clause: Art. 6(1)
#   citation: Directive 2003/25/EC, article 6(1) and 6(4)(a), as amended by Directive (EU) 2023/946
#   from: "2024-12-05"
#   basis: read
package eu_2003_25.solas_2020

import data.eu_2003_25.options
import data.lib.indices
import data.solas2009.part_b

method := "solas2020"

exempt := "this option is not open to the ship" if not "solas2020" in options.open

dormant := options.set_aside("solas2020")

findings := part_b.of(method)

workings(_) := indices.steps(method)
