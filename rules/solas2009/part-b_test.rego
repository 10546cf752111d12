package solas2009.part_b_test

import data.lib.example
import data.lib.studies
import data.solas2009.part_b

of(method, changes) := findings if findings := part_b.of(method) with input as studies.facts(changes)

# The quantities that do not pass.
open(changes) := {found.quantity.name | some found in findings; found.status != "pass"} if {
	findings := of("solas2020", changes)
}

low := {"spaces.0.z": [0, 7]}

test_each_regulation_counts if {
	open({}) == set()
	open(studies.attained(0.5, 0.5)) == {"attained_index", "partial_index"}
	open(studies.survived(0.5)) == {"s_bow", "s_side", "s_forepeak"}
	open([low, studies.survived(0.95)]) - open(low) == {"s_bow", "s_forepeak", "s_bottom"}
	open(low) == {"double_bottom_height", "emergency_services"}
	open(studies.in_service(5, 1.99)) == {"gm"}
	open({"indices.2.calculations.0.probability_covered": 0.9}) == {"probability_covered"}
	open(studies.cross_flooded) == {"air_pipe"}
	open({"spaces.0": studies.space("hold", "ro-ro", [20, 90], 1)}) == {"double_bottom_height"}
	open({"conditions.1.trim": 1, "declarations": null}) == {"trim_difference", "pipes"}
	open({"moments.wind": null, "critical_points": null}) == {"wind_moment", "critical_points"}
	open({"submission.spaces.1.permeability": 0.9}) == {"permeability"}
}

test_only_the_studies_that_apply if {
	names := {found.quantity.name | some found in of("solas2009", example.persons(35))}
	names & {"attained_index", "s_bow", "s_side", "s_bottom", "s_forepeak"} == {"attained_index"}
	listed := part_b.studies("solas2020") with input as studies.facts(low)
	[study.id | some study in listed] == ["bow solas2020", "side solas2020", "bottom solas2020", "forepeak solas2020"]
}

test_a_missing_study_is_a_fault if {
	not of("solas2020", {"survivals": []})
	not of("solas2020", {"indices": []})
	of("solas2020", [studies.without_dp, {"indices": [], "survivals": []}])[0].status == "undecided"
}
