# METADATA
# title: Recognition of other States' approvals
# description: >-
#   A ship approved under the rules of another State of the EU or the EEA ranks as complying, if those rules are
#   as safe.
# custom:
#   id: sjofs-1997-2/6
#   citation: "SJÖFS 1997:2, 6 §"
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     The rules of a party to the Agreement, and Directive 2003/25/EC, count as equally safe. The ship is assessed
#     all the same.
package sjofs_1997_2.recognition

import data.lib.answer
import data.lib.finding
import data.lib.membership
import data.stockholm.scope as stockholm

issuer := input.submission.certificate.issued_by

exempt := "no approval by another State is given" if {
	object.get(input.submission, ["certificate", "issued_by"], "SE") == "SE"
} else := $"{issuer} is not in the EU or the EEA on this day" if {
	not issuer in membership.economic_area
}

same_standard if issuer in stockholm.parties

same_standard if answer.in_force("eu-2003-25")

findings := [finding.at(finding.pass(message), "certificate.issued_by")] if {
	same_standard
	message := $"the approval by {issuer} rests on the same standard"
} else := [finding.at(finding.undecided(message), "certificate.issued_by")] if {
	message := $"it is for the Swedish Administration to find that the rules of {issuer} are as safe"
}
