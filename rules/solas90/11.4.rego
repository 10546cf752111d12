# METADATA
# title: Steps, openings and pipes in the collision bulkhead
# description: >-
#   Steps and recesses in the collision bulkhead of a cargo ship stay within the limits of its position. It has
#   no door, manhole or other opening. Each pipe through it has a valve of ductile material, worked from above
#   the freeboard deck, inside the forepeak unless the Administration allows the after side.
# custom:
#   id: solas90/11.4
#   citation: SOLAS II-1/11.4, before MSC.216(82)
#   from: "1980-05-25"
#   basis: read
#   interpretations:
#   - >-
#     A ship built before 1 September 1984 that falls short is undecided, since the text it was built to is not
#     held.
package solas90.cargo_piercings

import data.lib.sections
import data.solas2009.bulkhead_steps
import data.solas2009.collision_openings as shared
import data.solas2009.forepeak_pipes
import data.solas90.cargo_collision_bulkhead
import data.solas90.earlier

steps := bulkhead_steps.of(cargo_collision_bulkhead.limits)

valves := {"butterfly", "other", "remote-controlled", "screw-down"}

terms := object.union(forepeak_pipes.terms, {"counted": false, "valves": valves})

exempt := sections.cargo_only

findings := earlier.allowed_for(array.flatten([steps, shared.findings, forepeak_pipes.of(terms)]))
