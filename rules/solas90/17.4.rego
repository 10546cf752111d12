# METADATA
# title: Deadlights
# description: >-
#   Every sidescuttle needs a hinged inside deadlight. It may be portable in passenger accommodation abaft an
#   eighth of the length from the forward perpendicular, and above a line parallel to the deck whose lowest point
#   is 3.7 m + 0.025 B over the deepest subdivision draught.
# custom:
#   id: solas90/17.4
#   citation: SOLAS II-1/17.4, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/15.4.
#   - >-
#     It reaches up to the margin line of a passenger ship. For ships built from 1 July 1998, regulation 17-1
#     carries it to the bulkhead deck and brings in cargo ships.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.deadlights

import data.solas2009.deadlights as shared
import data.solas90.earlier

exempt := reason if {
	reason := earlier.shell_exemption
} else := shared.exempt

findings := earlier.allowed_for(shared.findings)
