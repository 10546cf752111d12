# METADATA
# title: Certificate entries for a model test
# description: >-
#   The certificates must refer to the acceptance of the model test, and state the significant wave height used
#   in it.
# custom:
#   id: stockholm/1.5
#   citation: Stockholm Agreement, annex 2, paragraph 1.5
#   from: "1997-04-01"
#   basis: read
package stockholm.test_entry

import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.stockholm.proof
import data.stockholm.scope
import data.stockholm.wave_height

certified := sections.whole("certificate")

# A test in the highest waves that the rules know bears out any entry.
height(test) := sections.at_most(certified, "significant_wave_height", quantity.wave_height, most) if {
	certified
	tested := test.given.significant_wave_height
	entered := object.get(certified.given, "significant_wave_height", tested)
	most := {true: max([tested, entered]), false: tested}[meets(tested, wave_height.unrestricted)]
} else := finding.of(finding.missing("certificate", "the certificate's entries are not given"), quantity.wave_height)

of(test) := [basin.recorded(test, "certificate_entry", "the certificates' reference to the test"), height(test)]

unused := "no model test stands in for paragraph 1.1"

exempt := unused if not proof.stands_in

findings := of(basin.tests.original)

dormant := scope.exempted
