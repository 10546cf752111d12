package schema

// Change is a finding that differs between two reports. It lacks old if it is
// new, and new if it is gone.
#Change: {
	old?: #Finding
	new?: #Finding
}

// Comparison sets two reports side by side.
#Comparison: {
	old!: #Outcome
	new!: #Outcome
	// The inputs and the rule files whose content differs, or that only one has.
	inputs!: [...string]
	rule_files!: [...string]
	// Instruments whose answer or edition differs, in words.
	instruments!: [...string]
	// Findings whose status differs, or that only one has.
	flipped!: [...#Change]
	// Findings of the same status whose figures differ.
	moved!: [...#Change]
	// From verify, every other field that differs.
	differences?: [...#Difference]
}

// Outcome identifies one side of a comparison.
#Outcome: {
	file!:    string
	as_of!:   #Date
	tool!:    string
	verdict!: #Verdict
	// What qualifies the verdict, such as a partial run or an unconfirmed formula.
	caveats?: [...string]
}

// Difference is one field in which a saved report and its recomputation disagree.
#Difference: {
	// Its place, such as ship or findings[12].message.
	field!: string
	// The two values as JSON, cut short; absent where a report lacks the field.
	old?: string
	new?: string
}
