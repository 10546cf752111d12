# METADATA
# title: Certificate entries
# description: >-
#   The certificates must state the area of operation, and any part of the year, for which the wave height holds.
# custom:
#   id: stockholm/1.3.5
#   citation: Stockholm Agreement, annex 2, paragraph 1.3.5
#   from: "1997-04-01"
#   basis: read
package stockholm.certificate_entries

import data.lib.finding
import data.lib.quantity
import data.lib.service
import data.stockholm.scope
import data.stockholm.wave_height

entries contains "area_of_operation"

entries contains "season" if service.given.season

entered(key) := finding.at(finding.pass($"the certificate has: {text}"), $"certificate.{key}") if {
	text := input.submission.certificate[key]
} else := finding.missing($"certificate.{key}", "the certificate's entry is not given")

exempt := wave_height.exempt

findings := [finding.of(entered(key), quantity.matter(key)) | some key in entries] if {
	input.submission.certificate
} else := [finding.missing("certificate", "the certificate's entries are not given")]

dormant := scope.exempted
