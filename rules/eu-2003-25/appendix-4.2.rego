# METADATA
# title: Drift and heading
# description: >-
#   The model drifts freely in beam seas with the damage towards the waves. Heading lines run from stem and stern
#   between KG and the waterline, and the carriage follows the drift.
# custom:
#   id: eu-2003-25/appendix-4.2
#   clause: Appendix 4.2
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 4.2 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
package eu_2003_25.basin_drift

import data.eu_2003_25.options
import data.lib.basin
import data.lib.sections
import data.stockholm.tested_runs

test := basin.tests.revised

exempt := options.untested("revised")

findings := [
	tested_runs.drifting(test),
	sections.stated(test, "lines_follow_drift", "the heading lines and the carriage followed the drift"),
]

dormant := options.section_a_dormant
