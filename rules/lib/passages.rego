# METADATA
# description: >-
#   The ways between spaces, under the bulkhead deck, that nothing closes watertight: boundaries, openings,
#   cross-flooding devices and pipes that are open at both ends.
package lib.passages

# For each space, itself and those from which water can reach it.
sources[space.id] := {space.id} | {id | some id in space.flooded_from} if some space in input.spaces

joined(first, second) if first in sources[second]

joined(first, second) if second in sources[first]

names(ways) := concat(", ", {way.id | some way in ways})

# METADATA
# description: The ids of the ways by which water enters a space.
into(id) := names([way | some way in input.passages; way.into == id])
