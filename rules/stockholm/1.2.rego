# METADATA
# title: High-efficiency drainage
# description: >-
#   The Administration may allow a lower water surface where a high-efficiency drainage system is fitted.
# custom:
#   id: stockholm/1.2
#   citation: Stockholm Agreement, annex 2, paragraph 1.2
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The reduction is used only while a decision allows it under every instrument that calls for water on deck.
package stockholm.drainage

import data.lib.answer
import data.lib.finding
import data.lib.quantity
import data.stockholm.scope

claimed := input.submission.deck_drainage.height_factor

exempt := "no such system is claimed" if not claimed

findings := [finding.at(finding.doubted(found, "fail", note), "deck_drainage")] if {
	found := require.at_least({}, quantity.new("height_factor", "share of the water height", ""), claimed, 1)
	note := "a reduction for drainage is for the Administration to allow, and is used only once it has"
}

# METADATA
# description: Whether a decision under an instrument reaches as far as the claim.
allowed(instrument) if answer.accepted(instrument, "1.2", findings[0])

dormant := scope.exempted
