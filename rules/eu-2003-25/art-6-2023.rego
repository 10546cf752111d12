# METADATA
# title: Requirements and options
# description: >-
#   A new ship for over 1350 persons must meet SOLAS 2020. A smaller one may meet Section A (water on deck) or
#   Section B (a higher index). An existing ship that enters EU service later has like options; one already in
#   service keeps Annex I.
# custom:
#   id: eu-2003-25/art-6@2023
#   clause: Art. 6
#   citation: Directive 2003/25/EC, article 6, as amended by Directive (EU) 2023/946
#   from: "2024-12-05"
#   basis: read
#   interpretations:
#   - >-
#     Until the company's choice is stated, every open option is assessed. The finding passes if all are met,
#     fails if none is, and is undecided otherwise.
#   - >-
#     An existing ship with no date of entry into EU service is held to Annex I.
#   - >-
#     A ship that was once certified but was out of EU service on 5 December 2024 fits no paragraph, and is
#     referred to the authority.
#   - >-
#     The number of paragraph 6(6) is not confirmed against the official text.
package eu_2003_25.choice

import data.eu_2003_25.adjusted_curve
import data.eu_2003_25.options
import data.eu_2003_25.proof
import data.eu_2003_25.section_b
import data.eu_2003_25.solas_2009
import data.eu_2003_25.solas_2020
import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.lib.service
import data.lib.ship
import data.solas90.residual
import data.stockholm.barrier_height
import data.stockholm.water_on_deck

with_water := adjusted_curve.findings if {
	proof.stands_in
} else := water_on_deck.findings if {
	not proof.stands_in
}

# The stability findings of Section A. Its certificates and declarations are asked for once it is chosen.
section_a := array.flatten([
	residual.criteria, with_water,
	[found | not barrier_height.exempt; some found in barrier_height.findings],
	[found | not solas_2009.exempt; some found in solas_2009.findings],
])

outcomes["section-a"] := finding.overall(section_a) if "section-a" in options.open

outcomes["section-b"] := finding.overall(section_b.findings) if "section-b" in options.open

outcomes["solas2020"] := finding.overall(solas_2020.findings) if "solas2020" in options.open

results := [finding.about(found, option, quantity.matter("option_result")) |
	some option, status in outcomes
	found := {"status": status, "message": $"option {option}", "dormant": {"reason": "it is one of the open options"}}
]

listed := concat(" or ", sort(options.open))

stated := service.given.eu_option

paragraph := $"paragraph {options.paragraph}"

# An existing ship for many persons would owe SOLAS 2009 too, had it entered EU service late.
entry_matters if {
	options.paragraph == "6(6)"
	not service.given.eu_service_since
	not convention.new_chapter
	options.large != false
}

no_paragraph := "a ship once certified and out of EU service in 2024 fits no paragraph; ask the authority"

weighed := finding.undecided(no_paragraph) if {
	options.paragraph == "none"
} else := finding.missing(ship.complement_field, "the options turn on the persons on board") if {
	options.size_unknown
} else := finding.missing("service.eu_service_since", "the options turn on when it entered EU service") if {
	entry_matters
} else := finding.fail($"{paragraph} does not offer {stated}; it offers {listed}") if {
	stated
	not stated in options.open
} else := finding.pass($"{paragraph} holds the ship to {options.chosen}") if {
	options.chosen
} else := finding.pass($"{paragraph} offers {listed}, and the ship meets each") if {
	{status | some status in outcomes} == {"pass"}
} else := finding.fail($"{paragraph} offers {listed}, and the ship meets neither") if {
	{status | some status in outcomes} == {"fail"}
} else := finding.missing("service.eu_option", $"{paragraph} offers {listed}, and the result turns on the choice")

placed := finding.of(object.union({"field": "service.eu_option"}, weighed), quantity.matter("option"))

findings := [placed] if {
	count(options.open) == 1
} else := array.concat([placed], finding.complete(results, count(options.open)))
