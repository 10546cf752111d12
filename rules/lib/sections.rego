# METADATA
# description: >-
#   Reads the sections on fittings and equipment. An entry is one item with its subject and its field. Where a
#   section is absent, one clause says so, and the others point to that clause.
package lib.sections

import data.lib.cases
import data.lib.convention
import data.lib.finding
import data.lib.quantity
import data.lib.ship
import data.solas2009.scope

# The clause that speaks for each section that several clauses read.
speakers := {
	"bulkhead_openings": openings_clause,
	"shell_openings": {true: "15.3", false: "17.3"}[new_chapter],
	"bilge": {true: "35-1.2", false: "21.1"}[new_chapter],
	"steering_gear": "29.1",
	"emergency_power": {true: "42.1", false: "43.1"}[ship.given.type in ship.passenger_types],
}

new_chapter if {
	convention.new_chapter
} else := false

openings_clause := {true: "12.4", false: "12.5"}[scope.edition == "2009"] if {
	new_chapter
} else := {true: "15.3.1", false: "11.4"}[ship.given.type in ship.passenger_types]

# METADATA
# description: Why a clause has nothing to judge. Undefined if the section is given.
absent(name) := $"{name} is not given: see {speakers[name]}" if not input.submission[name]

passengers_only := "it covers passenger ships only" if not ship.passenger

cargo_only := "it covers cargo ships only" if ship.passenger

for_passenger_ships(name) := passengers_only if {
	passengers_only
} else := absent(name)

for_cargo_ships(name) := cargo_only if {
	cargo_only
} else := absent(name)

whole(name) := {"subject": {}, "field": name, "given": input.submission[name]}

part(entry, key) := {"subject": entry.subject, "field": $"{entry.field}.{key}", "given": entry.given[key]}

items(list) := [{"subject": {"id": item.id}, "field": $"{list.field}[{i}]", "given": item} |
	some i, item in list.given
]

# METADATA
# description: Places a finding at one field of an entry.
on(entry, key, named, found) := object.union(found, {
	"subject": entry.subject,
	"quantity": named,
	"field": $"{entry.field}.{key}",
})

lacking(entry, key, named) := on(entry, key, named, finding.missing(field, $"{named.label} is not given")) if {
	field := $"{entry.field}.{key}"
}

at_least(entry, key, named, limit) := on(entry, key, named, require.at_least({}, named, entry.given[key], limit)) if {
	is_number(entry.given[key])
} else := lacking(entry, key, named) if {
	is_number(limit)
}

at_most(entry, key, named, limit) := on(entry, key, named, require.at_most({}, named, entry.given[key], limit)) if {
	is_number(entry.given[key])
} else := lacking(entry, key, named) if {
	is_number(limit)
}

# METADATA
# description: Two findings on one field, for its lower and its upper limit; one if the field is missing.
between(entry, key, named, [least, most]) := [
	at_least(entry, key, object.union(named, {"name": $"least_{named.name}"}), least),
	at_most(entry, key, object.union(named, {"name": $"greatest_{named.name}"}), most),
] if {
	is_number(entry.given[key])
} else := [lacking(entry, key, named)]

stated(entry, key, claim) := on(entry, key, quantity.matter(key), found) if {
	found := finding.stated(entry.given, key, $"{entry.field}.{key}", claim)
}

# METADATA
# description: Passes or fails on a claim that follows from one field.
holds(entry, key, met, claim) := stated(object.union(entry, {"given": {key: met}}), key, claim)

# METADATA
# description: A declaration. Without the whole section, rule submission/declarations speaks for all of them.
declared(matter, what) := finding.of(found, quantity.matter(replace(matter, "-", "_"))) if {
	input.submission.declarations
	found := finding.declared(matter, what)
} else := finding.of(
	finding.not_applicable($"{what} needs {matter} in declarations, which are not given: see submission declarations"),
	quantity.matter(replace(matter, "-", "_")),
)

# METADATA
# description: Joins one list of findings for each item. If one is missing it is undefined, and so a fault.
each(lists, judged) := array.flatten(finding.complete(lists, count(judged)))

cargo_uses := {"dry-cargo", "container", "ro-ro", "cargo-liquid"}

occupied_uses := cargo_uses | {"accommodation"}

is_cargo(id) := cases.spaces[id].use in cargo_uses
