# METADATA
# title: Main and auxiliary steering gear
# description: >-
#   A ship needs a main and an auxiliary steering gear, so arranged that the failure of one does not disable the
#   other. By paragraph 6.1 it needs no auxiliary gear if the main one has two or more identical power units, and
#   a single failure can be isolated; a passenger ship must then meet paragraph 3.2 with one unit out.
# custom:
#   id: solas90/29.1
#   citation: SOLAS II-1/29.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/29.1.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.steering

import data.solas2009.steering as shared
import data.solas90.earlier

findings := earlier.allowed_for(shared.findings)
