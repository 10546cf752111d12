# METADATA
# title: Compliance document
# description: >-
#   The flag State gives a complying ship a document that says so. The parties accept each other's.
# custom:
#   id: stockholm/art-6
#   clause: Art. 6
#   citation: Stockholm Agreement, article 6
#   from: "1997-04-01"
#   basis: read
package stockholm.document

import data.lib.finding
import data.stockholm.scope

findings := [finding.at(finding.pass($"the ship has document {reference}"), "certificate")] if {
	reference := input.submission.certificate.reference
} else := [finding.missing("certificate", "the compliance document is not given")]

dormant := scope.exempted
