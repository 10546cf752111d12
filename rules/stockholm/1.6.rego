# METADATA
# title: Information for the master
# description: >-
#   The stability information and limiting curves of SOLAS 90 regulations 8.7.1 and 8.7.2 apply unchanged to a
#   ship that is approved with water on deck.
# custom:
#   id: stockholm/1.6
#   citation: Stockholm Agreement, annex 2, paragraph 1.6
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     A model test proves only the GM it was run with. Where one stands in for paragraph 1.1, each condition is
#     held to the curve of rule eu-2003-25/annex-ii-3.4.
package stockholm.information

import data.eu_2003_25.adjusted_curve
import data.lib.basin
import data.lib.sections
import data.stockholm.proof
import data.stockholm.scope

declared := sections.declared("water-on-deck-information", "water on deck in the master's information")

findings := array.concat([declared], adjusted_curve.of(basin.tests.original)) if {
	proof.stands_in
} else := [declared] if {
	not proof.stands_in
}

dormant := scope.exempted
