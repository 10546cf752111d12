# METADATA
# title: The model
# description: >-
#   The model is at least 3 m long, at 1:40 or larger, and three standard superstructure heights high above the
#   deck. Its flooded hull is at most 4 mm thick, and its draughts up to 2 mm too deep. Its radii of gyration are
#   0.35 to 0.4 B in roll and 0.2 to 0.25 of the length overall in pitch. Ducts have 500 mm² or more. The opening
#   has sides at 15°, and is at least 25 mm long at side casings.
# custom:
#   id: eu-2003-25/appendix-3.2
#   clause: Appendix 3.2
#   citation: Directive 2003/25/EC, Annex I, Appendix, paragraph 3.2 (Directive 2005/12/EC)
#   from: "2005-02-18"
#   editions: ["2005", "2023"]
#   basis: read
#   interpretations:
#   - >-
#     The tolerance of +2 mm is one-sided: a model that floats too high fails.
#   - >-
#     The standard superstructure height is 1.8 m up to a length of 75 m and 2.3 m from 125 m, and linear
#     between. That is not confirmed against the Load Line Convention.
#   - >-
#     A flooded space on deck that is not a ro-ro space is a side casing.
package eu_2003_25.basin_model

import data.eu_2003_25.options
import data.lib.basin
import data.lib.cases
import data.lib.quantity
import data.lib.sections
import data.stockholm.tested_model

test := basin.tests.revised

smallest_scale := 40

opening_slope := 15

least_length := max([tested_model.shortest, basin.length / smallest_scale])

# The standard height of a superstructure in the Load Line Convention.
superstructure := 1.8 + (0.5 * max([0, min([1, (input.particulars.length - 75) / 50])]))

least_height := 3 * superstructure

roll_radii := [0.35 * input.particulars.breadth, 0.4 * input.particulars.breadth]

pitch_radii(facts) := [0.2 * facts.length_overall, 0.25 * facts.length_overall]

model := sections.part(test, "model")

scaled([least, most]) := [least / test.given.scale, most / test.given.scale]

size(key, unit) := quantity.new(key, replace(key, "_", " "), unit)

error_at(pick) := object.union(model, {"given": {"draught_errors": pick}})

# Three marks a side, intact and damaged.
marks := 12

draughts := [
	sections.at_least(error_at(count(errors)), "draught_errors", size("draught_marks", ""), marks),
	sections.at_least(error_at(min(errors)), "draught_errors", size("least_draught_error", "mm"), 0),
	sections.at_most(error_at(max(errors)), "draught_errors", size("greatest_draught_error", "mm"), 2),
] if {
	errors := model.given.draught_errors
	errors != []
} else := [sections.lacking(model, "draught_errors", size("draught_errors", "mm"))]

has_casings if {
	some damage in test.given.damages
	some id in damage.flooded
	cases.spaces[id].holds_water
	cases.spaces[id].use != "ro-ro"
}

exempt := options.untested("revised")

findings := array.flatten([
	tested_model.of(test, least_length, opening_slope),
	sections.at_least(model, "height_above_deck", size("height_above_deck", "m"), least_height / test.given.scale),
	sections.at_most(model, "hull_thickness", size("hull_thickness", "mm"), 4),
	draughts,
	sections.between(model, "roll_radius", size("roll_radius", "m"), scaled(roll_radii)),
	sections.between(model, "pitch_radius", size("pitch_radius", "m"), scaled(pitch_radii(test.facts))),
	sections.at_least(model, "least_duct_area", size("least_duct_area", "mm²"), 500),
	[sections.at_least(model, "opening_at_casings", size("opening_at_casings", "mm"), 25) | has_casings],
])

dormant := options.section_a_dormant
