// Code generated from the CUE definitions; DO NOT EDIT.

package schema

// Report is the result of checking one submission.
type Report struct {
	// The version of this format.
	Format  int    `json:"format"`
	Verdict string `json:"verdict"`
	// The ship's name.
	Ship string `json:"ship"`
	// The submission, as it was named in the call.
	File string `json:"file"`
	// The day whose law was applied.
	AsOf string `json:"as_of"`
	// Whether only some of the rules ran.
	Partial bool `json:"partial"`
	// Whether a finding rests on a formula that has not been confirmed against the official text.
	Unconfirmed bool      `json:"unconfirmed"`
	Selection   Selection `json:"selection"`
	// The version of Marginline.
	Tool string `json:"tool"`
	// SHA-256 of the rule set.
	RulesDigest string `json:"rules_digest"`
	// The files that make it up.
	RuleFiles []Digest `json:"rule_files"`
	// Every file that was read. Paths are relative to the submission's folder.
	Inputs      []Digest        `json:"inputs"`
	Instruments []Applicability `json:"instruments"`
	// The rules that ran.
	Rules []Rule `json:"rules"`
	// Matters that change no verdict, such as an unused decision.
	Notices []Notice `json:"notices"`
	// The inputs that were taken on trust and eased a rule.
	Claims []Claim `json:"claims,omitzero"`
	// On request, the KG that would pass in each failing condition.
	KGLimits []Limit   `json:"kg_limits,omitzero"`
	Findings []Finding `json:"findings"`
}

// Digest identifies the content of a file.
type Digest struct {
	File   string `json:"file"`
	SHA256 string `json:"sha256"`
}

// Applicability says whether an instrument binds the ship.
type Applicability struct {
	Instrument string `json:"instrument"`
	Title      string `json:"title"`
	Edition    string `json:"edition"`
	// Null where a fact is missing.
	Applies *bool  `json:"applies"`
	Reason  string `json:"reason"`
	// The clause that decides.
	Clause string `json:"clause"`
	// The field that would settle it.
	Missing string `json:"missing,omitzero"`
	// The day from which it binds the ship, if that is still to come.
	Due string `json:"due,omitzero"`
}

// Rule is one version of one clause.
type Rule struct {
	ID         string `json:"id"`
	Instrument string `json:"instrument"`
	Clause     string `json:"clause"`
	Title      string `json:"title"`
	// The clause in our own words.
	Summary  string `json:"summary"`
	Citation string `json:"citation"`
	// Its first day in force.
	From string `json:"from"`
	// Its last day in force.
	Until string `json:"until,omitzero"`
	// The editions it belongs to; all if absent.
	Editions []string `json:"editions,omitzero"`
	Basis    string   `json:"basis"`
	// Where the text can be read in two ways, how we read it.
	Interpretations []string `json:"interpretations,omitzero"`
	File            string   `json:"file"`
	Line            int      `json:"line"`
}

// Notice is a remark on the submission.
type Notice struct {
	Message string    `json:"message"`
	Source  *Location `json:"source,omitzero"`
}

// Location is a line of a file.
type Location struct {
	File string `json:"file"`
	// The sheet of a workbook; line is then the row.
	Sheet string `json:"sheet,omitzero"`
	Line  int    `json:"line"`
}

// Claim is an input that nothing confirms, and whose less hopeful value would make a rule harder.
type Claim struct {
	// The field, or the section that stands for all its fields.
	Field string `json:"field"`
	// What it says, in brief.
	Value string `json:"value"`
	// What it eased.
	Eased  string   `json:"eased"`
	Source Location `json:"source"`
}

// Limit is the greatest KG that passes at one draught and trim.
type Limit struct {
	// The loading condition, where it is one.
	Condition string  `json:"condition,omitzero"`
	Draught   float64 `json:"draught"`
	Trim      float64 `json:"trim"`
	KM        float64 `json:"km"`
	// Null if no KG passes, or if the loading lies outside what was calculated.
	KG *float64 `json:"kg"`
	// Why there is no limit, where there is none.
	Reason string `json:"reason,omitzero"`
	// Whether that is because the draught or trim lies outside those calculated.
	Outside bool `json:"outside,omitzero"`
	// km − kg.
	GM *float64 `json:"gm"`
	// The condition's KG with its free-surface correction, and how far it lies under the limit.
	ActualKG *float64 `json:"actual_kg,omitzero"`
	Margin   *float64 `json:"margin,omitzero"`
	// The finding that fails first above the limit, or at the lowest KG if none passes.
	Governing *Finding `json:"governing,omitzero"`
}

// Finding is the answer of one rule on one subject and quantity.
type Finding struct {
	Instrument string   `json:"instrument"`
	Edition    string   `json:"edition"`
	Clause     string   `json:"clause"`
	Status     string   `json:"status"`
	Message    string   `json:"message"`
	Subject    *Subject `json:"subject,omitzero"`
	Quantity   string   `json:"quantity,omitzero"`
	Actual     *float64 `json:"actual,omitzero"`
	Limit      *float64 `json:"limit,omitzero"`
	// Which side of the limit passes.
	Bound string `json:"bound,omitzero"`
	Unit  string `json:"unit,omitzero"`
	// How far the actual value lies on the passing side of the limit.
	Margin   *float64 `json:"margin,omitzero"`
	Citation string   `json:"citation"`
	// Whether it rests on a formula that has not been confirmed against the official text.
	Unconfirmed bool `json:"unconfirmed,omitzero"`
	// The instrument that calls for this clause, where its own does not apply.
	RequiredBy string `json:"required_by,omitzero"`
	// The day from which it binds the ship, if that is still to come.
	Due string `json:"due,omitzero"`
	// The status it would have if it were due, or without the decision.
	WouldBe string `json:"would_be,omitzero"`
	// The decision that made it accepted.
	Decision *Decision `json:"decision,omitzero"`
	RuleID   string    `json:"rule_id"`
	Rule     Location  `json:"rule"`
	// Its line in the submission.
	Source *Location `json:"source,omitzero"`
	// The field whose absence leaves it undecided.
	Missing string `json:"missing,omitzero"`
}

// Explanation opens one finding down to its inputs.
type Explanation struct {
	Finding Finding `json:"finding"`
	Rule    Rule    `json:"rule"`
	// Why the instrument binds the ship.
	Instrument Applicability `json:"instrument"`
	Steps      []Step        `json:"steps"`
}

// Step is one figure behind a finding.
type Step struct {
	Name string `json:"name"`
	// How it is found, with its numbers.
	Formula string   `json:"formula"`
	Value   *float64 `json:"value,omitzero"`
	Unit    string   `json:"unit,omitzero"`
	// The field of the submission that it comes from, such as conditions[0].kg.
	Field  string    `json:"field,omitzero"`
	Source *Location `json:"source,omitzero"`
}

// Comparison sets two reports side by side.
type Comparison struct {
	Old Outcome `json:"old"`
	New Outcome `json:"new"`
	// The inputs and the rule files whose content differs, or that only one has.
	Inputs    []string `json:"inputs"`
	RuleFiles []string `json:"rule_files"`
	// Instruments whose answer or edition differs, in words.
	Instruments []string `json:"instruments"`
	// Findings whose status differs, or that only one has.
	Flipped []Change `json:"flipped"`
	// Findings of the same status whose figures differ.
	Moved []Change `json:"moved"`
	// From verify, every other field that differs.
	Differences []Difference `json:"differences,omitzero"`
}

// Outcome identifies one side of a comparison.
type Outcome struct {
	File    string `json:"file"`
	AsOf    string `json:"as_of"`
	Tool    string `json:"tool"`
	Verdict string `json:"verdict"`
	// What qualifies the verdict, such as a partial run or an unconfirmed formula.
	Caveats []string `json:"caveats,omitzero"`
}

// Change is a finding that differs between two reports. It lacks old if it is new, and new if it is gone.
type Change struct {
	Old *Finding `json:"old,omitzero"`
	New *Finding `json:"new,omitzero"`
}

// Difference is one field in which a saved report and its recomputation disagree.
type Difference struct {
	// Its place, such as ship or findings[12].message.
	Field string `json:"field"`
	// The two values as JSON, cut short; absent where a report lacks the field.
	Old string `json:"old,omitzero"`
	New string `json:"new,omitzero"`
}
