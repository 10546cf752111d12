package solas2009.extent_test

import data.lib.example
import data.lib.studies
import data.solas2009.extent

run(changes) := result if result := extent with input as studies.facts(changes)

judged(changes) := example.outcome(run(changes))

covered(share) := judged({"indices.1.calculations.0.probability_covered": share})

test_all_the_probability_is_covered if {
	covered(0.999999) == [["pass", 0.999999, 0.999999]]
	covered(0.999998) == [["fail", 0.999998, 0.999999]]
	judged({"indices": []}) == ["not-applicable"]
	judged({"ship.type": "oil-tanker"}) == "exempt"
}
