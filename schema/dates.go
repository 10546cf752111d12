package schema

import (
	"fmt"
	"regexp"
	"strings"
	"time"
)

var (
	// timeOfDay is what spreadsheets and databases add to a date.
	timeOfDay  = regexp.MustCompile(`(?i)(?:T| +)\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[AP]M)? ?(?:Z|UTC|[-+]\d\d:?\d\d)?$`)
	ordinal    = regexp.MustCompile(`(?i)(\d)(?:st|nd|rd|th)\b`)
	dateMarks  = regexp.MustCompile(`[-/., –年月日]+`)
	shortYear  = regexp.MustCompile(`^\d\d? \w+ \d\d$`)
	dateOrders = []string{"2006 1 2", "20060102", "2 1 2006", "1 2 2006", "2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006", "2006 Jan 2", "2Jan2006"}
)

// readDate turns any spelling that can mean only one day into year-month-day.
// A message says why there are several; other text comes back as it is.
func readDate(text string) (date, message string) {
	words := ordinal.ReplaceAllString(timeOfDay.ReplaceAllString(text, ""), "$1")
	words = strings.TrimSpace(dateMarks.ReplaceAllString(strings.ToLower(words), " "))
	words = strings.Replace(words, "sept ", "sep ", 1)
	var found time.Time
	for _, layout := range dateOrders {
		switch day, err := time.Parse(layout, words); {
		case err != nil:
		case found.IsZero():
			found = day
		case !found.Equal(day):
			const spelt = "2 January 2006"
			return "", fmt.Sprintf("%s is ambiguous: it may be %s or %s", quote(text), found.Format(spelt), day.Format(spelt))
		}
	}
	switch {
	case !found.IsZero():
		return found.Format(time.DateOnly), ""
	case shortYear.MatchString(words):
		return "", quote(text) + " is ambiguous: its year has two digits"
	}
	return text, ""
}
