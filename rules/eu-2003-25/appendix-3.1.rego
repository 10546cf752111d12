# METADATA
# title: Damages to be tested
# description: >-
#   The test covers the damage with the least total area under the positive GZ curve, among those within 35 % of
#   the length from midships. If that lies more than 10 % from midships, it also covers the worst within 10 %.
# custom:
#   id: eu-2003-25/appendix-3.1
#   clause: Appendix 3.1
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 3.1 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
#   interpretations:
#   - >-
#     The readings are those of rule stockholm/method-2.1.
#   - >-
#     A damage counts within a band if its opening can lie there. The opening lies on the bulkhead between the
#     flooded compartments, or as near the middle of the length that the flooded spaces share as the band allows.
package eu_2003_25.basin_damages

import data.eu_2003_25.options
import data.lib.basin
import data.stockholm.tested_damages

test := basin.tests.revised

choice := {"reach": 0.35, "midship_reach": 0.1, "whole_area": true, "midship_by_freeboard": false}

exempt := options.untested("revised")

findings := tested_damages.of(test)

dormant := options.section_a_dormant
