# METADATA
# description: >-
#   Lists the claims that eased a rule, for the reviewer. Each entry of eased gives a field and what a less hopeful
#   value would make harder. A section stands for all the fields in it. A field that is left out is listed only
#   if unstated says how its absence is read.
package submission.claims

import data.submission.claimed_design
import data.submission.claimed_trade

eased := object.union(claimed_trade.eased, claimed_design.eased)

# regal ignore:unresolved-reference
unstated := object.union(claimed_trade.unstated, claimed_design.unstated)

listed := array.flatten([stated, assumed, claimed_design.uses])

assumed := [{"field": field, "value": $"not stated, taken as {reading}", "eased": eased[field]} |
	some field, reading in unstated
	object.get(input.submission, split(field, "."), null) == null
]

stated := [{"field": field, "value": shown(field, value), "eased": what} |
	some field, what in eased
	value := object.get(input.submission, split(field, "."), null)
	value != null
]

shown(field, value) := text if {
	text := claimed_design.worded[field]
} else := "none" if {
	value == []
} else := concat(", ", value) if {
	is_string(value[0])
} else := $"{count(value)} listed" if {
	is_object(value[0])
} else := "as described" if {
	is_object(value)
} else := $"{value}"
