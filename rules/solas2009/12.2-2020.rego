# METADATA
# title: Flooding of the forepeak
# description: >-
#   With everything forward of the collision bulkhead flooded, without vertical limit, s must be 1 at the deepest
#   subdivision draught.
# custom:
#   id: solas2009/12.2@2020
#   citation: SOLAS II-1/12.2 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The paragraph has no limit of size or type. For a ship outside the index, the finding is undecided.
package solas2009.forepeak

import data.lib.finding
import data.lib.indices
import data.solas2009.calculation
import data.solas2009.scope

deepest := [loading | some loading in calculation.loadings; loading.condition == "ds"]

study(method) := object.union(calculation.study("forepeak", method), {"ahead": x, "loadings": deepest}) if {
	method != "solas2009"
	x := input.particulars.collision_bulkhead
}

no_bulkhead := finding.at(finding.fail("the ship has no collision bulkhead"), "bulkheads")

of(method) := [no_bulkhead] if {
	not input.particulars.collision_bulkhead
} else := indices.survived($"forepeak {method}", "s_forepeak", 1, true) if {
	calculation.absent == []
} else := [finding.not_applicable("it has not been computed: see 6.1")] if {
	calculation.absent != []
}

findings := [finding.undecided($"s is not computed, since the index does not apply: {reason}")] if {
	reason := scope.no_damage_rules
} else := of(calculation.own_method)
