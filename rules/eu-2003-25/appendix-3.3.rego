# METADATA
# title: Added heel
# description: >-
#   The flooded model is heeled further by the greater of the moments of passengers and survival craft, less that
#   of wind, and ends at least 1° towards the damage. For an existing ship the added angle may be taken as 1°.
# custom:
#   id: eu-2003-25/appendix-3.3
#   clause: Appendix 3.3
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 3.3 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
#   interpretations:
#   - >-
#     The moment is the greater of the two sides at the subdivision draught, and acts as a shift of weight.
#   - >-
#     An existing ship is one built before October 2004.
package eu_2003_25.basin_heel

import data.eu_2003_25.options
import data.eu_2003_25.scope as directive
import data.lib.basin
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.stockholm.tested_runs

test := basin.tests.revised

least := 1

added_for_existing_ship := 1

deepest contains c.id if {
	some c in input.conditions
	c.draught == input.particulars.draught
}

moment := max([max([0, max([h.passengers, h.survival_craft]) - h.wind]) |
	some h in input.heeling
	h.condition in deepest
])

by_moment(required) := [required.heel_under_moment | is_number(required.heel_under_moment)]

for_existing_ship(required) := [heel |
	ship.constructed < directive.new_from
	heel := required.heel + added_for_existing_ship
]

starting_heel(required) := max([least, min(array.concat(by_moment(required), for_existing_ship(required)))])

judge(required) := tested_runs.heeled(test, required, least_heel) if {
	least_heel := starting_heel(required)
} else := [finding.of(finding.fail($"the ship is lost in still water with the {required.role} damage"), named)] if {
	is_number(test.facts.plan.heeling_moment)
	named := quantity.matter($"{required.role}_heel")
} else := [finding.of(finding.undecided("a heeling moment is missing: see SOLAS 90 8.2.3.4"), named)] if {
	named := quantity.matter($"{required.role}_heel")
}

exempt := options.untested("revised")

findings := finding.or_else(
	sections.each([judge(required) | some required in test.facts.damages], test.facts.damages),
	finding.not_applicable("no required damage was tested: see Appendix 3.1"),
)

dormant := options.section_a_dormant
