# METADATA
# title: Density of the sea
# description: >-
#   Denser water floats the ship higher, or makes its heeling levers smaller. No sea that ships trade in is denser
#   than 1.030 t/m³.
# custom:
#   id: submission/density
#   citation: Marginline, no false pass
#   from: "1900-01-01"
#   basis: read
package submission.density

import data.lib.mismatch
import data.submission.bearing

most := 1.03

findings contains mismatch.of("water_density", $"is {density} t/m³, but no sea is denser than {most}") if {
	bearing.stability
	density := input.submission.water_density
	density > most
}

exempt := "the density is that of a real sea" if count(findings) == 0
