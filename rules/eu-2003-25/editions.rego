# METADATA
# description: The text of the directive that is in force on the day.
package eu_2003_25.editions

import data.lib.answer

revised := "2005-02-18"

recast := answer.first_day("eu-2003-25/art-6@2023")

current := "2023" if {
	input.as_of >= recast
} else := "2005" if {
	input.as_of >= revised
} else := "2003"
