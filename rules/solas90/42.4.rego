# METADATA
# title: Transitional battery
# description: >-
#   With an emergency generator, a transitional battery must carry the most urgent services for half an hour.
# custom:
#   id: solas90/42.4
#   citation: SOLAS II-1/42.4, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/42.4.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.transitional_source

import data.solas2009.transitional_source as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
