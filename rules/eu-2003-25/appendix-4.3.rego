# METADATA
# title: The runs
# description: >-
#   Each damage needs ten runs, each in another wave train and at least 30 minutes long at full scale.
# custom:
#   id: eu-2003-25/appendix-4.3
#   clause: Appendix 4.3
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 4.3 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
package eu_2003_25.basin_runs

import data.eu_2003_25.options
import data.lib.basin
import data.lib.quantity
import data.lib.sections
import data.stockholm.tested_runs

test := basin.tests.revised

least_runs := 10

named := quantity.new("runs", "runs in different wave trains", "")

counted(damage) := [sections.on(damage, "runs", named, require.at_least({}, named, number, least_runs))] if {
	number := basin.trains(basin.runs(test, damage))
}

exempt := options.untested("revised")

findings := array.concat(
	sections.each([counted(damage) | some damage in basin.damages(test)], basin.damages(test)),
	tested_runs.durations(test),
)

dormant := options.section_a_dormant
