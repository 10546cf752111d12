# METADATA
# title: Number of openings in the shell
# description: >-
#   The shell must have as few openings as the design and working of the ship allow.
# custom:
#   id: solas90/17.1
#   citation: SOLAS II-1/17.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/15.1.
#   - >-
#     It reaches up to the margin line of a passenger ship. For ships built from 1 July 1998, regulation 17-1
#     carries it to the bulkhead deck and brings in cargo ships.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.fewest_shell_openings

import data.solas2009.fewest_shell_openings as shared
import data.solas90.earlier

exempt := reason if {
	reason := earlier.shell_exemption
} else := shared.exempt

findings := earlier.allowed_for(shared.findings)
