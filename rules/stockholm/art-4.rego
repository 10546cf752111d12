# METADATA
# title: Single voyages
# description: >-
#   A ship outside regular service may be exempted for one voyage, once the States of its ports have been
#   consulted.
# custom:
#   id: stockholm/art-4
#   clause: Art. 4
#   citation: Stockholm Agreement, article 4
#   from: "1997-04-01"
#   basis: read
package stockholm.single_voyage

import data.lib.finding
import data.stockholm.scope

exempt := "it is not a single voyage" if {
	not scope.single_voyage
} else := "no exemption is recorded, so annex 2 applies to the voyage" if {
	not scope.exempted
}

findings := [finding.at(finding.undecided("annex 2 is set aside for this voyage"), "service.single_voyage")]
