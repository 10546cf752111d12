# METADATA
# title: Information for the master
# description: >-
#   The stability information and limiting curves of SOLAS 90 regulations 8.7.1 and 8.7.2 apply unchanged to a
#   ship that is approved with water on deck. By Annex II the curves must allow for that water.
# custom:
#   id: eu-2003-25/1.6
#   citation: Directive 2003/25/EC, Annex I, paragraph 1.6
#   from: "2003-05-17"
#   basis: read
package eu_2003_25.information

import data.eu_2003_25.options
import data.stockholm.information as agreement

exempt := options.annex_i_exemption

findings := [agreement.declared]

dormant := options.section_a_dormant
