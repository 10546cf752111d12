package schema

// Certificate holds the entries of the ship's stability certificate.
#Certificate: {
	// The certificate's number or reference.
	reference!: #Text @input(claimed)
	// The State that issued it.
	issued_by?: #Country @input(claimed)
	// The significant wave height entered.
	significant_wave_height?: #WaveHeight @input(claimed)
	// The area of operation entered.
	area_of_operation?: #Text @input(claimed)
	// The part of the year entered.
	season?: #Text @input(claimed)
	// The option under article 6 of the directive that is entered.
	eu_option?: #EUOption @input(claimed)
}

#Matter: "barrier-tightness-and-strength" | "freeing-ports-evenly-distributed" |
	"shell-to-upper-deck" | "step-extra-subdivision" | "systems-after-flooding" | "stability-computer" |
	"emergency-services-after-bottom-damage" | "pipes-within-damage" |
	"stability-information" | "limiting-curves" | "draught-marks" | "stability-before-departure" |
	"collision-bulkhead-extension" | "after-peak-step" | "stern-tube-spaces" | "fewest-bulkhead-openings" |
	"fewest-shell-openings" | "flooding-sensor-heights" | "bilge-pump-availability" | "bilge-non-return-valves" |
	"steering-gear-strength" | "steering-gear-independence" | "water-on-deck-information" |
	"damage-control-information"

// Declaration records that a document shows a matter to be in order.
#Declaration: {
	// What is declared.
	matter!: #Matter @input(claimed)
	// The document that shows it.
	reference!: #Text @input(claimed)
}

#DecisionKind: "permission" | "exemption" | "equivalence"

// Decision is a ruling of the Administration on one clause.
#Decision: {
	// The instrument, as in the finding.
	instrument!: #Text @input(claimed)
	// The clause, as in the finding.
	clause!: #Text @input(claimed)
	// A permission settles undecided findings only. An exemption or equivalence also covers failures.
	kind!: #DecisionKind @input(claimed)
	// Who decided.
	authority!: #Text @input(claimed)
	// The letter or certificate that records it.
	reference!: #Text @input(claimed)
	// Limits it to one quantity of the clause.
	quantity?: #Text @input(claimed)
	// Limits it to one item or condition, by id.
	subject?: #ID @input(claimed)
	// The missing field that it does without. No other decision covers a finding that waits for evidence.
	without?: #Text @input(claimed)
	// The worst value that it covers. Where the clause has several quantities, it needs quantity.
	limit?: #Number @input(claimed)
	// The first day on which it holds.
	issued?: #Date @input(claimed)
	// The last day on which it holds.
	expires?: #Date @input(claimed)
}
