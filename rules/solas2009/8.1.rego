# METADATA
# title: Bow damage
# description: >-
#   A passenger ship for 400 persons or more must have s = 1 at all three draughts with everything within 0.08 L
#   of the forward perpendicular flooded.
# custom:
#   id: solas2009/8.1
#   citation: SOLAS II-1/8.1
#   from: "2009-01-01"
#   basis: read
package solas2009.bow_damage

import data.lib.finding
import data.lib.indices
import data.lib.ship
import data.solas2009.calculation
import data.solas2009.scope

persons := 400

ahead := input.particulars.forward_perpendicular - (0.08 * input.particulars.length)

exempt := reason if {
	reason := scope.no_damage_rules
} else := $"it covers passenger ships for {persons} persons or more" if {
	not covered
}

covered if {
	ship.passenger
	ship.carries(persons) != false
}

study(method) := object.union(calculation.study("bow", method), {"ahead": ahead}) if covered

of(method) := indices.survived($"bow {method}", "s_bow", 1, calculation.unconfirmed(method)) if {
	calculation.absent == []
} else := [finding.not_applicable("it has not been computed: see 6.1")] if {
	calculation.absent != []
}

findings := of(calculation.own_method)
