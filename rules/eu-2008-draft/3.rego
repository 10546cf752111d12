# METADATA
# title: Stability with water on deck
# description: >-
#   With the water of paragraph 4 on deck, the criteria of the former regulation 8.2.3 would have to be met after
#   the flooding of any two adjacent compartments, or of any one if the ship carries under 400 persons.
# custom:
#   id: eu-2008-draft/3
#   citation: Draft Commission Directive of 2008 (not law), Annex I Part B, paragraphs 2 to 4
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     At exactly 400 persons two compartments are taken, as in Annex I; the flow chart of Annex II says more than
#     400.
package eu_2008_draft.water_on_deck

import data.lib.finding
import data.lib.ship
import data.stockholm.water_on_deck as agreement

persons := 400

compartments := 1 if {
	ship.carries(persons) == false
} else := 2

examined := [case | some case in agreement.deck_cases; case.standard <= compartments]

findings := finding.or_else(agreement.judged(examined), agreement.out_of_reach) if {
	agreement.has_ro_ro_deck
} else := [agreement.no_deck] if {
	not agreement.has_ro_ro_deck
}

workings(subject) := agreement.workings(subject)
