# METADATA
# title: Openings in the collision bulkhead
# description: >-
#   The collision bulkhead must have no door, manhole, duct or other opening under the bulkhead deck.
# custom:
#   id: solas2009/12.5@2020
#   citation: SOLAS II-1/12.5 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.4@2009.
package solas2009.collision_openings_2020

import data.solas2009.collision_openings as shared

findings := shared.findings
