# METADATA
# title: Standards that Marginline does not hold
# description: >-
#   Each standard on stability or subdivision that binds the ship, and that Marginline does not hold, gives one
#   undecided finding. A decision that names the finding's quantity records its approval.
# custom:
#   id: submission/governing-standard
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
#   interpretations:
#   - >-
#     A standard is named only where the type, trade, speed, spaces or freeboard point to it. Where they point to
#     it and a further fact could rule it out, it is named until that fact is given.
#   - >-
#     A ship fast enough to be a high-speed craft is still judged by chapter II-1, unless its type says that it is
#     built to the code.
#   - >-
#     The dates that choose a code's edition are not confirmed against the official texts, save those of SOLAS
#     chapter XII and the 1994 HSC Code. They change a finding's wording, and not its status.
package submission.governing_standard

import data.lib.finding
import data.lib.quantity
import data.submission.cargo_standards
import data.submission.trade_standards

standards := object.union(cargo_standards.binding, trade_standards.binding)

exempt := "no outside standard is known to govern the ship" if count(standards) == 0

findings := [finding.of(finding.at(finding.undecided(message), standard.field), quantity.matter(key)) |
	some key, standard in standards
	remedy := $"record its approval as a decision with quantity: {key}"
	message := $"{standard.reason}, so it is governed by {standard.name}, which Marginline does not hold; {remedy}"
]
