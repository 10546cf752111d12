package reports

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

// hostile tries to become markup, a formula, a link, a terminal command and a new line.
const hostile = "=cmd|' /C x'!A0;@SUM(1) <script>alert(1)</script><img src=x onerror=alert(2)>\"]]></style> *b* [l](http://x.test) @all\x1b[31m\u202e\x00\nforged"

func measured(clause, status string, actual float64, subject *schema.Subject) schema.Finding {
	return schema.Finding{
		Instrument: "solas90", Edition: "1990", Clause: clause, RuleID: "solas90/" + clause, Citation: "SOLAS II-1/" + clause, Status: status,
		Message: fmt.Sprintf("range %.2f°", actual), Subject: subject, Quantity: "range", Unit: "deg", Bound: schema.AtLeast,
		Actual: &actual, Limit: new(15.0), Margin: new(actual - 15), Source: &schema.Location{File: "ships/a b.yaml", Line: 40},
	}
}

func damage(condition string, flooded ...string) *schema.Subject {
	return &schema.Subject{Condition: condition, Flooded: flooded, Side: schema.Port}
}

// sample has a finding of every status, and everything that can qualify a verdict.
func sample() schema.Report {
	unconfirmed := measured("8.5", schema.Pass, 19, damage("ds", "C1"))
	unconfirmed.Unconfirmed = true
	accepted := measured("8.6.2", schema.Accepted, 14, damage("ds", "C4"))
	accepted.WouldBe, accepted.Message = schema.Fail, "accepted by the flag State (exemption, EX-7); otherwise: range 14.00°"
	accepted.Decision = &schema.Decision{Instrument: "solas90", Clause: "8.6.2", Kind: "exemption", Authority: "the flag State", Reference: "EX-7"}
	r := schema.Report{
		Format: schema.FormatVersion, Verdict: schema.NonCompliant, Ship: "Test ferry", File: "ships/a b.yaml", AsOf: "2020-01-01", Tool: "v1",
		Partial: true, Unconfirmed: true, Selection: schema.Selection{With: []string{"eu-2008-draft"}, Skip: []string{"stockholm"}},
		RulesDigest: strings.Repeat("ab", 32), Inputs: []schema.Digest{{File: "a b.yaml", SHA256: strings.Repeat("cd", 32)}},
		Instruments: []schema.Applicability{{Instrument: "solas90", Title: "SOLAS 90", Edition: "1990", Applies: new(true), Reason: "built in 2006"}},
		Rules: []schema.Rule{{
			ID: "solas90/8.2.3.1", Instrument: "solas90", Clause: "8.2.3.1", Title: "Residual range", Summary: "At least 15°.",
			Interpretations: []string{"The range ends at an opening."},
		}},
		Notices:  []schema.Notice{{Message: "decision EX-8 is unused", Source: &schema.Location{File: "ships/a b.yaml", Line: 50}}},
		KGLimits: []schema.Limit{{Condition: "ds", KG: new(7.25), ActualKG: new(7.5)}},
		Findings: []schema.Finding{
			measured("8.2.3.1", schema.Pass, 20, damage("ds", "C1")),
			measured("8.2.3.1", schema.Fail, 12, damage("ds", "C1", "C2")),
			measured("8.2.3.1", schema.Fail, 9, damage("ds", "C2", "C3")),
			measured("8.2.3.1", schema.Fail, 13, damage("dl", "C2", "C3")),
			unconfirmed, accepted,
			{Instrument: "eu-2008-draft", Clause: "3", RuleID: "eu-2008-draft/3", Status: schema.Undecided, Message: "Draft, not law: the openings are missing"},
			{Instrument: "solas90", Clause: "7.4", RuleID: "solas90/7.4", Status: schema.NotApplicable, Message: "no bulkhead has a recess"},
		},
	}
	return r
}

// poisoned has hostile text wherever a submission can put some.
func poisoned() Run {
	r := sample()
	r.Ship, r.File, r.Notices[0].Message, r.KGLimits[0].Condition, r.Inputs[0].File = hostile, hostile, hostile, hostile, hostile
	r.Findings[5].Decision.Reference, r.Findings[5].Decision.Authority = hostile, hostile
	for i := range r.Findings {
		f := &r.Findings[i]
		f.Message, f.Source = hostile, &schema.Location{File: hostile, Line: 1}
		f.Subject = &schema.Subject{ID: hostile, Condition: hostile, Flooded: []string{hostile}}
	}
	return Run{Reports: []schema.Report{r}, Unchecked: schema.Problems{{File: hostile, Field: hostile, Message: hostile}}}
}

// large has 40,000 findings in 40 clauses, half of them failing.
func large() schema.Report {
	r := sample()
	for i := range 40_000 {
		flooded := []string{"CAR-DECK", fmt.Sprint("WING-", i/40), fmt.Sprint("DOUBLE-BOTTOM-", i/80), fmt.Sprint("ENGINE-ROOM-", i/120)}
		f := measured(fmt.Sprint("9.", i%40), schema.Pass, float64(i*7919%3001)/100, damage("ds", flooded...))
		if *f.Margin < 0 {
			f.Status = schema.Fail
		}
		r.Findings = append(r.Findings, f)
	}
	return r
}

func one(r schema.Report) Run { return Run{Reports: []schema.Report{r}} }

var formats = map[string]func(io.Writer, Run) error{
	"text":  func(w io.Writer, run Run) error { return Text(w, Style{Width: 1000}, run.Reports...) },
	"html":  func(w io.Writer, run Run) error { return HTML(w, run, nil) },
	"sarif": SARIF, "junit": JUnit, "markdown": Markdown, "csv": CSV,
}

func written(t *testing.T, write func(io.Writer) error) string {
	t.Helper()
	var out strings.Builder
	if err := write(&out); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func render(t *testing.T, format string, run Run) string {
	t.Helper()
	return written(t, func(w io.Writer) error { return formats[format](w, run) })
}

func wantAll(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%q is missing from:\n%s", part, shortened(text, 3000))
		}
	}
}

func wantNone(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if at := strings.Index(text, part); at >= 0 {
			t.Errorf("%q is there, in %q", part, text[max(0, at-60):min(len(text), at+60)])
		}
	}
}
