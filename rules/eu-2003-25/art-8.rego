# METADATA
# title: Certificate
# description: >-
#   The ship must carry a certificate from its flag State. It states the significant wave height up to which the
#   ship complies, and holds for areas of that height or less. From December 2024 it also notes the option chosen.
# custom:
#   id: eu-2003-25/art-8
#   clause: Art. 8
#   citation: Directive 2003/25/EC, article 8
#   from: "2003-05-17"
#   basis: read
package eu_2003_25.certificate

import data.eu_2003_25.options
import data.lib.finding
import data.lib.quantity
import data.lib.service
import data.stockholm.wave_height

given := input.submission.certificate

# A certificate for the unrestricted height holds in any sea.
route := min([service.route_wave_height, wave_height.unrestricted]) if {
	is_number(service.route_wave_height)
} else := wave_height.unrestricted

field := "certificate.significant_wave_height"

height := finding.at(require.at_least({}, quantity.wave_height, entered, route), field) if {
	entered := given.significant_wave_height
} else := finding.of(finding.missing(field, "the certificate's wave height is not given"), quantity.wave_height)

option := finding.missing("certificate.eu_option", "the option on the certificate is not given") if {
	not given.eu_option
} else := finding.missing("service.eu_option", "the option on the certificate cannot be compared") if {
	not options.chosen
} else := finding.at(finding.pass(noted), "certificate.eu_option") if {
	given.eu_option == options.chosen
} else := finding.at(finding.fail($"{noted}, but the option chosen is {options.chosen}"), "certificate.eu_option")

noted := $"the certificate notes option {given.eu_option}"

held := finding.pass($"the ship has certificate {given.reference}")

entries contains finding.of(held, quantity.matter("certificate"))

entries contains height if {
	"section-a" in options.open
	not options.section_a_dormant
}

entries contains finding.of(option, quantity.matter("option")) if options.paragraph in {"6(4)", "6(5)"}

findings := entries if {
	given
} else := [finding.missing("certificate", "the certificate is not given")]
