# METADATA
# title: Draft amendment of Directive 2003/25/EC (2008)
# description: >-
#   A Commission draft that was never adopted. Its Annex I Part B would have put water on deck on top of SOLAS
#   2009 for ships built from 2009. It runs only on request.
# custom:
#   instrument: eu-2008-draft
#   citation: Draft Commission Directive of 2008, Annex II Part C
#   from: "2009-01-01"
#   basis: read
#   caveat: Draft, not law
#   interpretations:
#   - >-
#     Its Part A repeats the adopted Annex I, so older ships are left to the directive itself.
package eu_2008_draft.scope

import data.eu_2003_25.scope as directive
import data.lib.answer
import data.lib.ship
import data.solas90.scope as solas90

edition := "2008"

built_from := answer.first_day("eu-2008-draft")

applicability := answer.no("article 1", "a draft that was never adopted, and not law; it runs only on request") if {
	not "eu-2008-draft" in input.selection["with"]
} else := answer.no("article 2", $"a draft, not law; it would not have applied until {built_from}") if {
	not answer.in_force("eu-2008-draft")
} else := answer.no("Annex I Part B 1", $"a draft, not law; Part B covers ships built from {built_from}") if {
	ship.constructed < built_from
} else := object.union(directive.applicability, {
	"clause": "Annex II Part C",
	"reason": $"a draft, not law, run on request; {directive.applicability.reason}",
})

# Water on deck rests on the moments, permeabilities and extent of damage of the former regulation 8.
invokes := [solas90.assumptions]
