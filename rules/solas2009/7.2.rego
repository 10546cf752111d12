# METADATA
# title: Trims of the calculation
# description: >-
#   The deepest and partial draughts are taken at level trim, and the lightest at its service trim. Further
#   calculations must bring every service trim within 0.5 % of the length of a calculated one.
# custom:
#   id: solas2009/7.2
#   citation: SOLAS II-1/7.2
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The length is Ls in the 2009 edition and L later, where the wording is not confirmed against the official
#     text.
package solas2009.trims

import data.lib.finding
import data.lib.quantity
import data.solas2009.calculation
import data.solas2009.scope

share := 0.005

length(method) := input.particulars.subdivision_length if {
	method == "solas2009"
} else := input.particulars.length

named := quantity.new("trim_difference", "trim away from the nearest calculated one", "m")

# The lightest condition is computed at its own trim.
of(method) := [finding.doubted(found, "fail", "add that trim to subdivision.trims") |
	some condition in input.conditions
	condition.id != "dl"
	distance := min([abs(condition.trim - given) | some given in array.concat([0], calculation.trims)])
	found := require.at_most({"condition": condition.id}, named, distance, share * length(method))
]

exempt := scope.no_damage_rules

findings := finding.or_else(of(calculation.own_method), finding.not_applicable("the only condition is the lightest"))
