# METADATA
# title: Model test method of 1996
# description: >-
#   Until the revision of 2005, model tests follow the method of the Stockholm Agreement.
# custom:
#   id: eu-2003-25/appendix@2003
#   clause: Appendix
#   citation: Directive 2003/25/EC, Annex I, Appendix
#   from: "2003-05-17"
#   editions: ["2003"]
#   basis: read
#   interpretations:
#   - >-
#     The text and its readings are those of the rules stockholm/method-2.1 to stockholm/method-5.
package eu_2003_25.original_method

import data.eu_2003_25.options
import data.stockholm.proof as agreement

exempt := options.untested("original")

findings := array.flatten([found | some found in shared]) if shared := agreement.method

dormant := options.section_a_dormant
