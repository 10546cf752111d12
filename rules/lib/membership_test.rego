package lib.membership_test

import data.lib.example
import data.lib.membership

run(changes) := result if result := membership with input as example.facts(changes)

members_on(day) := run(example.on(day)).members

test_accessions if {
	members_on("1958-01-01") - members_on("1957-12-31") == {"BE", "DE", "FR", "IT", "LU", "NL"}
	members_on("1973-01-01") - members_on("1972-12-31") == {"DK", "GB", "IE"}
	members_on("1981-01-01") - members_on("1980-12-31") == {"GR"}
	members_on("1986-01-01") - members_on("1985-12-31") == {"ES", "PT"}
	members_on("1995-01-01") - members_on("1994-12-31") == {"AT", "FI", "SE"}
	members_on("2004-05-01") - members_on("2004-04-30") == {"CY", "CZ", "EE", "HU", "LT", "LV", "MT", "PL", "SI", "SK"}
	members_on("2007-01-01") - members_on("2006-12-31") == {"BG", "RO"}
	members_on("2013-07-01") - members_on("2013-06-30") == {"HR"}
}

test_withdrawal if {
	members_on("2020-12-31") - members_on("2021-01-01") == {"GB"}
	count(members_on("2021-01-01")) == 27
}

test_economic_area if {
	run({}).economic_area - run({}).members == {"IS", "LI", "NO"}
}
