package lib.standard_test

import data.lib.example
import data.lib.standard

edition(keel, day) := name if {
	editions := [["2002-07-01", "third"], ["1996-01-01", "second"]]
	name := standard.edition(editions, "first") with input as example.facts([example.built(keel), example.on(day)])
}

test_the_keel_and_the_day_choose_the_edition if {
	edition("1995-12-31", "2020-01-01") == "first"
	edition("1996-01-01", "2020-01-01") == "second"
	edition("2002-07-01", "2020-01-01") == "third"
	edition("2002-07-01", "2002-06-30") == "second"
}
