package reports

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func audited() *schema.Report {
	return &schema.Report{
		Format: 1, Verdict: schema.NonCompliant, Ship: "Ferry", File: "ferry.yaml", Tool: "v1", Unconfirmed: true, RulesDigest: "abc",
		Notices: []schema.Notice{{Message: "a decision is unused"}}, KGLimits: []schema.Limit{{Condition: "ds", KG: new(7.25)}},
		Rules: []schema.Rule{{ID: "a/1", Summary: "Keep afloat"}},
		Findings: []schema.Finding{
			{Instrument: "a", Clause: "1", Status: schema.Fail, Message: "too low", Actual: new(0.5), Unconfirmed: true, Subject: &schema.Subject{Flooded: []string{"A", "B"}}},
			{Instrument: "a", Clause: "2", Status: schema.NotApplicable, Message: "no tanker"},
		},
	}
}

func audit(t *testing.T, text []byte, fresh *schema.Report) (fields []string, ofRulesAlone bool) {
	t.Helper()
	a, err := Audit(text, fresh, 1e-6, func(_, _ string) bool { return false })
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range slices.Concat(a.Differences, a.Figures) {
		fields = append(fields, d.Field)
	}
	return fields, a.OfRulesAlone
}

func TestAuditNamesTheFieldThatWasChanged(t *testing.T) {
	text, _ := json.Marshal(audited())
	for _, c := range []struct {
		from, to, want string
		ofRulesAlone   bool
	}{
		{`"v1"`, `"v0"`, "", true},
		{`0.5`, `0.5000001`, "", true},
		{`0.5`, `0.50001`, "findings[0].actual", false},
		{`"Ferry"`, `"Other"`, "ship", false},
		{`"ship":`, `"ship":"Other","ship":`, "ship ship", false},
		{`"ship":`, `"Verdict":"compliant","ship":`, "Verdict", false},
		{`"ship":`, `"approved":true,"ship":`, "approved", false},
		{`"unconfirmed":true,"rule_id"`, `"rule_id"`, "findings[0].unconfirmed", false},
		{`{"message":"a decision is unused"}`, ``, "notices[0]", false},
		{`7.25`, `8.25`, "kg_limits[0].kg", false},
		{`too low`, `fine`, "findings[0].message", true},
		{`Keep afloat`, `Sink`, "rules[0].summary", true},
		{`"clause":"2"`, `"clause":"3"`, "findings[1] findings[1]", true},
		{`"A","B"`, `"A"`, "findings[0] findings[0]", false},
	} {
		if !bytes.Contains(text, []byte(c.from)) {
			t.Fatalf("the report has no %s", c.from)
		}
		fields, ofRulesAlone := audit(t, bytes.Replace(text, []byte(c.from), []byte(c.to), 1), audited())
		if got := strings.Join(fields, " "); got != c.want || ofRulesAlone != c.ofRulesAlone {
			t.Errorf("%s: got %q and %v, want %q and %v", c.to, got, ofRulesAlone, c.want, c.ofRulesAlone)
		}
	}
}

func TestAuditSeesTheOrderOfFindings(t *testing.T) {
	saved := audited()
	slices.Reverse(saved.Findings)
	text, _ := json.Marshal(saved)
	if fields, _ := audit(t, text, audited()); !slices.Equal(fields, []string{"findings"}) {
		t.Errorf("got %v", fields)
	}
}
