# METADATA
# title: Loading conditions
# description: >-
#   The conditions must span the service: ds is the deepest and dl the lightest. Where there is a dp, it must lie
#   60 % of the way from dl to ds or, under the 1992 rules, from the lightship draught.
# custom:
#   id: submission/conditions
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A draught within 5 mm of its place is in its place.
package submission.conditions

import data.lib.answer
import data.lib.cases
import data.lib.finding
import data.lib.quantity
import data.solas92_cargo.scope as cargo_rules

slack := 0.005

partial_share := 0.6

draught(id) := cases.conditions[id].draught

cargo_rules_apply if answer.runs(cargo_rules.applicability)

needed["ds"] := "deepest subdivision"

needed["dl"] := "lightest service" if not cargo_rules_apply

needed["dp"] := "partial" if cargo_rules_apply

findings contains finding.about(finding.missing("conditions", message), id, quantity.matter("condition")) if {
	some id, name in needed
	not cases.conditions[id]
	message := $"no condition has the id {id}, which marks the {name} draught"
}

findings contains misplaced(condition, "is deeper than ds; give the deepest condition the id ds") if {
	some condition in input.conditions
	not meets(draught("ds") + slack, condition.draught)
}

findings contains misplaced(condition, "is lighter than dl; give the lightest condition the id dl") if {
	some condition in input.conditions
	not meets(condition.draught, draught("dl") - slack)
}

findings contains misplaced(cases.conditions.dp, $"is not at the partial draught of {fixed(partial, 3)} m") if {
	partial := lightest + (partial_share * (draught("ds") - lightest))
	not meets(slack, abs(draught("dp") - partial))
}

findings contains finding.missing("dimensions.lightship_draught", "the partial load line cannot be checked") if {
	cargo_rules_apply
	not lightest
}

lightest := input.submission.dimensions.lightship_draught if {
	cargo_rules_apply
} else := draught("dl") if {
	not cargo_rules_apply
}

misplaced(condition, fault) := {
	"status": "undecided",
	"subject": {"condition": condition.id},
	"quantity": quantity.draught,
	"actual": condition.draught,
	"message": $"at {fixed(condition.draught, 3)} m it {fault}",
}

exempt := "the conditions span the service" if count(findings) == 0
