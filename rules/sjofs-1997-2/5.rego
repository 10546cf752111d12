# METADATA
# title: Compliance document
# description: >-
#   A complying ship must carry a document that says so.
# custom:
#   id: sjofs-1997-2/5
#   citation: "SJÖFS 1997:2, 5 §"
#   from: "1997-04-01"
#   basis: read
package sjofs_1997_2.document

import data.stockholm.document as agreement

dormant := agreement.dormant

findings := agreement.findings
