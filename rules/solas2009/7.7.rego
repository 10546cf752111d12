# METADATA
# title: Pipes and ducts within the damage
# description: >-
#   Pipes, ducts and tunnels inside the extent of damage must not let the flooding spread to other compartments.
# custom:
#   id: solas2009/7.7
#   citation: SOLAS II-1/7.7
#   from: "2009-01-01"
#   basis: read
package solas2009.pipes

import data.lib.finding
import data.lib.quantity
import data.solas2009.scope

exempt := scope.no_damage_rules

findings := [finding.of(
	finding.declared("pipes-within-damage", "the protection of pipes, ducts and tunnels against spreading the flooding"),
	quantity.matter("pipes"),
)]
