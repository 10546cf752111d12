# METADATA
# title: Damage control information
# description: >-
#   The officers must have plans and a booklet that show the watertight boundaries, their openings and controls,
#   and how to correct a list. Where part B-1 sets the damage stability, they must also have a simple way to judge
#   survival for each group of flooded compartments.
# custom:
#   id: solas2009/19
#   citation: SOLAS II-1/19
#   from: "2009-01-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     That it binds every passenger and cargo ship of the chapter was read in a classification society's circular,
#     and not in the official text.
package solas2009.damage_control

import data.lib.sections
import data.solas2009.scope

what := "the damage control plan and booklet" if {
	scope.no_damage_rules
} else := "the damage control plan with its booklet and guidance on survival"

findings := [sections.declared("damage-control-information", what)]
