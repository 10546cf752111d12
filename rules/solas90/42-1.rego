# METADATA
# title: Supplementary lighting of ro-ro passenger ships
# description: >-
#   A ro-ro passenger ship also needs self-contained lighting that works for three hours at any heel.
# custom:
#   id: solas90/42-1
#   citation: SOLAS II-1/42-1, before MSC.216(82)
#   from: "1989-10-22"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/42-1.
#   - >-
#     Its entry into force on 22 October 1989 is not confirmed against the official text.
#   - >-
#     It binds a ship of any age.
package solas90.supplementary_lighting

import data.solas2009.supplementary_lighting as shared

exempt := shared.exempt

findings := shared.findings
