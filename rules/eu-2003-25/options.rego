# METADATA
# description: Which parts of Annex I a ship may or must meet, by article 6 in each edition.
package eu_2003_25.options

import data.eu_2003_25.editions
import data.lib.basin
import data.lib.service
import data.lib.ship
import data.stockholm.wave_height

most_persons := 1350

# Article 6(2), until the amendment of 2023.
sheltered if {
	editions.current != "2023"
	service.wave_height <= wave_height.calm
}

large := ship.carries(most_persons + 1)

entered_later if service.given.eu_service_since > editions.recast

# The paragraph of article 6 that the ship falls under.
paragraph := "6(1)" if {
	editions.current != "2023"
} else := "6(1)" if {
	ship.constructed >= editions.recast
	large == true
} else := "6(2)" if {
	ship.constructed >= editions.recast
} else := "6(6)" if {
	not entered_later
} else := "none" if {
	service.given.eu_certified_before
} else := "6(4)" if {
	large == true
} else := "6(5)"

# The paragraph for a smaller ship has been taken only because the persons are not known.
size_unknown if {
	large == null
	paragraph in {"6(2)", "6(5)"}
}

by_paragraph := {
	"6(1)": {"solas2020"},
	"6(2)": {"section-a", "section-b"},
	"6(4)": {"section-a", "solas2020"},
	"6(5)": {"section-a", "section-b"},
	"6(6)": {"section-a"},
	"none": {"section-a"},
}

open := by_paragraph[paragraph] if {
	editions.current == "2023"
} else := {"section-a"}

chosen := service.given.eu_option if {
	service.given.eu_option in open
} else := option if {
	count(open) == 1
	some option in open
}

annex_i_exemption := $"in waves of at most {wave_height.calm} m, SOLAS 90 alone is enough (article 6(2))" if {
	sheltered
} else := $"a new ship for more than {most_persons} persons must meet SOLAS 2020 instead (article 6(1))" if {
	not "section-a" in open
}

# METADATA
# description: Sets an open option aside, unless it is the chosen one. Its rules still show what they would find.
set_aside(option) := {"reason": $"the option chosen under article 6 is {chosen}"} if {
	option in open
	chosen != option
} else := {"reason": "no option is chosen yet; the finding at article 6 weighs them all"} if {
	option in open
	not chosen
}

section_a_dormant := set_aside("section-a")

# METADATA
# description: Why the clauses on a method of model testing have nothing to judge.
untested(method) := annex_i_exemption if {
	annex_i_exemption
} else := basin.absent(method)
