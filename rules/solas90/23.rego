# METADATA
# title: Damage control plans in passenger ships
# description: >-
#   Plans of the watertight boundaries, their openings and controls, and the means of correcting a list must be on
#   show, and the officers must have them as a booklet.
# custom:
#   id: solas90/23
#   citation: SOLAS II-1/23 (regulation 20 of the 1974 text)
#   from: "1980-05-25"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The duty was read in a classification society's circular and in the United Kingdom's regulations. The number
#     23 is not confirmed against the official text.
package solas90.damage_control

import data.lib.sections

exempt := sections.passengers_only

findings := [sections.declared("damage-control-information", "the damage control plan and booklet")]
