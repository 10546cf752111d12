package submission.dates_test

import data.lib.example
import data.submission.dates
import data.submission.honest

run(changes) := result if result := dates with input as honest.facts(changes)

named(changes) := honest.fields(run(changes))

test_keel_against_delivery if {
	named({}) == []
	late := [example.on("2020-01-01"), example.built("2008-12-31")]
	named([late, {"ship.delivered": "2014-12-31"}]) == []
	named([late, {"ship.delivered": "2015-01-01"}]) == ["ship.keel_laid"]
}

test_keel_against_contract if {
	named([example.built("2008-12-31"), {"ship.contract_signed": "2010-12-31"}]) == []
	named([example.built("2008-12-31"), {"ship.contract_signed": "2011-01-01"}]) == ["ship.keel_laid"]
}

hurried(keel) := named([example.on("2026-01-01"), example.built(keel), {
	"ship.contract_signed": "2019-12-01", "ship.delivered": "2023-12-31",
}])

test_delivery_against_keel if {
	hurried("2023-10-01") == []
	hurried("2023-10-02") == ["ship.delivered"]
}

test_events_before_the_keel if {
	named({"ship.solas90_since": "2006-03-01", "service.eu_service_since": "2006-03-01"}) == []
	named({"ship.solas90_since": "2006-02-28"}) == ["ship.solas90_since"]
	named({"service.eu_service_since": "2006-02-28"}) == ["service.eu_service_since"]
}

ordered(day, keel) := named([example.on("2026-01-01"), example.built(keel), {"ship.contract_signed": day}])

test_contract_against_keel if {
	ordered("2015-01-01", "2021-01-01") == []
	ordered("2014-12-31", "2021-01-01") == ["ship.contract_signed"]
	ordered("2010-01-01", "2020-06-30") == []
}
