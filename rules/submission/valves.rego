# METADATA
# title: Valves against their pipes
# description: >-
#   A valve keeps the sea out of the space that its pipe serves only if it is on the route, is kept shut or closes
#   remotely, and stands at a watertight bulkhead or deck. The damage cases are computed without any other.
# custom:
#   id: submission/valves
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A valve within a stiffener's depth is part of its bulkhead (MSC.281(85) on regulation 7.7), and is lost only with
#     it. That depth is taken as 0.45 m along the pipe, a figure from the later notes that is not confirmed.
package submission.valves

import data.lib.finding
import data.lib.mismatch
import data.lib.quantity
import data.submission.bearing

findings contains judged(pipe.id, $"pipes[{i}].valves[{k}]", valve) if {
	bearing.damage
	some i, pipe in input.pipes
	some k, valve in pipe.valves
	valve.credit != "counts"
}

# The figures are on the safe side without the valve, so only one that contradicts its route is in doubt.
judged(id, field, valve) := mismatch.on(id, $"{field}.at", evidence) if {
	valve.credit == "off-route"
	evidence := $"lies {fixed(valve.off_route, 2)} m off the route, so the valve earns no credit; put it on the pipe"
} else := finding.at(finding.about(found, id, quantity.matter("valve")), field) if {
	found := finding.pass($"{field} earns no credit, and the pipe is computed without it: {reason(valve)}")
}

reason(valve) := "it is open at sea" if {
	valve.credit == "open"
} else := "an end of the pipe is not at its space" if {
	valve.credit == "astray"
} else := $"it stands {fixed(valve.stand_off, 2)} m from the nearest watertight boundary" if {
	valve.stand_off
} else := "the route passes no watertight boundary"

exempt := "no valve is left without credit" if count(findings) == 0
