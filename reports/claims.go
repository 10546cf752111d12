package reports

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/internal/terminal"
	"github.com/marginline/marginline/schema"
)

// claimRow is one row of the table of claims: all that eased the same thing.
type claimRow struct {
	Eased  string
	Claims []schema.Claim
}

func claimRows(r *schema.Report) (rows []claimRow) {
	for _, claims := range gather(r.Claims, func(c schema.Claim) string { return c.Eased }) {
		rows = append(rows, claimRow{claims[0].Eased, claims})
	}
	return rows
}

// texts gives each claim with its value and its line.
func (row claimRow) texts(r *schema.Report) []string {
	parts := make([]string, len(row.Claims))
	for i, c := range row.Claims {
		place := phrase.Place(&c.Source)
		if c.Source.File == r.File {
			place = fmt.Sprint("line ", c.Source.Line)
		}
		parts[i] = fmt.Sprintf("%s: %s (%s)", c.Field, c.Value, place)
	}
	return parts
}

// filled joins texts into lines of at most a width, and breaks only between them.
func filled(texts []string, width int) (lines []string) {
	for _, text := range texts {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+"; "+text) <= width {
			lines[last] += "; " + text
		} else {
			lines = append(lines, text)
		}
	}
	return lines
}

func writeClaims(t *terminal.Terminal, r *schema.Report) {
	for i, row := range claimRows(r) {
		if i == 0 {
			t.Blank()
			t.Line(0, terminal.Bold, "CLAIMS TAKEN ON TRUST, BY WHAT THEY EASED")
		}
		t.Line(2, terminal.Bold, "%s", row.Eased)
		for _, line := range filled(row.texts(r), t.Width-4) {
			t.Line(4, terminal.Normal, "%s", line)
		}
	}
}

func (m *markdown) claims(r *schema.Report) {
	if len(r.Claims) == 0 {
		return
	}
	m.WriteString("### Claims taken on trust\n\n| What they eased | Claims |\n|---|---|\n")
	for _, row := range claimRows(r) {
		m.printf("| %s | %s |\n", row.Eased, strings.Join(row.texts(r), "; "))
	}
	m.WriteString("\n")
}
