# METADATA
# title: Local subdivision
# description: >-
#   Where local subdivision keeps part of a compartment dry in any standard side damage, the Administration may
#   allow a longer permissible length in proportion.
# custom:
#   id: solas90/7.8
#   citation: SOLAS II-1/7.8
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The allowance is computed only by Italy's method, for the spaces in subdivision.long_holds.
package solas90.local_subdivision

import data.italy_circ446.holds
import data.lib.finding
import data.solas90.scope

exempt := reason if {
	reason := scope.not_passenger
} else := "no allowance is claimed" if {
	count(input.subdivision.long_holds) == 0
}

findings := [finding.not_applicable("the allowance is judged under italy-circ446")] if {
	holds.in_force
} else := [finding.at(finding.undecided(message), "subdivision.long_holds")]

message := "the method of SLS.14/Circ.446 does not cover this ship on this day, so no allowance is made"
