package rules

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

// row is one line of a table, split at the bars.
type row struct {
	place string
	cells []string
}

func readTable(t *testing.T, name string, columns int) (rows []row) {
	t.Helper()
	text, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	for i, line := range strings.Split(string(text), "\n") {
		if strings.TrimSpace(line) == "" || strings.HasPrefix(line, "#") {
			continue
		}
		r := row{place: fmt.Sprintf("%s:%d", filepath.Base(name), i+1)}
		for cell := range strings.SplitSeq(line, "|") {
			r.cells = append(r.cells, strings.TrimSpace(cell))
		}
		if len(r.cells) != columns {
			t.Fatalf("%s: %d columns, want %d", r.place, len(r.cells), columns)
		}
		rows = append(rows, r)
	}
	if rows == nil {
		t.Fatalf("%s has no rows", name)
	}
	return rows
}

// TestTimeline checks the tables that testdata/timeline/README.md explains.
func TestTimeline(t *testing.T) {
	tables, err := filepath.Glob("testdata/timeline/*.txt")
	if err != nil || tables == nil {
		t.Fatalf("no tables: %v", err)
	}
	set := builtInSet(t)
	for _, table := range tables {
		for _, r := range readTable(t, table, 4) {
			t.Run(r.place, func(t *testing.T) {
				ship, day, question, want := r.cells[0], r.cells[1], r.cells[2], r.cells[3]
				facts := described(t, ship)
				if facts.AsOf = day; !isDate(day) {
					t.Fatalf("%q is not a date", day)
				}
				if got := answerTo(t, set, facts, question); got != want {
					t.Errorf("%s, as of %s, %s: got %q, want %q", ship, day, question, got, want)
				}
			})
		}
	}
}

func TestDaysInForce(t *testing.T) {
	rows := readTable(t, "testdata/in-force.txt", 3)
	used := make([]bool, len(rows))
	for _, rule := range builtInSet(t).Rules() {
		i := slices.IndexFunc(rows, func(r row) bool { return Matches(r.cells[0], rule) })
		if i < 0 {
			continue
		}
		if used[i] = true; rule.From != rows[i].cells[1] || rule.Until != rows[i].cells[2] {
			t.Errorf("%s: %s is in force from %q until %q", rows[i].place, rule.ID, rule.From, rule.Until)
		}
	}
	if i := slices.Index(used, false); i >= 0 {
		t.Errorf("%s names no rule", rows[i].place)
	}
}

func answerTo(t *testing.T, set *Set, facts schema.Facts, question string) string {
	t.Helper()
	subject, clause, _ := strings.Cut(question, " ")
	if subject != "water" && subject != "compartments" && (clause == "" || clause == "edition") {
		return askScope(t, set, facts, subject, clause == "edition")
	}
	plan := settledPlan(t, set, &facts)
	switch {
	case clause != "":
		if plan.Damage != nil {
			facts.Damage = &schema.DamageFacts{Plan: *plan.Damage, Count: len(facts.Cases)}
		}
		return askClause(t, set, facts, subject, clause)
	case subject == "compartments" && plan.Damage != nil:
		return strconv.Itoa(plan.Damage.Compartments)
	case plan.Damage != nil && plan.Damage.WaterOnDeck != nil:
		return fmt.Sprintf("%.3f", plan.Damage.WaterOnDeck.Height)
	}
	return "none"
}

// settledPlan stands in for the engine: it supplies each measurement that the
// damage study waits for. A/Amax gets no reading, so the declared one governs.
func settledPlan(t *testing.T, set *Set, facts *schema.Facts) schema.Plan {
	t.Helper()
	for {
		plan, err := set.Plan(t.Context(), *facts)
		switch {
		case err != nil:
			t.Fatal(err)
		case plan.Subdivision != nil && facts.Subdivision == nil:
			facts.Subdivision = &schema.SubdivisionFacts{Portions: []schema.Portion{{Name: "machinery", X: [2]float64{0, 70}, Volume: 9000}}}
		case plan.AAmax != nil && facts.AAmax == nil:
			facts.AAmax = &schema.Ratio{}
		default:
			return plan
		}
	}
}

func askScope(t *testing.T, set *Set, facts schema.Facts, instrument string, edition bool) string {
	t.Helper()
	all, err := set.Applicable(t.Context(), facts)
	i := slices.IndexFunc(all, func(a schema.Applicability) bool { return a.Instrument == instrument })
	if err != nil || i < 0 {
		t.Fatalf("no answer for %s: %v", instrument, err)
	}
	a := all[i]
	wantWorded(t, a.Reason)
	switch {
	case edition:
		return a.Edition
	case a.Applies == nil:
		return "needs " + a.Missing
	case *a.Applies && a.Missing != "":
		return "applies, needs " + a.Missing
	case *a.Applies:
		return "applies"
	case a.Due != "":
		return "due " + a.Due
	default:
		return "no"
	}
}

func askClause(t *testing.T, set *Set, facts schema.Facts, instrument, clause string) string {
	t.Helper()
	facts.Selection.Only = []string{instrument + "/" + clause}
	if err := set.CheckSelection(facts.Selection); err != nil {
		t.Fatal(err)
	}
	var statuses []string
	for _, f := range findingsOf(mustJudge(t, set, facts), instrument, clause) {
		wantWorded(t, f.Message)
		status := f.Status
		if f.Status == schema.NotApplicable && f.Due != "" {
			status = "due " + f.Due
		}
		if f.Status == schema.NotApplicable && f.WouldBe != "" {
			status += ", would be " + f.WouldBe
		}
		statuses = append(statuses, status)
	}
	if statuses == nil {
		return "not run"
	}
	slices.Sort(statuses)
	return strings.Join(slices.Compact(statuses), "; ")
}

func wantWorded(t *testing.T, message string) {
	t.Helper()
	if message == "" || strings.Contains(message, "<undefined>") {
		t.Errorf("the message is %q", message)
	}
}

// described is the ferry with the changes that a row lists.
func described(t *testing.T, words string) schema.Facts {
	t.Helper()
	facts := ferry()
	for word := range strings.FieldsSeq(strings.TrimPrefix(words, "-")) {
		key, value, _ := strings.Cut(word, "=")
		change, known := changes(t, &facts, value)[key]
		if !known {
			t.Fatalf("%q is not a word of the tables", key)
		}
		change()
	}
	if facts.Submission.Service.Voyage == "none" {
		facts.Submission.Service = nil
	}
	return facts
}

// changes gives, for each word of the tables, what sets it to the value.
func changes(t *testing.T, facts *schema.Facts, value string) map[string]func() {
	t.Helper()
	ship, service, damage := &facts.Submission.Ship, facts.Submission.Service, &facts.Cases[0]
	parse := func(text string) *float64 {
		if text == "none" {
			return nil
		}
		x, err := strconv.ParseFloat(text, 64)
		if err != nil {
			t.Fatal(err)
		}
		return &x
	}
	list := func() []string {
		if value == "none" {
			return nil
		}
		return append([]string{}, strings.FieldsFunc(value, func(r rune) bool { return r == ',' })...)
	}
	season := func() *schema.Season {
		if service.Season == nil {
			service.Season = &schema.Season{From: "05-01", To: "09-30", Starts: "2012-05-01"}
		}
		return service.Season
	}
	yes := new(value == "yes")
	return map[string]func(){
		"type":          func() { ship.Type = value },
		"flag":          func() { ship.Flag = value },
		"tonnage":       func() { ship.GrossTonnage = parse(value) },
		"a/amax":        func() { ship.AAmax = parse(value) },
		"contract":      func() { ship.ContractSigned = value },
		"keel":          func() { ship.KeelLaid = value },
		"delivered":     func() { ship.Delivered = value },
		"converted":     func() { ship.Conversion = &schema.Conversion{From: "cargo", Started: value} },
		"solas90-since": func() { ship.Solas90Since = value },
		"voyage":        func() { service.Voyage = value },
		"class":         func() { service.Class = value },
		"ports":         func() { service.RegularService = list() },
		"single-voyage": func() { service.SingleVoyage = list() },
		"gotland":       func() { service.Gotland = yes },
		"great-lakes":   func() { service.GreatLakes = yes },
		"hs":            func() { service.SignificantWaveHeight = parse(value) },
		"season-hs":     func() { season().SignificantWaveHeight = parse(value) },
		"notified":      func() { season().Notified = value },
		"agreed":        func() { season().Agreement = map[bool]string{true: "A-1"}[*yes] },
		"phase-out":     func() { service.PhaseOut = value },
		"eu-since":      func() { service.EUServiceSince = value },
		"eu-certified":  func() { service.EUCertifiedBefore = yes },
		"option":        func() { service.EUOption = value },
		"certificate":   func() { facts.Submission.Certificate = &schema.Certificate{Reference: "C-1", IssuedBy: value} },
		"with":          func() { facts.Selection.With = list() },
		"damaged":       func() { damage.Standard, damage.Compartments = int(*parse(value)), int(*parse(value)) },
		"range":         func() { damage.Residual.Range, damage.WaterOnDeck.Residual.Range = *parse(value), *parse(value) },
		"heel":          func() { damage.Residual.Heel = parse(value) },
		"length":        func() { facts.Particulars.Length, facts.Particulars.SubdivisionLength = *parse(value), *parse(value) },
		"persons": func() {
			if ship.Passengers = nil; parse(value) != nil {
				ship.Passengers = new(int(*parse(value)) - *ship.Crew)
			}
		},
		"areas": func() {
			for _, height := range list() {
				service.SeaAreas = append(service.SeaAreas, schema.SeaArea{Name: height, SignificantWaveHeight: *parse(height)})
			}
		},
		"exemption": func() {
			if *yes {
				facts.Submission.Decisions = []schema.Decision{{Instrument: "stockholm", Clause: "Art. 4", Kind: "exemption", Authority: "Flag", Reference: "E-1"}}
			}
		},
	}
}
