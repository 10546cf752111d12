package schema

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/marginline/marginline/schema/internal/source"
)

// IsSubmission reports whether a file is meant as a submission, however faulty.
// It reads the file as Load does. One that may not be read might be a submission.
func IsSubmission(path string) bool {
	root, err := (&Document{File: path}).parse()
	if err == nil {
		if root.Kind == source.Sequence {
			return slices.ContainsFunc(root.Items, isSubmission) // Load will say that it takes no list
		}
		return isSubmission(root)
	}
	text, err := head(path)
	if err != nil {
		return errors.Is(err, fs.ErrPermission)
	}
	top, all := topKeys(text), allKeys(text)
	if hasSections(top) {
		return true
	}
	// The fault may hide which keys are at the top. Fields that other files do not have then tell.
	own := countKeys(all, "keel_laid", "aft_perpendicular", "forward_perpendicular", "bulkhead_deck")
	return hasSections(all) && (own > 1 || own > 0 && countKeys(all, "format", "ship", "hull") == 3) ||
		slices.Contains(top, "ship") && slices.Contains(all, "keel_laid") && !slices.Contains(top, "verdict")
}

// hasSections reports whether some keys are those of a submission, and not of a saved report.
func hasSections(keys []string) bool {
	return countKeys(keys, "ship", "hull", "format", "dimensions", "bulkheads") > 1 && countKeys(keys, "ship", "hull", "bulkheads") > 0 &&
		(slices.Contains(keys, "hull") || !slices.Contains(keys, "verdict"))
}

// countKeys says how many of the names are among the keys.
func countKeys(keys []string, names ...string) (count int) {
	for _, name := range names {
		if slices.Contains(keys, name) {
			count++
		}
	}
	return count
}

// isSubmission weighs the signs of a submission. No one of them is needed, since
// any may be misspelt, and only the keel date is enough by itself.
func isSubmission(root *source.Node) bool {
	const enough = 4
	ship, hull := member(root, "ship"), member(root, "hull")
	if hasAny(root, "verdict", "findings") && ship.Kind != source.Mapping && !hasAny(root, "hull") {
		return false // a saved report
	}
	var weight int
	for _, sign := range []struct {
		shown  bool
		weight int
	}{
		{hasAny(root, "format"), 1},
		{digits.MatchString(strings.TrimSpace(member(root, "format").Text)), 2},
		{hasAny(root, "ship"), 1},
		{hasAny(ship, "name", "type"), 1},
		{hasAny(ship, "keel_laid"), 3},
		{hasAny(root, "hull"), 1},
		{hasAny(hull, "box", "file"), 1},
		{hasAny(member(root, "dimensions"), "aft_perpendicular", "forward_perpendicular", "bulkhead_deck"), 3},
		{member(root, "bulkheads").Kind == source.Sequence, 2},
	} {
		if sign.shown {
			weight += sign.weight
		}
	}
	return weight >= enough
}

func hasAny(mapping *source.Node, names ...string) bool {
	return slices.ContainsFunc(mapping.Keys, func(key *source.Node) bool { return slices.Contains(names, fieldName(key.Text)) })
}

// head is the start of a regular file that does not parse. Its keys are ASCII,
// so without zero bytes and marks it reads alike in every encoding.
func head(path string) (string, error) {
	const most = 1 << 20
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	data, err := io.ReadAll(io.LimitReader(file, most))
	data = bytes.TrimLeft(bytes.ReplaceAll(data, []byte{0}, nil), "\xef\xbb\xbf\xfe\xff")
	return strings.NewReplacer("\r", "\n", "\u00a0", " ").Replace(string(data)), errors.Join(err, file.Close())
}

var (
	blockKey   = regexp.MustCompile(`(?m)^([ \t]*)["']?([\w-]+) *["']?[ \t]*:`)
	flowKey    = regexp.MustCompile(`[{,]()\s*["']?([\w-]+) *["']?\s*:`)
	anyKey     = regexp.MustCompile(`([\w-]+) *["']?\s*:`)
	remarkLine = regexp.MustCompile(`(?m)^[ \t]*(#\s|//).*`)
	// flowStart is a brace with more on its line, after any comments.
	flowStart = regexp.MustCompile(`^(\s|#.*\n|//.*\n|---)*\{[ \t]*\S`)
)

// allKeys are the keys at any depth and in any style, but for those on lines of comment.
func allKeys(text string) (keys []string) {
	for _, match := range anyKey.FindAllStringSubmatch(remarkLine.ReplaceAllString(text, ""), -1) {
		keys = append(keys, fieldName(match[1]))
	}
	return keys
}

// topKeys are the keys that are indented least, as fieldName spells them. In
// flow style indentation tells nothing, so they are all the keys.
func topKeys(text string) (keys []string) {
	pattern := blockKey
	if flowStart.MatchString(text) {
		pattern = flowKey
	}
	least := len(text)
	for _, match := range pattern.FindAllStringSubmatch(text, -1) {
		if indent := len(match[1]); indent < least {
			least, keys = indent, nil
		}
		if len(match[1]) == least {
			keys = append(keys, fieldName(match[2]))
		}
	}
	return keys
}
