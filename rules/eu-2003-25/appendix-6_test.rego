package eu_2003_25.basin_documents_test

import data.eu_2003_25.basin_documents
import data.lib.example
import data.lib.trial

run(changes) := result if result := basin_documents with input as trial.facts(changes)

judged(changes) := example.outcome(run(changes))

statuses(changes) := {found.status | some found in run(changes).findings}

test_each_record if {
	statuses({}) == {"pass"}
	judged({"revised.witnessed_by": null})[3][0] == "undecided"
	judged({"revised.report_holds.4": "wave-spectra"})[4] == ["undecided", "model_tests[1].report_holds"]
}

test_without_a_test if {
	judged(trial.untested) == "exempt"
	judged([example.waves(1.5), {"certificate": null}]) == "exempt"
	run([example.new_ferry, {"service.eu_option": "section-b"}]).dormant
}
