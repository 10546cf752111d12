package reports

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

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

// terminal writes lines of plain text. Its first error comes from flush.
type terminal struct {
	Style
	out *bufio.Writer
}

func newTerminal(w io.Writer, style Style) *terminal {
	if style.Width == 0 {
		style.Width = 100
	}
	return &terminal{style, bufio.NewWriter(w)}
}

func (t *terminal) flush() error { return t.out.Flush() }

func (t *terminal) raw(text string) { _, _ = t.out.WriteString(text) } // flush reports the error

func (t *terminal) blank() { t.raw("\n") }

// The SGR codes in use.
const (
	plain  = ""
	bold   = "1"
	faint  = "2"
	red    = "1;31"
	green  = "1;32"
	yellow = "1;33"
	cyan   = "1;36"
)

var colours = map[string]string{
	schema.Fail: red, schema.NonCompliant: red, schema.Undecided: yellow, schema.Accepted: cyan,
	schema.Pass: green, schema.Compliant: green, pending: bold, schema.NotApplicable: bold,
}

func (t *terminal) paint(code, text string) string {
	if !t.Colour || code == plain {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

// line writes one paragraph, wrapped and indented.
func (t *terminal) line(indent int, code, format string, args ...any) {
	for _, row := range wrap(Plain(fmt.Sprintf(format, args...)), max(30, t.Width-indent)) {
		t.raw(strings.Repeat(" ", indent) + t.paint(code, row) + "\n")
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

// table aligns columns: right for those marked r in align, else left. The first
// row is the heading.
func (t *terminal) table(align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			row[i] = Plain(cell)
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
		code := plain
		if n == 0 {
			code = bold
		}
		t.raw(t.paint(code, strings.TrimRight(text.String(), " ")) + "\n")
	}
}

// fixed writes a number for a table, never as −0.
func fixed(value float64, places int) string {
	text := fmt.Sprintf("%.*f", places, value)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

func fixedOr(value *float64, places int, absent string) string {
	if value == nil {
		return absent
	}
	return fixed(*value, places)
}

// joined joins the parts that are not empty.
func joined(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}
