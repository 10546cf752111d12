# METADATA
# description: Builds an instrument's answer to whether it binds the ship.
package lib.answer

yes(clause, reason) := {"applies": true, "clause": clause, "reason": reason}

no(clause, reason) := {"applies": false, "clause": clause, "reason": reason}

unknown(clause, field, reason) := {"applies": null, "clause": clause, "reason": reason, "missing": field}

# METADATA
# description: Binds the ship from a day on. Before it, the rules still run, to show what they would find.
from(date, clause, reason) := yes(clause, $"{reason}; due since {date}") if {
	input.as_of >= date
} else := object.union(no(clause, $"{reason}; not due until {date}"), {"due": date})

# METADATA
# scope: document
# description: Whether an instrument's rules run, be it only to show what they would find.
runs(answer) if answer.applies == true

runs(answer) if answer.due

# METADATA
# description: The first day in force of a rule or an instrument, which stands in its annotation.
first_day(id) := data.catalogue[id].from

in_force(id) if {
	input.as_of >= first_day(id)
	input.as_of <= object.get(data.catalogue[id], "until", input.as_of)
}

not_yet(id, clause) := no(clause, $"it is not in force until {first_day(id)}")

# METADATA
# description: The decisions of the Administration on a clause that hold on the day.
decisions(instrument, clause) := [decision |
	some decision in input.submission.decisions
	[lower(decision.instrument), lower(decision.clause)] == [instrument, lower(clause)]
	input.as_of >= object.get(decision, "issued", input.as_of)
	input.as_of <= object.get(decision, "expires", input.as_of)
]

# METADATA
# description: Whether one of them is on the whole clause, and not on missing evidence or on a part of it.
decided(instrument, clause) if {
	some decision in decisions(instrument, clause)
	whole(decision)
}

# METADATA
# description: The same where the clause sets other rules aside, which a permission cannot do.
exempted(instrument, clause) if {
	some decision in decisions(instrument, clause)
	whole(decision)
	decision.kind != "permission"
}

whole(decision) if object.filter(decision, ["without", "quantity", "subject", "limit"]) == {}

# METADATA
# description: Whether one of them covers a finding, just as it will in the report, on a clause with one quantity.
accepted(instrument, clause, found) if accepted_among(instrument, clause, found, [found])

# METADATA
# description: The same on any clause, given all its findings. A limit must be for one quantity.
accepted_among(instrument, clause, found, findings) if {
	some decision in decisions(instrument, clause)
	covers(decision, found)
	count(limitable(decision, findings)) <= 1
}

limitable(decision, findings) := {found.quantity.name |
	is_number(decision.limit)
	not decision.quantity
	some found in findings
	measurable(found)
}

measurable(found) if found.quantity.unit != ""

measurable(found) if object.filter(found, ["at_least", "at_most"]) != {}
