package schema

import (
	"fmt"
	"slices"
	"strings"
)

// String names a subject for people: "ds, C5+C6, port".
func (s *Subject) String() string {
	if s == nil {
		return ""
	}
	var parts []string
	condition := s.Condition
	if s.Trim != nil {
		condition += " at a trim of " + fmt.Sprintf("%.3f m", *s.Trim)
	}
	flooded := strings.Join(s.Flooded, "+")
	if len(s.Cut) > 0 {
		flooded = strings.TrimSpace(flooded + " cutting " + strings.Join(s.Cut, "+"))
	}
	for _, part := range []string{s.ID, condition, flooded, s.Side, s.Supposing} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	return strings.Join(parts, ", ")
}

// InForce reports whether the rule is law on a day.
func (r Rule) InForce(day string) bool { return r.From <= day && (r.Until == "" || day <= r.Until) }

// Period says when the rule is in force, and in which editions.
func (r Rule) Period() string {
	text := "from " + r.From
	if r.Until != "" {
		text = r.From + " to " + r.Until
	}
	if r.Editions != nil {
		text += ", edition " + strings.Join(r.Editions, " and ")
	}
	return text
}

// Key identifies a finding from one run to the next.
func (f *Finding) Key() string {
	return strings.Join([]string{f.Instrument, f.Clause, f.Quantity, f.Subject.String()}, "|")
}

// Unsearched gives the spaces of the first case whose water may spread in more ways than were tried; nil if there is none.
func (x *Index) Unsearched() []string {
	for _, c := range slices.Concat(x.Cases, x.TrimmedCases) {
		if c.Unsearched {
			return c.Flooded
		}
	}
	return nil
}
