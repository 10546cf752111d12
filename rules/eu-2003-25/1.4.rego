# METADATA
# title: Proof by model tests
# description: >-
#   In place of the calculation with water on deck, the Administration may accept model tests of the individual
#   ship. They must show that it does not capsize in irregular seas with the worst damage.
# custom:
#   id: eu-2003-25/1.4
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.4
#   from: "2003-05-17"
#   basis: read
#   interpretations:
#   - >-
#     The readings are those of rule stockholm/1.4.
#   - >-
#     From the 2005 edition only the revised method counts. The Administration can record an older test as an
#     equivalence on paragraph 1.1.
package eu_2003_25.proof

import data.eu_2003_25.basin_damages
import data.eu_2003_25.basin_documents
import data.eu_2003_25.basin_drift
import data.eu_2003_25.basin_heel
import data.eu_2003_25.basin_model
import data.eu_2003_25.basin_runs
import data.eu_2003_25.basin_seas
import data.eu_2003_25.basin_survival
import data.eu_2003_25.editions
import data.eu_2003_25.options
import data.eu_2003_25.original_method
import data.lib.basin
import data.stockholm.proof as agreement

method_name := "original" if {
	editions.current == "2003"
} else := "revised"

# The findings on the test, by clause.
method := {"Appendix": original_method.findings} if {
	method_name == "original"
} else := {
	"Appendix 3.1": basin_damages.findings,
	"Appendix 3.2": basin_model.findings,
	"Appendix 3.3": basin_heel.findings,
	"Appendix 4.1": basin_seas.findings,
	"Appendix 4.2": basin_drift.findings,
	"Appendix 4.3": basin_runs.findings,
	"Appendix 5": basin_survival.findings,
	"Appendix 6": basin_documents.findings,
}

test := basin.tests[method_name]

claim := {"instrument": "eu-2003-25", "test": test, "method": method}

stands_in := agreement.standing_in(claim)

# METADATA
# description: Why the calculation with water on deck does not count.
calculation_dormant := reason if {
	reason := options.section_a_dormant
} else := stands_in

exempt := options.untested(method_name)

findings := agreement.of(claim)

dormant := options.section_a_dormant
