# METADATA
# title: Partial runs
# description: >-
#   A run that leaves rules out cannot show that the ship complies.
# custom:
#   id: submission/partial-run
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.partial_run

import data.lib.finding

exempt := "no rule was left out" if array.concat(input.selection.only, input.selection.skip) == []

findings := [finding.undecided("only some of the rules ran; run them all for a verdict")]
