package sjofs_1997_2.recognition_test

import data.lib.example
import data.sjofs_1997_2.recognition

run(changes) := result if result := recognition with input as example.facts(changes)

judged(changes) := example.outcome(run(changes))

issued(state, day) := judged({"certificate": {"issued_by": state}, "as_of": day})

test_no_foreign_approval if {
	judged({}) == "exempt"
	issued("SE", "2012-06-01") == "exempt"
}

test_a_party_has_the_same_standard if {
	issued("NO", "1998-01-01") == [["pass", "certificate.issued_by"]]
}

test_other_members_have_it_from_the_directive if {
	issued("IT", "2003-05-16") == [["undecided", "certificate.issued_by"]]
	issued("IT", "2003-05-17") == [["pass", "certificate.issued_by"]]
}

test_outside_the_economic_area if {
	issued("PL", "2004-04-30") == "exempt"
	issued("GB", "2021-01-01") == "exempt"
}
