package submission.space_uses_test

import data.submission.honest
import data.submission.space_uses

run(changes) := result if result := space_uses with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

low(use, z) := {"spaces.0.use": use, "spaces.0.z": z}

test_double_bottom if {
	named({}) == []
	named(low("stores", [0.1, 2])) == ["spaces[0].use"]
	named(low("machinery", [0, 1.5])) == ["spaces[0].use"]
	every changes in [low("liquid", [0, 1.5]), low("stores", [0, 2.01]), low("stores", [0.1001, 2])] {
		named(changes) == []
	}
	named([low("stores", [0, 0]), {"spaces.0.volume": 0}]) == []
	named([low("stores", [0, 1]), {"spaces.0.volume": 0.001}]) == ["spaces[0].use"]
}

test_a_shallow_hull_has_a_low_double_bottom if {
	named([low("machinery", [0, 1]), {"dimensions.bulkhead_deck": 3}]) == ["spaces[0].use"]
	named([low("machinery", [0, 1.001]), {"dimensions.bulkhead_deck": 3}]) == []
}

# The first metres of a hull 90 m long have one use.
first(metres, use) := honest.with_spaces([
	honest.space("small", use, [0, 10], [0, 7]),
	honest.space("large", use, [10, metres], [0, 7]),
	honest.space("rest", "void", [metres, 90], [0, 7]),
])

test_shares if {
	named(first(29.99, "stores")) == []
	named(first(30.01, "stores")) == ["spaces[1].use"]
	named(first(54, "machinery")) == []
	named(first(54.01, "machinery")) == ["spaces[1].use"]
	named([first(80, "stores"), honest.trawler]) == []
}

plain := {"ship.type": "passenger"}

test_holds if {
	named(first(30.01, "dry-cargo")) == ["spaces[1].use"]
	named([first(59.99, "container"), plain]) == []
	named([first(60.01, "container"), plain]) == ["spaces[1].use"]
	named([first(29.99, "stores"), plain]) == []
	named([first(30.01, "stores"), plain]) == ["spaces[1].use"]
	named([first(85, "dry-cargo"), honest.cargo_ship]) == []
}
