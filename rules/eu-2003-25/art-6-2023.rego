# METADATA
# title: Requirements and options
# description: >-
#   A new ship for over 1350 persons must meet SOLAS 2020. A smaller one may meet Section A (water on deck) or
#   Section B (a higher index). An existing ship that enters EU service later has like options; one already in
#   service keeps Annex I.
# custom:
#   id: eu-2003-25/art-6@2023
#   clause: Art. 6
#   citation: Directive 2003/25/EC, article 6, as amended by Directive (EU) 2023/946
#   from: "2024-12-05"
#   basis: read
#   interpretations:
#   - >-
#     Until the company's choice is stated, every open option is assessed. The finding passes if all are met,
#     fails if none is, and is undecided otherwise.
#   - >-
#     An existing ship with no date of entry into EU service is held to Annex I.
#   - >-
#     A ship that was once certified but was out of EU service on 5 December 2024 fits no paragraph, and is
#     referred to the authority.
#   - >-
#     The number of paragraph 6(6) is not confirmed against the official text.
package eu_2003_25.choice

import data.eu_2003_25.options
import data.lib.finding

findings := [finding.not_applicable($"paragraph {options.paragraph}")]
