# METADATA
# title: Source of the wave height
# description: >-
#   The wave height would come from the Member States' lists of sea areas, or be agreed between them for a shorter
#   season.
# custom:
#   id: eu-2008-draft/5
#   citation: Draft Commission Directive of 2008 (not law), Annex I Part B, paragraphs 5 and 5.1
#   from: "2009-01-01"
#   basis: read
package eu_2008_draft.sea_area

import data.eu_2003_25.season
import data.lib.finding
import data.lib.quantity
import data.stockholm.sea_area as agreement

exempt := agreement.exempt

findings := array.concat(agreement.findings, [finding.of(found, quantity.matter("seasonal_wave_height")) |
	found := season.matters.seasonal_wave_height
])
