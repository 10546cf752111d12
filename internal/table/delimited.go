package table

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
)

// separatorHint is the first line by which Excel names a separator.
var separatorHint = regexp.MustCompile(`^"?(?i:sep)=([,;|\t])"?[ ,;]*\n`)

func readDelimited(data []byte, options Options) (*Table, error) {
	text, assumed, err := Text(data, options.CodePage)
	if err != nil {
		return nil, err
	}
	t := &Table{Assumed: assumed}
	separator := separatorAt(options.Heading, text, separatorOf(text))
	if hint := separatorHint.FindStringSubmatch(text); hint != nil {
		separator, text = rune(hint[1][0]), text[len(hint[0])-1:]
	}
	if t.Spaced = separator == ' '; t.Spaced {
		for i, line := range strings.SplitN(text, "\n", maxRows+1) {
			if err := t.add(i+1, strings.Fields(line)); err != nil {
				return nil, err
			}
		}
		return t, nil
	}
	t.comma = separator == ';' && !strings.Contains(text, ".")
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, true, separator != '\t'
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return t, nil
		} else if err != nil {
			return nil, t.Fault(0, "not valid CSV: "+err.Error(), "save the table again")
		}
		line, _ := reader.FieldPos(0)
		for _, cell := range cells {
			// An open quote would swallow the rows that follow it.
			if _, rest, broken := strings.Cut(cell, "\n"); broken && strings.Count(rest, string(separator)) > 1 {
				return nil, t.Fault(line, "a quotation mark is opened here and takes in the rows below", "close it, or remove it")
			}
		}
		if err := t.add(line, cells); err != nil {
			return nil, err
		}
	}
}

var (
	quoted = regexp.MustCompile(`"[^"]*"`)
	// spacedNumbers is a line whose commas can only be decimal marks.
	spacedNumbers = regexp.MustCompile(`^\s*[-+]?\d+(,\d+)?(\s+[-+]?\d+(,\d+)?)+\s*$`)
)

// separatorOf picks the mark that divides most of the first lines. A comma
// counts only on a line with no other, since it may be a decimal mark.
func separatorOf(text string) rune {
	const sample, longest = 500, 2000
	votes, lines := map[rune]int{}, 0
	for line := range strings.Lines(text) {
		line = strings.Trim(quoted.ReplaceAllString(line[:min(len(line), longest)], "q"), " \n")
		switch {
		case line == "" || isComment(line):
			continue
		case strings.Contains(line, ";"):
			votes[';']++
		case strings.Contains(line, "|"):
			votes['|']++
		case strings.Contains(strings.Trim(line, "\t"), "\t") && !strings.Contains(line, ",\t"):
			votes['\t']++
		case strings.Contains(line, ",") && !spacedNumbers.MatchString(line):
			votes[',']++
		case strings.Contains(line, " ") && strings.ContainsAny(line[len(line)-1:], "0123456789.-"):
			votes[' ']++
		}
		if lines++; lines == sample {
			break
		}
	}
	best := ';'
	for _, mark := range "\t,| " {
		if votes[mark] > votes[best] {
			best = mark
		}
	}
	if votes[best] == 0 {
		return ' '
	}
	return best
}

// separatorAt keeps the likely separator unless only another sets the heading
// apart, as where commas divide the cells and each row has a cell like A;B.
func separatorAt(heading, text string, likely rune) rune {
	if heading == "" {
		return likely
	}
	for _, mark := range string(likely) + ";\t,|" {
		for line := range strings.Lines(text) {
			cells := strings.Split(line, string(mark))
			if mark == ' ' {
				cells = strings.Fields(line)
			}
			if slices.ContainsFunc(cells, func(cell string) bool { return strings.EqualFold(strings.Trim(cell, "\" \t\n"), heading) }) {
				return mark
			}
		}
	}
	return likely
}
