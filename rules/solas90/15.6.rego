# METADATA
# title: Closing of watertight doors
# description: >-
#   The watertight doors of a passenger ship must be power-operated sliding doors. All must close from the bridge
#   within 60 s with the ship upright, and must close against a list of 15°.
# custom:
#   id: solas90/15.6
#   citation: SOLAS II-1/15.6, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13.5.
#   - >-
#     A door that stays closed at sea, in a ship built before 1 February 1992, is left out (paragraph 6.5).
#   - >-
#     That paragraph binds older ships too. Before it, a ship built before 1 September 1984 that falls short is
#     undecided, since the text it was built to is not held.
package solas90.door_closing

import data.solas2009.door_closing as shared
import data.solas2009.doors
import data.solas90.earlier

exempt := shared.exempt

findings := shared.findings if {
	input.as_of >= doors.kept_shut_from
} else := earlier.allowed_for(shared.findings)
