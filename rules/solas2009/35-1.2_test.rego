package solas2009.drainage_test

import data.lib.example
import data.lib.outfit
import data.solas2009.drainage

run(changes) := result if result := drainage with input as outfit.facts(changes)

judged(changes) := example.outcome(run(changes))

test_every_space_but_the_tanks if {
	judged({"bilge.undrained": ["peak"]}) == [["pass", "bilge.undrained"]]
	judged({"bilge.undrained": ["peak", "tunnel"]}) == [["fail", "bilge.undrained"]]
	judged({"bilge": null}) == [["undecided", "bilge"]]
}

test_later_editions_are_unconfirmed if {
	run(outfit.edition_2020).unconfirmed
	not run({}).unconfirmed
}
