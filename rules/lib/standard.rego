# METADATA
# description: Describes a standard that binds the ship and that Marginline does not hold.
package lib.standard

import data.lib.ship

# METADATA
# description: A pointer is what in the submission shows that a standard binds the ship.
pointer(field, reason) := {"field": field, "reason": reason}

of_type := pointer("ship.type", $"the ship's type is {ship.given.type}")

named(name, shown_by) := object.union(shown_by, {"name": name})

# METADATA
# description: Of editions listed newest first as [day, name], the one in force when the ship was built.
edition(editions, earliest) := array.concat(
	[name | some [day, name] in editions; min([ship.constructed, input.as_of]) >= day],
	[earliest],
)[0]
