# METADATA
# title: Sidescuttles in cargo spaces
# description: >-
#   A space that is used only for cargo must have no sidescuttle.
# custom:
#   id: solas90/17.6
#   citation: SOLAS II-1/17.6, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/15.5.
#   - >-
#     It reaches up to the margin line of a passenger ship. For ships built from 1 July 1998, regulation 17-1
#     carries it to the bulkhead deck and brings in cargo ships.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_sidescuttles

import data.solas2009.cargo_sidescuttles as shared
import data.solas90.earlier

exempt := reason if {
	reason := earlier.shell_exemption
} else := shared.exempt

findings := earlier.allowed_for(shared.findings)
