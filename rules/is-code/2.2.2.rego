# METADATA
# title: Lever beyond 30°
# description: >-
#   The righting lever must reach 0.20 m at an angle of 30° or more.
# custom:
#   id: is-code/2.2.2
#   citation: "2008 IS Code, Part A, 2.2.2"
#   from: "2010-07-01"
#   basis: read
package is_code.lever

import data.is_code.curves
import data.lib.quantity

least := 0.2

named := quantity.new("gz_from_30", "greatest lever from 30°", "m")

judged := [require.at_least(curve.subject, named, curve.gz_from_30, least) | some curve in input.intact]

findings := curves.each(judged, 1)

workings(subject) := curves.steps(subject)
