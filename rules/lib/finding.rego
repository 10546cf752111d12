# METADATA
# description: >-
#   Builds findings. Those that set a figure against a limit come from the built-ins require.at_least and
#   require.at_most, which allow for rounding as meets(actual, limit) does.
package lib.finding

verdicts := {true: "pass", false: "fail"}

# METADATA
# description: For a value that must exceed its limit, so that an equal one fails.
over(subject, quantity, actual, limit) := noting(object.union(found, {"status": "fail"}), "it must be more") if {
	meets(limit, actual)
	found := require.at_least(subject, quantity, actual, limit)
} else := require.at_least(subject, quantity, actual, limit)

# METADATA
# description: A figure that a clause prescribes how to find, and sets no limit on.
computed(subject, quantity, actual, how) := {
	"status": "pass",
	"subject": subject,
	"quantity": quantity,
	"actual": actual,
	"note": how,
}

pass(message) := {"status": "pass", "message": message}

fail(message) := {"status": "fail", "message": message}

undecided(message) := {"status": "undecided", "message": message}

not_applicable(message) := {"status": "not-applicable", "message": message}

# METADATA
# description: An undecided finding that names the field to add.
missing(field, what) := {"status": "undecided", "message": $"{what}; add {field}", "field": field, "missing": field}

# METADATA
# description: Passes or fails on a statement of the submission, and is undecided without one.
stated(values, key, field, claim) := at(pass(claim), field) if {
	values[key] == true
} else := at(fail($"not met: {claim}"), field) if {
	values[key] == false
} else := missing(field, $"it is not stated whether {claim}")

# METADATA
# description: Passes on a declaration with its document, and is undecided without one.
declared(matter, what) := at(pass($"{what}: declared in {found[0][1]}"), $"declarations[{found[0][0]}]") if {
	found := [[i, d.reference] | some i, d in input.submission.declarations; d.matter == matter]
	found != []
} else := object.union(missing("declarations", what), {"message": message}) if {
	message := $"{what} is for a surveyor to judge; add {matter} to declarations"
}

# METADATA
# description: Points a finding at a field of the submission, such as barriers[2].height.
at(found, field) := object.union(found, {"field": field})

# METADATA
# description: Points a finding at its subject in one list, since an item of another list may have the same id.
in_list(found, list) := at(found, $"{list}[{i}]") if {
	not found.field
	some i, item in input.submission[list]
	item.id == found.subject.id
} else := found

about(found, id, quantity) := object.union(found, {"subject": {"id": id}, "quantity": quantity})

of(found, quantity) := object.union(found, {"quantity": quantity})

# METADATA
# description: Adds a remark to the message.
noting(found, note) := object.union(found, {"note": note})

# METADATA
# description: Changes one status to undecided, keeping the figures. Other findings are left as they are.
doubted(found, status, note) := object.union(found, {"status": "undecided", "note": note}) if {
	found.status == status
} else := found

# METADATA
# description: The findings, or a single one if there are none.
or_else(findings, alternative) := findings if {
	count(findings) > 0
} else := [alternative]

# METADATA
# description: >-
#   The findings, if there are as many as expected. A missing fact drops one silently; the rule is then undefined,
#   which the evaluator reports as a fault.
complete(findings, expected) := findings if count(findings) == expected

all_pass(findings) if {
	count(findings) > 0
	every found in findings {
		found.status == "pass"
	}
}

# METADATA
# description: The status of several findings taken together.
overall(findings) := "fail" if {
	some found in findings
	found.status == "fail"
	not found.dormant
} else := "undecided" if {
	some found in findings
	found.status == "undecided"
	not found.dormant
} else := "pass" if {
	some found in findings
	found.status == "pass"
	not found.dormant
} else := "undecided"

# METADATA
# description: One figure of an explanation.
step(name, formula, value, unit) := {"name": name, "formula": formula, "value": value, "unit": unit}

# METADATA
# description: One figure of an explanation that is read from the submission.
given(name, field, value, unit) := at(step(name, "as submitted", value, unit), field)
