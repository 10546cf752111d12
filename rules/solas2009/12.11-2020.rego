# METADATA
# title: Stern tubes and glands
# description: >-
#   Stern tubes must lie in watertight spaces of moderate volume. In a passenger ship the gland lies in another
#   watertight space, whose flooding must leave the bulkhead deck dry.
# custom:
#   id: solas2009/12.11@2020
#   citation: SOLAS II-1/12.11 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.10@2009.
package solas2009.stern_tubes_2020

import data.solas2009.stern_tubes as shared

findings := shared.findings
