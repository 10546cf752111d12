// Package phrase words findings and results, the same way for every output.
package phrase

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// CountOr writes a count that the submission may lack.
func CountOr(n *int) string {
	if n == nil {
		return "not given"
	}
	return strconv.Itoa(*n)
}

// Plain shows control characters, line breaks and direction overrides as
// escapes, so that text from a file cannot steer a terminal or forge a line.
func Plain(text string) string {
	hidden := func(r rune) bool {
		return unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) || r == unicode.ReplacementChar || r == 0xFFFE || r == 0xFFFF
	}
	if !strings.ContainsFunc(text, hidden) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if hidden(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Fixed writes a number for a table, never as −0.
func Fixed(value float64, places int) string {
	text := fmt.Sprintf("%.*f", places, value)
	if strings.Trim(text, "-0.") == "" {
		return strings.TrimPrefix(text, "-")
	}
	return text
}

// FixedOr writes a number that may be absent.
func FixedOr(value *float64, places int, absent string) string {
	if value == nil {
		return absent
	}
	return Fixed(*value, places)
}

// Joined joins the parts that are not empty.
func Joined(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}
