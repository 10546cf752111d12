package is_code.scope_test

import data.is_code.scope
import data.lib.example

run(changes) := result if result := scope with input as example.facts(changes)

applies(changes) := example.answer(run(changes).applicability)

new := example.built("2010-07-01")

test_dates if {
	applies([new, example.on("2010-06-30")]) == "no"
	applies([new, example.on("2010-07-01")]) == "yes"
	applies(example.built("2010-06-30")) == "no"
	run(new).edition == "2008"
}

test_length if {
	applies([new, {"particulars.length": 24}]) == "yes"
	applies([new, {"particulars.length": 23.99}]) == "no"
}

test_chapter_one if {
	applies([new, {"service": null}]) == "needs service"
}

test_on_request if {
	applies({"selection.with": ["is-code"]}) == "yes"
}
