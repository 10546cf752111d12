package eu_2003_25.certificate_test

import data.eu_2003_25.certificate
import data.lib.example

run(changes) := result if result := certificate with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

certified(height) := {"certificate": {"reference": "C-1", "significant_wave_height": height}}

# The findings in brief, by quantity.
entries(changes) := {found.quantity.name: example.brief(found) | some found in run(changes).findings}

entered_later := {"as_of": "2026-01-01", "service.eu_service_since": "2025-01-01", "certificate": {"reference": "C-1"}}

option(chosen, noted) := entries([entered_later, {"service.eu_option": chosen, "certificate.eu_option": noted}]).option

test_certificate if {
	judged({}) == [["undecided", "certificate"]]
	entries(certified(4)) == {"certificate": "pass", "significant_wave_height": ["pass", 4, 4]}
}

test_wave_height if {
	entries(certified(3.99)).significant_wave_height == ["fail", 3.99, 4]
	entries([certified(2.5), example.waves(2.5)]).significant_wave_height == ["pass", 2.5, 2.5]
	entries([certified(2.49), example.waves(2.5)]).significant_wave_height == ["fail", 2.49, 2.5]
	entries([certified(4), example.waves(5)]).significant_wave_height == ["pass", 4, 4]
	bare := entries({"certificate": {"reference": "C-1"}})
	bare.significant_wave_height == ["undecided", "certificate.significant_wave_height"]
}

test_wave_height_matters_for_section_a_only if {
	entries([certified(1), example.new_ferry, {"service.eu_option": "section-b"}]) == {"certificate": "pass"}
	entries([certified(1), example.new_ferry, example.persons(1351)]) == {"certificate": "pass"}
}

test_option if {
	option("section-b", "section-b") == ["pass", "certificate.eu_option"]
	option("section-b", "section-a") == ["fail", "certificate.eu_option"]
	entries(entered_later).option == ["undecided", "certificate.eu_option"]
	entries([entered_later, {"certificate.eu_option": "section-a"}]).option == ["undecided", "service.eu_option"]
}
