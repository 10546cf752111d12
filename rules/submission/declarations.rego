# METADATA
# title: Declarations
# description: >-
#   Matters that only a surveyor can judge are settled by declarations. Without that section they are all open,
#   and this one finding stands for them.
# custom:
#   id: submission/declarations
#   citation: Marginline
#   from: "1900-01-01"
#   basis: read
package submission.declarations

import data.lib.finding
import data.plan.instruments

asking := {"solas90", "solas2009", "stockholm", "sjofs-1997-2", "eu-2003-25"}

asked if {
	some name in asking
	instruments.answers[name].applies == true
}

exempt := "no instrument that asks for declarations applies" if not asked

findings := [finding.at(finding.pass("the declarations are listed"), "declarations")] if {
	input.submission.declarations
} else := [finding.missing("declarations", "no surveyor's statement is given (an empty list shows those needed)")]
