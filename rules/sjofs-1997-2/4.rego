# METADATA
# title: Single voyages
# description: >-
#   A ship outside regular service may be exempted from any or all of the requirements for one voyage, after
#   consultation with the States of its ports, if it meets safety requirements fit for that voyage.
# custom:
#   id: sjofs-1997-2/4
#   citation: "SJÖFS 1997:2, 4 §"
#   from: "1997-04-01"
#   basis: read
package sjofs_1997_2.single_voyage

import data.lib.finding
import data.stockholm.single_voyage as agreement

exempt := agreement.exempt

findings := [finding.at(finding.undecided(message), "service.single_voyage")]

message := "the exemption needs Sweden's consent to it; record that as a decision on this clause"
