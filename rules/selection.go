package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/marginline/marginline/internal/spelling"
	"github.com/marginline/marginline/schema"
)

func selected(selection schema.Selection, rule schema.Rule) bool {
	names := func(selector string) bool { return Matches(selector, rule) }
	return rule.Instrument == completeness ||
		(len(selection.Only) == 0 || slices.ContainsFunc(selection.Only, names)) && !slices.ContainsFunc(selection.Skip, names)
}

// CheckSelection refuses a selector that names no rule, since a misspelt one
// would silently change what runs.
func (s *Set) CheckSelection(selection schema.Selection) error {
	var known []string
	for _, rule := range s.rules {
		known = append(known, rule.Instrument, rule.Instrument+"/"+rule.Clause)
	}
	for _, selector := range slices.Concat(selection.Only, selection.Skip) {
		if !slices.ContainsFunc(s.rules, func(rule entry) bool { return Matches(selector, rule.Rule) }) {
			if meant := spelling.Closest(selector, known); meant != "" {
				return fmt.Errorf("%q names no instrument or clause; write %s", selector, meant)
			}
			return fmt.Errorf("%q names no instrument or clause; see marginline rules list", selector)
		}
	}
	for _, name := range selection.With {
		if name != "eu-2008-draft" && name != "is-code" {
			return fmt.Errorf("%q is not an instrument that runs on request; write eu-2008-draft or is-code", name)
		}
	}
	return nil
}

// Matches reports whether a selector names a rule. A selector is an instrument,
// a rule's id, or instrument/clause, which takes in the clause's subparagraphs.
func Matches(selector string, rule schema.Rule) bool {
	selector = strings.TrimSpace(selector)
	instrument, clause, hasClause := strings.Cut(selector, "/")
	if !strings.EqualFold(instrument, rule.Instrument) {
		return false
	}
	unversioned, _, _ := strings.Cut(rule.ID, "@")
	return !hasClause || strings.EqualFold(selector, rule.ID) || strings.EqualFold(selector, unversioned) || within(rule.Clause, clause)
}

func within(clause, parent string) bool {
	return strings.EqualFold(clause, parent) || strings.HasPrefix(clause, parent+".")
}
