package reports

import (
	"bufio"
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"strings"
	"unicode"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

var (
	//go:embed html/report.html
	pageTemplate string
	//go:embed html/report.css
	pageStyle string
	//go:embed html/report.js
	pageScript string
)

// page is the whole HTML file.
type page struct {
	Title     string
	Ships     []shipPage
	Unchecked schema.Problems
	Style     template.CSS
	Script    template.JS
	// Footer names the ship on each printed page.
	Footer template.CSS
	// Policy lets nothing load, and no script run but the page's own.
	Policy string
}

// HTML writes one file that needs no other, for the screen and for A4. dossiers
// holds one for each report; a report without one has no workings or drawings.
func HTML(w io.Writer, run Run, dossiers []schema.Dossier) error {
	sum := sha256.Sum256([]byte(pageScript))
	p := page{
		Title: "Damage stability", Unchecked: run.Unchecked, Style: template.CSS(pageStyle), Script: template.JS(pageScript),
		Policy: "default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-" + base64.StdEncoding.EncodeToString(sum[:]) + "'",
	}
	for i := range run.Reports {
		var dossier *schema.Dossier
		if i < len(dossiers) {
			dossier = &dossiers[i]
		}
		ship, err := newShipPage(fmt.Sprint("ship", i+1), &run.Reports[i], dossier)
		if err != nil {
			return err
		}
		p.Ships = append(p.Ships, ship)
	}
	if len(p.Ships) == 1 && len(p.Unchecked) == 0 {
		r := p.Ships[0].Report
		p.Title = r.Ship + ": " + r.Verdict + " as of " + r.AsOf
	}
	p.Footer = cssString(shortened(phrase.Plain(p.Title), 110))
	layout, err := template.New("report").Funcs(pageFuncs()).Parse(pageTemplate)
	if err != nil {
		return err
	}
	var text bytes.Buffer
	if err := layout.Execute(&text, p); err != nil {
		return err
	}
	// The template escapes markup. This shows the characters that could reorder or hide text.
	out := bufio.NewWriter(w)
	for line := range strings.Lines(text.String()) {
		_, _ = out.WriteString(phrase.Plain(strings.TrimSuffix(line, "\n")) + "\n") // Flush reports the error
	}
	return out.Flush()
}

func pageFuncs() template.FuncMap {
	return template.FuncMap{
		"clause": phrase.Clause, "margin": phrase.Margin, "message": phrase.Message, "place": lineOf, "section": phrase.Section, "subject": wrappable,
		"counts": counts, "caveats": phrase.Caveats, "answer": phrase.Answer, "governedBy": phrase.GovernedBy, "suggestion": suggestion, "notice": noticeLine, "claims": claimRows,
		"limitRemarks": phrase.LimitRemarks,
		"fixed":        phrase.Fixed, "fixedOr": phrase.FixedOr, "figure": phrase.Figure, "zones": phrase.Zones,
		"class":   func(status string) string { return strings.ReplaceAll(status, " ", "-") },
		"ordinal": func(i int) int { return i + 1 },
		"svg":     inline,
	}
}

// cssString escapes all but letters, digits and spaces.
func cssString(text string) template.CSS {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == ' ' {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, `\%06x `, r)
		}
	}
	return template.CSS(`"` + out.String() + `"`)
}

// lineOf gives a place in a report's own submission by its line alone.
func lineOf(r *schema.Report, l *schema.Location) string {
	if l != nil && l.File == r.File && l.Line > 0 {
		return fmt.Sprint("line\u00a0", l.Line)
	}
	return phrase.Place(l)
}

// wrappable names a subject with spaces at which a line can break.
func wrappable(s *schema.Subject) string { return strings.ReplaceAll(s.String(), "+", " + ") }

// inline gives a figure as an element. Its words were escaped as they were drawn.
func inline(f Figure) (template.HTML, error) {
	var text strings.Builder
	err := f.SVG(&text)
	_, element, _ := strings.Cut(text.String(), "<svg")
	return template.HTML("<svg" + strings.ReplaceAll(element, "\n\t", " ")), err
}
