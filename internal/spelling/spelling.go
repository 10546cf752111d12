// Package spelling guesses what a misspelt word means.
package spelling

import (
	"strings"

	"github.com/agnivade/levenshtein"
)

// Closest returns the choice that a misspelt word most likely means, or "" if
// none is near.
func Closest(word string, choices []string) string {
	const longest = 100
	best, least := "", min(3, (len(word)+2)/3)+1
	for _, choice := range choices {
		if len(word) > longest || len(choice) > longest {
			continue
		}
		if d := levenshtein.ComputeDistance(strings.ToLower(word), strings.ToLower(choice)); d < least && d < len(choice) {
			best, least = choice, d
		}
	}
	return best
}
