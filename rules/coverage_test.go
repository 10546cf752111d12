package rules

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/marginline/marginline/schema"
)

// TestCoverageTable requires that docs/coverage.md names only rules that exist,
// and that each of its rows has a rule or a reason.
func TestCoverageTable(t *testing.T) {
	text, err := os.ReadFile("../docs/coverage.md")
	if err != nil {
		t.Fatal(err)
	}
	set := builtInSet(t)
	known := slices.Concat(set.Rules(), set.Instruments())
	quoted := regexp.MustCompile("`([^`]+)`")
	var rows int
	for i, line := range strings.Split(string(text), "\n") {
		cells := strings.Split(line, "|")
		if len(cells) != 6 || strings.HasPrefix(line, "|---") || strings.HasPrefix(line, "| Paragraph") {
			continue
		}
		rows++
		ids := quoted.FindAllStringSubmatch(cells[3], -1)
		if len(ids) == 0 && strings.TrimSpace(cells[4]) == "" {
			t.Errorf("line %d has neither a rule nor a reason", i+1)
		}
		for _, id := range ids {
			if !slices.ContainsFunc(known, func(r schema.Rule) bool { return r.ID == id[1] || r.ID == "" && r.Instrument == id[1] }) {
				t.Errorf("line %d: there is no rule %s", i+1, id[1])
			}
		}
	}
	if rows == 0 {
		t.Error("the page has no table")
	}
}
