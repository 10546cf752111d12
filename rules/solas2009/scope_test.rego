package solas2009.scope_test

import data.lib.example
import data.solas2009.scope

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

# A date that is "" is left out.
dated(contract, keel, delivery) := {path: day |
	some path, day in {
		"as_of": "2030-01-01", "ship.contract_signed": contract,
		"ship.keel_laid": keel, "ship.delivered": delivery,
	}
	day != ""
}

edition(contract, keel, delivery) := run(dated(contract, keel, delivery)).edition

new := example.built("2009-01-01")

test_from_2009 if {
	applies([new, example.on("2008-12-31")]) == "no"
	applies([new, example.on("2009-01-01")]) == "yes"
	applies(example.built("2008-12-31")) == "no"
	applies([new, {"service": null}]) == "needs service"
}

test_by_contract if {
	edition("2019-12-31", "2021-01-01", "2023-01-01") == "2009"
	edition("2020-01-01", "2020-02-01", "2023-01-01") == "2020"
	edition("2023-12-31", "2025-01-01", "2027-01-01") == "2020"
	edition("2024-01-01", "2024-02-01", "2027-01-01") == "2024"
}

test_by_keel_without_a_contract if {
	edition("", "2020-06-30", "2023-01-01") == "2009"
	edition("", "2020-07-01", "2023-01-01") == "2020"
	edition("", "2024-06-30", "2027-01-01") == "2020"
	edition("", "2024-07-01", "2027-01-01") == "2024"
}

test_by_delivery if {
	edition("2019-01-01", "2021-01-01", "2023-12-31") == "2009"
	edition("2019-01-01", "2021-01-01", "2024-01-01") == "2020"
	edition("2019-01-01", "2021-01-01", "2027-12-31") == "2020"
	edition("2019-01-01", "2021-01-01", "2028-01-01") == "2024"
	edition("2019-01-01", "2024-01-01", "") == "2020"
}

test_by_conversion if {
	run([dated("", "2005-01-01", ""), {"ship.conversion": {"from": "cargo", "started": "2020-01-01"}}]).edition == "2020"
}

test_an_edition_waits_for_its_entry_into_force if {
	ship := dated("2024-01-01", "2025-01-01", "2027-01-01")
	days := ["2019-12-31", "2020-01-01", "2023-12-31", "2024-01-01"]
	[run([ship, example.on(day)]).edition | some day in days] == ["2009", "2020", "2020", "2024"]
}

test_delivery_is_asked_for_where_it_could_change_the_edition if {
	applies(dated("2019-01-01", "2019-12-31", "")) == "yes"
	applies(dated("2019-01-01", "2020-01-01", "")) == "yes, needs ship.delivered"
	applies(dated("2019-01-01", "2020-01-01", "2022-01-01")) == "yes"
	applies(dated("2024-01-01", "2025-01-01", "")) == "yes"
}

test_damage_rules if {
	run([example.cargo_ship, {"particulars.length": 79.99}]).no_damage_rules
	not run([example.cargo_ship, {"particulars.length": 80}]).no_damage_rules
	not run({"particulars.length": 30}).no_damage_rules
	run({"ship.type": "oil-tanker"}).no_damage_rules == "its damage standard is MARPOL Annex I"
}
