package rules

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func TestFaultyFindingIsAnError(t *testing.T) {
	for _, c := range []struct{ name, body, want string }{
		{"undefined", `findings := [{"status": "pass", "message": input.submission.ship.imo}]`, "gave no finding"},
		{"empty", `findings := [c | some c in input.cases]`, "gave no finding"},
		{"not a list", `findings := true`, "gave no finding"},
		{"not an object", `findings := ["pass"]`, "must be an object"},
		{"no status", `findings := [{"message": "fine"}]`, "status must be one of"},
		{"accepts itself", `findings := [{"status": "accepted", "message": "fine"}]`, "status must be one of"},
		{"no message", `findings := [{"status": "pass"}]`, "needs a message"},
		{"misspelt key", `findings := [{"status": "pass", "mesage": "fine"}]`, "no key"},
		{"text for a number", `findings := [{"status": "pass", "actual": "2", "at_least": 1}]`, "must be a number"},
		{"passes under its limit", `findings := [{"status": "pass", "actual": 1, "at_least": 2}]`, "cannot pass"},
		{"passes over its limit", `findings := [{"status": "pass", "actual": 2, "at_most": 1}]`, "cannot pass"},
		{"division by zero", passing + ` if 1 / count(input.cases) > 0`, "divide by zero"},
		{"root of a negative number", passing + ` if sqrt(-1) > 0`, "not a finite number"},
		{"null against a limit", `findings := [require.at_most({}, {}, null, 1)]`, "not both numbers"},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, err := judge(t, mustLoad(t, ownRule("1", c.body)), trawler())
			wantProblem(t, err, c.want)
		})
	}
}

func TestSilentBuiltInRuleIsAFault(t *testing.T) {
	facts := ferry() // with a case, but without the study's summary
	facts.Selection.Only = []string{"solas90/8.2.3.2"}
	if _, err := judge(t, builtInSet(t), facts); err == nil || !strings.Contains(err.Error(), "8.2.3.2.rego: the rule gave no finding") {
		t.Errorf("got %v, want the silent rule named", err)
	}
}

func TestFactsMustBeFinite(t *testing.T) {
	for _, x := range []float64{math.NaN(), math.Inf(1), math.Inf(-1)} {
		facts := ferry()
		facts.Cases[0].Residual.GZMax = x
		if _, err := judge(t, builtInSet(t), facts); err == nil || !strings.Contains(err.Error(), "gz_max") {
			t.Errorf("a lever of %v gives %v, want an error that names it", x, err)
		}
		facts = ferry()
		facts.Particulars.Length = x
		if _, err := builtInSet(t).Applicable(t.Context(), facts); err == nil || !strings.Contains(err.Error(), "not a finite number") {
			t.Errorf("a length of %v gives %v", x, err)
		}
	}
}

func TestVerdict(t *testing.T) {
	with := func(status string) string { return `findings := [{"status": "` + status + `", "message": "so"}]` }
	dormant := "\n" + `dormant := {"reason": "too early", "due": "2030-01-01"}`
	for _, c := range []struct {
		name   string
		bodies []string
		want   string
	}{
		{"pass", []string{passing, with("not-applicable")}, schema.Compliant},
		{"open", []string{passing, with("undecided")}, schema.Undecided},
		{"fail", []string{passing, with("undecided"), with("fail")}, schema.NonCompliant},
		{"nothing assessed", []string{with("not-applicable")}, schema.Undecided},
		{"exempt", []string{passing + "\n" + `exempt := "not this ship"`}, schema.Undecided},
		{"a pass that is not yet due", []string{passing + dormant}, schema.Undecided},
		{"a failure that is not yet due", []string{passing, with("fail") + dormant}, schema.Compliant},
	} {
		t.Run(c.name, func(t *testing.T) {
			var sources []string
			for i, body := range c.bodies {
				sources = append(sources, ownRule(strconv.Itoa(i), body))
			}
			if got := mustJudge(t, mustLoad(t, sources...), trawler()).Verdict; got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

func TestInstrumentWithoutAnAnswerHoldsTheVerdictOpen(t *testing.T) {
	// The instrument has no rule; acme's passes.
	for applies, want := range map[string]string{"false": schema.Compliant, "null": schema.Undecided, "true": schema.Undecided} {
		set := mustLoad(t, ownRule("1", passing), ownInstrument("flag", applies))
		if got := mustJudge(t, set, trawler()).Verdict; got != want {
			t.Errorf("applies %s: got %s, want %s", applies, got, want)
		}
	}
}

func TestMeasuredFinding(t *testing.T) {
	set := mustLoad(t, ownRule("1", `import data.lib.finding
import data.lib.quantity

findings := [require.at_least({}, quantity.range, 12, 15), require.at_most({}, quantity.heel, 5, 7)]`))
	found := findingsOf(mustJudge(t, set, trawler()), "acme", "1")
	if len(found) != 2 {
		t.Fatalf("got %+v, want two findings", found)
	}
	for i, want := range []schema.Finding{
		{Status: schema.Fail, Bound: schema.AtLeast, Margin: new(-3.0), Message: "range 12.00°, under the required 15.00°"},
		{Status: schema.Pass, Bound: schema.AtMost, Margin: new(2.0), Message: "heel 5.00°, at most 7.00°"},
	} {
		if f := found[i]; f.Status != want.Status || f.Bound != want.Bound || *f.Margin != *want.Margin || f.Message != want.Message ||
			f.Citation != "Fleet manual" || f.Rule.Line != 14 {
			t.Errorf("got %+v with margin %v, want %+v", f, *f.Margin, want)
		}
	}
}

func TestPartialRunIsNeverCompliant(t *testing.T) {
	set := mustLoad(t, ownRule("1", passing), ownRule("2", passing))
	waiver := schema.Decision{Instrument: "submission", Clause: "partial-run", Kind: "exemption"}
	for _, c := range []struct {
		selection schema.Selection
		second    int
		want      string
	}{
		{schema.Selection{}, 1, schema.Compliant},
		{schema.Selection{Only: []string{"acme"}}, 1, schema.Undecided},
		{schema.Selection{Only: []string{"acme/1"}}, 0, schema.Undecided},
		{schema.Selection{Skip: []string{"acme/2"}}, 0, schema.Undecided},
		{schema.Selection{Skip: []string{"submission"}}, 1, schema.Undecided},
	} {
		facts := trawler()
		facts.Selection, facts.Submission.Decisions = c.selection, append(facts.Submission.Decisions, waiver)
		r := mustJudge(t, set, facts)
		if r.Verdict != c.want || r.Partial != (c.want == schema.Undecided) || len(findingsOf(r, "acme", "2")) != c.second ||
			len(findingsOf(r, "submission", "partial-run")) != 1 {
			t.Errorf("%+v: got %s, partial %v, with %+v", c.selection, r.Verdict, r.Partial, r.Findings)
		}
	}
}

func TestCheckSelection(t *testing.T) {
	set := builtInSet(t)
	if err := set.CheckSelection(schema.Selection{With: []string{"eu-2008-draft"}, Only: []string{"stockholm"}, Skip: []string{"stockholm/2.5"}}); err != nil {
		t.Error(err)
	}
	for want, selection := range map[string]schema.Selection{
		"write stockholm":               {Only: []string{"stokholm"}},
		"names no instrument or clause": {Skip: []string{"solas90/999"}},
		"runs on request":               {With: []string{"stockholm"}},
	} {
		if err := set.CheckSelection(selection); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v: got %v, want %q", selection, err, want)
		}
	}
}

func TestDraftSaysThatItIsNotLaw(t *testing.T) {
	facts := described(t, "keel=2010-01-01 with=eu-2008-draft")
	facts.Selection.Only = []string{"eu-2008-draft/3", "eu-2008-draft/5"}
	report := mustJudge(t, builtInSet(t), facts)
	measured, exempt := findingsOf(report, "eu-2008-draft", "3"), findingsOf(report, "eu-2008-draft", "5")
	if len(measured) != 3 || len(exempt) != 1 {
		t.Fatalf("got %+v", report.Findings)
	}
	for _, f := range append(measured, exempt...) {
		if !strings.HasPrefix(f.Message, "Draft, not law: ") {
			t.Errorf("%s says %q", f.RuleID, f.Message)
		}
	}
}
