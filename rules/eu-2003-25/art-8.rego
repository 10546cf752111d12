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

certificate := input.submission.certificate

# A certificate for the unrestricted height holds in any sea.
route := min([service.route_wave_height, wave_height.unrestricted]) if {
	is_number(service.route_wave_height)
} else := wave_height.unrestricted

field := "certificate.significant_wave_height"

height := finding.at(finding.at_least({}, quantity.wave_height, certificate.significant_wave_height, route), field) if {
	is_number(certificate.significant_wave_height)
} else := finding.of(finding.missing(field, "the certificate's wave height is not given"), quantity.wave_height)

option := finding.missing("certificate.eu_option", "the option on the certificate is not given") if {
	not certificate.eu_option
} else := finding.at(finding.pass($"the certificate notes option {certificate.eu_option}"), "certificate.eu_option") if {
	certificate.eu_option == options.chosen
} else := finding.at(finding.fail("the certificate notes another option than service.eu_option"), "certificate.eu_option")

entries contains finding.of(finding.pass($"the ship has certificate {certificate.reference}"), quantity.matter("certificate"))

entries contains height if {
	"section-a" in options.open
	not options.section_a_dormant
}

entries contains finding.of(option, quantity.matter("option")) if options.paragraph in {"6(4)", "6(5)"}

findings := entries if {
	certificate
} else := [finding.missing("certificate", "the certificate is not given")]
