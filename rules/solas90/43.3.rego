# METADATA
# title: Emergency generator or battery of a cargo ship
# description: >-
#   A generator needs fuel with a flashpoint of 43 °C or more. It must take the load by itself within 45 s,
#   unless a transitional battery lasts half an hour (paragraph 4). A battery must connect by itself, and keep
#   its voltage within 12 %.
# custom:
#   id: solas90/43.3
#   citation: SOLAS II-1/43.3, before MSC.216(82)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/43.3.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
#   - >-
#     The figures were read in the text of 2015. That they stood from 1984 is not confirmed.
package solas90.cargo_emergency_source

import data.solas2009.cargo_emergency_source as shared
import data.solas90.earlier

exempt := shared.exempt

findings := earlier.allowed_for(shared.findings)
