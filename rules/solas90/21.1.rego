# METADATA
# title: Bilge system
# description: >-
#   The bilge system must drain every watertight compartment, except permanent tanks that have other pumps.
#   Sanitary, ballast and general service pumps count as bilge pumps if they are connected to it.
# custom:
#   id: solas90/21.1
#   citation: SOLAS II-1/21.1, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/35-1.2.
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.bilge_system

import data.solas2009.drainage as shared
import data.solas90.earlier

findings := earlier.allowed_for(shared.findings)
