# METADATA
# title: Waiver of the special standard
# description: >-
#   The Administration may waive the special standard, given the nature of the voyages.
# custom:
#   id: solas90/6.5.4
#   citation: SOLAS II-1/6.5.4
#   from: "1980-05-25"
#   basis: read
package solas90.special_waiver

import data.lib.finding
import data.solas90.special_standard

exempt := "no waiver is in use" if not in_use

in_use if {
	special_standard.reduced_lifeboats
	special_standard.waived
}

in_use if {
	special_standard.short_scale
	special_standard.waived
}

findings := [finding.at(finding.undecided("the special standard of 6.5 would apply"), "service.voyage")]
