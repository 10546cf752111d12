# METADATA
# title: Approval and records
# description: >-
#   The Administration approves the programme in advance, and by Annex II witnesses the tests. A video and a
#   report record them; the report holds the damage calculations, the drawings of the model, its inclining and
#   radii, the wave spectra and the motions.
# custom:
#   id: eu-2003-25/appendix-6
#   clause: Appendix 6
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 6 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
package eu_2003_25.basin_documents

import data.eu_2003_25.options
import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.test_approval

test := basin.tests.revised

contents := {"damage-calculations", "model-drawings", "inclining-and-radii", "wave-spectra", "motion-records"}

left_out := contents - {name | some name in test.given.report_holds}

complete := finding.pass("the report holds all that is asked for") if {
	count(left_out) == 0
} else := finding.undecided($"the report is not said to hold {concat(", ", left_out)}; add that to report_holds")

exempt := options.untested("revised")

findings := array.concat(test_approval.of(test), [
	basin.recorded(test, "witnessed_by", "the Administration's witness"),
	sections.on(test, "report_holds", quantity.matter("report_contents"), complete),
])

dormant := options.section_a_dormant
