# METADATA
# title: Bilge pumps of passenger ships
# description: >-
#   A passenger ship needs three power pumps on the bilge main, of which one may be driven by the main engine.
#   With a bilge pump numeral of 30 or more it needs one more independent pump.
# custom:
#   id: solas2009/35-1.3.2
#   citation: SOLAS II-1/35-1.3.2 (MSC.216(82))
#   from: "2009-01-01"
#   basis: read
#   interpretations:
#   - >-
#     The numeral has the formulas and readings of rule solas90/6.3, with volumes up to the bulkhead deck.
#   - >-
#     Of the pumps that the main engine drives, one counts.
#   - >-
#     Where subdivision.machinery_space is given, machinery outside it is taken not to serve propulsion.
package solas2009.bilge_pumps

import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.lib.sections
import data.lib.ship
import data.solas2009.scope
import data.solas90.criterion

least := 3

high_numeral := 30

pumps := sections.items(sections.part(sections.whole("bilge"), "pumps"))

independent := [pump | some pump in pumps; pump.given.drive == "independent"]

counted := min([count(pumps), count(independent) + 1])

volumes := input.arrangement.volumes

numeral := criterion.value if {
	not convention.new_chapter
} else := criterion.numeral({"M": volumes.machinery, "P": volumes.accommodation, "V": volumes.hull}, kn) if {
	convention.new_chapter
	kn := (criterion.per_passenger * input.particulars.length) * ship.given.passengers
}

high := meets(numeral, high_numeral)

enough(number) := finding.at(require.at_least({}, quantity.new("pumps", "pumps", ""), counted, number), "bilge.pumps")

unknown_numeral := finding.missing("ship.passengers", "the bilge pump numeral cannot be found")

exempt := sections.for_passenger_ships("bilge")

findings := [finding.noting(enough(required), $"the numeral is {fixed(numeral, 1)}")] if {
	required := {true: least + 1, false: least}[high]
} else := [unknown_numeral] if {
	not ship.given.passengers
}

workings(_) := [finding.step("numeral", "72 (M + 2 P1)/(V + P1 − P) if P1 > P, else 72 (M + 2 P)/V", numeral, "")]

unconfirmed if scope.edition != "2009"
