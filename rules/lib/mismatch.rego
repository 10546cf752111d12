# METADATA
# description: Builds the finding on an input that the geometry, another field or plain physics belies.
package lib.mismatch

import data.lib.finding
import data.lib.quantity

# METADATA
# description: The message opens with the field, and goes on with the evidence.
of(field, evidence) := finding.at(finding.of(finding.undecided($"{field} {evidence}"), named), field) if {
	parts := split(field, ".")
	named := quantity.matter(parts[count(parts) - 1])
}

# METADATA
# description: The same for one item of a list.
on(id, field, evidence) := object.union(of(field, evidence), {"subject": {"id": id}})
