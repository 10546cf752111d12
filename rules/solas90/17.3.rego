# METADATA
# title: Sills of sidescuttles
# description: >-
#   No sill may lie under a line parallel to the bulkhead deck at side, whose lowest point is 0.025 B or 0.5 m,
#   whichever is more, over the deepest subdivision draught. Sidescuttles under that deck must not open without
#   the master's consent.
# custom:
#   id: solas90/17.3
#   citation: SOLAS II-1/17.3, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/15.3.
#   - >-
#     It reaches up to the margin line of a passenger ship. For ships built from 1 July 1998, regulation 17-1
#     carries it to the bulkhead deck and brings in cargo ships.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.sills

import data.solas2009.sills as shared
import data.solas90.earlier

exempt := earlier.shell_exemption

findings := earlier.allowed_for(shared.findings)
