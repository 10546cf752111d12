# METADATA
# title: Extension of the collision bulkhead
# description: >-
#   Under a long forward superstructure the collision bulkhead must be carried weathertight to the next deck,
#   where a failing bow door cannot harm it. A ramp that forms this extension must be weathertight.
# custom:
#   id: solas2009/12.7@2020
#   citation: SOLAS II-1/12.7 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.6@2009.
package solas2009.bow_extension_2020

import data.solas2009.bow_extension as shared

findings := shared.findings
