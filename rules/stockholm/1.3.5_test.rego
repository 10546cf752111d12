package stockholm.certificate_entries_test

import data.lib.example
import data.stockholm.certificate_entries

run(changes) := result if result := certificate_entries with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

restricted := {"service.significant_wave_height": 2.5, "certificate": {"area_of_operation": "Kattegat"}}

test_area if {
	judged(restricted) == [["pass", "certificate.area_of_operation"]]
	judged([restricted, {"certificate": {}}]) == [["undecided", "certificate.area_of_operation"]]
	judged(example.waves(2.5)) == [["undecided", "certificate"]]
	judged({}) == "exempt"
}

test_season if {
	judged([restricted, {"service.season": {}}])[1] == ["undecided", "certificate.season"]
	judged([restricted, {"service.season": {}, "certificate.season": "May"}])[1] == ["pass", "certificate.season"]
}

test_exempted_voyage if {
	run(example.exempted_voyage).dormant == {"reason": "the voyage is exempted under article 4"}
	not run({}).dormant
}
