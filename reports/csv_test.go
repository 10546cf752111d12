package reports

import (
	"encoding/csv"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func csvRows(t *testing.T, run Run) [][]string {
	t.Helper()
	rows, err := csv.NewReader(strings.NewReader(render(t, "csv", run))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestCSVHasEveryFindingWithItsFigures(t *testing.T) {
	rows := csvRows(t, one(sample()))
	if want := 3 + len(sample().Findings); len(rows) != want {
		t.Fatalf("%d rows, want %d", len(rows), want)
	}
	for column, want := range map[string]string{
		"record": "finding", "status": "fail", "clause": "8.2.3.1", "flooded": "C2+C3", "actual": "9", "limit": "15", "margin": "-6", "source": "ships/a b.yaml:40",
	} {
		if got := rows[5][slices.Index(rows[0], column)]; got != want {
			t.Errorf("%s is %q, want %q", column, got, want)
		}
	}
}

func TestCSVHoldsNoFormula(t *testing.T) {
	for _, row := range csvRows(t, poisoned()) {
		for part := range strings.SplitSeq(strings.Join(row, ";"), ";") {
			if _, err := strconv.ParseFloat(part, 64); err != nil && strings.IndexAny(strings.TrimSpace(part), "=+-@") == 0 {
				t.Errorf("a spreadsheet would evaluate %q", part)
			}
		}
	}
}
