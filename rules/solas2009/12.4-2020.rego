# METADATA
# title: Steps in the collision bulkhead
# description: >-
#   The collision bulkhead may have steps or recesses, if they stay within the limits of its position.
# custom:
#   id: solas2009/12.4@2020
#   citation: SOLAS II-1/12.4 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.3@2009.
package solas2009.bulkhead_steps_2020

import data.solas2009.bulkhead_steps as shared

exempt := shared.exempt

findings := shared.findings
