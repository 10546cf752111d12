# METADATA
# title: Reference point for the collision bulkhead
# description: >-
#   Where the hull under water reaches ahead of the forward perpendicular, as a bulb does, distances are measured
#   from a point further forward: by half that reach, 0.015 L or 3 m, whichever is least.
# custom:
#   id: solas2009/12.3@2020
#   citation: SOLAS II-1/12.3 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.2@2009.
package solas2009.reference_point_2020

import data.solas2009.reference_point as shared

findings := shared.findings

workings(subject) := shared.workings(subject)
