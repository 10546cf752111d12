# METADATA
# title: Reduction for wave height
# description: >-
#   The water height would fall with the significant wave height as in the adopted Annex I, for a defined area
#   entered on the certificates.
# custom:
#   id: eu-2008-draft/4.1
#   citation: Draft Commission Directive of 2008 (not law), Annex I Part B, paragraph 4.1
#   from: "2009-01-01"
#   basis: read
package eu_2008_draft.wave_height

import data.stockholm.certificate_entries
import data.stockholm.wave_height as agreement

exempt := agreement.exempt

findings := array.concat(agreement.findings, certificate_entries.findings)

workings(subject) := agreement.workings(subject)
