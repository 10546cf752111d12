package rules

import (
	"cmp"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

func TestDecisions(t *testing.T) {
	set := mustLoad(t, ownRule("1", `import data.lib.finding
import data.lib.quantity

findings := [
	finding.doubted(require.at_most({"condition": "ds"}, quantity.heel, 9, 7), "fail", "ask"),
	require.at_least({"id": "door"}, quantity.range, 12, 15),
	finding.undecided("no figure"),
	finding.pass("fine"),
]`))
	const none, all = "undecided fail undecided pass", "accepted accepted accepted pass"
	// The day of the check is 2012-06-01. A decision is an exemption from acme/1 unless it says otherwise.
	for _, c := range []struct {
		name         string
		decision     schema.Decision
		want, notice string
	}{
		{"exemption", schema.Decision{}, all, ""},
		{"equivalence", schema.Decision{Kind: "equivalence"}, all, ""},
		{"permission leaves a failure", schema.Decision{Kind: "permission"}, "accepted fail accepted pass", ""},
		{"one quantity", schema.Decision{Quantity: "range"}, "undecided accepted undecided pass", ""},
		{"one condition", schema.Decision{Subject: "ds"}, "accepted fail undecided pass", ""},
		{"one item", schema.Decision{Subject: "door"}, "undecided accepted undecided pass", ""},
		{"at an upper limit", schema.Decision{Quantity: "heel", Limit: new(9.0)}, "accepted fail undecided pass", ""},
		{"over an upper limit", schema.Decision{Quantity: "heel", Limit: new(8.99)}, none, "unused"},
		{"at a lower limit", schema.Decision{Quantity: "range", Limit: new(12.0)}, "undecided accepted undecided pass", ""},
		{"under a lower limit", schema.Decision{Quantity: "range", Limit: new(12.01)}, none, "unused"},
		{"a limit binds one quantity", schema.Decision{Limit: new(10.0)}, none, "could be that of heel or range; add quantity"},
		{"first and last day", schema.Decision{Issued: "2012-06-01", Expires: "2012-06-01"}, all, ""},
		{"expired", schema.Decision{Expires: "2012-05-31"}, none, "expired on 2012-05-31"},
		{"not yet issued", schema.Decision{Issued: "2012-06-02"}, none, "does not count until 2012-06-02"},
		{"another clause", schema.Decision{Clause: "1.1"}, none, "unused"},
		{"another instrument", schema.Decision{Instrument: "solas90"}, none, "unused"},
	} {
		t.Run(c.name, func(t *testing.T) {
			d, facts := c.decision, trawler()
			d.Instrument, d.Clause, d.Kind = cmp.Or(d.Instrument, "acme"), cmp.Or(d.Clause, "1"), cmp.Or(d.Kind, "exemption")
			d.Authority, d.Reference = "Flag", "D-1"
			facts.Submission.Decisions = append(facts.Submission.Decisions, d)
			report := mustJudge(t, set, facts)

			var statuses []string
			for i, f := range findingsOf(report, "acme", "1") {
				statuses = append(statuses, f.Status)
				kept := f.Decision != nil && f.WouldBe == strings.Fields(none)[i] && strings.Contains(f.Message, "D-1") && (f.Margin != nil) == (i < 2)
				if f.Status == schema.Accepted && !kept {
					t.Errorf("%+v lacks its decision, its former status or its figures", f)
				}
			}
			if got := strings.Join(statuses, " "); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
			if (report.Verdict == schema.Compliant) != (c.want == all) {
				t.Errorf("the verdict is %s", report.Verdict)
			}
			var messages []string
			for _, n := range report.Notices {
				messages = append(messages, n.Message)
			}
			if notices := strings.Join(messages, "; "); !strings.Contains(notices, c.notice) || c.notice == "" && notices != "" {
				t.Errorf("the notices are %q, want %q", notices, c.notice)
			}
		})
	}
}

func TestOnlyADecisionThatNamesItCoversMissingEvidence(t *testing.T) {
	set := mustLoad(t, ownRule("1", `import data.lib.finding

findings := [finding.missing("bilge", "no pumps are given"), finding.undecided("ask")]`))
	for _, c := range []struct{ kind, without, want string }{
		{"permission", "", "undecided accepted"},
		{"exemption", "", "undecided accepted"},
		{"permission", "steering_gear", "undecided undecided"},
		{"permission", "bilge", "accepted undecided"},
	} {
		facts := trawler()
		facts.Submission.Decisions = []schema.Decision{{Instrument: "acme", Clause: "1", Kind: c.kind, Without: c.without}}
		found := findingsOf(mustJudge(t, set, facts), "acme", "1")
		if got := found[0].Status + " " + found[1].Status; got != c.want || found[0].Missing != "bilge" {
			t.Errorf("%s without %q: got %s for %q, want %s", c.kind, c.without, got, found[0].Missing, c.want)
		}
	}
}

func TestALimitWithoutAQuantity(t *testing.T) {
	for _, c := range []struct{ name, beside, want string }{
		{"the only quantity", `require.at_most({"id": "B"}, quantity.heel, 20, 15)`, "accepted fail"},
		{"beside a finding with no figure", `finding.about(finding.undecided("ask"), "B", quantity.matter("operation"))`, "accepted undecided"},
		{"beside another that passes", `require.at_most({}, quantity.new("time", "time", "s"), 600, 900)`, "fail pass"},
		{"beside another that is not known", `finding.of(finding.missing("air_pipes", "unknown"), quantity.new("time", "time", "s"))`, "fail undecided"},
	} {
		set := mustLoad(t, ownRule("1", `import data.lib.finding
import data.lib.quantity

findings := [finding.at(require.at_most({"id": "A"}, quantity.heel, 16, 15), "ship"), `+c.beside+`]`))
		facts := trawler()
		facts.Submission.Decisions = []schema.Decision{{Instrument: "acme", Clause: "1", Kind: "exemption", Limit: new(17.0)}}
		found := findingsOf(mustJudge(t, set, facts), "acme", "1")
		if got := found[0].Status + " " + found[1].Status; got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
	}
}
