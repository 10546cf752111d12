# METADATA
# title: Machinery and after peak bulkheads
# description: >-
#   Bulkheads that are watertight up to the bulkhead deck must divide the machinery space from cargo and
#   accommodation spaces forward and aft. A passenger ship also needs an after peak bulkhead, which may be
#   stepped if that costs no safety.
# custom:
#   id: solas2009/12.10@2020
#   citation: SOLAS II-1/12.10 (MSC.421(98))
#   from: "2020-01-01"
#   editions: ["2020", "2024"]
#   basis: unconfirmed
#   interpretations:
#   - >-
#     The text and its readings are those of rule solas2009/12.9@2009.
package solas2009.machinery_bulkheads_2020

import data.solas2009.machinery_bulkheads as shared

findings := shared.findings
