package rules

import (
	"fmt"
	"strings"
	"testing"
)

func TestBuiltIns(t *testing.T) {
	claims := []string{
		`meets(0.1197, 0.9 * 0.133)`,
		`not meets(0.11969999, 0.1197)`,
		`sqrt(2.25) == 1.5`,
		`pow(16, 0.25) == 2`,
		`fixed(ln(10), 6) == "2.302585"`,
		`fixed(4, 2) == "4.00"`,
		`add_months("1995-03-01", 240) == "2015-03-01"`,
		`add_months("2011-11-30", 3) == "2012-02-29"`,
		`add_months("2012-02-29", 12) == "2013-02-28"`,
	}
	var text strings.Builder
	text.WriteString("package acme_test\n")
	for i, claim := range claims {
		fmt.Fprintf(&text, "test_%d if %s\n", i, claim)
	}
	results, err := Test(t.Context(), folderOf(t, text.String()))
	if err != nil || len(results) != len(claims) {
		t.Fatalf("got %+v, %v", results, err)
	}
	for i, r := range results {
		if !r.Passed {
			t.Errorf("%s does not hold %s", claims[i], r.Error)
		}
	}
}
