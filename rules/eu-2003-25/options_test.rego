package eu_2003_25.options_test

import data.eu_2003_25.options
import data.lib.example

run(changes) := result if result := options with input as example.facts(changes)

row(changes) := [result.paragraph, result.open] if result := run(array.flatten([example.on("2026-01-01"), changes]))

entered(day) := {"service.eu_service_since": day}

test_before_the_amendment if {
	row([example.on("2024-12-04"), example.persons(2000)]) == ["6(1)", {"section-a"}]
}

test_sheltered_waters if {
	run([example.on("2024-12-04"), example.waves(1.5)]).annex_i_exemption
	not run([example.on("2024-12-04"), example.waves(1.51)]).annex_i_exemption
	not run([example.on("2024-12-05"), example.waves(1.5)]).annex_i_exemption
	not run({}).annex_i_exemption
}

test_new_ships if {
	row([example.built("2024-12-05"), example.persons(1351)]) == ["6(1)", {"solas2020"}]
	row([example.built("2024-12-05"), example.persons(1350)]) == ["6(2)", {"section-a", "section-b"}]
	row([example.built("2024-12-04"), example.persons(1351)]) == ["6(6)", {"section-a"}]
}

test_existing_ships if {
	row(entered("2024-12-05")) == ["6(6)", {"section-a"}]
	row([entered("2024-12-06"), example.persons(1351)]) == ["6(4)", {"section-a", "solas2020"}]
	row([entered("2024-12-06"), example.persons(1350)]) == ["6(5)", {"section-a", "section-b"}]
	row([entered("2024-12-06"), {"service.eu_certified_before": true}]) == ["none", {"section-a"}]
}

test_unknown_size if {
	run([example.new_ferry, {"ship.crew": null}]).size_unknown
	not run([example.new_ferry, {"ship.crew": null, "ship.passengers": 1351}]).size_unknown
	not run([example.on("2026-01-01"), {"ship.crew": null}]).size_unknown
}

test_choice if {
	not run([example.new_ferry, {"service.eu_option": "section-a"}]).section_a_dormant
	other := run([example.new_ferry, {"service.eu_option": "section-b"}])
	other.section_a_dormant == {"reason": "the option chosen under article 6 is section-b"}
	startswith(run(example.new_ferry).section_a_dormant.reason, "no option is chosen yet")
}

test_an_option_that_is_not_open_cannot_be_chosen if {
	run([example.on("2026-01-01"), {"service.eu_option": "section-b"}]).chosen == "section-a"
	not run([example.new_ferry, {"service.eu_option": "solas2020"}]).chosen
}
