package submission.tonnage_test

import data.lib.example
import data.submission.honest
import data.submission.tonnage

run(changes) := result if result := tonnage with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

of(stated, volume) := named({"ship.gross_tonnage": stated, "survey.volume": volume})

test_formula if example.rounded(run({"survey.volume": 10000}).least) == 2800

# K·V reaches 500 at 1883.3 m³, 10,000 at 34,396.2 m³ and 70,000 at 227,898.1 m³.
test_only_a_threshold_between_them_counts if {
	named({}) == []
	of(600, 24000) == []
	every limit in [[500, 1883], [10000, 34396], [70000, 227898]] {
		of(limit[0] - 1, limit[1] - 1) == []
		of(limit[0] - 1, limit[1] + 2) == ["ship.gross_tonnage"]
		of(limit[0], limit[1] + 2) == []
	}
}

test_a_ship_that_claims_to_be_too_small_for_solas if {
	named([honest.cargo_ship, {"ship.gross_tonnage": 499}]) == ["ship.gross_tonnage"]
}
