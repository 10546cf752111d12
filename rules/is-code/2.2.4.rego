# METADATA
# title: Initial GM
# description: >-
#   The initial GM, corrected for free surfaces, must be at least 0.15 m.
# custom:
#   id: is-code/2.2.4
#   citation: "2008 IS Code, Part A, 2.2.4"
#   from: "2010-07-01"
#   basis: read
package is_code.initial_gm

import data.is_code.curves
import data.lib.quantity

least := 0.15

named := quantity.new("gm", "GM", "m")

findings := curves.each([require.at_least(curve.subject, named, curve.gm, least) | some curve in input.intact], 1)

workings(subject) := curves.steps(subject)
