package rules

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// These rules are only compiled.
func TestOwnRuleThatDoesNotCompile(t *testing.T) {
	for _, c := range []struct{ name, line, want string }{
		{"misspelt fact", "x := input.particulars.bredth", "breadth"},
		{"wrong type", "x := upper(input.particulars.breadth)", "invalid argument"},
		{"syntax", "x := ]", "0.rego:12"},
		{"network", "x := http.send({})", "undefined function http.send"},
		{"name lookup", `x := net.lookup_ip_addr("")`, "undefined function net.lookup_ip_addr"},
		{"clock", "x := time.now_ns()", "undefined function time.now_ns"},
		{"time zones", "x := time.date(0)", "undefined function time.date"},
		{"environment", "x := opa.runtime()", "undefined function opa.runtime"},
		{"chance", `x := rand.intn("", 2)`, "undefined function rand.intn"},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, err := Load(folderOf(t, ownRule("1", passing+"\n"+c.line)))
			wantProblem(t, err, c.want)
		})
	}
}

func TestOwnRuleCannotAlterBuiltInOnes(t *testing.T) {
	withID := func(id string) string { return strings.Replace(ownRule("1", passing), "acme/1", id, 1) }
	for name, source := range map[string]string{
		"a rule's package":      "package solas90.area\n\nexempt := \"waived\"",
		"a package beside them": "package solas90.extra\n\nx := 1",
		"the library":           "package lib.ship\n\npassenger := false",
		"the dates":             "package catalogue\n\nx := 1",
		"a rule's id":           withID("solas90/8.2.3.2"),
		"a new clause":          withID("solas90/99"),
		"an instrument":         ownInstrument("stockholm", "false"),
	} {
		t.Run(name, func(t *testing.T) {
			_, err := Load(folderOf(t, source))
			wantProblem(t, err, "cannot be added to or replaced")
		})
	}
}

// ownInstrument is a scope whose answer is true, false or null.
func ownInstrument(name, applies string) string {
	body := `edition := "1"
applicability := {"applies": ` + applies + `, "clause": "1", "reason": "by the manual"}`
	return strings.Replace(ownRule("scope", body), "id: acme/scope", "instrument: "+name, 1)
}

func TestOwnRuleIsStopped(t *testing.T) {
	set := mustLoad(t, ownRule("1", `findings := [{"status": "pass", "message": "fine"} |
	some a in numbers.range(1, 10000)
	some b in numbers.range(1, 10000)
	a + b < 0
]`))
	set.TimeLimit = 50 * time.Millisecond
	_, err := judge(t, set, trawler())
	wantProblem(t, err, "longer than the limit of 50ms")
}

func TestFolderWithoutRules(t *testing.T) {
	_, err := Load(t.TempDir())
	wantProblem(t, err, "no further .rego file")
	_, err = Load(filepath.Join(t.TempDir(), "absent"))
	wantProblem(t, err, "name a folder")
}

func TestOwnTests(t *testing.T) {
	folder := folderOf(t, ownRule("1", passing))
	_, err := Test(t.Context(), folder)
	wantProblem(t, err, "no test")

	tests := "package acme.rule_1_test\n\ntest_one if count(data.acme.rule_1.findings) == 1\n\ntest_two if count(data.acme.rule_1.findings) == 2\n"
	if err := os.WriteFile(filepath.Join(folder, "0_test.rego"), []byte(tests), 0o600); err != nil {
		t.Fatal(err)
	}
	results, err := Test(t.Context(), folder)
	if err != nil || len(results) != 2 || !results[0].Passed || results[1].Passed || results[1].Line != 5 {
		t.Errorf("got %+v, %v; want a pass, then a failure at line 5", results, err)
	}
}
