# METADATA
# title: "Swedish regulation SJÖFS 1997:2"
# description: >-
#   Puts the Stockholm Agreement into Swedish law, for Swedish ro-ro passenger ships and for foreign ones in
#   regular service in Swedish waters. It adds the domestic traffic to Gotland.
# custom:
#   instrument: sjofs-1997-2
#   citation: "SJÖFS 1997:2, 1 §"
#   from: "1997-04-01"
#   basis: read
#   interpretations:
#   - >-
#     Its 2 § is met through the rules of the Agreement's annex 2, and through SOLAS 90 regulation 8, on which
#     that builds.
#   - >-
#     A service counts as being in Swedish waters when it has a Swedish port.
#   - >-
#     No later Swedish regulation that may have replaced it is held.
#   - >-
#     The trades of 1 § may limit the foreign ships alone. A Swedish ship is therefore covered on any
#     international voyage, and at home only in the Gotland traffic.
package sjofs_1997_2.scope

import data.lib.answer
import data.lib.service
import data.lib.ship
import data.solas90.scope as solas90
import data.stockholm.scope as stockholm

edition := "1997"

applicability := answer.not_yet("sjofs-1997-2", "1 §") if {
	not answer.in_force("sjofs-1997-2")
} else := answer.no("1 §", "it covers ro-ro passenger ships only") if {
	not ship.ro_ro_passenger
} else := answer.unknown("1 §", "service", "the ship's trade is not stated") if {
	not service.given
} else := stockholm.phased_in("1 §", "in regular service to Gotland") if {
	service.given.gotland
} else := stockholm.phased_in("1 §", "in regular international service to or from Sweden") if {
	service.international
	"SE" in service.regular_ports
} else := stockholm.phased_in("4 §", "on a single voyage to or from Sweden") if {
	service.international
	"SE" in service.single_voyage_ports
} else := stockholm.phased_in("1 §", "a Swedish ship on international voyages") if {
	ship.given.flag == "SE"
	service.international
} else := answer.unknown("1 §", "service.regular_service", "the ports of regular service are not stated") if {
	not service.given.regular_service
} else := answer.unknown("1 §", "service.gotland", "Swedish domestic traffic is covered only to Gotland") if {
	"SE" in service.regular_ports
	not "gotland" in object.keys(service.given)
} else := answer.no("1 §", "it is neither in international service with Sweden nor in Gotland traffic")

invokes := [stockholm.annex_2, solas90.regulation_8] if not answer.runs(stockholm.applicability)
