# METADATA
# description: Who belonged to the European Union, and to the European Economic Area, on the day.
package lib.membership

accessions := {
	"1958-01-01": {"BE", "DE", "FR", "IT", "LU", "NL"},
	"1973-01-01": {"DK", "GB", "IE"},
	"1981-01-01": {"GR"},
	"1986-01-01": {"ES", "PT"},
	"1995-01-01": {"AT", "FI", "SE"},
	"2004-05-01": {"CY", "CZ", "EE", "HU", "LT", "LV", "MT", "PL", "SI", "SK"},
	"2007-01-01": {"BG", "RO"},
	"2013-07-01": {"HR"},
}

# The United Kingdom left on 31 January 2020, but Union law bound it to the end of that year.
last_days := {"GB": "2020-12-31"}

members contains state if {
	some date, states in accessions
	some state in states
	input.as_of >= date
	input.as_of <= object.get(last_days, state, input.as_of)
}

associated := {"IS", "LI", "NO"}

economic_area := members | associated
