# METADATA
# title: Steps in the collision bulkhead
# description: >-
#   The collision bulkhead may have steps or recesses, if they stay within the limits of its position.
# custom:
#   id: solas2009/12.3@2009
#   citation: SOLAS II-1/12.3 (MSC.216(82))
#   from: "2009-01-01"
#   editions: ["2009"]
#   basis: read
package solas2009.bulkhead_steps

import data.lib.finding
import data.solas2009.collision_bulkhead

ends := [end | some step in input.submission.bulkhead_steps; step.bulkhead == collision_bulkhead.x; some end in step.x]

of(bounds) := [] if {
	ends == []
} else := [finding.at(found, "bulkhead_steps") | some found in distances] if {
	distances := collision_bulkhead.placed("step", [min(ends), max(ends)], bounds)
}

exempt := "the collision bulkhead has no step or recess" if ends == []

findings := of(collision_bulkhead.limits)
