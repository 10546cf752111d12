package proof

import (
	"encoding/json"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/cmd/internal/pipeline"
	"github.com/marginline/marginline/engine"
	"github.com/marginline/marginline/internal/lines"
	"github.com/marginline/marginline/schema"
)

var (
	first    = flag.Uint64("first", 0, "the first seed")
	ships    = flag.Uint64("ships", 6, "the number of random ships")
	variants = flag.Uint64("variants", 1, "give one ship in this many a variant")
	keep     = flag.String("keep", "", "write the ships under this `folder`")
)

var compiled = pipeline.Compile()

// result is what check and index give for one ship.
type result struct {
	schema.Report
	cases []schema.Case
	index schema.Index
}

func naming(t *testing.T, name string) func(error) {
	t.Helper()
	return func(err error) {
		t.Helper()
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
	}
}

// open writes a ship's files, and loads them as a command does.
func open(t *testing.T, s ship, name string) *pipeline.Ship {
	t.Helper()
	must := naming(t, name)
	folder := t.TempDir()
	if *keep != "" {
		folder = filepath.Join(*keep, t.Name(), strings.ReplaceAll(name, " ", "-"))
		must(os.MkdirAll(folder, 0o755))
	}
	text, err := json.MarshalIndent(s.Submission, "", " ")
	must(err)
	must(os.WriteFile(filepath.Join(folder, "ship.json"), text, 0o644))
	must(os.WriteFile(filepath.Join(folder, s.Hull.File), lines.OBJ(s.mesh), 0o644))

	p := pipeline.Pipeline{AsOf: "2026-01-01", Rules: compiled}
	if s.Ship.KeelLaid < "1990" {
		p.AsOf = "1999-01-01" // while A/Amax still set deadlines
	}
	opened, err := p.Open(t.Context(), filepath.Join(folder, "ship.json"), engine.NeedArrangement)
	must(err)
	return opened
}

// compute fails on any error: a refusal, a solve that does not converge, or NaN, which JSON cannot hold.
func compute(t *testing.T, s ship, name string) result {
	t.Helper()
	must, opened := naming(t, name), open(t, s, name)
	report, facts, err := opened.Check(t.Context())
	must(err)
	r := result{Report: report, cases: facts.Cases}
	r.index, err = opened.Index(t.Context(), "solas2020")
	must(err)
	_, err = json.Marshal([]any{r.Report, r.index})
	must(err)
	if math.Abs(r.index.ProbabilityCovered-1) > 1e-9 {
		t.Errorf("%s: the index covers a probability of %v", name, r.index.ProbabilityCovered)
	}
	return r
}

// TestRandomShips gives the variants in turn: each neutral change, then a higher KG.
func TestRandomShips(t *testing.T) {
	eachSeed(t, func(t *testing.T, seed uint64) {
		t.Helper()
		base, other := compute(t, randomShip(seed), "as drawn"), randomShip(seed)
		switch turn := int(seed / *variants) % (len(neutralChanges) + 1); {
		case seed%*variants != 0:
		case turn < len(neutralChanges):
			neutralChanges[turn].apply(&other)
			requireSame(t, neutralChanges[turn].name, base, compute(t, other, neutralChanges[turn].name))
		default:
			raiseKG(&other, 0.05+0.1*float64(seed%7))
			requireNoBetter(t, base, compute(t, other, "with a higher KG"))
		}
	})
}

// bySubject groups findings without their side and id, which name places.
func bySubject(r result) map[string][]schema.Finding {
	groups := map[string][]schema.Finding{}
	for _, f := range r.Findings {
		key := f.RuleID + " " + f.Quantity
		if f.Subject != nil {
			key += fmt.Sprint(" ", f.Subject.Condition, f.Subject.Flooded)
		}
		groups[key] = append(groups[key], f)
	}
	return groups
}

// tolerances are a tenth of those of the reference cases, or less.
var tolerances = map[string]float64{"m": 1e-4, "deg": 0.005, "m·rad": 2e-5, "s": 0.1, "": 2e-4}

func requireSame(t *testing.T, name string, a, b result) {
	t.Helper()
	if a.Verdict != b.Verdict || math.Abs(a.index.Attained-b.index.Attained) > tolerances[""] {
		t.Errorf("%s: %s with an index of %v, not %s with %v", name, b.Verdict, b.index.Attained, a.Verdict, a.index.Attained)
	}
	before, after := bySubject(a), bySubject(b)
	if len(before) != len(after) {
		t.Errorf("%s: %d subjects, not %d", name, len(after), len(before))
	}
	for key, findings := range before {
		oldStatuses, oldValues := sorted(findings)
		statuses, values := sorted(after[key])
		tolerance := max(1e-6, tolerances[findings[0].Unit])
		if !slices.Equal(statuses, oldStatuses) || !slices.EqualFunc(values, oldValues, func(x, y float64) bool { return math.Abs(x-y) <= tolerance }) {
			t.Errorf("%s: %s is %v %v, not %v %v", name, key, statuses, values, oldStatuses, oldValues)
		}
	}
}

func sorted(findings []schema.Finding) (statuses []string, values []float64) {
	for _, f := range findings {
		if statuses = append(statuses, f.Status); f.Actual != nil {
			values = append(values, *f.Actual)
		}
	}
	slices.Sort(statuses)
	slices.Sort(values)
	return statuses, values
}

// requireNoBetter has one exception, which follows from the definition of range.
// A higher KG can flatten a first hump of the curve, so that the ship rests in a
// second and larger one. That damage must then fail in another way.
func requireNoBetter(t *testing.T, low, high result) {
	t.Helper()
	after := bySubject(high)
	for key, findings := range bySubject(low) {
		if !slices.Contains([]string{"range", "area", "gz_max"}, findings[0].Quantity) {
			continue
		}
		before, _ := sorted(findings)
		if now, _ := sorted(after[key]); !slices.Contains(before, schema.Fail) || !slices.Equal(slices.Compact(now), []string{schema.Pass}) {
			continue
		}
		subject := findings[0].Subject
		same := func(s *schema.Subject) bool {
			return s != nil && s.Condition == subject.Condition && slices.Equal(s.Flooded, subject.Flooded)
		}
		curve := func(r result) schema.Residual {
			c := r.cases[slices.IndexFunc(r.cases, func(c schema.Case) bool { return same(&c.Subject) })]
			if findings[0].Instrument != "solas90" {
				return c.WaterOnDeck.Residual
			}
			return c.Residual
		}
		first, second := curve(low), curve(high)
		rolledOn := first.Heel != nil && second.Heel != nil && math.Abs(*second.Heel) > math.Abs(*first.Heel)+first.Range
		if !rolledOn || !slices.ContainsFunc(high.Findings, func(f schema.Finding) bool { return same(f.Subject) && f.Status == schema.Fail }) {
			t.Errorf("%s fails, and passes with a higher KG", key)
		} else {
			t.Logf("%s passes in a second hump with a higher KG", key)
		}
	}
}
