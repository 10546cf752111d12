# METADATA
# title: Openings in the bulkheads of cargo ships
# description: >-
#   A cargo ship must have as few openings as its design allows. Doors used at sea slide, close from the bridge,
#   work by hand from both sides, and have indicators and an alarm. Those normally closed have indicators.
#   Essential doors in large cargo spaces are never remotely controlled.
# custom:
#   id: solas92-cargo/25-9
#   citation: SOLAS II-1/25-9 (MSC.19(58))
#   from: "1992-02-01"
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/13-1.
package solas92_cargo.openings

import data.solas2009.cargo_doors as shared

exempt := shared.exempt

findings := shared.findings
