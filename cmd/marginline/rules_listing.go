package main

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/marginline/marginline/cmd/internal/tables"
	"github.com/marginline/marginline/reports"
	"github.com/marginline/marginline/rules"
	"github.com/marginline/marginline/schema"
)

// ruleListing is the JSON of the commands that list rules.
type ruleListing struct {
	AsOf  string       `json:"as_of,omitzero"`
	Rules []listedRule `json:"rules"`
}

type listedRule struct {
	schema.Rule
	Rego string `json:"rego,omitzero"`
}

func listing(day string, list []schema.Rule, source func(schema.Rule) string) ruleListing {
	l := ruleListing{day, make([]listedRule, len(list))}
	for i, rule := range list {
		if l.Rules[i].Rule = rule; source != nil {
			l.Rules[i].Rego = source(rule)
		}
	}
	return l
}

// namedRules loads the rules that any of the selectors names; all, without selectors.
func (a *app) namedRules(selectors ...string) (*rules.Set, []schema.Rule, error) {
	set, err := rules.Load(a.ruleFolders...)
	if err != nil {
		return nil, nil, err
	}
	if err := set.CheckSelection(schema.Selection{Only: selectors}); err != nil {
		return nil, nil, usageError{err}
	}
	return set, slices.DeleteFunc(set.Rules(), func(rule schema.Rule) bool {
		return len(selectors) > 0 && !slices.ContainsFunc(selectors, func(s string) bool { return rules.Matches(s, rule) })
	}), nil
}

func inForce(list []schema.Rule, day string) []schema.Rule {
	return slices.DeleteFunc(slices.Clone(list), func(rule schema.Rule) bool { return !rule.InForce(day) })
}

func (a *app) rulesList() *cobra.Command {
	var instruments []string
	c := &cobra.Command{
		Use:     "list",
		Short:   "List the rules in force on a day",
		Example: "  marginline rules list --as-of 1998-01-01 --instrument solas90",
		Args:    cobra.NoArgs,
	}
	a.asOfFlag(c)
	a.rulesFlag(c)
	c.Flags().StringSliceVar(&instruments, "instrument", nil, "list only these `instruments`")
	c.Flags().BoolVar(&a.all, "all", false, "list every version, whatever its dates")
	return a.action(c, func(context.Context, []string) error {
		day, err := a.day()
		if err != nil {
			return err
		}
		_, list, err := a.namedRules(instruments...)
		if err != nil {
			return err
		}
		heading := "Every version of every rule"
		if a.all {
			day = ""
		} else {
			list, heading = inForce(list, day), "Rules in force as of "+day
		}
		if slices.ContainsFunc(list, func(rule schema.Rule) bool { return rule.Instrument == "eu-2008-draft" }) {
			heading += " (eu-2008-draft is a draft and not law)"
		}
		return show(a, listing(day, list, nil), func(w io.Writer, style reports.Style, _ ruleListing) error {
			return tables.RuleList(w, style, heading, list)
		})
	})
}

// selectorOf accepts "solas90/8.6.2" and "solas90 8.6.2" alike.
func selectorOf(args []string) string {
	selector := strings.TrimSpace(strings.Join(args, " "))
	if strings.Contains(selector, "/") {
		return selector
	}
	return strings.Replace(selector, " ", "/", 1)
}

// exactly narrows rules to the selector's own clause, where it has rules of its own.
func exactly(selector string, list []schema.Rule) []schema.Rule {
	own := slices.DeleteFunc(slices.Clone(list), func(rule schema.Rule) bool { return rule.Instrument+"/"+rule.Clause != selector })
	if len(own) > 0 {
		return own
	}
	return list
}

func (a *app) rulesShow() *cobra.Command {
	c := &cobra.Command{
		Use:     "show INSTRUMENT[/CLAUSE]",
		Short:   "Show a rule: summary, citation, dates, basis, interpretations and its Rego",
		Example: "  marginline rules show stockholm/1.1\n  marginline rules show solas90/8.2.3.1 --as-of 1995-01-01\n  marginline rules show eu-2003-25",
		Args:    cobra.RangeArgs(1, 2),
	}
	a.asOfFlag(c)
	a.rulesFlag(c)
	return a.action(c, func(_ context.Context, args []string) error {
		day, err := a.day()
		if err != nil {
			return err
		}
		selector := selectorOf(args)
		set, list, err := a.namedRules(selector)
		if err != nil {
			return err
		}
		list = exactly(selector, list)
		if scope := slices.DeleteFunc(set.Instruments(), func(i schema.Rule) bool { return i.Instrument != selector }); len(scope) > 0 {
			list = scope
		}
		if current := inForce(list, day); len(current) > 0 {
			list = current
		} else {
			a.say("warning: %s is not in force as of %s", selector, day)
		}
		return show(a, listing(day, list, set.Source), func(w io.Writer, style reports.Style, _ ruleListing) error {
			if _, err := fmt.Fprintf(w, "As of %s\n\n", day); err != nil {
				return err
			}
			return tables.Rules(w, style, list, set.Source)
		})
	})
}

func (a *app) rulesHistory() *cobra.Command {
	c := &cobra.Command{
		Use:     "history INSTRUMENT/CLAUSE",
		Short:   "Show every version of a clause, oldest first",
		Example: "  marginline rules history solas90/8.2.3.1",
		Args:    cobra.RangeArgs(1, 2),
	}
	a.rulesFlag(c)
	return a.action(c, func(_ context.Context, args []string) error {
		clause, _, _ := strings.Cut(selectorOf(args), "@")
		_, list, err := a.namedRules(clause)
		if err != nil {
			return err
		}
		list = exactly(clause, list)
		return show(a, listing("", list, nil), func(w io.Writer, style reports.Style, _ ruleListing) error {
			return tables.Rules(w, style, list, nil)
		})
	})
}
