package schema

#Verdict: "compliant" | "non-compliant" | "undecided"
#Status:  "pass" | "fail" | "undecided" | "accepted" | "not-applicable"
#Basis:   "read" | "unconfirmed"
#Bound:   "at-least" | "at-most"

// Report is the result of checking one submission.
#Report: {
	// The version of this format.
	format!:  #Format
	verdict!: #Verdict
	// The ship's name.
	ship!: string
	// The submission, as it was named in the call.
	file!: string
	// The day whose law was applied.
	as_of!: #Date
	// Whether only some of the rules ran.
	partial!: bool
	// Whether a finding rests on a formula that has not been confirmed against the official text.
	unconfirmed!: bool
	selection!:   #Selection
	// The version of Marginline.
	tool!: string
	// SHA-256 of the rule set.
	rules_digest!: string
	// The files that make it up.
	rule_files!: [...#Digest]
	// Every file that was read. Paths are relative to the submission's folder.
	inputs!: [...#Digest]
	instruments!: [...#Applicability]
	// The rules that ran.
	rules!: [...#Rule]
	// Matters that change no verdict, such as an unused decision.
	notices!: [...#Notice]
	// The inputs that were taken on trust and eased a rule.
	claims?: [...#Claim]
	// On request, the KG that would pass in each failing condition.
	kg_limits?: [...#Limit]
	findings!: [...#Finding]
}

// Digest identifies the content of a file.
#Digest: {
	file!:   string
	sha256!: string
}

// Applicability says whether an instrument binds the ship.
#Applicability: {
	instrument!: string
	title!:      string
	edition!:    string
	// Null where a fact is missing.
	applies!: bool | null
	reason!:  string
	// The clause that decides.
	clause!: string
	// The field that would settle it.
	missing?: string
	// The day from which it binds the ship, if that is still to come.
	due?: #Date
}

// Rule is one version of one clause.
#Rule: {
	id!:         string
	instrument!: string
	clause!:     string
	title!:      string
	// The clause in our own words.
	summary!:  string
	citation!: string
	// Its first day in force.
	from!: #Date
	// Its last day in force.
	until?: #Date
	// The editions it belongs to; all if absent.
	editions?: [...string]
	basis!: #Basis
	// Where the text can be read in two ways, how we read it.
	interpretations?: [...string]
	file!: string
	line!: int
}

// Location is a line of a file.
#Location: {
	file!: string
	// The sheet of a workbook; line is then the row.
	sheet?: string
	line!:  int
}

// Step is one figure behind a finding.
#Step: {
	name!: string
	// How it is found, with its numbers.
	formula!: string
	value?:   number
	unit?:    string
	// The field of the submission that it comes from, such as conditions[0].kg.
	field?:  string
	source?: #Location
}

// Explanation opens one finding down to its inputs.
#Explanation: {
	finding!: #Finding
	rule!:    #Rule
	// Why the instrument binds the ship.
	instrument!: #Applicability
	steps!: [...#Step]
}

// Claim is an input that nothing confirms, and whose less hopeful value would make a rule harder.
#Claim: {
	// The field, or the section that stands for all its fields.
	field!: string
	// What it says, in brief.
	value!: string
	// What it eased.
	eased!:  string
	source!: #Location
}

// Notice is a remark on the submission.
#Notice: {
	message!: string
	source?:  #Location
}

// Finding is the answer of one rule on one subject and quantity.
#Finding: {
	instrument!: string
	edition!:    string
	clause!:     string
	status!:     #Status
	message!:    string
	subject?:    #Subject
	quantity?:   string
	actual?:     number
	limit?:      number
	// Which side of the limit passes.
	bound?: #Bound
	unit?:  string
	// How far the actual value lies on the passing side of the limit.
	margin?:   number
	citation!: string
	// Whether it rests on a formula that has not been confirmed against the official text.
	unconfirmed?: bool @go(bool)
	// The instrument that calls for this clause, where its own does not apply.
	required_by?: string
	// The day from which it binds the ship, if that is still to come.
	due?: #Date
	// The status it would have if it were due, or without the decision.
	would_be?: #Status
	// The decision that made it accepted.
	decision?: #Decision
	rule_id!:  string
	rule!:     #Location
	// Its line in the submission.
	source?: #Location
	// The field whose absence leaves it undecided.
	missing?: string
}
