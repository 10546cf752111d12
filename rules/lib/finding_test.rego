package lib.finding_test

import data.lib.finding

passed := finding.pass("fine")

failed := finding.fail("short")

open := finding.undecided("unknown")

test_limits if {
	require.at_least("s", "q", 2, 2) == {"status": "pass", "subject": "s", "quantity": "q", "actual": 2, "at_least": 2}
	require.at_most("s", "q", 2, 2) == {"status": "pass", "subject": "s", "quantity": "q", "actual": 2, "at_most": 2}
	require.at_least("s", "q", 1.99999999, 2).status == "fail"
	require.at_most("s", "q", 2.00000001, 2).status == "fail"
}

test_rounding_does_not_fail_a_value_at_its_limit if {
	require.at_least("s", "q", 0.1197, 0.9 * 0.133).status == "pass"
}

test_stated if {
	finding.stated({"k": true}, "k", "f", "so") == {"status": "pass", "message": "so", "field": "f"}
	finding.stated({"k": false}, "k", "f", "so") == {"status": "fail", "message": "not met: so", "field": "f"}
	finding.stated({}, "k", "f", "so").message == "it is not stated whether so; add f"
	finding.stated({}, "k", "f", "so").status == "undecided"
}

test_declared if {
	listed := [{"matter": "a", "reference": "A-1"}, {"matter": "b", "reference": "B-1"}]
	found := finding.declared("b", "it") with input.submission.declarations as listed
	found == {"status": "pass", "message": "it: declared in B-1", "field": "declarations[1]"}
	finding.declared("c", "it").status == "undecided" with input.submission.declarations as listed
}

test_doubted if {
	finding.doubted(failed, "fail", "ask") == {"status": "undecided", "message": "short", "note": "ask"}
	finding.doubted(failed, "pass", "ask") == failed
}

test_lists if {
	finding.or_else([], open) == [open]
	finding.or_else([passed], open) == [passed]
	finding.complete([passed], 1) == [passed]
	not finding.complete([passed], 2)
}

test_all_pass if {
	finding.all_pass([passed])
	not finding.all_pass([passed, open])
	not finding.all_pass([])
}

test_overall if {
	finding.overall([passed, open, failed]) == "fail"
	finding.overall([passed, open]) == "undecided"
	finding.overall([passed, finding.not_applicable("none")]) == "pass"
	finding.overall([]) == "undecided"
}

test_overall_leaves_out_dormant_findings if {
	aside := {"dormant": {"reason": "not due"}}
	finding.overall([passed, object.union(failed, aside), object.union(open, aside)]) == "pass"
	finding.overall([object.union(passed, aside)]) == "undecided"
}

test_over if {
	finding.over("s", "q", 2.001, 2).status == "pass"
	finding.over("s", "q", 2, 2).status == "fail"
	finding.over("s", "q", 1, 2).status == "fail"
}

test_computed if {
	finding.computed("s", "q", 2, "so") == {"status": "pass", "subject": "s", "quantity": "q", "actual": 2, "note": "so"}
}
