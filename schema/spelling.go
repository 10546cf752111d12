package schema

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"

	"cuelang.org/go/cue"
	"golang.org/x/text/unicode/norm"

	"github.com/marginline/marginline/schema/internal/shape"
	"github.com/marginline/marginline/schema/internal/source"
)

var decimal = regexp.MustCompile(`^[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?$`)

var digits = regexp.MustCompile(`^[0-9]+$`)

// otherWords are in use for the same thing, and too far from ours for Closest.
var otherWords = map[string]string{"draft": "draught", "vcg": "kg", "beam": "breadth", "ballast": "liquid", "fuel": "liquid", "tank": "liquid"}

// warnOfDecimalCommas looks for 6,5 in a list that has a space after its other commas.
func (v *validator) warnOfDecimalCommas(items []*source.Node, field string) {
	var tight []int
	var spaced bool
	for i := 1; i < len(items); i++ {
		switch a, b := items[i-1], items[i]; {
		case a.Position.Heading != "":
			return // they are cells of a table
		case a.Position.Line != b.Position.Line || b.Position.Column != a.Position.Column+len(a.Text)+1:
			spaced = true
		case digits.MatchString(strings.TrimPrefix(a.Text, "-")) && digits.MatchString(b.Text):
			tight = append(tight, i-1)
		}
	}
	if spaced && tight != nil {
		i := tight[0]
		v.document.warnings = append(v.document.warnings, problemAt(items[i].Position, item(field, i),
			items[i].Text+","+items[i+1].Text+" is read as two numbers", "write "+items[i].Text+"."+items[i+1].Text+", or put a space after the comma"))
	}
}

// literalOf reads a scalar as the kind that the schema expects, and returns it
// as JSON. A message says why it cannot be read at all.
func literalOf(text string, s *shape.Shape) (value, message string) {
	if s.Takes(cue.NumberKind) {
		text = strings.Replace(text, "−", "-", 1)
	}
	lower := strings.ToLower(text)
	switch {
	case s.Takes(cue.NumberKind) && decimal.MatchString(text):
		number, err := strconv.ParseFloat(text, 64)
		if err != nil {
			return "", "found " + quote(text)
		}
		return strconv.FormatFloat(number+0, 'f', -1, 64), "" // adding 0 turns −0 into 0
	case s.Takes(cue.BoolKind) && (lower == "true" || lower == "yes"):
		return "true", ""
	case s.Takes(cue.BoolKind) && (lower == "false" || lower == "no"):
		return "false", ""
	case s.Name == "Date":
		if text, message = readDate(text); message != "" {
			return "", message
		}
	case s.Name == "Axis" && len(text) == 1:
		text = "+" + text
	case s.Name == "ID":
		text = norm.NFC.String(text) // macOS may store Ö as O and a mark
	case s.Name == "Country":
		text = strings.ToUpper(text)
	case s.Name == "Z":
		text = lower
	}
	for _, word := range s.Enum {
		if fieldName(word) == fieldName(text) {
			text = word
		}
	}
	encoded, _ := json.Marshal(text) // a string always encodes
	return string(encoded), ""
}

// fieldName disregards letter case, and whether words are joined by spaces,
// hyphens or underscores.
func fieldName(key string) string {
	return strings.ReplaceAll(strings.Join(strings.Fields(strings.ToLower(key)), "_"), "-", "_")
}

// quote shows a user's text in a message, cut short and with control
// characters escaped.
func quote(text string) string {
	const most = 60
	if runes := []rune(text); len(runes) > most {
		text = string(runes[:most]) + "…"
	}
	return strconv.Quote(text)
}
