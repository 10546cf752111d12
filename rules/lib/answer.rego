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
# description: Whether a decision of the Administration on a clause holds on the day.
decided(instrument, clause) if {
	some decision in input.submission.decisions
	lower(decision.instrument) == instrument
	lower(decision.clause) == lower(clause)
	input.as_of >= object.get(decision, "issued", input.as_of)
	input.as_of <= object.get(decision, "expires", input.as_of)
}

# METADATA
# description: Whether a decision that holds on the day, and sets no limit of its own, covers one finding of a clause.
accepted(instrument, clause, found) if {
	some decision in input.submission.decisions
	[lower(decision.instrument), lower(decision.clause)] == [instrument, lower(clause)]
	input.as_of >= object.get(decision, "issued", input.as_of)
	input.as_of <= object.get(decision, "expires", input.as_of)
	[found.status, decision.kind] != ["fail", "permission"]
	object.get(decision, "quantity", "") in {"", object.get(found, ["quantity", "name"], "")}
	object.get(decision, "subject", "") in {"", object.get(found, ["subject", "id"], "")}
	not "limit" in object.keys(decision)
}
