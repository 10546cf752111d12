# METADATA
# title: Areas under the intact curve
# description: >-
#   The area must be 0.055 m·rad up to 30°, 0.09 up to 40°, and 0.03 between the two. The curve ends at the angle
#   of flooding.
# custom:
#   id: is-code/2.2.1
#   citation: "2008 IS Code, Part A, 2.2.1"
#   from: "2010-07-01"
#   basis: read
#   interpretations:
#   - >-
#     Areas run from upright, so a list counts against them. Each side is judged.
#   - >-
#     The figures were read in A.749(18), and the Code's paragraph numbers are not confirmed.
package is_code.areas

import data.is_code.curves
import data.lib.quantity

least := {"area_to_30": 0.055, "area_to_40": 0.09, "area_30_to_40": 0.03}

findings := curves.each(
	[require.at_least(curve.subject, quantity.new(name, replace(name, "_", " "), "m·rad"), curve[name], limit) |
		some curve in input.intact
		some name, limit in least
	],
	count(least),
)

workings(subject) := curves.steps(subject)
