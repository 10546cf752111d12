package rules

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/marginline/marginline/schema"
)

var loadOnce = sync.OnceValues(func() (*Set, error) { return Load() })

func builtInSet(t *testing.T) *Set {
	t.Helper()
	set, err := loadOnce()
	if err != nil {
		t.Fatal(err)
	}
	return set
}

// ferry is the ship that testdata/timeline/README.md describes.
func ferry() schema.Facts {
	curve := schema.Residual{Heel: new(2.0), Range: 20, GZMax: 0.2, AreaTo22: 0.03, AreaTo27: 0.04, End: "lever"}
	return schema.Facts{
		AsOf: "2012-06-01",
		Submission: schema.Submission{
			Ship:     schema.Ship{Name: "Ferry", Type: "ro-ro-passenger", Flag: "DK", KeelLaid: "2006-03-01", Passengers: new(600), Crew: new(40)},
			Service:  &schema.Service{Voyage: "international", RegularService: []string{"DE", "DK"}},
			Openings: []schema.Opening{},
		},
		Particulars: schema.Particulars{Draught: 5, WaterlineLength: 70, Length: 70, SubdivisionLength: 70, Breadth: 20, MeasuredBreadth: 20},
		Conditions:  []schema.ConditionFacts{{ID: "dl", Draught: 4, Displacement: 4000}, {ID: "ds", Draught: 5, Displacement: 5000}},
		Spaces:      []schema.SpaceFacts{{ID: "deck", Use: "ro-ro", OnDeck: true, HoldsWater: true}},
		Heeling:     []schema.Heeling{{Condition: "ds", Side: schema.Port, Passengers: new(400.0), SurvivalCraft: new(100.0), Wind: new(100.0)}},
		Cases: []schema.Case{{
			Subject:  schema.Subject{Condition: "ds", Flooded: []string{"deck"}, Side: schema.Port},
			Standard: 1, Compartments: 1, GM: new(1.0), MarginLine: new(0.5), Residual: curve,
			WaterOnDeck: &schema.WaterOnDeck{ResidualFreeboard: new(1.15), Height: 0.25, Residual: curve},
		}},
	}
}

// trawler is a ship that no built-in instrument covers, so that only the rules of a test decide its verdict.
func trawler() schema.Facts {
	facts := ferry()
	facts.Submission.Ship.Type, facts.Cases = "fishing", nil
	facts.Submission.Ship.Passengers, facts.Submission.Service.RegularService = nil, nil
	facts.Submission.Decisions = []schema.Decision{{Instrument: "submission", Clause: "governing-standard", Kind: "permission", Authority: "Flag", Reference: "F-1"}}
	return facts
}

func judge(t *testing.T, set *Set, facts schema.Facts) (schema.Report, error) {
	t.Helper()
	return set.Judge(t.Context(), &schema.Document{Submission: facts.Submission, File: "ship.yaml"}, facts)
}

func mustJudge(t *testing.T, set *Set, facts schema.Facts) schema.Report {
	t.Helper()
	report, err := judge(t, set, facts)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// ownRule is a well-formed rule with the id acme/clause.
func ownRule(clause, body string) string {
	return fmt.Sprintf(`# METADATA
# title: Company rule
# description: A limit of the company's.
# custom:
#   id: acme/%s
#   citation: Fleet manual
#   from: "2000-01-01"
#   basis: read
package acme.rule_%s

%s
`, clause, strings.NewReplacer("@", "_", ".", "_").Replace(clause), body)
}

const passing = `findings := [{"status": "pass", "message": "fine"}]`

// folderOf writes the sources as 0.rego, 1.rego and so on.
func folderOf(t *testing.T, sources ...string) string {
	t.Helper()
	folder := t.TempDir()
	for i, text := range sources {
		if err := os.WriteFile(filepath.Join(folder, fmt.Sprintf("%d.rego", i)), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func mustLoad(t *testing.T, sources ...string) *Set {
	t.Helper()
	set, err := Load(folderOf(t, sources...))
	if err != nil {
		t.Fatal(err)
	}
	return set
}

// wantProblem requires an error that counts as bad input, and that says the text.
func wantProblem(t *testing.T, err error, text string) {
	t.Helper()
	if _, ok := errors.AsType[schema.Problems](err); !ok || !strings.Contains(err.Error(), text) {
		t.Errorf("got %T %v, want a problem that says %q", err, err, text)
	}
}

func findingsOf(report schema.Report, instrument, clause string) (found []schema.Finding) {
	for _, f := range report.Findings {
		if f.Instrument == instrument && f.Clause == clause {
			found = append(found, f)
		}
	}
	return found
}
