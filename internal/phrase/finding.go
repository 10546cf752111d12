package phrase

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema"
)

// Answer says whether an instrument applies.
func Answer(a schema.Applicability) string {
	switch {
	case a.Applies == nil:
		return "unknown"
	case *a.Applies:
		return "applies"
	case a.Due != "":
		return "not yet due"
	default:
		return "does not apply"
	}
}

// UnconfirmedMark follows every finding that rests on an unconfirmed formula.
const UnconfirmedMark = "rests on an unconfirmed formula"

// UnconfirmedCaveat qualifies a result with such findings.
const UnconfirmedCaveat = "Some findings rest on formulas that are not confirmed against the official text."

// Caveats qualify the verdict, in every format.
func Caveats(r *schema.Report) []string {
	var list []string
	if r.Partial {
		list = append(list, "Partial run: only some of the rules ran, so the verdict cannot be compliant.")
	}
	if r.Unconfirmed {
		list = append(list, UnconfirmedCaveat)
	}
	if slices.Contains(r.Selection.With, "eu-2008-draft") {
		list = append(list, "Includes eu-2008-draft, which is a draft and not law.")
	}
	if slices.ContainsFunc(r.Findings, func(f schema.Finding) bool { return f.Status == schema.Accepted }) {
		list = append(list, "Some findings are accepted by a recorded decision of the Administration, and would not pass without it.")
	}
	if !slices.ContainsFunc(r.Findings, func(f schema.Finding) bool { return f.Status != schema.NotApplicable }) {
		list = append(list, "No rule applies to this ship, so nothing was assessed.")
	}
	return list
}

// Clause gives "solas90 8.6.2".
func Clause(f *schema.Finding) string { return f.Instrument + " " + f.Clause }

// Margin is signed, and empty where there is none.
func Margin(f *schema.Finding) string {
	if f.Margin == nil {
		return ""
	}
	text, _ := Figures(*f.Margin, 0, f.Unit)
	if !strings.HasPrefix(text, "-") {
		text = "+" + text
	}
	return text
}

// Message adds what qualifies a finding to its message.
func Message(f *schema.Finding) string {
	text := f.Message
	if f.RequiredBy != "" {
		text += " [required by " + f.RequiredBy + "]"
	}
	if Unconfirmed(f) {
		text += " [" + UnconfirmedMark + "]"
	}
	return text
}

// Place gives "ship.yaml:12".
func Place(l *schema.Location) string {
	switch {
	case l == nil:
		return ""
	case l.Line == 0:
		return l.File
	case l.Sheet != "":
		return fmt.Sprintf("%s, sheet %s, row %d", l.File, l.Sheet, l.Line)
	default:
		return fmt.Sprintf("%s:%d", l.File, l.Line)
	}
}

// Unconfirmed reports whether a finding with a result rests on an unconfirmed formula.
func Unconfirmed(f *schema.Finding) bool {
	return f.Unconfirmed && Section(f) != schema.NotApplicable
}
