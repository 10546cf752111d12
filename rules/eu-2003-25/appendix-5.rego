# METADATA
# title: Survival
# description: >-
#   The ship survives if every run reaches a stationary state. A roll of more than 30°, or a mean heel of more
#   than 20° for more than three minutes, is a capsize.
# custom:
#   id: eu-2003-25/appendix-5
#   clause: Appendix 5
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 5 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
#   interpretations:
#   - >-
#     The model has capsized if the mean heel over any three minutes passes 20°, even if the heel dips under that
#     within them.
package eu_2003_25.basin_survival

import data.eu_2003_25.options
import data.lib.basin
import data.lib.finding
import data.lib.sections
import data.stockholm.tested_survival

test := basin.tests.revised

averaging_time := 180

judge(run) := array.concat(
	tested_survival.steady(run),
	[sections.at_most(run, "greatest_roll", tested_survival.roll, tested_survival.large_roll)],
)

runs := basin.all_runs(test)

exempt := options.untested("revised")

findings := finding.or_else(sections.each([judge(run) | some run in runs], runs), basin.no_runs)

dormant := options.section_a_dormant
