# METADATA
# title: Stability standard
# description: >-
#   Ships that the regulation covers must meet the two annexes of the Stockholm Agreement.
# custom:
#   id: sjofs-1997-2/2
#   citation: "SJÖFS 1997:2, 2 §"
#   from: "1997-04-01"
#   basis: read
package sjofs_1997_2.standard

import data.lib.finding

findings := [finding.not_applicable("it has no figure of its own: see the findings of the Stockholm Agreement")]
