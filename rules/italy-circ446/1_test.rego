package italy_circ446.flag_test

import data.italy_circ446.flag
import data.lib.example
import data.lib.studies

run(changes) := result if result := flag with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

test_other_flags_must_accept_it if {
	judged({"ship.flag": "IT"}) == [["pass", "ship.flag"]]
	judged({"ship.flag": "DK"}) == [["undecided", "ship.flag"]]
	judged({"ship.flag": null}) == [["undecided", "ship.flag"]]
}
