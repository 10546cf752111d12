# METADATA
# title: "Section B: SOLAS 2020 with a higher index"
# description: >-
#   Instead of water on deck, a ship for at most 1350 persons may meet the damage stability of SOLAS 2020 with a
#   higher required index.
# custom:
#   id: eu-2003-25/section-b
#   clause: Section B
#   citation: Directive 2003/25/EC, Annex I, Section B, as amended by Directive (EU) 2023/946
#   from: "2024-12-05"
#   basis: read
#   interpretations:
#   - >-
#     Part B is read as taking in Part B-1, and the partial indices must reach 0.9 of this R.
package eu_2003_25.section_b

import data.eu_2003_25.options
import data.lib.finding
import data.lib.indices
import data.lib.ship
import data.solas2009.index
import data.solas2009.part_b
import data.solas2009.required_2020

method := "solas2020"

required := (0.000088 * ship.persons) + 0.7488 if {
	ship.persons < 1000
} else := required_2020.logarithmic(ship.persons)

exempt := "this option is not open to the ship" if not "section-b" in options.open

dormant := options.set_aside("section-b")

findings := array.concat(index.against(method, required), part_b.besides_index(method, required)) if {
	is_number(required)
} else := [finding.missing(ship.complement_field, "R cannot be found")] if {
	not required
}

workings(_) := array.concat(
	indices.steps(method),
	[finding.step("R", $"Section B, for {ship.persons} persons", required, "")],
)
