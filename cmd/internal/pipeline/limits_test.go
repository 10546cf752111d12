package pipeline_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

var compiled = pipeline.Compile()

// barge opens the plain barge with some of its text replaced.
func barge(t *testing.T, replacements ...string) *pipeline.Ship {
	t.Helper()
	text, err := os.ReadFile("../../../fixtures/barges/plain-barge.yaml")
	must(t, err)
	path := filepath.Join(t.TempDir(), "barge.yaml")
	must(t, os.WriteFile(path, []byte(strings.NewReplacer(replacements...).Replace(string(text))), 0o600))
	ship, err := (&pipeline.Pipeline{AsOf: "2012-06-01", Rules: compiled}).Open(t.Context(), path, engine.NeedArrangement)
	must(t, err)
	return ship
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// failures lists the clauses that fail in a condition.
func failures(t *testing.T, ship *pipeline.Ship) (clauses []string) {
	t.Helper()
	report, _, err := ship.Check(t.Context())
	must(t, err)
	for _, f := range report.Findings {
		if f.Status == schema.Fail && f.Subject != nil && f.Subject.Condition != "" {
			clauses = append(clauses, f.RuleID)
		}
	}
	return clauses
}

func TestCheckTurnsAtTheLimitingKG(t *testing.T) {
	for _, ports := range []string{"[SE, DE]", "[]"} { // with and without water on deck
		curve, err := barge(t, "[SE, DE]", ports).Limits(t.Context(), []float64{3.4}, []float64{0.5})
		must(t, err)
		limit := curve.Points[0]
		at := func(kg float64) []string {
			return failures(t, barge(t, "[SE, DE]", ports, "draught: 4.1, kg: 8.15", fmt.Sprint("draught: 3.4, trim: 0.5, kg: ", kg)))
		}
		if failed := at(*limit.KG); failed != nil {
			t.Errorf("at the limit of %g m %v fail", *limit.KG, failed)
		}
		if failed := at(*limit.KG + 0.001); !slices.Contains(failed, limit.Governing.RuleID) {
			t.Errorf("1 mm over the limit %v fail, and not %s", failed, limit.Governing.RuleID)
		}
	}
}

// At its own draught the barge puts its margin line under, whatever its KG.
func TestNoKGWouldPass(t *testing.T) {
	ship := barge(t)
	report, _, err := ship.Check(t.Context())
	must(t, err)
	limits, err := ship.SuggestKG(t.Context(), &report)
	must(t, err)
	if len(limits) != 1 || limits[0].KG != nil || limits[0].Governing.Clause != "8.6.3" {
		t.Errorf("got %+v", limits)
	}
}

func TestNoLimitOutsideTheDraughts(t *testing.T) {
	ship := barge(t, "{id: ds, draught: 4.1, kg: 8.15}", "{id: ds, draught: 3.4, kg: 6}\n  - {id: dl, draught: 3, kg: 6}")
	curve, err := ship.Limits(t.Context(), []float64{2.9, 3, 3.4, 3.5}, []float64{0})
	must(t, err)
	for i, reason := range []string{"lighter", "", "", "deeper"} {
		if p := curve.Points[i]; (p.KG == nil) != (reason != "") || p.Outside != (reason != "") || !strings.Contains(p.Reason, reason) {
			t.Errorf("at %g m: %+v", p.Draught, p)
		}
	}
	if !slices.ContainsFunc(curve.Unsettled, func(f schema.Finding) bool { return f.Missing == "bilge" }) {
		t.Error("the curve does not say that the bilge system is missing")
	}
}

// withRule compiles one more rule, which has these findings.
func withRule(t *testing.T, findings string) func() (*rules.Set, error) {
	t.Helper()
	const header = `# METADATA
# title: KG
# description: A company's limit.
# custom:
#   id: acme/1
#   citation: Manual
#   from: "2000-01-01"
#   basis: read
package acme.kg

import data.lib.quantity

kg := quantity.new("kg", "KG", "m")

findings := `
	folder := t.TempDir()
	must(t, os.WriteFile(filepath.Join(folder, "kg.rego"), []byte(header+findings+"\n"), 0o600))
	return pipeline.Compile(folder)
}

// limitsWithRule gives those of the barge at 3.4 m, and of a point at 3.2 m, under one more rule.
func limitsWithRule(t *testing.T, findings string) []schema.Limit {
	t.Helper()
	ship := barge(t, "draught: 4.1, kg: 8.15", "draught: 3.4, kg: 6")
	ship.Rules = withRule(t, findings)
	curve, err := ship.Limits(t.Context(), []float64{3.2}, nil)
	must(t, err)
	return slices.Concat(curve.Conditions, curve.Points)
}

// A user's rule takes part, whether it names a condition, an item or nothing.
func TestOwnRulesLimitKG(t *testing.T) {
	for _, findings := range []string{
		`[require.at_most({"condition": c.id}, kg, c.kg, 6.543) | some c in input.conditions]`,
		`[require.at_most({"id": "C1"}, kg, max([c.kg | some c in input.conditions]), 6.543)]`,
		`[require.at_most({}, kg, max([c.kg | some c in input.conditions]), 6.543)]`,
	} {
		for _, limit := range limitsWithRule(t, findings) {
			if limit.KG == nil || *limit.KG != 6.543 || limit.Governing.RuleID != "acme/1" {
				t.Errorf("%s: got %+v", findings, limit)
			}
		}
	}
}

// The eleven compartments give more than ten cases, though the search solves fewer at a time.
func TestRuleOnTheWholeStudyIsNotJudgedOnAPart(t *testing.T) {
	for _, limit := range limitsWithRule(t, `[require.at_least({"id": "C1"}, kg, count(input.cases) + (input.conditions[0].kg / 100), 11)]`) {
		if limit.KG == nil || limit.Governing.RuleID == "acme/1" {
			t.Errorf("got %+v", limit)
		}
	}
}

// With no option chosen the ship must meet both, so its limit is the lower of theirs.
func TestLimitMeetsEveryOpenOption(t *testing.T) {
	bottom, ends := "spaces:", []int{0, 7, 15, 26, 38, 52, 66, 80, 91, 102, 113, 120}
	for i, to := range ends[1:] {
		bottom += fmt.Sprintf("\n  - {id: B%d, use: void, x: [%d, %d], z: [0, 1.1]}", i, ends[i], to)
	}
	limit := func(option string) float64 {
		ship := barge(t, "spaces:", bottom, "z: [0, 7.4]", "z: [1.1, 7.4]",
			"2006-03-01", "2009-06-01", "[SE, DE], significant_wave_height: 3.0", "[ES, MA], eu_service_since: 2025-06-01"+option, "passengers: 600", "passengers: 30",
			"{id: ds, draught: 4.1, kg: 8.15}", "{id: ds, draught: 3, kg: 6}\n  - {id: dp, draught: 2.8, kg: 6}\n  - {id: dl, draught: 2.5, kg: 6}",
			"conditions:", "critical_points: []\nconditions:")
		ship.AsOf = "2026-01-01"
		curve, err := ship.Limits(t.Context(), []float64{3}, nil)
		must(t, err)
		if curve.Conditions[0].KG == nil {
			t.Fatal(curve.Conditions[0].Reason)
		}
		return *curve.Conditions[0].KG
	}
	if a, b, open := limit(", eu_option: section-a"), limit(", eu_option: section-b"), limit(""); a == b || open != min(a, b) {
		t.Errorf("the limits are %g and %g m by the options, and %g m without a choice", a, b, open)
	}
}

// As submitted the freeboard is too small for the ports to count. Their relief comes back with a lower KG.
func TestLimitDoesNotRestOnTheSubmittedKG(t *testing.T) {
	const port = "space: CAR1, x: [5, 115], lower_edge: 0.02, upper_edge: 0.6, area: 40, flap: true}"
	limit := func(kg string) float64 {
		more := "freeing_ports: [{id: P, side: port, " + port + ", {id: S, side: starboard, " + port + "]\nconditions:"
		curve, err := barge(t, "draught: 4.1, kg: 8.15", "draught: 3, kg: "+kg, "conditions:", more).Limits(t.Context(), nil, nil)
		must(t, err)
		if curve.Conditions[0].KG == nil {
			t.Fatal(curve.Conditions[0].Reason)
		}
		return *curve.Conditions[0].KG
	}
	if low, high := limit("6"), limit("12.5"); low != high {
		t.Errorf("the limit is %g m from a low KG, and %g m from a high one", low, high)
	}
}

func TestPointKeepsTheSourceOfItsCondition(t *testing.T) {
	curve := limitsOf(t, barge(t, "draught: 4.1, kg: 8.15", "draught: 3.4, kg: 6"))
	if got, want := curve.Points[0].Governing.Source, curve.Conditions[0].Governing.Source; got == nil || *got != *want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestCurveNamesTheDecisionsItRestsOn(t *testing.T) {
	const decisions = `decisions:
  - {instrument: solas90, clause: 8.6.3, kind: exemption, authority: Flag, reference: USED}
  - {instrument: solas90, clause: "7.2", kind: exemption, authority: Flag, reference: IDLE, subject: C1}
conditions:`
	curve := limitsOf(t, barge(t, "[SE, DE]", "[]", "conditions:", decisions))
	remarks := strings.Join(phrase.LimitRemarks(curve), " ")
	if len(curve.Accepted) != 1 || !strings.Contains(remarks, "exemption USED of Flag on solas90 8.6.3") {
		t.Errorf("%d decisions, and the remarks: %s", len(curve.Accepted), remarks)
	}
}

// The rule passes only at a KG that no ship has.
func TestReasonIsACriterionAndNotATrialKG(t *testing.T) {
	for _, limit := range limitsWithRule(t, `[require.at_most({"condition": c.id}, kg, c.kg, 1.5) | some c in input.conditions]`) {
		if limit.KG != nil || limit.Governing.RuleID != "acme/1" || limit.Condition != "" && *limit.Governing.Actual != 6 {
			t.Errorf("%q: %s", limit.Condition, limit.Reason)
		}
	}
}
