// Package terminal writes wrapped lines and aligned tables, in colour if asked.
package terminal

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/marginline/marginline/internal/phrase"
	"github.com/marginline/marginline/schema"
)

// Style says how to write for a terminal.
type Style struct {
	// Colour allows escape codes.
	Colour bool
	// Width is where lines wrap; 100 if 0.
	Width int
	// All lists every finding, and not only the worst of each clause.
	All bool
}

// Terminal writes lines of plain text. Its first error comes from Flush.
type Terminal struct {
	Style
	out *bufio.Writer
}

// New starts on w. Call Flush at the end.
func New(w io.Writer, style Style) *Terminal {
	if style.Width == 0 {
		style.Width = 100
	}
	return &Terminal{style, bufio.NewWriter(w)}
}

// Flush writes what is left.
func (t *Terminal) Flush() error { return t.out.Flush() }

// Raw writes text that is already safe for a terminal.
func (t *Terminal) Raw(text string) { _, _ = t.out.WriteString(text) } // Flush reports the error

// Blank writes an empty line.
func (t *Terminal) Blank() { t.Raw("\n") }

// The SGR codes in use.
const (
	Normal = ""
	Bold   = "1"
	Faint  = "2"
	Red    = "1;31"
	Green  = "1;32"
	Yellow = "1;33"
	Cyan   = "1;36"
)

// Colours holds the code of each status and verdict.
var Colours = map[string]string{
	schema.Fail: Red, schema.NonCompliant: Red, schema.Undecided: Yellow, schema.Accepted: Cyan,
	schema.Pass: Green, schema.Compliant: Green, phrase.SetAside: Bold, schema.NotApplicable: Bold,
}

func (t *Terminal) paint(code, text string) string {
	if !t.Colour || code == Normal {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

// Line writes one paragraph, wrapped and indented.
func (t *Terminal) Line(indent int, code, format string, args ...any) {
	for _, row := range wrap(phrase.Plain(fmt.Sprintf(format, args...)), max(30, t.Width-indent)) {
		t.Raw(strings.Repeat(" ", indent) + t.paint(code, row) + "\n")
	}
}

// wrap breaks at spaces, and after the plus signs of a long list of spaces.
func wrap(text string, width int) []string {
	var rows []string
	for runes := []rune(text); ; {
		cut := 0
		for i := min(width, len(runes)-1); len(runes) > width && i > 0 && cut == 0; i-- {
			if runes[i] == ' ' || runes[i-1] == '+' && i > 1 && runes[i-2] != ' ' {
				cut = i
			}
		}
		if cut == 0 {
			return append(rows, string(runes))
		}
		rows, runes = append(rows, strings.TrimRight(string(runes[:cut]), " ")), []rune(strings.TrimLeft(string(runes[cut:]), " "))
	}
}

// Table aligns columns: right for those marked r in align, else left. The first
// row is the heading.
func (t *Terminal) Table(align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			row[i] = phrase.Plain(cell)
			widths[i] = max(widths[i], utf8.RuneCountInString(row[i]))
		}
	}
	for n, row := range rows {
		var text strings.Builder
		for i, cell := range row {
			padding := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(cell))
			if align[i] == 'r' {
				text.WriteString(padding + cell + "  ")
			} else {
				text.WriteString(cell + padding + "  ")
			}
		}
		code := Normal
		if n == 0 {
			code = Bold
		}
		t.Raw(t.paint(code, strings.TrimRight(text.String(), " ")) + "\n")
	}
}

// Finding writes a finding in the given words, and under it what it is about.
func (t *Terminal) Finding(f *schema.Finding, text, tally string) {
	if margin := phrase.Margin(f); margin != "" {
		text += " (margin " + margin + ")"
	}
	t.Line(4, Normal, "%s", text)
	var place string
	if f.Status != schema.Pass {
		place = phrase.Place(f.Source)
	}
	if detail := phrase.Joined("; ", f.Subject.String(), tally, place); detail != "" {
		t.Line(6, Faint, "%s", detail)
	}
}
