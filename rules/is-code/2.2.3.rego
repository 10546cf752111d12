# METADATA
# title: Angle of the greatest lever
# description: >-
#   The greatest righting lever must lie at 25° or more.
# custom:
#   id: is-code/2.2.3
#   citation: "2008 IS Code, Part A, 2.2.3"
#   from: "2010-07-01"
#   basis: read
package is_code.top

import data.is_code.curves
import data.lib.quantity

least := 25

named := quantity.new("angle_of_gz_max", "angle of the greatest lever", "deg")

judged := [require.at_least(curve.subject, named, curve.angle_of_gz_max, least) | some curve in input.intact]

findings := curves.each(judged, 1)

workings(subject) := curves.steps(subject)
