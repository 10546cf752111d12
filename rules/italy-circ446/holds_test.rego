package italy_circ446.holds_test

import data.italy_circ446.holds
import data.lib.example
import data.lib.studies

run(changes) := result if result := holds with input as studies.facts(changes)

granted(changes) := run([studies.long_hold, changes]).granted

test_granted_only_with_the_flag_and_the_conditions if {
	granted({}) == {3}
	granted({"ship.flag": "DK"}) == set()
	granted({"ship.flag": "DK", "decisions": [{"instrument": "italy-circ446", "clause": "1"}]}) == {3}
	granted({"survey.long_holds.0.shell_distance": 4}) == set()
	granted({"survey.long_holds.0.least_spacing": null}) == set()
	granted(example.on("2012-02-21")) == set()
}
